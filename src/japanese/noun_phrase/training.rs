//! The terms of the nouns that a file pairs with a translator's, for `training/` to fit.

use serde::Serialize;

use super::evidence::{Evidence, Subject};
use super::{NounPhrase, Scene, Step, analyse, article, decision, number, sense};
use crate::english::Number;
use crate::japanese::Context;
use crate::japanese::quantifier::Quantifier;
use crate::japanese::words::Term;
use crate::sentence::WordId;

/// The items of MISC that hold the translator's noun, as it is written, and its number.
const FORM: &str = "EnglishForm";
const NUMBER: &str = "EnglishNumber";

#[derive(Serialize)]
pub struct Example<'a> {
    head: WordId,
    /// With the points that each starts from.
    senses: Vec<(&'a str, i32)>,
    /// The translator's, if it is among them.
    sense: Option<usize>,
    clues: Vec<String>,
    terms: Vec<String>,
    /// Those that only the article is weighed with.
    terms_in_number: Vec<String>,
    weighs_number: bool,
    weighs_article: bool,
}

pub fn examples<'a>(context: &Context<'a>, quantifiers: &[Quantifier<'a>]) -> Vec<Example<'a>> {
    let (scene, found) = (Scene::of(context, quantifiers), analyse(context, quantifiers).found);
    (0..found.len()).filter_map(|index| example(&scene, &found[index], &found[..index])).collect()
}

fn example<'a>(
    scene: &Scene<'_, 'a>,
    found: &NounPhrase<'a>,
    earlier: &[NounPhrase<'a>],
) -> Option<Example<'a>> {
    let (lexicon, phrase, headword) = (scene.context.lexicon, found.phrase, &found.headword);
    let head = &scene.context.sentence.words[found.head];
    let (form, number): (_, Number) = (head.misc(FORM)?, head.misc(NUMBER)?.parse().ok()?);
    let has_form = |gloss: &str| {
        let plural = lexicon.english(gloss).and_then(|noun| noun.plural);
        [gloss]
            .into_iter()
            .chain(plural)
            .flat_map(|phrase| phrase.split(' '))
            .any(|word| word.eq_ignore_ascii_case(form))
    };
    let glosses: Vec<_> = headword.glosses().collect();
    let sense = glosses.iter().position(|gloss| has_form(gloss));
    let noun = lexicon.english(sense.map(|sense| glosses[sense]).or(glosses.first().copied())?)?;
    let subject = Subject { scene, phrase, headword, noun, test: found.test, earlier };
    let mut evidence = Evidence::of(&subject);
    let count = evidence.terms.0.len();
    evidence.add_number(&subject, number);
    let keys = |terms: &[Term]| terms.iter().map(Term::key).collect();
    let (step, _) = decision::decide(scene, phrase, found.test, earlier);
    Some(Example {
        head: found.head,
        senses: glosses
            .iter()
            .enumerate()
            .map(|(rank, &gloss)| (gloss, sense::before_any_clue(rank)))
            .collect(),
        sense,
        clues: if glosses.len() > 1 { keys(&sense::clues(scene, phrase, headword).0) } else { Vec::new() },
        terms: keys(&evidence.terms.0[..count]),
        terms_in_number: keys(&evidence.terms.0[count..]),
        weighs_number: step == Step::Default
            && number::has_both_numbers(&noun)
            && lexicon.fixed_article(noun.singular).is_none(),
        weighs_article: matches!(found.article.reason, article::Reason::Weighed(..)),
    })
}
