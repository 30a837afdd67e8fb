vim.bo.commentstring = "# %s"
vim.wo[0][0].wrap = false

vim.b.undo_ftplugin = "setlocal commentstring< wrap<"
