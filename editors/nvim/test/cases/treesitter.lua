-- Building the parser, and what its queries capture.

local t = require("support")

---@param row integer
---@param column integer
---@return string? capture The one that wins
local function capture_at(row, column)
  local captures = vim.treesitter.get_captures_at_pos(0, row, column)
  return captures[1] and captures[#captures].capture
end

t.step("no parser, and no complaint", function()
  t.edit(t.copy("quantifiers.conllu"))
  t.equal({ vim.b.ts_highlight, t.messages }, { nil, {} })
  t.contains(t.health(), "no parser", ":Ikari build")
end)

t.step("a compiler that fails", function()
  local compiler = vim.env.CC
  vim.env.CC = "false"
  t.contains(t.message_of("Ikari build"), "cannot build the conllu parser")
  vim.env.CC = compiler
end)

t.step("build, twice", function()
  t.contains(t.message_of("Ikari build"), "installed")
  t.contains(t.message_of("Ikari build"), "installed")
  t.equal(vim.b.ts_highlight, true)
  t.contains(t.health(), "conllu: parser and queries")
end)

t.step("folds", function()
  vim.wo.foldmethod = "expr"
  t.wait_for("a fold", function()
    return vim.fn.foldclosed(3) == 1
  end)
  t.equal(vim.fn.foldclosed(13), 13)
  t.equal(vim.fn.foldtextresult(1), "cake  私はケーキを3個食べた。")
end)

t.step("highlights", function()
  local row = "1\t_\tb\tc\td\t_\t0\tf\tg\th"
  vim.api.nvim_buf_set_lines(0, 0, -1, true, { "# a = b", "# note", "1\tbroken", row })
  assert(vim.treesitter.get_parser()):parse(true)
  t.equal({ capture_at(0, 2), capture_at(0, 6), capture_at(1, 2) }, { "keyword", "string", "comment" })
  local captures = {}
  for column = 0, #row - 1, 2 do
    table.insert(captures, capture_at(3, column))
  end
  t.equal(
    table.concat(captures, " "),
    "number string variable type constant comment number function variable.parameter comment"
  )
end)

t.step("bracketed trees", function()
  t.edit(t.copy("paper.psd"))
  assert(vim.treesitter.get_parser()):parse(true)
  t.equal({ capture_at(0, 3), capture_at(0, 19), capture_at(0, 23) }, { "function", "type", "string" })
  t.equal(capture_at(2, 18), "comment")
  t.contains(t.health(), "psd: parser and queries")
end)

t.step("glossed examples", function()
  t.edit(t.copy("cake.igt"))
  assert(vim.treesitter.get_parser()):parse(true)
  t.equal({ capture_at(0, 1), capture_at(0, 4), capture_at(1, 4) }, { "number", "string", "variable" })
  t.contains(t.health(), "igt: parser and queries")
end)
