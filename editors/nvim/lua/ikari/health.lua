-- `:checkhealth ikari`

local health = vim.health

local M = {}

local VERSION_MS = 10000

local function check_server()
  local server = require("ikari.server")
  local program, missing = server.program(), server.missing()
  health.start("Server")
  if missing then
    health.error(missing, {
      "Run `cargo install --locked --path .` in the ikari checkout.",
      'Or give its path: vim.lsp.config("ikari", { cmd = { "/path/to/ikari", "lsp" } })',
    })
  elseif program then
    local ran, result = pcall(function()
      return vim.system({ program, "--version" }, { text = true }):wait(VERSION_MS)
    end)
    if ran and result.code == 0 then
      health.ok(("%s (%s)"):format(vim.trim(result.stdout), vim.fn.exepath(program)))
    else
      health.error(("`%s --version` failed: %s"):format(program, ran and result.stderr or result))
    end
  end

  local clients = vim.lsp.get_clients({ name = "ikari" })
  for _, client in ipairs(clients) do
    health.ok("running for " .. (client.root_dir or "files outside a workspace"))
  end
  if #clients == 0 then
    health.info("Not running. It starts for: " .. table.concat(vim.lsp.config.ikari.filetypes, ", "))
  end
  health.info("Log: " .. vim.lsp.get_log_path())
end

---@param grammar ikari.Grammar
---@return boolean
local function is_stale(grammar)
  local sources = vim.fn.globpath(grammar.source, "queries/*.scm", true, true)
  table.insert(sources, vim.fs.joinpath(grammar.source, "src/parser.c"))
  local built = vim.fn.getftime(grammar.parser)
  return built >= 0 and vim.iter(sources):any(function(path)
    return vim.fn.getftime(path) > built
  end)
end

local function check_parsers()
  local treesitter = require("ikari.treesitter")
  local advice = treesitter.compiler() and "Run :Ikari build" or "Install a C compiler, and run :Ikari build"
  local grammars = treesitter.grammars()
  health.start("Tree-sitter (optional)")
  if #grammars == 0 then
    health.warn("no grammar is beside the plugin", "Load it from editors/nvim of a whole checkout")
  end
  for _, grammar in ipairs(grammars) do
    local language = grammar.language
    if not treesitter.load(language) then
      health.warn(language .. ": no parser, so no folds, and colours come from the server alone", advice)
    elseif not pcall(vim.treesitter.query.get, language, "highlights") then
      health.error(language .. ": the highlight query does not fit the parser", advice)
    elseif is_stale(grammar) then
      health.warn(language .. ": the grammar has changed since the parser was built", advice)
    else
      health.ok(language .. ": parser and queries")
    end
  end
end

local function check_options()
  local defaults = require("ikari.options").defaults
  health.start("Options")
  if vim.g.ikari ~= nil and type(vim.g.ikari) ~= "table" then
    health.error("vim.g.ikari is not a table", "See :help ikari-options")
  end
  for name, value in vim.spairs(require("ikari.options").get()) do
    if defaults[name] == nil then
      health.warn(("vim.g.ikari.%s is not an option"):format(name), "See :help ikari-options")
    elseif type(value) ~= type(defaults[name]) then
      health.warn(("vim.g.ikari.%s should be a %s"):format(name, type(defaults[name])))
    else
      health.ok(("%s = %s"):format(name, value))
    end
  end
end

function M.check()
  if vim.fn.has("nvim-0.11") == 0 then
    health.error("ikari needs Neovim 0.11 or later")
    return
  end
  check_server()
  check_parsers()
  check_options()
end

return M
