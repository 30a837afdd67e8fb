-- Stepping and settling, the queue and the tree, in a workspace of two files.

local t = require("support")

t.copy("cake.conllu")
t.edit(t.copy("quantifiers.conllu"))
local buffer = vim.api.nvim_get_current_buf()

---@param scope string
---@return vim.quickfix.entry[]
local function queue(scope)
  vim.cmd("Ikari queue " .. scope)
  vim.cmd.cclose()
  return vim.fn.getqflist()
end

t.step("next and previous, while the server is still starting", function()
  vim.cmd("Ikari next")
  t.equal(t.at_cursor(), "個")
  t.press("<Plug>(ikari-next)")
  t.equal(t.at_cursor(), "匹")
  t.press("<Plug>(ikari-previous)")
  t.equal(t.at_cursor(), "個")
end)

t.step("the tree", function()
  vim.cmd("Ikari tree")
  t.equal(vim.api.nvim_win_get_cursor(vim.b.lsp_floating_preview)[1], 6)
  t.contains(t.read_float(), "ケーキ", "食べ", "obj")
end)

t.step("the queue", function()
  local entries = queue("file")
  t.contains(entries[1].text, "3個 → ケーキ", "私はケーキを3個食べた。")
  t.equal(#queue("workspace"), #entries + 1)
  t.equal(vim.fn.getqflist({ nr = "$" }).nr, 1)
  queue("file")
  vim.cmd("silent cc 2")
  t.equal(t.at_cursor(), "匹")
end)

t.step("the most doubtful", function()
  t.press("gg<Plug>(ikari-doubtful)")
  t.equal(
    vim.iter(queue("file")):any(function(entry)
      return entry.lnum == vim.fn.line(".") and entry.col == vim.fn.col(".")
    end),
    true
  )
end)

t.step("keys typed ahead settle one quantifier each", function()
  local count = #queue("file")
  t.press("gg<Plug>(ikari-next)<Plug>(ikari-accept-and-next)")
  t.equal(t.at_cursor(), "匹")
  t.press(("<Plug>(ikari-reject-and-next)"):rep(count - 1))
  t.equal(select(2, t.text(buffer):gsub("Anchor=", "")), count)
  t.contains(t.message_of("Ikari next"), "nothing is left")
  t.equal(queue("file"), {})
  t.contains(vim.fn.getqflist({ title = true }).title, ("0 undecided, %d reviewed"):format(count))
end)

t.step("on to the next file", function()
  vim.cmd("Ikari next workspace")
  t.equal({ vim.fn.expand("%:t"), t.at_cursor() }, { "cake.conllu", "個" })
  vim.cmd("Ikari accept")
  t.contains(t.message_of("Ikari next workspace"), "nothing is left")
end)
