//! `# parallel_id`, which links a sentence to its translations in other treebanks.

use rustc_hash::{FxHashMap, FxHashSet};

use super::error;
use super::fingerprint::{Fingerprint, fingerprint};
use super::metadata::{is_meant_as, value};
use super::tags::is_label;
use crate::finding::{Finding, Rule};
use crate::format::Line;
use crate::format::conllu::row::number;
use crate::sentence::Span;

pub static RULES: &[&Rule] = &[
    &INVALID_PARALLEL_ID,
    &MULTIPLE_PARALLEL_ID,
    &NON_UNIQUE_PARALLEL_ID,
    &PARALLEL_ID_ALT,
    &PARALLEL_ID_PART,
];

static INVALID_PARALLEL_ID: Rule = error(
    "invalid-parallel-id",
    2,
    "A parallel_id is corpus/sentence in lower case, perhaps followed by /alt1, /part1 or /alt1part1.",
    "# parallel_id = 12
     1 Go go VERB _ _ 0 root _ _",
);

static MULTIPLE_PARALLEL_ID: Rule = error(
    "multiple-parallel-id",
    2,
    "A sentence has one parallel_id at most.",
    "# parallel_id = tales/1
     # parallel_id = tales/2
     1 Go go VERB _ _ 0 root _ _",
);

static NON_UNIQUE_PARALLEL_ID: Rule = error(
    "non-unique-parallel-id",
    2,
    "Two sentences cannot share a parallel_id. Other translations of one sentence take alt, and its \
     pieces take part.",
    "# parallel_id = tales/1
     1 Go go VERB _ _ 0 root _ _

     # parallel_id = tales/1
     1 Leave leave VERB _ _ 0 root _ _",
);

static PARALLEL_ID_ALT: Rule = error(
    "parallel-id-alt",
    2,
    "The translations of one sentence are numbered alt1, alt2 and so on, in order. All have a number, \
     or none.",
    "# parallel_id = tales/1/alt2
     1 Go go VERB _ _ 0 root _ _",
);

static PARALLEL_ID_PART: Rule = error(
    "parallel-id-part",
    2,
    "The pieces of one sentence are numbered part1, part2 and so on, in order. All have a number, or \
     none.",
    "# parallel_id = tales/1/part2
     1 Go go VERB _ _ 0 root _ _",
);

/// The numbers after `alt` and `part`.
type Suffixes = [Option<usize>; 2];

#[derive(Debug, Clone)]
pub struct ParallelId {
    whole: Fingerprint,
    sentence: Fingerprint,
    suffixes: Suffixes,
    span: Span,
}

pub fn id(comments: &[Line], findings: &mut Vec<Finding>) -> Option<ParallelId> {
    let mut first = None;
    for line in comments {
        match value(line, "parallel_id").and_then(|(span, id)| parse(span, id)) {
            Some(_) if first.is_some() => {
                findings
                    .push(MULTIPLE_PARALLEL_ID.at(line.span(), "The sentence has a parallel_id already."));
            }
            Some(id) => first = Some(id),
            None if is_meant_as(line, "parallel_id") => {
                let message =
                    "Write '# parallel_id = corpus/sentence' in lower case, perhaps with /alt1 or /part1.";
                findings.push(INVALID_PARALLEL_ID.at(line.span(), message));
            }
            None => {}
        }
    }
    first
}

fn parse(span: Span, id: &str) -> Option<ParallelId> {
    let mut pieces = id.splitn(3, '/');
    let (corpus, sentence) = (pieces.next()?, pieces.next()?);
    let fits = |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-';
    if !is_label(corpus) || sentence.is_empty() || !sentence.bytes().all(fits) {
        return None;
    }
    let mut suffixes = [None; 2];
    if let Some(mut rest) = pieces.next() {
        for (suffix, name) in suffixes.iter_mut().zip(["alt", "part"]) {
            if let Some(after) = rest.strip_prefix(name) {
                rest = after.trim_start_matches(|c: char| c.is_ascii_digit());
                *suffix = Some(number(&after[..after.len() - rest.len()]).filter(|&number| number > 0)?);
            }
        }
        if !rest.is_empty() || suffixes == [None; 2] {
            return None;
        }
    }
    let sentence = fingerprint(&id[..corpus.len() + 1 + sentence.len()]);
    Some(ParallelId { whole: fingerprint(id), sentence, suffixes, span })
}

#[derive(Default)]
pub struct ParallelIndex {
    seen: FxHashSet<Fingerprint>,
    latest: FxHashMap<Fingerprint, Suffixes>,
}

impl ParallelIndex {
    pub fn observe(&mut self, id: &ParallelId, findings: &mut Vec<Finding>) {
        if !self.seen.insert(id.whole) {
            let message = "An earlier sentence has this parallel_id.";
            return findings.push(NON_UNIQUE_PARALLEL_ID.at(id.span.clone(), message));
        }
        let earlier = self.latest.insert(id.sentence, id.suffixes);
        for (index, (name, rule)) in
            [("alt", &PARALLEL_ID_ALT), ("part", &PARALLEL_ID_PART)].into_iter().enumerate()
        {
            let message = match (earlier.map(|suffixes| suffixes[index]), id.suffixes[index]) {
                (None, Some(own)) if own != 1 => format!("The numbering starts at {name}1, not {name}{own}."),
                (Some(Some(last)), Some(own)) if own != last + 1 => {
                    format!("After {name}{last} comes {name}{}, not {name}{own}.", last + 1)
                }
                (Some(last), own) if last.is_some() != own.is_some() => {
                    format!("Only some versions of this sentence have a number with {name}.")
                }
                _ => continue,
            };
            findings.push(rule.at(id.span.clone(), message));
        }
    }
}
