-- The file types that the server reads.

local M = {}

---@class ikari.Filetype
---@field name string
---@field extensions string[]
---@field unless? string How a file begins that has such an extension but is something else

---@type ikari.Filetype[]
M.all = {
  { name = "conllu", extensions = { "conllu", "conllup", "cupt", "conll" } },
  { name = "knp", extensions = { "knp" } },
  { name = "cabocha", extensions = { "cabocha" } },
  -- Photoshop has the same extension.
  { name = "psd", extensions = { "psd" }, unless = "8BPS" },
  { name = "igt", extensions = { "igt" } },
}

---@return string[]
function M.names()
  return vim.tbl_map(function(filetype)
    return filetype.name
  end, M.all)
end

return M
