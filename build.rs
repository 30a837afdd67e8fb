//! Compiles the generated tree-sitter parsers.

fn main() {
    let source = "editors/tree-sitter-conllu/src";
    println!("cargo::rerun-if-changed={source}");
    cc::Build::new()
        .std("c11")
        .include(source)
        .file(format!("{source}/parser.c"))
        .warnings(false)
        .compile("tree-sitter-conllu");
}
