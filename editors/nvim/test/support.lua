-- What the cases share.

local M = {}

local PATIENCE_MS = 60000

---@type string
M.plugin = vim.env.IKARI_PLUGIN

---A workspace of its own for each case. Its name needs escaping in a URI.
M.workspace = vim.fn.tempname() .. " 日本"
vim.fn.mkdir(M.workspace, "p")
vim.fn.writefile({}, vim.fs.joinpath(M.workspace, "ikari.toml"))

---@type string[]
M.messages = {}
---@diagnostic disable-next-line: duplicate-set-field
vim.notify = function(message)
  table.insert(M.messages, message)
end

---The steps of a case run in order, and each starts where the last one ended.
---@param name string
---@param body fun()
function M.step(name, body)
  body()
  M.equal(vim.v.errmsg, "")
  io.write(("Neovim: %s ... ok\n"):format(name))
end

---@generic T
---@param what string
---@param probe fun(): T|false|nil
---@return T
function M.wait_for(what, probe)
  local found
  vim.wait(PATIENCE_MS, function()
    found = probe()
    return found and true or false
  end, 10)
  return found or error(("gave up waiting for %s; messages: %s"):format(what, vim.inspect(M.messages)), 2)
end

---@param actual any
---@param expected any
function M.equal(actual, expected)
  if not vim.deep_equal(actual, expected) then
    error(("expected %s, got %s"):format(vim.inspect(expected), vim.inspect(actual)), 2)
  end
end

---@param text string?
---@param ... string
function M.contains(text, ...)
  for _, part in ipairs({ ... }) do
    if not (text or ""):find(part, 1, true) then
      error(("expected %q in %s"):format(part, vim.inspect(text)), 2)
    end
  end
end

---@param command string
---@return string message What the command told the user
function M.message_of(command)
  M.messages = {}
  vim.cmd(command)
  return table.concat(M.messages, "\n")
end

---@param name string
---@return string path
function M.example(name)
  return vim.fs.joinpath(M.plugin, "../../examples", name)
end

---@param example string
---@return string path
function M.copy(example)
  local path = vim.fs.joinpath(M.workspace, example)
  assert(vim.uv.fs_copyfile(M.example(example), path))
  return path
end

---@param path string
function M.edit(path)
  vim.cmd.edit(vim.fn.fnameescape(path))
end

---@param path string
---@return string
function M.read(path)
  return table.concat(vim.fn.readfile(path, "b"), "\n")
end

---@param buffer integer
---@return string
function M.text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
end

---@param keys string
function M.press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), "mtx", false)
end

---@return string cell From the cursor to the end of its column
function M.at_cursor()
  return vim.api.nvim_get_current_line():sub(vim.fn.col(".")):match("^[^\t]*")
end

---@return string text Of the floating window, which this closes
function M.read_float()
  local window = M.wait_for("a floating window", function()
    return vim.b.lsp_floating_preview
      and vim.api.nvim_win_is_valid(vim.b.lsp_floating_preview)
      and vim.b.lsp_floating_preview
  end)
  local text = M.text(vim.api.nvim_win_get_buf(window))
  vim.api.nvim_win_close(window, true)
  return text
end

---@return string report
function M.health()
  vim.cmd("silent checkhealth ikari")
  local report = M.text(0)
  vim.cmd.bwipeout()
  return report
end

return M
