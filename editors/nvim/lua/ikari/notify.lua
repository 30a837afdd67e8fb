-- Messages to the user.

---@param level integer
---@return fun(message: string)
local function at(level)
  return function(message)
    vim.notify("ikari: " .. message, level)
  end
end

return { info = at(vim.log.levels.INFO), warn = at(vim.log.levels.WARN) }
