; The same colours as the server's semantic tokens, so that nothing changes when those arrive.

[
  (hash)
  (equals)
  (misc)
  (extra)
] @comment

(comment (key) @comment .)
(comment (key) @keyword . (equals))
(value) @string

[
  (id)
  (head)
] @number

(form) @string
(lemma) @variable
(upos) @type
(xpos) @constant
(feats) @property
(deprel) @function
(deps) @variable.parameter

; An underscore is an empty cell, except as a FORM.
([
  (lemma)
  (upos)
  (xpos)
  (feats)
  (head)
  (deprel)
  (deps)
] @comment
  (#eq? @comment "_"))
