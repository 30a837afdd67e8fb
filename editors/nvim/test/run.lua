-- Runs each file of cases/ in a Neovim of its own, with the plugin installed as a user would have it.
--
-- With `ikari` on the PATH: nvim --clean -n --headless -l editors/nvim/test/run.lua [CASE…]

local PATIENCE_MS = 300000

local here = vim.fs.dirname(vim.fs.abspath(arg[0]))

---@param case string
---@return boolean passed
local function run(case)
  local home = vim.fn.tempname()
  local command = { vim.v.progpath, "--clean", "-n", "--headless" }
  vim.list_extend(command, { "--cmd", "lua vim.opt.runtimepath:prepend(vim.env.IKARI_PLUGIN)" })
  vim.list_extend(
    command,
    { "--cmd", "lua package.path = vim.env.IKARI_PLUGIN .. '/test/?.lua;' .. package.path" }
  )
  vim.list_extend(command, { "-l", vim.fs.joinpath(here, "cases", case .. ".lua") })
  local env = { IKARI_PLUGIN = vim.fs.dirname(here), XDG_DATA_HOME = home, XDG_STATE_HOME = home }
  local result = vim.system(command, { env = env, text = true }):wait(PATIENCE_MS)
  io.write(result.stdout or "")
  if result.code ~= 0 then
    io.write(("Neovim: %s FAILED\n%s\n"):format(case, result.stderr))
  end
  return result.code == 0
end

local cases = { unpack(arg) }
if #cases == 0 then
  for name in vim.fs.dir(vim.fs.joinpath(here, "cases")) do
    table.insert(cases, vim.fn.fnamemodify(name, ":r"))
  end
end

local passed = true
for _, case in ipairs(cases) do
  passed = run(case) and passed
end
if not passed then
  vim.cmd.cquit()
end
