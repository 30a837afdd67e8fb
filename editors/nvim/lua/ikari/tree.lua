-- The tree of the sentence at the cursor, in a floating window.

local M = {}

---@return boolean done
function M.open()
  local client, tree = require("ikari.server").execute("ikari.tree")
  if not client then
    return false
  end
  if not tree then
    require("ikari.notify").info("no readable sentence is at the cursor")
    return false
  end
  require("ikari.float").open("tree", vim.split(tree.text, "\n", { trimempty = true }), false)
  return true
end

return M
