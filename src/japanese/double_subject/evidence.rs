//! The terms for and against a は phrase and a が phrase being arguments of one adjective. Word order
//! cannot tell 象は鼻が長い from 君は寝た方がいい, where the topic is the subject of the inner clause.

use super::{DoubleSubject, Variant};
use crate::japanese::Context;
use crate::japanese::describe::{band, marker, neighbour, sort};
use crate::japanese::phrase::{Link, PhraseId, PhraseKind};
use crate::japanese::words::{Category, PredicateTrait, Terms, WordClass};
use crate::sentence::{Class, IdRange};
use crate::unidic::Particle;

pub fn terms<'a>(context: &Context<'a>, found: &DoubleSubject<'a>) -> Terms<'a> {
    let DoubleSubject { wa, ga, predicate, .. } = *found;
    let phrases = &context.phrases;
    let word = |phrase: PhraseId| context.sentence.words[phrases[phrase].content.end - 1].spelling().into();
    let lemma = || context.lemma(predicate).into();
    let mut terms = Terms::default();

    terms.add("pair", "any は and が before an adjective", []);
    terms.add("pair-type", "{}", [kind(found.variant).into()]);
    terms.add("pair-topic", "{}は", [word(wa)]);
    terms.add("pair-subject", "{}が", [word(ga)]);
    terms.add("pair-adjective", "the habit of {}", [lemma()]);
    terms.add("pair-subject-and-adjective", "{}が{}", [word(ga), lemma()]);
    terms.add("pair-topic-sort", "the topic is {}", [sort(context, wa).into()]);
    terms.add("pair-topic-sort-and-adjective", "{} with {}", [sort(context, wa).into(), lemma()]);
    terms.add("pair-sorts", "{} before {}", [sort(context, wa).into(), sort(context, ga).into()]);
    terms.add("pair-subject-sort", "the subject is {}", [sort(context, ga).into()]);
    terms.add_if(context.nominals[ga].pronoun, "pair-subject-pronoun", "the subject is a pronoun");
    terms.add_if(phrases[wa].case.is_some(), "pair-topic-case", "the topic has a case particle");
    terms.add_if(phrases[wa].comma, "pair-topic-comma", "a comma follows the topic");
    terms.add_if(found.shared_topic, "pair-shared", "the tree hangs the topic on another predicate");
    terms.add_if(wa > ga, "pair-inverted", "the topic follows the が phrase");

    terms.sum_up_as("the three words");

    let is_formal = [WordClass::Nominaliser, WordClass::FormalNoun, WordClass::ProForm]
        .into_iter()
        .any(|class| context.lexicon.is(context.head(ga).spelling(), class));
    if let Some(before) = ga.previous() {
        let what = if before == wa { "the topic".into() } else { neighbour(context, before) };
        terms.add("pair-before-subject", "the が phrase follows {}", [what.clone()]);
        terms.add("pair-subject-after", "{}が after {}", [word(ga), what]);
        if phrases[before].link == Some(Link::Relative) {
            let head = if is_formal { "a formal noun" } else { "a full noun" };
            terms.add("pair-clause", "a clause ending in {} is the subject of {}", [head.into(), lemma()]);
            terms.add(
                "pair-clause-and-type",
                "a clause ending in {}, where {}",
                [head.into(), kind(found.variant).into()],
            );
        }
    }
    let between = wa.min(ga) + 1..wa.max(ga);
    let mut particles: Vec<_> = between
        .ids()
        .filter(|&phrase| phrases[phrase].is_nominal())
        .map(|phrase| marker(context, phrase))
        .collect();
    particles.sort_unstable();
    particles.dedup();
    for particle in particles {
        terms.add("pair-between", "a phrase with {} parts は from が", [particle.into()]);
    }
    terms.add("pair-distance", "{} phrases part は from が", [band(between.len()).into()]);
    let count = |holds: &dyn Fn(PhraseId) -> bool| between.ids().filter(|&phrase| holds(phrase)).count();
    let verbs = count(&|phrase| phrases[phrase].kind == PhraseKind::Verb);
    terms.add("pair-verbs", "{} verbs part は from が", [band(verbs).into()]);
    let clauses = count(&|phrase| phrases[phrase].link == Some(Link::Linked));
    terms.add("pair-clauses", "{} clauses part は from が", [band(clauses).into()]);
    terms.add_if(
        count(&|phrase| phrases[phrase].focus.is_some()) > 0,
        "pair-rival",
        "another topic or focus is nearer",
    );
    terms.add(
        "pair-reach",
        "{} phrases part が from the adjective",
        [band(ga.distance(predicate) - 1).into()],
    );
    terms.add_if(
        phrases[ga].parent != Some(predicate),
        "pair-subject-elsewhere",
        "the tree hangs the が phrase elsewhere",
    );

    terms.sum_up_as("what stands between them");

    let link = phrases[predicate].link;
    let standing = match link {
        Some(Link::Final) => "a main clause",
        Some(Link::Relative) => "a relative clause",
        _ => "a linked clause",
    };
    terms.add("pair-standing", "the adjective is in {}", [standing.into()]);
    terms.add("pair-standing-and-type", "in {}, {}", [standing.into(), kind(found.variant).into()]);
    if let Some(ending) = context.ending(predicate).filter(|_| link != Some(Link::Final)) {
        terms.add("pair-ending", "its clause ends in {}", [ending.spelling().into()]);
    }
    if link == Some(Link::Relative) && predicate + 1 < phrases.end() {
        terms.add("pair-modifies", "its clause modifies {}", [word(predicate + 1)]);
    }
    of_the_outer_clause(context, found, &mut terms);
    terms.sum_up_as("the adjective's clause");
    of_set_phrases(context, found, &mut terms);
    terms
}

/// が and an adjective that only tell advice, frequency or certainty, and a は that only links.
fn of_set_phrases(context: &Context, found: &DoubleSubject, terms: &mut Terms) {
    let DoubleSubject { wa, ga, predicate, .. } = *found;
    let (phrases, words) = (&context.phrases, &context.sentence.words);
    let is =
        |phrase: PhraseId, class| context.lexicon.is_word(&words[phrases[phrase].content.end - 1], class);
    let follows_clause = ga.previous().is_some_and(|before| phrases[before].is_predicate());
    let is_clause =
        follows_clause && (context.head(ga).class == Class::Particle || is(ga, WordClass::ModalNoun));
    let asks = is(ga, WordClass::QuestionWord)
        || ga.previous().is_some_and(|before| before != wa && is(before, WordClass::QuestionWord));
    let is_frequent = found.valency.is(PredicateTrait::PluralSubject);
    terms.add_if(is(ga, WordClass::ModalNoun), "pair-modal", "the が phrase is part of an auxiliary");
    terms.add_if(is_clause && is(predicate, WordClass::ApprovingAdjective), "pair-advice", "it gives advice");
    terms.add_if(asks, "pair-question", "the が phrase asks for a choice");
    let tells_frequency = follows_clause && is(ga, WordClass::OccasionNoun) && is_frequent;
    terms.add_if(tells_frequency, "pair-frequency", "it tells how often");
    let is_doer = || context.nominals[wa].is_a(&[Category::Person]) && !phrases[ga - 1].passive;
    terms.add_if(tells_frequency && is_doer(), "pair-habit", "the topic is who does it");
    let only_links = is(wa, WordClass::AdverbialNoun) && found.variant != Variant::Time;
    terms.add_if(
        only_links || context.head(wa).class == Class::Particle,
        "pair-connective",
        "the は phrase only links",
    );
}

/// The topic may be the subject of a later verb: 私は天気がよければ行く, 私は兄が正しいと思う.
fn of_the_outer_clause<'a>(context: &Context<'a>, found: &DoubleSubject<'a>, terms: &mut Terms<'a>) {
    let DoubleSubject { wa, predicate, .. } = *found;
    let (phrases, own) = (&context.phrases, &context.phrases[predicate]);
    let tail = &context.sentence.words[own.function_words()];
    let is_agent = context.nominals[wa].is_a(&[Category::Agent]);
    let topic = if is_agent { "a person" } else { "a thing" };
    if tail.iter().any(|word| word.form == Particle::To) {
        terms.add("pair-quoted", "the clause is quoted, under a topic that is {}", [topic.into()]);
    }
    let is_condition = tail.iter().any(|word| word.is_any(&["ば", "たら", "なら"]));
    terms.add_if(is_condition, "pair-condition", "the clause is a condition");
    if own.link == Some(Link::Final) || predicate + 1 == phrases.end() {
        return;
    }
    if !own.comma {
        terms.add("pair-next", "the adjective precedes {}", [neighbour(context, predicate + 1)]);
    }
    let last = (predicate + 1..phrases.end()).ids().find(|&later| phrases[later].link == Some(Link::Final));
    if let Some(last) = last {
        let has_subject = (predicate + 1..last).ids().any(|later| phrases[later].may_be_subject());
        let subject = if has_subject { "has its own subject" } else { "lacks a subject" };
        terms.add(
            "pair-main-clause",
            "the main clause {}, and the topic is {}",
            [subject.into(), topic.into()],
        );
    }
}

fn kind(variant: Variant) -> &'static str {
    match variant {
        Variant::Oblique(_) => "the topic is a place",
        Variant::Genitive(Some(_)) => "the two nouns are related",
        Variant::Genitive(None) => "the two nouns have no known relation",
        Variant::Object => "the adjective takes an object",
        Variant::Experience => "it denies an experience",
        Variant::Time => "the topic is a time",
    }
}
