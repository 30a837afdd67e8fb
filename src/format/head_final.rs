//! A tree for a sentence that comes with bunsetsu and word classes alone. Each bunsetsu modifies the
//! nearest later one that can take it.

use super::bunsetsu::{self, Bunsetsu};
use crate::sentence::{Class, Word};
use crate::unidic::Particle;

struct Shape {
    head: Class,
    is_count: bool,
    is_predicate: bool,
    modifies_noun: bool,
    is_topic: bool,
    is_subject: bool,
}

impl Shape {
    fn of(words: &[Word]) -> Shape {
        let head = &words[bunsetsu::head(words, 0..words.len())];
        let last = words.iter().rfind(|word| !word.class.is_mark()).unwrap_or(head);
        let has = |class| words.iter().any(|word| word.class == class);
        let ends_in = |particles: &[Particle]| last.class == Class::Particle && last.is_any(particles);
        let is_predicate = has(Class::Verb) || has(Class::Adjective) || has(Class::Auxiliary);
        let is_adverbial = last.form.ends_with(['て', 'で', 'ら', 'ば'])
            || (has(Class::Adjective) && last.form.ends_with('く'));
        let is_attributive =
            !(last.class == Class::Particle || has(Class::Comma) || has(Class::FullStop) || is_adverbial);
        Shape {
            head: head.class,
            is_count: has(Class::Numeral),
            is_predicate,
            modifies_noun: ends_in(&[Particle::No])
                || head.class == Class::Adnominal
                || if is_predicate { is_attributive } else { ends_in(&[Particle::To, Particle::Ya]) },
            is_topic: ends_in(&[Particle::Wa]),
            is_subject: !is_predicate && ends_in(&[Particle::Ga]),
        }
    }
}

pub fn attach(words: &mut [Word]) {
    let starts: Vec<_> =
        (0..words.len()).filter(|&word| word == 0 || words[word].starts_phrase == Some(true)).collect();
    let ends = starts.iter().copied().skip(1).chain([words.len()]);
    let mut all: Vec<_> = (starts.iter().zip(ends))
        .map(|(&start, end)| Bunsetsu { words: start..end, parent: None, is_parallel: false })
        .collect();
    let shapes: Vec<_> = all.iter().map(|bunsetsu| Shape::of(&words[bunsetsu.words.clone()])).collect();
    let Some(root) = all.len().checked_sub(1) else { return };
    let subjects = shapes.iter().filter(|shape| shape.is_topic || shape.is_subject).count();
    // The nearest noun, the nearest predicate that takes arguments, and the nearest that modifies no noun.
    let (mut noun, mut predicate, mut clause) = (None, root, root);
    for index in (0..root).rev() {
        let (own, next) = (&shapes[index], &shapes[index + 1]);
        let next_is_relative = next.modifies_noun && noun.is_some();
        let next_is_adjective = matches!(next.head, Class::Adjective | Class::AdjectivalNoun);
        if next.is_predicate && !next_is_relative {
            (noun, predicate, clause) = (None, index + 1, index + 1);
        } else if next.is_predicate && !next_is_adjective {
            predicate = index + 1;
        }
        if next.head.is_nominal() && !(next.is_count && next_is_relative) {
            noun = Some(index + 1);
        }
        all[index].parent = Some(match noun {
            Some(noun) if own.modifies_noun => noun,
            _ if own.is_topic => root,
            // The only subject is that of the main clause.
            _ if own.is_subject && subjects == 1 => clause,
            _ if next_is_adjective && (own.is_subject || own.head == Class::Adverb) => index + 1,
            _ => predicate,
        });
    }
    bunsetsu::attach(words, &all);
}
