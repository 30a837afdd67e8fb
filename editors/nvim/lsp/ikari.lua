---@type vim.lsp.Config
return {
  cmd = { "ikari", "lsp" },
  filetypes = require("ikari.filetypes").names(),
  root_markers = { "ikari.toml", ".git" },
  get_language_id = function(_, filetype)
    return (filetype == "" or filetype == "text") and "plaintext" or filetype
  end,
}
