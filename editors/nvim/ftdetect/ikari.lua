for _, filetype in ipairs(require("ikari.filetypes").all) do
  for _, extension in ipairs(filetype.extensions) do
    vim.filetype.add({ extension = { [extension] = filetype.name } })
  end
end
