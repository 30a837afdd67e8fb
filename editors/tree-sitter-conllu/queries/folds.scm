(sentence) @fold
