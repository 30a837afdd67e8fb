-- Builds the grammars that lie beside the plugin, and turns them on.
--
-- A parser and its queries are installed together, so that an update of the plugin cannot put them out of step.

local notify = require("ikari.notify")

local M = {}

-- A tree takes up to ten times the memory of its file.
local MOST_BYTES = 16 * 1024 * 1024

local this_file = assert(vim.uv.fs_realpath(debug.getinfo(1, "S").source:sub(2)))
local editors = vim.fs.normalize(vim.fs.joinpath(this_file, "../../../.."))
local runtime = vim.fs.joinpath(vim.fn.stdpath("data") --[[@as string]], "ikari")

---@class ikari.Grammar
---@field language string
---@field source string Its folder in the repository
---@field parser string Where its compiled parser goes

---@return ikari.Grammar[]
function M.grammars()
  local grammars = {}
  for _, language in ipairs(require("ikari.filetypes").names()) do
    local source = vim.fs.joinpath(editors, "tree-sitter-" .. language)
    if vim.uv.fs_stat(source) then
      local parser = vim.fs.joinpath(runtime, "parser", language .. ".so")
      table.insert(grammars, { language = language, source = source, parser = parser })
    end
  end
  return grammars
end

---@return string[]? command
function M.compiler()
  for _, candidate in ipairs({ vim.env.CC or "cc", "cc", "gcc", "clang" }) do
    local command = vim.split(candidate, "%s+", { trimempty = true })
    if command[1] and vim.fn.executable(command[1]) == 1 then
      return command
    end
  end
end

---@param language string
---@return boolean
function M.load(language)
  if vim.uv.fs_stat(runtime) and not vim.list_contains(vim.opt.runtimepath:get(), runtime) then
    vim.opt.runtimepath:prepend(runtime)
  end
  local called, loaded = pcall(vim.treesitter.language.add, language)
  return called and loaded == true
end

---Without a parser this does nothing, and the server's semantic tokens colour the buffer.
---@param buffer integer
function M.start(buffer)
  vim.api.nvim_buf_call(buffer, function()
    local bytes = vim.api.nvim_buf_get_offset(0, vim.api.nvim_buf_line_count(0))
    if bytes <= MOST_BYTES and M.load(vim.bo.filetype) and pcall(vim.treesitter.start) then
      vim.wo[0][0].foldexpr = "v:lua.vim.treesitter.foldexpr()"
    end
  end)
end

---@param grammar ikari.Grammar
---@param compiler string[]
local function install(grammar, compiler)
  local src = vim.fs.joinpath(grammar.source, "src")
  vim.fn.mkdir(vim.fs.dirname(grammar.parser), "p")
  -- Writing over a library would crash every Neovim that has it loaded.
  local draft = ("%s.%d"):format(runtime .. "/draft", vim.uv.os_getpid())
  local arguments = { "-shared", "-fPIC", "-O2", "-I", src, "-o", draft, vim.fs.joinpath(src, "parser.c") }
  local result = vim.system(vim.list_extend(vim.deepcopy(compiler), arguments), { text = true }):wait()
  if result.code ~= 0 then
    error(("%s exited with %d\n%s"):format(compiler[1], result.code, result.stderr), 0)
  end
  assert(vim.uv.fs_rename(draft, grammar.parser))

  local from = vim.fs.joinpath(grammar.source, "queries")
  local to = vim.fs.joinpath(runtime, "queries", grammar.language)
  vim.fn.mkdir(to, "p")
  for name in vim.fs.dir(from) do
    assert(vim.uv.fs_copyfile(vim.fs.joinpath(from, name), vim.fs.joinpath(to, name)))
  end
end

---@return boolean done
function M.build()
  local compiler, grammars = M.compiler(), M.grammars()
  if not compiler then
    notify.warn("cannot find a C compiler. Install cc, gcc or clang, or set $CC")
    return false
  end
  if #grammars == 0 then
    notify.warn("cannot find the grammars. Load the plugin from editors/nvim of a whole checkout")
    return false
  end
  for _, grammar in ipairs(grammars) do
    local installed, failure = pcall(install, grammar, compiler)
    if not installed then
      notify.warn(("cannot build the %s parser: %s"):format(grammar.language, failure))
      return false
    end
    for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
      if vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == grammar.language then
        M.start(buffer)
      end
    end
  end
  notify.info("tree-sitter highlights and folds are installed")
  return true
end

return M
