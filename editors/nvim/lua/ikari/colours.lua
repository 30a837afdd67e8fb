-- Highlight groups. All are defaults, so a colour scheme or the user can set them.

local M = {}

function M.define()
  ---@param name string
  ---@param style vim.api.keyset.highlight
  local function default(name, style)
    vim.api.nvim_set_hl(0, name, vim.tbl_extend("error", style, { default = true }))
  end
  local accent = vim.api.nvim_get_hl(0, { name = "DiagnosticWarn", link = false })
  default("IkariQuantifier", { fg = accent.fg, ctermfg = accent.ctermfg, bold = true })
  default("IkariAnchor", { fg = accent.fg, ctermfg = accent.ctermfg, bold = true, underline = true })
  for _, filetype in ipairs(vim.list_extend({ "text" }, require("ikari.filetypes").names())) do
    default("@lsp.mod.quantifier." .. filetype, { link = "IkariQuantifier" })
    default("@lsp.mod.anchor." .. filetype, { link = "IkariAnchor" })
  end
end

return M
