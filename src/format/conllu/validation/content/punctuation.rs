//! Punctuation is attached so that it crosses no other edge.

use super::word::Sentence;
use crate::finding::{Finding, Rule, Severity};
use crate::format::conllu::Column;

pub static RULES: &[&Rule] = &[&PUNCT_IS_NONPROJ, &PUNCT_CAUSES_NONPROJ];

static PUNCT_IS_NONPROJ: Rule = Rule {
    code: "punct-is-nonproj",
    level: 3,
    severity: Severity::Error,
    reason: "Punctuation attaches to a head that it can reach without passing over words of another \
             phrase.",
    example: "1 Old _ ADJ _ _ 2 amod _ _
              2 men _ NOUN _ _ 3 nsubj _ _
              3 sleep _ VERB _ _ 0 root _ _
              4 . _ PUNCT _ _ 2 punct _ _",
};

static PUNCT_CAUSES_NONPROJ: Rule = Rule {
    code: "punct-causes-nonproj",
    level: 3,
    severity: Severity::Error,
    reason: "Punctuation that stands between a word and its head attaches inside that stretch, so that \
             the two edges do not cross.",
    example: "1 Big _ ADJ _ _ 3 amod _ _
              2 , _ PUNCT _ _ 4 punct _ _
              3 dogs _ NOUN _ _ 4 nsubj _ _
              4 bark _ VERB _ _ 0 root _ _",
};

pub fn check(sentence: &Sentence, findings: &mut Vec<Finding>) {
    let tree = sentence.tree;
    // With a second root, edges cross through no fault of the punctuation.
    if tree.is_projective() || !tree.has_one_root() {
        return;
    }
    let outermost_children: Vec<_> = (0..sentence.words.len())
        .map(|word| tree.children(word).next().zip(tree.children(word).last()))
        .collect();
    for mark in sentence.words.iter().filter(|word| word.relation == "punct" && word.is_annotated()) {
        let Some(head) = tree.head(mark.index) else { continue };
        let form = |word: usize| sentence.words[word].form();
        let between = mark.index.min(head) + 1..mark.index.max(head);
        if let Some(stranger) = between.clone().find(|&word| !tree.dominates(head, word)) {
            let message = format!(
                "'{}' reaches '{}' across '{}', which is outside that phrase",
                mark.form(),
                form(head),
                form(stranger)
            );
            findings.push(PUNCT_IS_NONPROJ.at(mark.span(Column::Head), message));
        }
        // An edge that crosses the mark's has one end between the mark and its head, and one beyond the mark.
        let is_beyond = |word: usize| if head < mark.index { word > mark.index } else { word < mark.index };
        let crossing = between.into_iter().find_map(|word| {
            let up = tree.head(word).filter(|&above| is_beyond(above) && !tree.dominates(above, mark.index));
            let down = outermost_children[word]
                .map(|(first, last)| if head < mark.index { last } else { first })
                .filter(|&below| is_beyond(below) && !tree.dominates(word, mark.index));
            Some((word, up.or(down)?))
        });
        if let Some((near, far)) = crossing {
            let message = format!(
                "the edge of '{}' crosses the one between '{}' and '{}'",
                mark.form(),
                form(near.min(far)),
                form(near.max(far))
            );
            findings.push(PUNCT_CAUSES_NONPROJ.at(mark.span(Column::Head), message));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixture::check;

    #[test]
    fn other_words_may_cross() {
        check("X 3 dep; X 4 dep; X 4 dep; X 0 root; PUNCT 4 punct", "");
        check("X 3 dep; PUNCT 4 punct; X 4 dep; X 0 root", "punct-causes-nonproj");
    }

    #[test]
    fn a_second_root_is_left_to_level_2() {
        check("X 0 root; X 0 root; PUNCT 1 punct", "");
    }
}
