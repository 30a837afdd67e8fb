-- The file types that the server reads.

local M = {}

---@class ikari.Filetype
---@field name string
---@field extensions string[]

---@type ikari.Filetype[]
M.all = {
  { name = "conllu", extensions = { "conllu", "conllup" } },
}

---@return string[]
function M.names()
  return vim.tbl_map(function(filetype)
    return filetype.name
  end, M.all)
end

return M
