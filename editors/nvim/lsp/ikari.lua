---@type vim.lsp.Config
return {
  cmd = { "ikari", "lsp" },
  filetypes = { "conllu" },
  root_markers = { "ikari.toml", ".git" },
}
