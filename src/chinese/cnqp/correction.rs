//! Re-segments, re-tags or replaces a Chinese measure word.

use super::defect::Defect;
use super::findings;
use crate::language::{ActionKind, Proposal};
use crate::sentence::{Change, IdRange, NewWord, Revision, Sentence};

pub fn propose(sentence: &Sentence, defect: &Defect) -> Proposal {
    let words = &sentence.words;
    // The Penn Chinese Treebank has M where UD Chinese has NNB.
    let is_penn =
        words.iter().any(|word| matches!(&*word.xpos, "PU" | "M" | "NR" | "NT" | "PN" | "AD" | "VE" | "DEG"));
    let noun =
        |form: &str, xpos| NewWord { form: form.into(), dictionary: None, gloss: None, upos: "NOUN", xpos };
    let measure = |form: &str| noun(form, if is_penn { "M" } else { "NNB" });
    let mut revision = Revision::of(sentence);
    let title = match *defect {
        Defect::Joined { word, len } => {
            let (first, rest) = words[word].form.split_at(len);
            let added = revision.add(measure(first));
            revision.place(&[added], word);
            revision.attach(added, word.previous(), "clf");
            revision.changes.push(Change::Replace { word, with: noun(rest, "NN") });
            format!("Split into the measure word {first} and {rest}")
        }
        Defect::Split { words: ref pieces } => {
            let kept =
                pieces.ids().min_by_key(|&piece| sentence.ancestors(piece).count()).unwrap_or(pieces.start);
            pieces.ids().filter(|&piece| piece != kept).for_each(|piece| revision.delete(piece));
            for orphan in words.ids().filter(|word| {
                !pieces.contains(word)
                    && words[*word].head.is_some_and(|head| pieces.contains(&head) && head != kept)
            }) {
                revision.attach(orphan, Some(kept), words[orphan].relation);
            }
            let form = sentence.surface(pieces.clone());
            revision.changes.push(Change::Replace { word: kept, with: measure(&form) });
            format!("Join into the measure word {form}")
        }
        Defect::Mistagged { word } => {
            revision.changes.push(Change::Replace { word, with: measure(&words[word].form) });
            format!("Tag {} as a measure word", words[word].form)
        }
        Defect::Unsuitable { word, fitting } => {
            revision.changes.push(Change::Replace { word, with: measure(fitting) });
            format!("Change {} to {fitting}", words[word].form)
        }
    };
    Proposal { title, kind: ActionKind::QuickFix(findings::code(defect)), revision: Ok(revision) }
}

#[cfg(test)]
mod tests {
    use crate::fixture::actions::apply;
    use crate::fixture::table;

    /// Rows of FORM, UPOS, XPOS, HEAD and DEPREL.
    fn sentence(rows: &str) -> String {
        let rows: Vec<Vec<_>> = rows.split(", ").map(|row| row.split(' ').collect()).collect();
        let lines = rows.iter().zip(1..).map(|(row, id)| {
            format!(
                "{id} {0} {0} {1} {2} _ {3} {4} _ SpaceAfter=No\n",
                row[0], row[1], row[2], row[3], row[4]
            )
        });
        table(&format!(
            "# text = {}\n{}",
            rows.iter().map(|row| row[0]).collect::<String>(),
            lines.collect::<String>()
        ))
    }

    #[track_caller]
    fn check(before: &str, title: &str, after: &str) {
        assert_eq!(apply(&sentence(before), title), Ok(sentence(after)));
        assert_eq!(apply(&sentence(after), ""), Err("not offered".into()));
    }

    #[test]
    fn figure_2_splits() {
        check(
            "来 VERB VV 0 root, 一 NUM CD 3 nummod, 帮人 NOUN NN 1 obj",
            "Split",
            "来 VERB VV 0 root, 一 NUM CD 4 nummod, 帮 NOUN NNB 2 clf, 人 NOUN NN 1 obj",
        );
    }

    #[test]
    fn figure_3_joins() {
        check(
            "给 VERB VV 0 root, 几 NUM CD 3 nummod, 巴 PROPN NR 4 nmod, 掌 NOUN NN 1 obj",
            "Join",
            "给 VERB VV 0 root, 几 NUM CD 3 nummod, 巴掌 NOUN M 1 obj",
        );
    }

    #[test]
    fn figure_4_retags() {
        check(
            "有 VERB VV 0 root, 一 NUM CD 3 nummod, 牛顿 PROPN NNP 1 obj",
            "Tag",
            "有 VERB VV 0 root, 一 NUM CD 3 nummod, 牛顿 NOUN NNB 1 obj",
        );
    }

    #[test]
    fn an_unsuitable_measure_word_is_replaced_in_its_own_script() {
        assert_eq!(apply("我买了一条书。", "Change"), Ok("我买了一本书。".into()));
        assert_eq!(apply("我有一本馬。", "Change"), Ok("我有一匹馬。".into()));
        assert_eq!(apply("我看了一条书评。", "Change"), Err("not offered".into()));
    }
}
