for _, filetype in ipairs(require("ikari.filetypes").all) do
  ---@param buffer? integer
  ---@return string?
  local function detect(_, buffer)
    local first = buffer and buffer >= 0 and vim.api.nvim_buf_get_lines(buffer, 0, 1, false)[1] or ""
    return not vim.startswith(first, filetype.unless) and filetype.name or nil
  end
  for _, extension in ipairs(filetype.extensions) do
    vim.filetype.add({ extension = { [extension] = filetype.unless and detect or filetype.name } })
  end
end
