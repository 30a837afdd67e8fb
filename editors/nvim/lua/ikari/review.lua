-- Steps through the undecided quantifiers, and settles them.

local notify = require("ikari.notify")
local server = require("ikari.server")

local M = {}

---@param item ikari.Item
---@return string
function M.describe(item)
  if not item.anchor then
    return item.quantifier .. " (no anchor)"
  end
  return ("%s → %s (%s)"):format(item.quantifier, item.anchor, item.confidence)
end

---@param command string
---@return fun(scope: ikari.Scope): boolean
local function step(command)
  return function(scope)
    local client, item = server.execute(command, scope)
    if not client then
      return false
    end
    if not item then
      notify.info("nothing is left to decide in this " .. scope)
      return false
    end
    local shown, failure = pcall(vim.lsp.util.show_document, item, client.offset_encoding, { focus = true })
    if not shown then
      notify.warn(tostring(failure):match("E%d+:.*") or tostring(failure))
      return false
    end
    vim.cmd("normal! zz")
    vim.api.nvim_echo({ { M.describe(item) } }, false, {})
    return true
  end
end

---@param command string
---@return fun(): boolean
local function settle(command)
  return function()
    if not vim.bo.modifiable then
      notify.warn("this buffer is not modifiable")
      return false
    end
    local client, edit = server.execute(command)
    if not (client and edit) then
      return false
    end
    vim.lsp.util.apply_workspace_edit(edit, client.offset_encoding)
    return true
  end
end

M.next = step("ikari.nextUndecided")
M.previous = step("ikari.previousUndecided")
M.doubtful = step("ikari.mostDoubtful")

M.accept = settle("ikari.accept")
M.reject = settle("ikari.reject")
M.clear = settle("ikari.clear")
M.rewrite = settle("ikari.rewrite")

return M
