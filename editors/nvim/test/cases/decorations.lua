-- What the server draws in the buffer.

local t = require("support")

---@param group string
---@return string[] texts Of the ranges that have this highlight
local function highlighted(group)
  local texts = {}
  for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(0, -1, 0, -1, { details = true })) do
    local row, column, details = mark[2], mark[3], mark[4]
    if details and vim.startswith(details.hl_group or "", group) then
      table.insert(texts, vim.api.nvim_buf_get_text(0, row, column, details.end_row, details.end_col, {})[1])
    end
  end
  return texts
end

t.edit(t.copy("cake.conllu"))

t.step("inlay hints", function()
  t.wait_for("the hint", function()
    return vim.iter(vim.lsp.inlay_hint.get({ bufnr = 0 })):any(function(hint)
      return vim.inspect(hint.inlay_hint.label):find("→ ケーキ", 1, true) ~= nil
    end)
  end)
end)

t.step("semantic tokens", function()
  t.wait_for("the anchor's token", function()
    local token = (vim.lsp.semantic_tokens.get_at_pos(0, 4, 2) or {})[1]
    return token and token.modifiers.anchor
  end)
  vim.cmd.colorscheme("habamax")
  t.equal(vim.api.nvim_get_hl(0, { name = "@lsp.mod.anchor.conllu", link = false }).underline, true)
end)

t.step("document highlights", function()
  vim.cmd("Ikari next")
  vim.cmd.doautocmd("CursorHold")
  t.wait_for("the anchor's highlight", function()
    return vim.list_contains(highlighted("LspReference"), "ケーキ")
  end)
  vim.cmd.doautocmd("CursorMoved")
  t.equal(highlighted("LspReference"), {})
end)

t.step("code lenses", function()
  t.wait_for("a lens", function()
    return #vim.lsp.codelens.get(0) == 1
  end)
  vim.cmd("Ikari accept")
  vim.cmd.doautocmd("TextChanged")
  t.wait_for("the lens to go", function()
    return #vim.lsp.codelens.get(0) == 0
  end)
end)

t.step("an option turns the hints off", function()
  vim.g.ikari = { inlay_hints = false }
  t.edit(t.copy("quantifiers.conllu"))
  vim.cmd("Ikari next")
  t.equal(vim.lsp.inlay_hint.is_enabled({ bufnr = 0 }), false)
end)
