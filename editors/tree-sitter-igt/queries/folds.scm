(example) @fold
