-- The round in each format but CoNLL-U, on the first sentence of its example.

local t = require("support")

local FORMATS = {
  { name = "knp", word = "個", accepted = "NIL <Anchor:3>" },
  { name = "cabocha", word = "個", accepted = "コ\tAnchor=3" },
  { name = "psd", word = "個", accepted = "(NP;*OB1* (NUMCLP" },
  { name = "igt", word = "ko", accepted = "# ikari: 6 Anchor=3" },
}

for _, format in ipairs(FORMATS) do
  t.step(format.name .. ": diagnostic, hover, accept and rewrite", function()
    local example = "paper." .. format.name
    t.edit(t.copy(example))
    local original = t.text(0)
    t.equal(vim.bo.filetype, format.name)

    vim.cmd("Ikari next")
    t.equal(t.at_cursor():sub(1, #format.word), format.word)
    t.wait_for("the diagnostic", function()
      return vim.iter(vim.diagnostic.get(0, { lnum = vim.fn.line(".") - 1 })):any(function(diagnostic)
        return diagnostic.code == "floating-quantifier"
      end)
    end)
    t.press("K")
    t.contains(t.read_float(), "quantifies", "accusative")

    t.press("<Plug>(ikari-accept)")
    t.contains(t.text(0), format.accepted)
    t.press("<Plug>(ikari-clear)")
    t.equal(t.text(0), original)

    t.press("<Plug>(ikari-rewrite)")
    local rewritten = t.read(vim.fs.joinpath(t.plugin, "test/rewritten." .. format.name))
    t.contains(t.text(0), rewritten)
    vim.cmd("silent write")
  end)
end

t.step("Tab types a tab in CaboCha", function()
  vim.o.expandtab = true
  t.edit(vim.fs.joinpath(t.workspace, "new.cabocha"))
  t.press("i猫<Tab><Esc>")
  t.equal(t.text(0), "猫\t")
end)

t.step("a Photoshop picture is left alone", function()
  local path = vim.fs.joinpath(t.workspace, "picture.psd")
  vim.fn.writefile({ "8BPS\n\1" }, path, "b")
  t.edit(path)
  t.equal({ vim.bo.filetype, vim.lsp.get_clients({ bufnr = 0 }) }, { "", {} })
  t.equal(vim.filetype.match({ filename = "trees.psd" }), "psd")
end)
