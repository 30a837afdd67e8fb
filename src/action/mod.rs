//! Rewrites, review decisions and fixes, as revisions that any format can write.

pub mod canonical;
pub mod fix;
pub mod float;
mod measure_word;
mod obstacle;
pub mod operation;
pub mod prenominal;
mod repair;
pub mod review;
mod tree;

use crate::analysis::Analysis;
use crate::sentence::Revision;

#[derive(Debug)]
pub struct Proposal {
    pub title: String,
    pub kind: Kind,
    /// Or the reason why it cannot be made.
    pub revision: Result<Revision, String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// It answers the finding with this code.
    QuickFix(&'static str),
    Rewrite,
}

/// What can be done with the cursor on a word.
pub fn proposals(analysis: &Analysis, word: usize) -> Vec<Proposal> {
    let context = &analysis.context;
    let mut proposals = Vec::new();
    for quantifier in analysis
        .quantifiers
        .iter()
        .filter(|quantifier| context.phrases[quantifier.phrase].words.contains(&word))
    {
        proposals.extend(prenominal::propose(context, quantifier));
        proposals.extend(review::proposals(context, quantifier));
        proposals.extend(repair::attachment(context, quantifier));
        proposals.extend(repair::classifier(context, quantifier));
        proposals.extend(float::propose(context, quantifier));
    }
    proposals.extend(
        analysis.double_subjects_at(word).map(|construction| canonical::propose(context, construction)),
    );
    proposals.extend(review::clear_invalid(analysis, word));
    for (cnqp, _) in analysis.cnqp_words().filter(|(_, words)| words.contains(&word)) {
        let faults = analysis.cnqp_faults().filter(|(other, _)| other.range() == cnqp.range());
        proposals.extend(faults.map(|(_, fault)| measure_word::propose(context.sentence, &fault)));
    }
    proposals
}

#[cfg(test)]
pub mod testing {
    use super::*;
    use crate::format::Format;
    use crate::lexicon::Lexicon;
    use crate::settings::Settings;

    /// The block after the first action, on any word, whose title starts so.
    pub fn apply(block: &str, title: &str) -> Result<String, String> {
        let format = Format::detect(None, block);
        let (mut sentence, lexicon) = (format.read(block).unwrap(), Lexicon::default());
        lexicon.identify_glossed_words(&mut sentence);
        let analysis = Analysis::of(&sentence, &lexicon, &Settings::default());
        let mut all = (0..sentence.words.len()).flat_map(|word| proposals(&analysis, word));
        let proposal = all.find(|proposal| proposal.title.starts_with(title)).ok_or("not offered")?;
        format.revise(block, &proposal.revision?)
    }

    /// Sentence in, and sentence or reason out.
    #[track_caller]
    pub fn check(notation: &str, title: &str, expected: Result<&str, &str>) {
        match (apply(&crate::fixture::conllu(notation), title), expected) {
            (Ok(block), Ok(text)) => {
                assert_eq!(Format::detect(None, &block).read(&block).unwrap().text, text)
            }
            (Err(reason), Err(part)) => assert!(reason.contains(part), "{reason}"),
            (outcome, _) => panic!("expected {expected:?}, got {outcome:?}"),
        }
    }
}
