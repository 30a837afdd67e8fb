-- The hover, with its tables aligned.

local M = {}

local namespace = vim.api.nvim_create_namespace("ikari.hover")

---@return boolean done
function M.open()
  local client, hover = require("ikari.server").request("textDocument/hover", function(cursor)
    return cursor
  end)
  if not client then
    return false
  end
  if not hover then
    require("ikari.notify").info("nothing to explain here")
    return false
  end
  local lines = require("ikari.markdown").lay_out(hover.contents.value)
  local texts = vim.tbl_map(function(line)
    return line.text
  end, lines)
  local buffer = require("ikari.float").open("hover", texts, true)
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  for row, line in ipairs(lines) do
    for _, range in ipairs(line.bold) do
      local mark = { end_col = range[2], hl_group = "@markup.strong", strict = false }
      vim.api.nvim_buf_set_extmark(buffer, namespace, row - 1, range[1], mark)
    end
  end
  return true
end

---Takes `K` over from Neovim's default, but never from the user.
---@param buffer integer
function M.replace_default(buffer)
  for _, mapping in ipairs(vim.api.nvim_buf_get_keymap(buffer, "n")) do
    if mapping.lhs == "K" and mapping.desc == "vim.lsp.buf.hover()" then
      vim.keymap.set("n", "K", "<Plug>(ikari-hover)", { buffer = buffer, desc = "Ikari hover" })
    end
  end
end

return M
