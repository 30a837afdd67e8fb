-- Opens the example in a real Neovim, hovers, applies the quick fix and compares the saved file.
--
-- With `ikari` on the PATH: nvim --clean -n --headless -l editors/nvim/test/run.lua

local PATIENCE_MS = 60000

local plugin = vim.fs.dirname(vim.fs.dirname(vim.fs.abspath(arg[0])))
local example = vim.fs.joinpath(plugin, "../../examples/cake.conllu")

---@generic T
---@param what string
---@param probe fun(): T?
---@return T
local function wait_for(what, probe)
  local found
  vim.wait(PATIENCE_MS, function()
    found = probe()
    return found ~= nil
  end, 10)
  return found or error("gave up waiting for " .. what)
end

---@param actual any
---@param expected any
local function assert_equal(actual, expected)
  assert(
    vim.deep_equal(actual, expected),
    ("expected %s, got %s"):format(vim.inspect(expected), vim.inspect(actual))
  )
end

---@return string path
local function open_a_copy()
  vim.opt.runtimepath:prepend(plugin)
  vim.cmd.runtime({ "ftdetect/conllu.lua", "plugin/ikari.lua", bang = true })
  vim.o.expandtab = true
  local path = vim.fn.tempname() .. ".conllu"
  assert(vim.uv.fs_copyfile(example, path))
  vim.cmd.edit(vim.fn.fnameescape(path))
  assert_equal({ vim.bo.filetype, vim.bo.expandtab }, { "conllu", false })
  return path
end

local function go_to_the_diagnostic()
  local diagnostic = wait_for("a diagnostic", function()
    return vim.diagnostic.get(0)[1]
  end)
  assert_equal({ #vim.diagnostic.get(0), diagnostic.code }, { 1, "floating-quantifier" })
  assert_equal(vim.fn.getline(diagnostic.lnum + 1):sub(diagnostic.col + 1, diagnostic.end_col), "個")
  vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, diagnostic.col })
end

local function hover()
  vim.lsp.buf.hover()
  local window = wait_for("the hover window", function()
    return vim.b.lsp_floating_preview
  end)
  local text = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true), "\n")
  assert(text:find("**3個** quantifies **ケーキ**", 1, true), text)
  vim.api.nvim_win_close(window, true)
end

local function rewrite()
  vim.lsp.buf.code_action({
    apply = true,
    filter = function(action)
      return vim.startswith(action.title, "Rewrite as pre-nominal")
    end,
  })
  wait_for("the rewrite to settle the diagnostic", function()
    return vim.bo.modified and #vim.diagnostic.get(0) == 0 or nil
  end)
  vim.cmd("silent write")
end

local path = open_a_copy()
go_to_the_diagnostic()
hover()
rewrite()
assert_equal(
  vim.fn.readfile(path, "b"),
  vim.fn.readfile(vim.fs.joinpath(plugin, "test/rewritten.conllu"), "b")
)
io.write("Neovim: diagnostic, hover and rewrite ok\n")
