(comment) @comment
(number) @number
(word) @string
(gloss) @variable
(translation) @variable.parameter
