//! The direction of imports between the modules of `src/`.

use std::fs::read_to_string;
use std::path::Path;

struct Source {
    /// Under `src/`.
    path: String,
    module: String,
    code: String,
}

/// The modules in the order of `src/lib.rs`.
fn layers() -> Vec<String> {
    let root = without_tests(include_str!("../../src/lib.rs"));
    root.lines().filter_map(|line| Some(line.strip_prefix("mod ")?.strip_suffix(';')?.into())).collect()
}

/// The files of those modules.
fn sources() -> Vec<Source> {
    let (root, layers) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), layers());
    let paths = ignore::Walk::new(&root).map(|entry| entry.unwrap().into_path());
    let sources: Vec<_> = paths
        .filter(|path| {
            path.extension().is_some_and(|extension| extension == "rs") && !path.ends_with("tests.rs")
        })
        .map(|file| {
            let path = file.strip_prefix(&root).unwrap().display().to_string();
            let code = without_tests(&read_to_string(&file).unwrap());
            Source { module: first_word(&path).into(), path, code }
        })
        .filter(|source| layers.contains(&source.module))
        .collect();
    assert!(!sources.is_empty());
    sources
}

/// Drops comments and top-level `#[cfg(test)]` items, which rustfmt ends at the left margin.
fn without_tests(code: &str) -> String {
    let mut lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
    let mut kept = Vec::new();
    while let Some(line) = lines.next() {
        if line == "#[cfg(test)]" {
            lines.find(|line| !line.starts_with(' ') && line.ends_with([';', '}']));
        } else {
            kept.push(line);
        }
    }
    kept.join("\n")
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

/// The modules named after `crate::`, alone or in braces.
fn imports(code: &str) -> Vec<&str> {
    let mut modules = Vec::new();
    for path in code.split("crate::").skip(1) {
        modules.push(first_word(path));
        let mut depth = 0;
        for (at, character) in path.char_indices() {
            depth += i32::from(character == '{') - i32::from(character == '}');
            match (depth, character) {
                (..=0, _) => break,
                (1, '{' | ',') => modules.push(first_word(&path[at + 1..])),
                _ => {}
            }
        }
    }
    modules.retain(|module| !module.is_empty());
    modules
}

#[test]
fn a_module_imports_only_those_above_it() {
    let layers = layers();
    for Source { path, module, code } in sources() {
        let allowed = &layers[..=layers.iter().position(|layer| *layer == module).unwrap()];
        for import in imports(&code) {
            assert!(allowed.iter().any(|layer| layer == import), "src/{path} imports {import}");
        }
    }
}

#[test]
fn only_the_server_knows_lsp_types() {
    for Source { path, module, code } in sources() {
        let knows_lsp = ["tower_lsp", "ls_types", "lsp_types"].iter().any(|name| code.contains(name));
        assert!(module == "server" || !knows_lsp, "src/{path} uses LSP types");
    }
}

#[test]
fn imports_are_found_in_groups_and_not_in_tests() {
    let code = "use crate::{a::{x, y}, b};\n#[cfg(test)]\nmod tests {\n    use crate::c;\n}\nfn f(_: crate::d::D) {}";
    assert_eq!(imports(&without_tests(code)), ["a", "b", "d"]);
}
