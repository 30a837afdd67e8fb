//! The tests that depend on what else the file has: features, empty nodes, enhancements.

use super::word::{Word, universal};
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;
use crate::sentence::Span;

pub static RULES: &[&Rule] =
    &[&EORPHAN_AFTER_EMPTY_NODE, &EMPTY_NODE_AFTER_EORPHAN, &EDEPS_IDENTICAL_TO_BASIC_TREES];

static EDEPS_IDENTICAL_TO_BASIC_TREES: Rule = Rule {
    code: "edeps-identical-to-basic-trees",
    level: 3,
    severity: Severity::Error,
    reason: "DEPS that only repeats HEAD and DEPREL throughout a file promises an enhanced graph and gives \
             none. Leave it as `_`. This is reported at the end of the file.",
    example: "1 Go _ VERB _ _ 0 root 0:root _",
};

static EORPHAN_AFTER_EMPTY_NODE: Rule = Rule {
    code: "eorphan-after-empty-node",
    level: 3,
    severity: Severity::Error,
    reason: "An enhanced graph shows gapping with empty nodes or keeps `orphan`. A file that has empty \
             nodes has no `orphan` in DEPS.",
    example: "1 Sam _ PROPN _ _ 0 root 1.1:nsubj _
              1.1 drinks _ VERB _ _ _ _ 0:root _
              2 tea _ NOUN _ _ 1 orphan 1:orphan _",
};

static EMPTY_NODE_AFTER_EORPHAN: Rule = Rule {
    code: "empty-node-after-eorphan",
    level: 3,
    severity: Severity::Error,
    reason: "An enhanced graph shows gapping with empty nodes or keeps `orphan`. A file that has `orphan` \
             in DEPS has no empty nodes.",
    example: "1 Sam _ PROPN _ _ 0 root 2.1:nsubj _
              2 tea _ NOUN _ _ 1 orphan 1:orphan _
              2.1 drinks _ VERB _ _ _ _ 0:root _",
};

/// What one block contributes to these tests.
#[derive(Debug, Default)]
pub struct Facts {
    has_features: bool,
    missing_features: Vec<(&'static Rule, Span, &'static str)>,
    gapping: Vec<(Gapping, Span)>,
    has_deps: bool,
    has_enhancement: bool,
}

#[derive(Debug)]
enum Gapping {
    EmptyNode,
    Orphan,
}

impl Facts {
    pub(super) fn note_features(&mut self, word: &Word) {
        self.has_features |= word.row.get(Column::Feats) != "_";
    }

    pub(super) fn note_graph(&mut self, word: &Word) {
        let [head, relation, deps] =
            [Column::Head, Column::Deprel, Column::Deps].map(|column| word.row.get(column));
        self.has_deps |= deps != "_";
        self.has_enhancement |=
            word.is_empty_node || (deps != "_" && deps.split_once(':') != Some((head, relation)));
        if word.is_empty_node {
            self.gapping.push((Gapping::EmptyNode, word.span(Column::Id)));
        }
        if let Some((.., span)) = word.edges().find(|(_, relation, _)| universal(relation) == "orphan") {
            self.gapping.push((Gapping::Orphan, span));
        }
    }

    pub fn missing_features(&self) -> impl Iterator<Item = Finding> {
        self.missing_features.iter().map(|(rule, span, message)| rule.at(span.clone(), *message))
    }

    /// Features are optional, so none is missed in a file that has none.
    pub(super) fn if_file_has_features(&mut self, rule: &'static Rule, word: &Word, message: &'static str) {
        self.missing_features.push((rule, word.span(Column::Feats), message));
    }
}

/// Sees the blocks of a file in order.
#[derive(Default)]
pub struct FileIndex {
    has_features: bool,
    has_empty_node: bool,
    has_orphan: bool,
    has_deps: bool,
    has_enhancement: bool,
}

impl FileIndex {
    pub fn has_features(&self) -> bool {
        self.has_features
    }

    pub fn finish(&self) -> Option<Finding> {
        let message = "throughout this file, DEPS only repeats HEAD and DEPREL";
        (self.has_deps && !self.has_enhancement).then(|| EDEPS_IDENTICAL_TO_BASIC_TREES.at(0..0, message))
    }

    pub fn observe(&mut self, facts: &Facts, findings: &mut Vec<Finding>) {
        self.has_features |= facts.has_features;
        self.has_deps |= facts.has_deps;
        self.has_enhancement |= facts.has_enhancement;
        if self.has_features {
            findings.extend(facts.missing_features());
        }
        for (gapping, span) in &facts.gapping {
            match gapping {
                Gapping::EmptyNode => {
                    if self.has_orphan && !self.has_empty_node {
                        let message = "an empty node, in a file that has already used orphan in DEPS";
                        findings.push(EMPTY_NODE_AFTER_EORPHAN.at(span.clone(), message));
                    }
                    self.has_empty_node = true;
                }
                Gapping::Orphan => {
                    if self.has_empty_node {
                        let message = "orphan in DEPS, in a file that has already used an empty node";
                        findings.push(EORPHAN_AFTER_EMPTY_NODE.at(span.clone(), message));
                    }
                    self.has_orphan = true;
                }
            }
        }
    }
}
