vim.filetype.add({ extension = { conllu = "conllu", conllup = "conllu" } })
