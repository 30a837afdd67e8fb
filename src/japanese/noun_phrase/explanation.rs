//! Why a noun phrase has its noun, its number and its article.

use super::absence::Absence;
use super::article::{Article, Reason};
use super::headword::Meaning;
use super::{NounPhrase, NounPhrases, Step};
use crate::english::Number;
use crate::japanese::Context;
use crate::japanese::phrase::PhraseId;
use crate::japanese::words::{NounSource, Question, Use};
use crate::language::Rules;
use crate::language::card::{Card, Text};

/// How many headings are given for an answer; one more may be given against it.
const MOST_REASONS: usize = 3;

pub fn of_phrase(context: &Context, all: &NounPhrases, phrase: PhraseId) -> Option<Card> {
    let absent = || all.absent.iter().find(|(other, _)| *other == phrase);
    let found = all.found.iter().find(|found| found.phrase == phrase);
    found
        .map(|found| card(context, found))
        .or_else(|| absent().map(|&(_, absence)| of_absence(context, phrase, absence)))
}

/// In the order of the sentence.
pub fn of_all(context: &Context, all: &NounPhrases) -> Vec<Card> {
    let found = all.found.iter().map(|found| (found.phrase, card(context, found)));
    let absent = all.absent.iter().map(|&(phrase, absence)| (phrase, of_absence(context, phrase, absence)));
    let mut cards: Vec<_> = found.chain(absent).collect();
    cards.sort_by_key(|&(phrase, _)| phrase);
    cards.into_iter().map(|(_, card)| card).collect()
}

fn of_absence(context: &Context, phrase: PhraseId, absence: Absence) -> Card {
    let why = match absence {
        Absence::NoNoun => "English gives it by other means",
        Absence::Used(Use::Adverb) => "here it is an adverb",
        Absence::Used(Use::Adjective) => "here it is an adjective",
        Absence::Used(Use::FormalNoun) => "here it is a formal noun",
        Absence::Used(Use::Postposition) => "here English has a preposition",
        Absence::Used(Use::Idiom) => "it is part of a set phrase",
    };
    let headline = Text::bold(context.content(phrase)).plain(format!(" has no English noun phrase · {why}"));
    Card { headline, ..Card::default() }
}

pub fn card(context: &Context, found: &NounPhrase) -> Card {
    let name = Text::bold(context.content(found.phrase));
    let is_name = matches!(found.headword.meaning, Meaning::Name(_));
    let headline = match (&found.english, &found.alternative) {
        (Some(english), Some(other)) => name.plain(" → ").strong(english).plain(format!(", or {other}")),
        (Some(english), None) => name.plain(" → ").strong(english),
        (None, _) if is_name || context.nominals[found.phrase].name => name.plain(" is a name"),
        (None, _) => name.plain(" is an unknown word"),
    };
    if is_name {
        return Card {
            headline: headline.plain(if found.english.is_some() { " · a name" } else { "" }),
            ..Card::default()
        };
    }
    let verdict = format!(" · {}, {}, {}", found.countability, found.number, found.test.referentiality());
    let mut rows =
        vec![(format!("Referentiality, test {}", found.test as u8), found.test.to_string()), number(found)];
    if context.rules == Rules::Extended && found.english.is_some() {
        rows.push(("Article".into(), article(found)));
    }
    rows.extend(senses(found).map(|senses| ("Sense".into(), senses)));
    rows.push(("Lexicon".into(), entry(context, found)));
    let rows = rows.into_iter().map(|(by, why)| vec![by.into(), why.into()]).collect();
    Card { headline: headline.plain(verdict), columns: &["By", "Why"], rows, notes: Vec::new() }
}

fn number(found: &NounPhrase) -> (String, String) {
    if let Some(probability) = found.probability {
        let why = reasons(found, Question::Plural, found.number == Number::Plural);
        return (format!("Number, {:.0}% likely", probability * 100.0), why);
    }
    let step = match (found.step.number(), found.step) {
        (Some(number), _) => format!("Number, step {number}"),
        (None, Step::Generic) => "Number".into(),
        (None, _) => "Number, beyond the paper".into(),
    };
    let usually_plural = found.step == Step::Default && found.number == Number::Plural;
    let why = if usually_plural {
        "by the dictionary's default, the noun is usually plural"
    } else {
        found.step.explain()
    };
    (step, why.into())
}

fn article(found: &NounPhrase) -> String {
    let article = match found.article.article {
        Article::The => "the",
        Article::A => "a or an",
        Article::Possessive => "a possessive",
        Article::None => "none",
    };
    match found.article.reason {
        Reason::Rule(reason) => format!("{article}: {reason}"),
        Reason::Weighed(question, answer) => format!("{article}: {}", reasons(found, question, answer)),
    }
}

fn reasons(found: &NounPhrase, question: Question, answer: bool) -> String {
    let all = found.evidence.reasons(question, answer);
    let strongest = all.iter().take(MOST_REASONS).filter(|(_, points)| *points > 0);
    let against = all.last().filter(|(_, points)| *points < 0);
    let listed: Vec<_> =
        strongest.chain(against).map(|(heading, points)| format!("{heading} {points:+}")).collect();
    if listed.is_empty() { "nothing speaks for another".into() } else { listed.join(", ") }
}

fn senses(found: &NounPhrase) -> Option<String> {
    let (chosen, others) = found.senses.split_first().filter(|(_, others)| !others.is_empty())?;
    let why =
        chosen.clue.as_ref().map_or("its usual rendering".into(), |clue| format!("as for {}", clue.reason()));
    let others: Vec<_> = others.iter().map(|sense| format!("\"{}\"", sense.gloss)).collect();
    Some(format!("\"{}\", {why}; also {}", chosen.gloss, others.join(", ")))
}

fn entry(context: &Context, found: &NounPhrase) -> String {
    let (Some(sense), Some(source)) = (found.senses.first(), found.headword.source()) else {
        return "no entry, so it is taken to be fully countable".into();
    };
    let english = found.entry.map_or_else(
        || "no English entry, so taken to be fully countable".into(),
        |entry| {
            let details = [
                Some(entry.preference.to_string().replace('-', " ")),
                entry.plural.map(|plural| format!("plural {plural}")),
                entry.classifier.map(|classifier| format!("classifier {classifier}")),
            ];
            details.into_iter().flatten().collect::<Vec<_>>().join(", ")
        },
    );
    let part = if found.headword.is_partial { " (the compound's last part)" } else { "" };
    let noun = context.nominals[found.phrase].entry;
    let category = noun.map_or(String::new(), |noun| format!("; category {}", noun.categories));
    let source = match noun.map_or(source, |noun| noun.source) {
        NounSource::Project => "this project's entry",
        NounSource::ModelLabelled => "model-labelled",
        NounSource::Juman => "from JUMAN",
        NounSource::Wordnet => "inferred from WordNet",
    };
    format!("{}{part} \"{}\": {english}{category} ({source})", found.headword.word, sense.gloss)
}
