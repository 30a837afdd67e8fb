-- The tree of the sentence at the cursor, in a floating window.

local M = {}

---Scrolls to a word, since a long sentence does not fit the window.
---@param window integer
---@param row integer
local function mark(window, row)
  vim.wo[window].cursorline = true
  vim.api.nvim_win_set_cursor(window, { row, 0 })
end

---@return boolean done
function M.open()
  local client, tree = require("ikari.server").execute("ikari.tree")
  if not client then
    return false
  end
  if not tree then
    require("ikari.notify").info("no readable sentence is at the cursor")
    return false
  end
  local id = vim.api.nvim_get_current_line():match("^(%d+)\t")
  local lines = vim.split(tree.text, "\n", { trimempty = true })
  local _, window = require("ikari.float").open("tree", lines, false)
  for row, line in ipairs(lines) do
    if id and line:match("%d+") == id then
      mark(window, row)
      break
    end
  end
  return true
end

return M
