-- Lining up the hover's tables and the file's columns.

local t = require("support")

local lay_out = require("ikari.markdown").lay_out

t.step("a table with wide characters and an escaped bar", function()
  t.equal(lay_out("| A | Why |\n| --- | --- |\n| **猫** | x |\n| a \\| b | **y** |"), {
    { text = "A      Why", bold = {} },
    { text = "─────  ───", bold = {} },
    { text = "猫     x", bold = { { 0, 3 } } },
    { text = "a | b  y", bold = { { 7, 8 } } },
  })
end)

t.step("markup in a word stays text", function()
  t.equal(lay_out([[\<img src=x\> \*\*\[a\](command:b)\\]]), {
    { text = [[<img src=x> **[a](command:b)\]], bold = {} },
  })
end)

t.step("tab stops", function()
  vim.bo.filetype = "conllu"
  t.equal(vim.bo.vartabstop, "")
  vim.api.nvim_buf_set_lines(0, 0, -1, true, { "# a long\tcomment", "1\tケーキ\t_", "10\tを\t_" })
  vim.bo.filetype = "conllu"
  t.equal(vim.bo.vartabstop, "4,20")
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "2\ta\ta\tX\t_\t_\t1\tdep" })
  vim.bo.filetype = "conllu"
  t.equal(vim.bo.vartabstop, "4,20,3,3,3,3,13")
  vim.g.ikari = { inlay_hints = false }
  vim.bo.filetype = "conllu"
  t.equal(vim.bo.vartabstop, "4,8,3,3,3,3,3")
end)
