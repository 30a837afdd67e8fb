-- The line that stands for a folded sentence.

local M = {}

---@return string
function M.text()
  local comments = {}
  for number = vim.v.foldstart, vim.v.foldend do
    local line = vim.fn.getline(number)
    if not vim.startswith(line, "#") then
      break
    end
    local key, value = line:match("^#%s*([%w_]+)%s*=%s*(.*)")
    if key then
      comments[key] = value
    end
  end
  if not comments.text then
    return vim.fn.foldtext()
  end
  return comments.sent_id and comments.sent_id .. "  " .. comments.text or comments.text
end

return M
