-- Turns on what Neovim leaves off: inlay hints, code lenses and document highlights.

local M = {}

-- Neovim visits every line of the buffer each time it draws the lenses.
local MOST_LINES_FOR_LENSES = 100000
local LENS_DELAY_MS = 150

---@param group integer
---@param buffer integer
local function show_lenses(group, buffer)
  local changes = 0
  local function refresh()
    changes = changes + 1
    local change = changes
    vim.defer_fn(function()
      if change ~= changes or not vim.api.nvim_buf_is_loaded(buffer) then
        return
      end
      if vim.api.nvim_buf_line_count(buffer) <= MOST_LINES_FOR_LENSES then
        vim.lsp.codelens.refresh({ bufnr = buffer })
      end
    end, LENS_DELAY_MS)
  end
  local events = { "BufEnter", "TextChanged", "InsertLeave", "CursorHold" }
  vim.api.nvim_create_autocmd(events, { group = group, buffer = buffer, callback = refresh })
  refresh()
end

---@param group integer
---@param buffer integer
local function show_highlights(group, buffer)
  vim.api.nvim_create_autocmd("CursorHold", {
    group = group,
    buffer = buffer,
    callback = function()
      vim.lsp.buf.document_highlight()
    end,
  })
  vim.api.nvim_create_autocmd({ "CursorMoved", "InsertEnter", "TextChanged", "BufLeave" }, {
    group = group,
    buffer = buffer,
    callback = function()
      vim.lsp.util.buf_clear_references(buffer)
    end,
  })
end

---@param client vim.lsp.Client
---@param buffer integer
function M.attach(client, buffer)
  local options = require("ikari.options").get()
  local group = vim.api.nvim_create_augroup("ikari.decorations", { clear = false })
  local function forget()
    vim.api.nvim_clear_autocmds({ group = group, buffer = buffer })
  end
  forget()

  -- A hint would push the words of a glossed example away from their glosses.
  if options.inlay_hints and vim.bo[buffer].filetype ~= "igt" then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
  if options.code_lenses and client:supports_method("textDocument/codeLens") then
    show_lenses(group, buffer)
  end
  if options.document_highlights and client:supports_method("textDocument/documentHighlight") then
    show_highlights(group, buffer)
  end

  vim.api.nvim_create_autocmd("LspDetach", {
    group = group,
    buffer = buffer,
    callback = function(event)
      if event.data.client_id == client.id then
        forget()
        vim.lsp.util.buf_clear_references(buffer)
      end
    end,
  })
end

return M
