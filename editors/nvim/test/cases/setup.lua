-- The command line, the help, health, and a server that is missing or stops.

local t = require("support")

t.step("completion", function()
  t.equal(vim.fn.getcompletion("Ikari re", "cmdline"), { "reject", "rewrite" })
  t.equal(vim.fn.getcompletion("silent Ikari queue w", "cmdline"), { "workspace" })
  t.equal(vim.fn.getcompletion("Ikari accept ", "cmdline"), {})
end)

t.step("wrong arguments", function()
  t.contains(t.message_of("Ikari"), "expected one of accept")
  t.contains(t.message_of("Ikari next world"), "file or workspace")
  t.contains(t.message_of("Ikari accept workspace"), "no argument")
  t.contains(t.message_of("Ikari attach"), "not a file")
end)

t.step("the help covers every command and mapping", function()
  local help = t.read(vim.fs.joinpath(t.plugin, "doc/ikari.txt"))
  for _, name in ipairs(vim.fn.getcompletion("Ikari ", "cmdline")) do
    t.contains(help, ("*:Ikari-%s*"):format(name))
  end
  for _, mapping in ipairs(vim.api.nvim_get_keymap("n")) do
    if vim.startswith(mapping.lhs, "<Plug>(ikari") then
      t.contains(help, mapping.lhs)
    end
  end
  -- The tags are committed, so that :help works without a plugin manager.
  vim.fn.writefile(vim.split(help, "\n"), vim.fs.joinpath(t.workspace, "ikari.txt"))
  vim.cmd.helptags(vim.fn.fnameescape(t.workspace))
  t.equal(t.read(vim.fs.joinpath(t.plugin, "doc/tags")), t.read(vim.fs.joinpath(t.workspace, "tags")))
end)

t.step("a missing server", function()
  local path = vim.env.PATH
  vim.env.PATH = t.workspace
  t.messages = {}
  t.edit(t.copy("cake.conllu"))
  local message = t.wait_for("a message", function()
    return t.messages[1]
  end)
  t.contains(message, "cannot find `ikari`", ":help ikari-server")
  t.equal(t.message_of("Ikari next"), message)
  t.contains(t.health(), "ERROR", "cargo install")
  vim.env.PATH = path
end)

---@return vim.lsp.Client
local function attach()
  vim.cmd("Ikari attach")
  return t.wait_for("the server", function()
    return vim.lsp.get_clients({ name = "ikari", bufnr = 0 })[1]
  end)
end

t.step("a server that stops", function()
  attach():stop(true)
  t.wait_for("the server to stop", function()
    return #vim.lsp.get_clients({ name = "ikari" }) == 0
  end)
  t.contains(t.message_of("Ikari tree"), ":Ikari attach")
  attach()
end)

t.step("health", function()
  local report = t.health()
  t.contains(report, "OK ikari ", "running for")
  t.equal(report:find("ERROR"), nil)
  vim.g.ikari = { inlay_hint = false }
  t.contains(t.health(), "inlay_hint is not an option")
end)

t.step("attach to plain text", function()
  t.edit(t.copy("raw.txt"))
  t.equal(vim.lsp.get_clients({ bufnr = 0 }), {})
  attach()
  t.equal(#vim.lsp.get_clients({ name = "ikari" }), 1)
end)
