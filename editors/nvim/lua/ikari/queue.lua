-- The undecided quantifiers, in the quickfix list.

local M = {}

local TITLE = "ikari: "

---@param items ikari.Item[]
---@param encoding string
---@return vim.quickfix.entry[]
local function entries(items, encoding)
  local found = vim.lsp.util.locations_to_items(items, encoding)
  for _, entry in ipairs(found) do
    local item = entry.user_data --[[@as ikari.Item]]
    entry.text = require("ikari.review").describe(item) .. "  " .. item.text
    entry.user_data = nil
  end
  return found
end

---@param scope ikari.Scope
---@return boolean done
function M.open(scope)
  local client, queue = require("ikari.server").execute("ikari.queue", scope)
  if not client then
    return false
  end
  local progress = ("%d undecided, %d reviewed"):format(queue.undecided, queue.reviewed)
  if #queue.items < queue.undecided then
    progress = ("%s (the first %d are listed)"):format(progress, #queue.items)
  end
  -- Replace an earlier queue, which would otherwise push the user's own lists off the stack.
  local action = vim.startswith(vim.fn.getqflist({ title = true }).title, TITLE) and "r" or " "
  local items = entries(queue.items, client.offset_encoding)
  vim.fn.setqflist({}, action, { title = TITLE .. progress, items = items })
  vim.cmd("botright cwindow")
  require("ikari.notify").info(progress)
  return true
end

return M
