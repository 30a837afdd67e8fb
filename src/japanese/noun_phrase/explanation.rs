//! Why a noun phrase has its countability and number.

use super::{NounPhrase, Step};
use crate::english::Number;
use crate::japanese::Context;
use crate::japanese::words::NounSource;
use crate::language::card::{Card, Text};

pub fn card(context: &Context, found: &NounPhrase) -> Card {
    let name = Text::bold(context.content(found.phrase));
    let verdict = format!(" · {}, {}, {}", found.countability, found.number, found.test.referentiality());
    let headline = match &found.english {
        Some(english) => name.plain(" → ").strong(english),
        None if context.nominals[found.phrase].name => name.plain(" is a name"),
        None => name.plain(" is an unknown word"),
    };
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
    let rows = vec![
        vec![format!("Referentiality, test {}", found.test as u8).into(), found.test.to_string().into()],
        vec![step.into(), why.into()],
        vec!["Lexicon".into(), entry(context, found).into()],
    ];
    Card { headline: headline.plain(verdict), columns: &["By", "Why"], rows, notes: Vec::new() }
}

fn entry(context: &Context, found: &NounPhrase) -> String {
    let nominal = &context.nominals[found.phrase];
    let Some(noun) = nominal.entry else { return "no entry, so it is taken to be fully countable".into() };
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
    let source = match noun.source {
        NounSource::Project => "this project's entry",
        NounSource::ModelLabelled => "model-labelled",
        NounSource::Juman => "from JUMAN",
        NounSource::Wordnet => "inferred from WordNet",
    };
    let part = if nominal.partial_entry { " (the compound's last part)" } else { "" };
    format!("{}{part} \"{}\": {english}; category {} ({source})", noun.word, noun.gloss, noun.categories)
}
