//! The findings of a block, and those that only the whole file shows.

use super::{Analysed, Block, Project};
use crate::finding::Finding;
use crate::format::conllu::Table;
use crate::format::conllu::validation::{self, Facts, FileIndex};
use crate::format::limits::{self, LIMIT_EXCEEDED};
use crate::format::{Fault, Format};

/// Its spans are in the block, and its severities are the defaults.
#[derive(Debug, Default)]
pub struct Checked {
    pub findings: Vec<Finding>,
    /// What the file-wide tests need to know.
    pub facts: Option<Box<Facts>>,
}

impl From<Vec<Fault>> for Checked {
    fn from(faults: Vec<Fault>) -> Checked {
        Checked { findings: faults.into_iter().map(Finding::from).collect(), facts: None }
    }
}

pub fn validate(table: &Table, project: &Project) -> (Vec<Finding>, Facts) {
    validation::check(table, project.settings.validation.level, project.language_data.as_ref())
}

impl Checked {
    /// By the format and tree rules.
    pub fn of(block: &Block) -> Checked {
        if let Some(fault) = limits::of_block(&block.text) {
            return vec![fault].into();
        }
        match block.format {
            Format::Conllu(columns) => {
                let table = Table::new(&block.text, columns);
                if let Some(fault) = limits::of_words(table.words().count()) {
                    return vec![fault].into();
                }
                let (findings, facts) = validate(&table, block.project);
                Checked { findings, facts: Some(facts.into()) }
            }
            Format::Other(notation) => notation.check(&block.text).into(),
            Format::Text => block.format.read(&block.text).err().unwrap_or_default().into(),
        }
    }

    /// Adds what the analyses find, or the limit that stops them. `also` sees the same analysis.
    pub fn add_analyses(&mut self, block: &Block, also: impl FnOnce(&Analysed)) {
        let found = block.analyse(|analysed| {
            also(analysed);
            analysed.ask(|analysis| analysis.findings())
        });
        match found {
            Ok(findings) => self.findings.extend(findings),
            Err(_) if self.findings.iter().any(|finding| finding.code == LIMIT_EXCEEDED) => {}
            // Whatever else keeps a sentence from being read is among the findings already.
            Err(faults) => self
                .findings
                .extend(faults.into_iter().filter(|fault| fault.code == LIMIT_EXCEEDED).map(Finding::from)),
        }
    }
}

/// Sees the blocks of a file in order.
#[derive(Default)]
pub struct FileCheck(FileIndex);

/// What is wrong with a block in the light of those before it. The spans are in the block.
#[derive(Default)]
pub struct InFile {
    pub findings: Vec<Finding>,
    /// These count only if a later block confirms them: features are missed in a file that has some.
    pub provisional: Vec<Finding>,
    /// Whether the provisional findings of the earlier blocks count.
    pub confirms: bool,
}

impl FileCheck {
    /// Goes on to another file of the same treebank.
    pub fn start_file(&mut self) {
        self.0 = std::mem::take(&mut self.0).for_next_file();
    }

    pub fn next(&mut self, facts: Option<&Facts>, is_last: bool) -> InFile {
        let mut in_file = InFile::default();
        if let Some(facts) = facts {
            let had_features = self.0.has_features();
            self.0.observe(facts, &mut in_file.findings);
            if self.0.has_features() {
                in_file.confirms = !had_features;
            } else {
                in_file.provisional.extend(facts.missing_features());
            }
        }
        if is_last {
            in_file.findings.extend(self.0.finish());
        }
        in_file
    }
}
