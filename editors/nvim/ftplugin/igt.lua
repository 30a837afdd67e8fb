vim.bo.commentstring = "# %s"
-- Wrapping would part the words from their glosses.
vim.wo[0][0].wrap = false

require("ikari.treesitter").start(0)

vim.b.undo_ftplugin = "setlocal commentstring< wrap< foldexpr< | call v:lua.vim.treesitter.stop()"
