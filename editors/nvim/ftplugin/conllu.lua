-- Tabs separate the columns, so the Tab key must insert exactly one.
vim.bo.expandtab = false
vim.bo.softtabstop = 0
vim.bo.vartabstop = require("ikari.columns").tab_stops(0)
vim.bo.commentstring = "# %s"
vim.wo[0][0].wrap = false
vim.wo[0][0].foldtext = "v:lua.require'ikari.fold'.text()"

require("ikari.treesitter").start(0)

vim.b.undo_ftplugin = "setlocal expandtab< softtabstop< vartabstop< commentstring< wrap< foldtext< foldexpr<"
  .. " | call v:lua.vim.treesitter.stop()"
