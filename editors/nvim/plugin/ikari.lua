if vim.g.loaded_ikari then
  return
end
vim.g.loaded_ikari = true

if vim.fn.has("nvim-0.11") == 0 then
  vim.notify("ikari needs Neovim 0.11 or later", vim.log.levels.WARN)
  return
end

vim.api.nvim_create_user_command("Ikari", function(call)
  require("ikari.command").run(call.fargs)
end, {
  nargs = "*",
  bar = true,
  desc = "Review the anchors of floating quantifiers",
  complete = function(lead, line, column)
    return require("ikari.command").complete(lead, line:sub(1, column))
  end,
})

require("ikari.mappings").define()
require("ikari.colours").define()

local group = vim.api.nvim_create_augroup("ikari", {})

vim.api.nvim_create_autocmd("ColorScheme", { group = group, callback = require("ikari.colours").define })

-- Neovim only logs a server that it cannot find.
vim.api.nvim_create_autocmd("FileType", {
  group = group,
  pattern = require("ikari.filetypes").names(),
  once = true,
  callback = vim.schedule_wrap(function()
    local missing = require("ikari.server").missing()
    if missing then
      require("ikari.notify").warn(missing)
    end
  end),
})

-- Not `on_attach`, which the user's own would replace.
vim.api.nvim_create_autocmd("LspAttach", {
  group = group,
  callback = function(event)
    local client = vim.lsp.get_client_by_id(event.data.client_id)
    if client and client.name == "ikari" then
      require("ikari.decorations").attach(client, event.buf)
      require("ikari.hover").replace_default(event.buf)
    end
  end,
})

vim.lsp.enable("ikari")
