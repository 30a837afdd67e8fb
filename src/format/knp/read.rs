//! A KNP tree as a sentence.

use std::borrow::Cow;

use super::line::number;
use super::tree::{Leaf, Tree};
use super::{pointer, tags};
use crate::format::bunsetsu::{self, Bunsetsu};
use crate::sentence::{Class, Decision, GivenCase, Sentence, Word};

/// Each morpheme is one word, so that a stored anchor means the same to other tools.
pub fn sentence<'a>(tree: &Tree<'a>) -> Sentence<'a> {
    let mut words: Vec<Word> = Vec::with_capacity(tree.leaves.len());
    for leaf in &tree.leaves {
        words.push(word(leaf, words.last().map(|word| word.class), tree.leaves.len()));
    }
    let all = tree.bunsetsu.iter().map(|unit| Bunsetsu {
        words: unit.words.clone(),
        parent: unit.dependency.parent,
        is_parallel: matches!(unit.dependency.letter(), "P" | "I"),
    });
    bunsetsu::attach(&mut words, &all.collect::<Vec<_>>());
    give_cases(tree, &mut words);
    let text: String = words.iter().map(|word| &*word.form).collect();
    Sentence {
        id: tree.id,
        text: text.into(),
        comments: tree.comments.clone(),
        words: words.into(),
        ..Sentence::default()
    }
}

fn word<'a>(leaf: &Leaf<'a>, before: Option<Class>, count: usize) -> Word<'a> {
    let morpheme = &leaf.morpheme;
    let unescaped = |text: &'a str| -> Cow<'a, str> {
        if text.contains('\\') { text.replace("\\␣", " ").replace("\\ ", " ").into() } else { text.into() }
    };
    let (form, xpos) = (unescaped(morpheme.form), tags::xpos(morpheme, before));
    let decision = morpheme.anchor().map(|(_, value)| Decision::parse(value).within(count));
    Word {
        class: tags::class(&form, xpos),
        form,
        lemma: unescaped(tags::lemma(morpheme)),
        xpos: xpos.into(),
        reading: tags::reading(morpheme).map(Into::into),
        decision,
        anchored: morpheme.anchored().is_some(),
        span: leaf.line.start..leaf.line.start + morpheme.form.len(),
        extent: leaf.line.span(),
        ..Word::default()
    }
}

/// A `<rel>` gives the case of a bunsetsu that depends on the one that holds the tag.
fn give_cases(tree: &Tree, words: &mut [Word]) {
    let heads: Vec<_> = tree.bunsetsu.iter().map(|unit| bunsetsu::head(words, unit.words.clone())).collect();
    for phrase in &tree.phrases {
        let predicate = tree.leaves[phrase.words.start].bunsetsu;
        for rel in pointer::rels(phrase.line.text)
            .filter(|rel| rel.sentence.is_none_or(|name| Some(name) == tree.id))
        {
            let Some(target) = number(rel.id).and_then(|id| tree.phrases.get(id)) else { continue };
            let argument = tree.leaves[target.words.start].bunsetsu;
            let head = heads[argument];
            if tree.bunsetsu[argument].dependency.parent == Some(predicate) && target.words.contains(&head) {
                // The last phrase of a compound predicate has the last word.
                words[head].given_case = case(rel.case).or(words[head].given_case);
            }
        }
    }
}

fn case(name: &str) -> Option<GivenCase> {
    Some(match name {
        "ガ" => GivenCase::Nominative,
        "ヲ" => GivenCase::Accusative,
        "ニ" => GivenCase::Dative,
        "デ" | "ト" | "カラ" | "ヘ" | "マデ" | "ヨリ" | "時間" => GivenCase::Other,
        _ => return None,
    })
}
