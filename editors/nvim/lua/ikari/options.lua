-- The plugin's own options, from `vim.g.ikari`. Those of the server go through `vim.lsp.config`.

local M = {}

---@class ikari.Options
---@field inlay_hints boolean
---@field code_lenses boolean
---@field document_highlights boolean

---@type ikari.Options
M.defaults = { inlay_hints = true, code_lenses = true, document_highlights = true }

---@return ikari.Options
function M.get()
  return vim.tbl_extend("force", M.defaults, type(vim.g.ikari) == "table" and vim.g.ikari or {})
end

return M
