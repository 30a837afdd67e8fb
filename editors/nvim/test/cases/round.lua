-- The whole round on one sentence: open, hover, accept, rewrite, undo, save, compare.

local t = require("support")

local path = t.copy("cake.conllu")
local original = t.read(path)

---@return string
local function saved()
  vim.cmd("silent write")
  return t.read(path)
end

---@param count integer
local function wait_for_diagnostics(count)
  t.wait_for(count .. " diagnostics", function()
    return #vim.diagnostic.get(0) == count
  end)
end

t.step("open", function()
  vim.o.expandtab = true
  t.edit(path)
  t.equal({ vim.bo.filetype, vim.bo.expandtab }, { "conllu", false })
  wait_for_diagnostics(1)
  local diagnostic = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, diagnostic.col })
  t.equal({ diagnostic.code, t.at_cursor() }, { "floating-quantifier", "個" })
end)

t.step("hover", function()
  t.press("K")
  t.contains(t.read_float(), "3個 quantifies ケーキ", "───")
  vim.lsp.buf.hover()
  t.contains(t.read_float(), "3個", "quantifies", "ケーキ")
end)

t.step("accept, and undo", function()
  t.press(":Ikari accept<CR>")
  wait_for_diagnostics(0)
  t.contains(vim.api.nvim_get_current_line(), "Anchor=3")
  t.equal(saved():gsub("Anchor=3|", ""), original)
  t.press("u")
  wait_for_diagnostics(1)
  t.equal(saved(), original)
end)

t.step("reject, and clear", function()
  t.press(":Ikari reject<CR>")
  t.contains(saved(), "Anchor=None")
  t.press(":Ikari clear<CR>")
  t.equal(saved(), original)
  t.contains(t.message_of("Ikari clear"), "ikari: ")
  t.equal(saved(), original)
end)

local rewritten = t.read(vim.fs.joinpath(t.plugin, "test/rewritten.conllu"))

t.step("rewrite, and undo", function()
  t.press(":Ikari rewrite<CR>")
  wait_for_diagnostics(0)
  t.equal(saved(), rewritten)
  t.press("u")
  wait_for_diagnostics(1)
  t.equal(saved(), original)
end)

t.step("rewrite by the code action", function()
  vim.cmd("Ikari next")
  vim.lsp.buf.code_action({
    apply = true,
    filter = function(action)
      return vim.startswith(action.title, "Rewrite as pre-nominal")
    end,
  })
  wait_for_diagnostics(0)
  t.equal(saved(), rewritten)
end)
