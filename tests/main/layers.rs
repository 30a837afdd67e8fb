//! The direction of imports between the modules and the files of `src/`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::Visit;

type Module = Vec<String>;

/// Text flows down this list.
const LAYERS: [&str; 13] = [
    "sentence", "finding", "unidic", "format", "lexicon", "language", "english", "japanese", "chinese",
    "engine", "ide", "server", "cli",
];

/// What a file names outside its tests.
#[derive(Default)]
struct Source {
    /// By the name that each has in the file.
    imports: BTreeMap<String, Module>,
    paths: Vec<Module>,
}

impl Source {
    fn of(code: &str) -> Source {
        let mut source = Source::default();
        source.visit_file(&syn::parse_file(code).unwrap());
        source
    }

    fn import(&mut self, mut path: Module, tree: &syn::UseTree) {
        let (name, alias) = match tree {
            syn::UseTree::Path(step) => {
                return self.import([path, vec![step.ident.to_string()]].concat(), &step.tree);
            }
            syn::UseTree::Group(group) => {
                return group.items.iter().for_each(|item| self.import(path.clone(), item));
            }
            syn::UseTree::Glob(_) => return self.paths.push(path),
            syn::UseTree::Name(name) => (&name.ident, None),
            syn::UseTree::Rename(rename) => (&rename.ident, Some(rename.rename.to_string())),
        };
        path.extend((name != "self").then(|| name.to_string()));
        self.imports.insert(alias.unwrap_or_else(|| path.last().unwrap().clone()), path.clone());
        self.paths.push(path);
    }
}

impl Visit<'_> for Source {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.import(Vec::new(), &item.tree);
    }

    fn visit_item(&mut self, item: &syn::Item) {
        let attributes = match item {
            syn::Item::Mod(item) => &item.attrs[..],
            syn::Item::Fn(item) => &item.attrs,
            _ => &[],
        };
        let is_for_tests = |attribute: &syn::Attribute| {
            attribute
                .meta
                .require_list()
                .is_ok_and(|list| list.path.is_ident("cfg") && list.tokens.to_string() == "test")
        };
        if !attributes.iter().any(is_for_tests) {
            syn::visit::visit_item(self, item);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        syn::visit::visit_path(self, path);
    }
}

struct Crate(BTreeMap<Module, Source>);

impl Crate {
    fn read() -> Crate {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
        let files = ignore::Walk::new(&root).map(|entry| entry.unwrap().into_path());
        let sources = files
            .filter(|file| file.extension().is_some_and(|extension| extension == "rs"))
            .filter_map(|file| {
                let steps = file.strip_prefix(&root).unwrap().with_extension("");
                let module: Module = steps
                    .iter()
                    .map(|step| step.to_str().unwrap().into())
                    .filter(|step| step != "mod")
                    .collect();
                let is_product = !module
                    .iter()
                    .any(|step| ["lib", "main", "tests", "fixture", "fuzzing"].contains(&&**step));
                is_product.then(|| (module, Source::of(&std::fs::read_to_string(&file).unwrap())))
            });
        Crate(sources.collect())
    }

    /// The file that defines what a path names, through any re-exports. `None` for another crate's.
    fn file_of(&self, from: &[String], path: &[String]) -> Option<Module> {
        let mut module = from.to_vec();
        for (rank, step) in path.iter().enumerate() {
            let child = [&module[..], std::slice::from_ref(step)].concat();
            match &**step {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => module = child,
                _ => match self.0.get(&module)?.imports.get(step).filter(|import| import[0] != *step) {
                    Some(import) => return self.file_of(&module, &[import, &path[rank + 1..]].concat()),
                    None => return (rank > 0).then_some(module),
                },
            }
        }
        Some(module)
    }

    fn imports(&self, module: &Module) -> BTreeSet<Module> {
        self.0[module]
            .paths
            .iter()
            .filter_map(|path| self.file_of(module, path))
            .filter(|file| !file.is_empty())
            .collect()
    }

    /// Each as the files along it. A file may import the roots above it.
    fn circles(&self) -> Vec<String> {
        let (mut done, mut circles) = (BTreeSet::new(), Vec::new());
        self.0.keys().for_each(|module| self.walk(module, &mut Vec::new(), &mut done, &mut circles));
        circles
    }

    fn walk(
        &self,
        module: &Module,
        trail: &mut Vec<String>,
        done: &mut BTreeSet<Module>,
        circles: &mut Vec<String>,
    ) {
        if let Some(start) = trail.iter().position(|step| *step == module.join("/")) {
            circles.push(trail[start..].join(" → "));
        } else if done.insert(module.clone()) {
            trail.push(module.join("/"));
            for import in self.imports(module).iter().filter(|import| !module.starts_with(import)) {
                self.walk(import, trail, done, circles);
            }
            trail.pop();
        }
    }
}

#[test]
fn a_module_imports_only_those_above_it() {
    let all = Crate::read();
    let rank = |module: &Module| {
        LAYERS
            .iter()
            .position(|layer| *layer == module[0])
            .unwrap_or_else(|| panic!("{} is no layer", module[0]))
    };
    assert!(LAYERS.iter().all(|layer| all.0.contains_key(&vec![layer.to_string()])));
    for module in all.0.keys() {
        for import in all.imports(module) {
            let crosses_languages = module[0] == "chinese" && import[0] == "japanese";
            assert!(rank(&import) <= rank(module) && !crosses_languages, "{module:?} imports {import:?}");
        }
    }
}

#[test]
fn only_the_server_knows_lsp_and_only_the_command_line_clap() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for file in ignore::Walk::new(&root).map(|entry| entry.unwrap().into_path()).filter(|path| path.is_file())
    {
        let code = std::fs::read_to_string(&file).unwrap();
        for (name, home) in [("tower_lsp", "server"), ("ls_types", "server"), ("clap::", "cli")] {
            assert!(file.starts_with(root.join(home)) || !code.contains(name), "{file:?} uses {name}");
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_eq!(Crate::read().circles(), [""; 0]);
}

#[test]
fn a_circle_is_found_through_a_re_export_and_not_through_tests() {
    let circles = |c: &str| {
        let files = [("a", "pub use b::B;"), ("a/b", "use super::{c::{self, C}};"), ("a/c", c)];
        Crate(
            files.map(|(path, code)| (path.split('/').map(String::from).collect(), Source::of(code))).into(),
        )
        .circles()
    };
    assert_eq!(circles("fn f(_: crate::a::B) {}"), ["a/b → a/c"]);
    assert_eq!(circles("use super::InRoot; #[cfg(test)] mod tests { use crate::a::B; }"), [""; 0]);
}
