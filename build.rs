//! Compiles the generated tree-sitter parsers.

fn main() -> std::io::Result<()> {
    for entry in std::fs::read_dir("editors")? {
        let entry = entry?;
        let (name, source) = (entry.file_name().to_string_lossy().into_owned(), entry.path().join("src"));
        if name.starts_with("tree-sitter-") {
            println!("cargo::rerun-if-changed={}", source.display());
            cc::Build::new()
                .std("c11")
                .include(&source)
                .file(source.join("parser.c"))
                .warnings(false)
                .compile(&name);
        }
    }
    // A new grammar comes with a new notation.
    println!("cargo::rerun-if-changed=src/format/mod.rs");
    Ok(())
}
