//! The rewrite writes each Japanese dialect's own labels. The fixtures are model-labelled.

use crate::support::IKARI;
use crate::support::folder::Folder;

fn rewritten(text: &str) -> String {
    Folder::with(&[]).run(IKARI, &["rewrite", "-"], text).success()
}

#[test]
fn gsd_short_units() {
    insta::assert_snapshot!(rewritten(include_str!("../../fixtures/short-units.conllu")));
}

#[test]
fn gsd_long_units() {
    // The extended rules doubt a move past この.
    let text = include_str!("../../fixtures/long-units.conllu");
    insta::assert_snapshot!(
        Folder::with(&[]).run(IKARI, &["rewrite", "--rules", "paper", "-"], text).success()
    );
}

#[test]
fn ginza() {
    insta::assert_snapshot!(rewritten(include_str!("../../fixtures/ginza.conllu")));
}
