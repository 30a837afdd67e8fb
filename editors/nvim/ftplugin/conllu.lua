-- Tabs separate the columns, so the Tab key must insert exactly one.
vim.bo.expandtab = false
vim.bo.softtabstop = 0
vim.bo.commentstring = "# %s"

vim.b.undo_ftplugin = "setlocal expandtab< softtabstop< commentstring<"
