-- The floating window of the hover and the tree.

local M = {}

---A second call with the same name enters the window.
---@param name string
---@param lines string[]
---@param wrap boolean
---@return integer buffer
---@return integer window
function M.open(name, lines, wrap)
  local border = vim.o.winborder == "" and "rounded" or nil
  local buffer, window = vim.lsp.util.open_floating_preview(
    lines,
    "",
    { focus_id = "ikari." .. name, border = border, wrap = wrap }
  )
  -- Box-drawing characters recede, so that the words stand out.
  vim.fn.clearmatches(window)
  vim.fn.matchadd("Comment", "[\\u2500-\\u257f]", 0, -1, { window = window })
  return buffer, window
end

return M
