-- `:Ikari` and its completion.

local notify = require("ikari.notify")
local review = require("ikari.review")

local M = {}

---@class ikari.Subcommand
---@field run fun(scope: ikari.Scope): boolean
---@field scoped? boolean Whether it takes `file` or `workspace`

---@type table<string, ikari.Subcommand>
local SUBCOMMANDS = {
  next = { run = review.next, scoped = true },
  previous = { run = review.previous, scoped = true },
  doubtful = { run = review.doubtful, scoped = true },
  queue = { run = require("ikari.queue").open, scoped = true },
  accept = { run = review.accept },
  reject = { run = review.reject },
  clear = { run = review.clear },
  rewrite = { run = review.rewrite },
  hover = { run = require("ikari.hover").open },
  tree = { run = require("ikari.tree").open },
  attach = { run = require("ikari.server").attach },
  build = { run = require("ikari.treesitter").build },
}

local SCOPES = { "file", "workspace" }
local NAMES = vim.tbl_keys(SUBCOMMANDS)
table.sort(NAMES)

---@param words string[]
---@return boolean done
function M.run(words)
  local name, scope = words[1], words[2] or "file"
  local subcommand = SUBCOMMANDS[name]
  if not subcommand then
    notify.warn("expected one of " .. table.concat(NAMES, ", "))
  elseif not subcommand.scoped and #words > 1 then
    notify.warn(name .. " takes no argument")
  elseif #words > 2 or not vim.list_contains(SCOPES, scope) then
    notify.warn(name .. " takes " .. table.concat(SCOPES, " or "))
  else
    return subcommand.run(scope)
  end
  return false
end

---@param lead string The word being typed
---@param line string The command line up to the cursor
---@return string[]
function M.complete(lead, line)
  local before = vim.split(line:sub(1, #line - #lead):match(".*Ik%a*(.*)") or "", "%s+", { trimempty = true })
  local subcommand = #before == 1 and SUBCOMMANDS[before[1]]
  local choices = #before == 0 and NAMES or subcommand and subcommand.scoped and SCOPES or {}
  return vim.tbl_filter(function(choice)
    return vim.startswith(choice, lead)
  end, choices)
end

return M
