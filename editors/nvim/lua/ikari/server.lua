-- Finds and starts the server, and runs its commands.

local notify = require("ikari.notify")

local M = {}

---@alias ikari.Scope "file"|"workspace"

---An undecided floating quantifier.
---@class ikari.Item
---@field uri string
---@field range lsp.Range
---@field quantifier string
---@field anchor? string
---@field confidence? string
---@field score? number
---@field sentId? string
---@field text string

local START_MS = 10000
local ANSWER_MS = 120000

---@return string? program Nil if the user's `cmd` is a function
function M.program()
  local cmd = vim.lsp.config.ikari.cmd
  return type(cmd) == "table" and cmd[1] or nil
end

---@return string? advice What to do, if the server is not installed
function M.missing()
  local program = M.program()
  if program and vim.fn.executable(program) == 0 then
    return ("cannot find `%s`. Put it on the PATH: see :help ikari-server"):format(program)
  end
end

---Waits for a server that is starting, as it is just after a file opens.
---@return vim.lsp.Client?
local function ready_client()
  local filter = { name = "ikari", bufnr = vim.api.nvim_get_current_buf() }
  local starting = vim.lsp.get_clients(vim.tbl_extend("error", filter, { _uninitialized = true }))[1]
  if starting then
    vim.wait(START_MS, function()
      return starting.initialized or starting:is_stopped()
    end, 5)
  end
  return vim.lsp.get_clients(filter)[1]
end

---Starts the server for the current buffer, whatever its file type.
---@return boolean done
function M.attach()
  local missing = M.missing()
  if missing then
    notify.warn(missing)
    return false
  end
  if vim.bo.buftype ~= "" or vim.api.nvim_buf_get_name(0) == "" then
    notify.warn("this buffer is not a file. Save it under a name first")
    return false
  end
  local config = vim.deepcopy(vim.lsp.config.ikari)
  if type(config.root_dir) ~= "string" then
    config.root_dir = vim.fs.root(0, config.root_markers)
  end
  return vim.lsp.start(config) ~= nil
end

---Asks about the place at the cursor, and tells the user if that fails. It waits for the answer, so that
---keys typed ahead, and macros, act on the place that the last command left the cursor in.
---@param method string
---@param make_params fun(cursor: lsp.TextDocumentPositionParams): table
---@return vim.lsp.Client? client Nil on failure
---@return any result
function M.request(method, make_params)
  local client = ready_client()
  if not client then
    notify.warn(M.missing() or "no server runs for this buffer. Start it with :Ikari attach")
    return nil
  end
  local params = make_params(vim.lsp.util.make_position_params(0, client.offset_encoding))

  ---@type { failure?: lsp.ResponseError, result: any }?
  local answer
  -- Naming no buffer makes Neovim send the pending edits of all of them first.
  local _, id = client:request(method, params, function(failure, result)
    answer = { failure = failure, result = result }
  end)
  vim.wait(ANSWER_MS, function()
    return answer ~= nil or client:is_stopped()
  end, 1)

  if answer and not answer.failure then
    return client, answer.result
  elseif answer then
    notify.warn(answer.failure.message)
  elseif client:is_stopped() or not id then
    notify.warn("the server stopped. Start it again with :Ikari attach")
  else
    client:cancel_request(id)
    notify.warn("stopped waiting for the server")
  end
  return nil
end

---@param command string
---@param scope? ikari.Scope
---@return vim.lsp.Client? client Nil on failure
---@return any result
function M.execute(command, scope)
  return M.request("workspace/executeCommand", function(cursor)
    local argument = {
      uri = cursor.textDocument.uri,
      position = cursor.position,
      scope = scope,
      show = false,
      apply = false,
    }
    return { command = command, arguments = { argument } }
  end)
end

return M
