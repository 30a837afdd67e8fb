; The same colours as the server's semantic tokens, so that nothing changes when those arrive.

[
  "("
  ")"
] @punctuation.bracket

(label) @function
(constituent (label) @type . (word))
(word) @string

; Null elements.
((word) @comment
  (#match? @comment "^[*]"))

(constituent
  (label) @keyword
  (word) @comment
  (#eq? @keyword "ID"))
