//! The findings of a document: gathered from its sentences, with repeats grouped, and capped.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Document;
use crate::engine::Severities;
use crate::engine::check::FileCheck;
use crate::finding::{Finding, Severity};
use crate::japanese::quantifier::findings::FLOATING_QUANTIFIER;

/// With the one that counts the rest, these are the 500 that VS Code underlines.
const MAX_DIAGNOSTICS: usize = 499;

/// The same message in this many sentences, and in a quarter of all, is shown once in the file.
const REPEATS_IN_FILE: usize = 10;

/// With spans in the file.
pub fn of(document: &Document) -> Vec<Finding> {
    let (severities, mut file) = (document.severities(), FileCheck::default());
    let (mut found, mut provisional): (Vec<(usize, Cow<Finding>)>, Vec<_>) = Default::default();
    let sentences = document.block_count();
    let is_on = |finding: &Cow<Finding>| severities.of_finding(finding) != Severity::Off;
    for ((start, summary), number) in document.summaries().zip(1..) {
        let in_file = file.next(summary.checked.facts.as_deref(), number == sentences);
        if in_file.confirms && !provisional.is_empty() {
            found.append(&mut provisional);
            found.sort_by_key(|(start, _)| *start);
        }
        provisional.extend(
            in_file.provisional.into_iter().map(Cow::Owned).filter(is_on).map(|finding| (start, finding)),
        );
        let all = summary
            .checked
            .findings
            .iter()
            .map(Cow::Borrowed)
            .chain(in_file.findings.into_iter().map(Cow::Owned));
        found.extend(all.filter(is_on).map(|finding| (start, finding)));
    }
    group_in_file(&mut found, sentences);
    let left_out = cap(&mut found, &severities, document.last_edit);
    let absolute = |(start, finding): (usize, Cow<Finding>)| Finding {
        span: start + finding.span.start..start + finding.span.end,
        severity: severities.of_finding(&finding),
        ..finding.into_owned()
    };
    let mut findings: Vec<_> = found.into_iter().map(absolute).collect();
    if left_out > 0 {
        let message = format!(
            "{left_out} more diagnostics are left out; these are the nearest to the last edit. `ikari check` lists them all."
        );
        findings.push(Finding {
            code: "too-many-diagnostics",
            severity: Severity::Info,
            span: 0..0,
            message,
        });
    }
    findings
}

fn group_in_file(found: &mut Vec<(usize, Cow<Finding>)>, sentences: usize) {
    let threshold = REPEATS_IN_FILE.max(sentences / 4);
    if found.len() < threshold {
        return;
    }
    let mut groups: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    for (position, (_, finding)) in
        found.iter().enumerate().filter(|(_, (_, finding))| finding.code != FLOATING_QUANTIFIER)
    {
        groups.entry(&finding.message).or_default().push(position);
    }
    let mut is_repeat = vec![false; found.len()];
    for group in groups.into_values().filter(|group| group.len() >= threshold).collect::<Vec<_>>() {
        let first = found[group[0]].1.to_mut();
        first.message += &format!(
            " There are {} more of these in the file; `{} = \"off\"` under [severity] in ikari.toml hides them.",
            group.len() - 1,
            first.code
        );
        group[1..].iter().for_each(|&position| is_repeat[position] = true);
    }
    let mut is_repeat = is_repeat.into_iter();
    found.retain(|_| is_repeat.next() == Some(false));
}

/// Keeps those around the last edit, and returns how many it dropped. Errors, quantifiers and the rest
/// each have a share, so that no kind crowds out another.
fn cap(found: &mut Vec<(usize, Cow<Finding>)>, severities: &Severities, last_edit: usize) -> usize {
    let total = found.len();
    if total <= MAX_DIAGNOSTICS {
        return 0;
    }
    let mut kinds = [const { Vec::new() }; 3];
    for (start, finding) in found.drain(..) {
        let is_error = severities.of_finding(&finding) == Severity::Error;
        let kind = if finding.code == FLOATING_QUANTIFIER { 2 } else { usize::from(is_error) };
        kinds[kind].push((start, finding));
    }
    kinds.sort_by_key(Vec::len);
    for (kinds_left, mut kind) in (1..=kinds.len()).rev().zip(kinds) {
        let share = kind.len().min((MAX_DIAGNOSTICS - found.len()) / kinds_left);
        let after_edit = kind.partition_point(|(start, _)| *start <= last_edit);
        let first = after_edit.saturating_sub(share / 2).min(kind.len() - share);
        found.extend(kind.drain(first..first + share));
    }
    found.sort_by_key(|(start, _)| *start);
    total - found.len()
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::fixture::table;

    #[test]
    fn a_file_in_progress_does_not_drown() {
        let sentence =
            table("# text = a b c\n1 a a X _ _ _ dep _ _\n2 b b X _ _ _ dep _ _\n3 c c X _ _ _ dep _ _");
        let findings = of(&Document::new(&sentence.repeat(40), None, Arc::default()));
        assert!((2..=4).contains(&findings.len()), "{findings:?}");
        assert!(findings.iter().all(|finding| finding.message.contains("39 more")), "{findings:?}");
    }

    #[test]
    fn the_cap_keeps_those_near_the_edit() {
        let text: String = (0..1200)
            .map(|n| table(&format!("# sent_id = {n}\n# text = a\n1 a a X{n} _ _ 0 root _ _")))
            .collect::<String>()
            + &crate::fixture::conllu("本-を 2-冊 買う/v");
        let mut document = Document::new(&text, None, Arc::default());
        let shows = |document: &Document, part: &str| {
            of(document).iter().any(|finding| finding.message.contains(part))
        };
        assert!(shows(&document, "more diagnostics") && shows(&document, "X0") && !shows(&document, "X1199"));
        assert!(shows(&document, "quantifies"));
        assert_eq!(of(&document).len(), 500);
        document.edit(text.len()..text.len(), "");
        assert!(shows(&document, "X1199") && !shows(&document, "X0"));
    }
}
