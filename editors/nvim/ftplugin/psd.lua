-- Sisters are lined up with spaces.
vim.bo.expandtab = true
vim.wo[0][0].wrap = false

require("ikari.treesitter").start(0)

vim.b.undo_ftplugin = "setlocal expandtab< wrap< foldexpr< | call v:lua.vim.treesitter.stop()"
