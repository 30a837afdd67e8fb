(constituent) @fold
