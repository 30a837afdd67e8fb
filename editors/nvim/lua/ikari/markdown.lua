-- Lays out the server's Markdown as text. Neovim would show tables unaligned, and escapes as they are.

local M = {}

---@class ikari.Line
---@field text string
---@field bold [integer, integer][] Byte ranges

---@param source string
---@param separator? string Ends a cell, unless it is escaped
---@return ikari.Line[] cells
local function read(source, separator)
  local cells, index, bold_from = { { text = "", bold = {} } }, 1, nil
  while index <= #source do
    local cell, two = cells[#cells], source:sub(index, index + 1)
    local length = 2
    if two:match("^\\%p") then
      cell.text = cell.text .. two:sub(2)
    elseif two == "**" and bold_from then
      table.insert(cell.bold, { bold_from, #cell.text })
      bold_from = nil
    elseif two == "**" then
      bold_from = #cell.text
    elseif separator and source:sub(index, index + #separator - 1) == separator then
      table.insert(cells, { text = "", bold = {} })
      length = #separator
    else
      cell.text, length = cell.text .. two:sub(1, 1), 1
    end
    index = index + length
  end
  return cells
end

---@param cells ikari.Line[]
---@param widths integer[]
---@return ikari.Line
local function join(cells, widths)
  local line = { text = "", bold = {} }
  for column, cell in ipairs(cells) do
    for _, range in ipairs(cell.bold) do
      table.insert(line.bold, { #line.text + range[1], #line.text + range[2] })
    end
    local padding = column < #cells and widths[column] - vim.api.nvim_strwidth(cell.text) + 2 or 0
    line.text = line.text .. cell.text .. (" "):rep(padding)
  end
  return line
end

---@param sources string[] The heading, the rule and the rows
---@return ikari.Line[]
local function lay_out_table(sources)
  local rows, widths = {}, {}
  for number, source in ipairs(sources) do
    rows[number] = number == 2 and {} or read(source:sub(3, -3), " | ")
    for column, cell in ipairs(rows[number]) do
      widths[column] = math.max(widths[column] or 0, vim.api.nvim_strwidth(cell.text))
    end
  end
  for column, cell in ipairs(rows[1]) do
    local width = column < #widths and widths[column] or vim.api.nvim_strwidth(cell.text)
    rows[2][column] = { text = ("─"):rep(width / vim.api.nvim_strwidth("─")), bold = {} }
  end
  return vim.tbl_map(function(row)
    return join(row, widths)
  end, rows)
end

---@param markdown string
---@return ikari.Line[]
function M.lay_out(markdown)
  local lines = {}
  for _, paragraph in ipairs(vim.split(vim.trim(markdown), "\n\n+")) do
    if #lines > 0 then
      table.insert(lines, { text = "", bold = {} })
    end
    local sources = vim.split(paragraph, "\n")
    if paragraph:match("^| [^\n]*\n| :?%-") then
      vim.list_extend(lines, lay_out_table(sources))
    elseif vim.startswith(paragraph, "```") then
      for number = 2, #sources - 1 do
        table.insert(lines, { text = sources[number], bold = {} })
      end
    else
      for _, source in ipairs(sources) do
        table.insert(lines, read(source == "---" and ("─"):rep(20) or source)[1])
      end
    end
  end
  return lines
end

return M
