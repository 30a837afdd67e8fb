-- Tab stops that line the columns up.

local M = {}

local SAMPLE_LINES = 1000
-- The few widest cells overflow, so that they do not push the last columns off the screen.
local SHARE_THAT_FITS = 0.98
local WIDEST = 32
-- An inlay hint that passed the stop after FORM or HEAD would move each later cell under the wrong column.
local FORM, HEAD = 2, 7
local ROOM_FOR_HINT = { [FORM] = 12, [HEAD] = 10 }

---@param buffer integer
---@return string vartabstop Empty if the buffer has no rows
function M.tab_stops(buffer)
  ---@type integer[][]
  local columns = {}
  for _, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, SAMPLE_LINES, false)) do
    if not vim.startswith(line, "#") then
      local column = 0
      for cell in line:gmatch("([^\t]*)\t") do
        column = column + 1
        columns[column] = columns[column] or {}
        table.insert(columns[column], vim.api.nvim_strwidth(cell))
      end
    end
  end
  local stops = vim.tbl_map(function(widths)
    table.sort(widths)
    return math.min(widths[math.ceil(#widths * SHARE_THAT_FITS)], WIDEST) + 2
  end, columns)
  if require("ikari.options").get().inlay_hints then
    for column, room in pairs(ROOM_FOR_HINT) do
      stops[column] = stops[column] and stops[column] + room
    end
  end
  return table.concat(stops, ",")
end

return M
