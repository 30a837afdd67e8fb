-- A tab separates a word from its features, so the Tab key must insert exactly one.
vim.bo.expandtab = false
vim.bo.softtabstop = 0
vim.bo.commentstring = "# %s"
vim.wo[0][0].wrap = false

vim.b.undo_ftplugin = "setlocal expandtab< softtabstop< commentstring< wrap<"
