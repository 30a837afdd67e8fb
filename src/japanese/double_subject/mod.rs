//! Figure 6 of Oku: is an adjective's clause a double-subject construction, and of which type?

pub mod canonical;
mod evidence;
pub mod explanation;
pub mod record;
mod topic;

use super::phrase::{Link, PhraseId, PhraseKind};
use super::valency::Valency;
use super::words::{Attribute, Categories, Category, PredicateTrait, Role, Terms, WordClass};
use super::{Context, Nominal};
use crate::language::Rules;
use crate::unidic::Particle;
use topic::Reach;

#[derive(Debug, Clone)]
pub struct DoubleSubject<'a> {
    pub wa: PhraseId,
    pub ga: PhraseId,
    pub predicate: PhraseId,
    pub valency: Valency<'a>,
    pub variant: Variant,
    /// Whether the tree attaches the は phrase to another predicate.
    pub shared_topic: bool,
    /// For and against its being a double subject at all, under the extended rules.
    pub terms: Terms<'a>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Variant {
    /// は stands for this case particle.
    Oblique(Particle),
    /// は stands for の.
    Genitive(Option<Relation>),
    /// が marks the object.
    Object,
    /// が marks the object of ない in "has never": 見たことがない.
    Experience,
    Time,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, strum::Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Relation {
    HasA,
    IsA,
}

impl Variant {
    /// The paper's number for the type.
    pub fn number(self) -> u8 {
        match self {
            Variant::Oblique(_) => 1,
            Variant::Genitive(_) => 2,
            Variant::Object | Variant::Experience => 3,
            Variant::Time => 4,
        }
    }

    pub fn explain(self) -> String {
        match self {
            Variant::Oblique(particle) => format!("は stands for {particle}"),
            Variant::Genitive(_) => "は stands for の".into(),
            Variant::Object | Variant::Experience => "が marks the object".into(),
            Variant::Time => "は marks a time".into(),
        }
    }
}

/// The least sum of the terms at which a construction is reported.
const LEAST_POINTS: i32 = 0;

pub fn analyse<'a>(context: &Context<'a>) -> Vec<DoubleSubject<'a>> {
    let mut found = weigh(context);
    found.retain(|found| context.rules == Rules::Paper || found.terms.score() >= LEAST_POINTS);
    found
}

/// Every pair that word order allows.
pub fn weigh<'a>(context: &Context<'a>) -> Vec<DoubleSubject<'a>> {
    // 面白がる and 青さ are a verb and a noun.
    let is_derived = |phrase: PhraseId| {
        context.sentence.words[context.phrases[phrase].function_words()]
            .iter()
            .any(|word| word.xpos.starts_with("接尾辞"))
    };
    let adjectives = context
        .phrases
        .ids()
        .filter(|&phrase| context.phrases[phrase].kind == PhraseKind::Adjective && !is_derived(phrase));
    let mut found: Vec<_> = adjectives.filter_map(|adjective| judge(context, adjective)).flatten().collect();
    for found in found.iter_mut().filter(|_| context.rules == Rules::Extended) {
        found.terms = evidence::terms(context, found).weighed(context.lexicon);
    }
    found
}

fn judge<'a>(context: &Context<'a>, predicate: PhraseId) -> Option<Vec<DoubleSubject<'a>>> {
    let phrases = &context.phrases;
    // In 悪くなる the adjective has the arguments, and the verb the place in the tree.
    let becomes = phrases.get(predicate + 1).is_some_and(|next| {
        next.kind == PhraseKind::Verb
            && !phrases[predicate].comma
            && Valency::of(context, predicate + 1).is(PredicateTrait::Copular)
    });
    let clause = predicate + usize::from(becomes);
    let link = phrases[clause].link?;
    let is_ga =
        |&phrase: &PhraseId| phrases[phrase].is_nominal() && phrases[phrase].case == Some(Particle::Ga);
    let in_tree = |&phrase: &PhraseId| {
        phrases[phrase].parent.is_some_and(|parent| parent == predicate || parent == clause)
    };
    let is_adverbial = |phrase: PhraseId| {
        !phrases[phrase].comma
            && phrases[phrase].parent == Some(predicate)
            && context.sentence.words[phrases[phrase].words.end - 1].form.ends_with('く')
    };
    let same_stretch = || {
        predicate.preceding().take_while(|&phrase| !phrases[phrase].is_predicate() || is_adverbial(phrase))
    };
    let by_order =
        || same_stretch().find(is_ga).filter(|_| link != Link::Relative && context.rules == Rules::Extended);
    let ga = phrases[clause]
        .children
        .iter()
        .chain(&phrases[predicate].children)
        .copied()
        .filter(|&child| child < predicate)
        .filter(is_ga)
        .max();
    let ga = by_order().max(ga)?;

    let valency = Valency::of(context, predicate);
    // In 〜することが多い, the topic is the subject of the clause whose frequency is told.
    let tells_frequency = valency.is(PredicateTrait::PluralSubject)
        && ga > PhraseId::FIRST
        && phrases[ga - 1].link == Some(Link::Relative);
    let construction = |(wa, reach): (PhraseId, Reach)| {
        let variant = classify(context, &valency, wa, ga);
        let names_body_part = context.nominals[wa]
            .may_be(Categories::Named(&[Category::Person, Category::Animal]))
            && phrases[ga].children.iter().any(|&child| context.nominals[child].is_a(&[Category::BodyPart]));
        let is_confirmed = tells_frequency
            || names_body_part
            || !matches!(variant, Variant::Genitive(None) | Variant::Oblique(_));
        let accepted = match context.rules {
            Rules::Paper => in_tree(&wa),
            Rules::Extended => reach == Reach::Sure || is_confirmed,
        };
        accepted.then(|| DoubleSubject {
            wa,
            ga,
            predicate,
            valency: valency.clone(),
            variant,
            shared_topic: !in_tree(&wa),
            terms: Terms::default(),
        })
    };
    Some(topic::of(context, predicate, clause, ga).into_iter().filter_map(construction).collect())
}

/// In the paper's order: 4, 3, then 2 or 1.
fn classify<'a>(context: &Context<'a>, valency: &Valency<'a>, wa: PhraseId, ga: PhraseId) -> Variant {
    let (topic, subject) = (&context.nominals[wa], &context.nominals[ga]);
    let extended = context.rules == Rules::Extended;
    if topic.is_time() {
        return Variant::Time;
    }
    let is_experiencer = valency.slot(Role::Subject).is_some_and(|slot| topic.may_be(slot.categories));
    if valency.slot(Role::Object).is_some() && is_experiencer {
        return Variant::Object;
    }
    let is_clause = context.lexicon.is(context.head(ga).spelling(), WordClass::Nominaliser)
        && ga > PhraseId::FIRST
        && context.phrases[ga - 1].kind == PhraseKind::Verb;
    let denies_existence =
        valency.attribute == Some(Attribute::Existence) && !valency.is(PredicateTrait::PluralSubject);
    if extended
        && is_clause
        && denies_existence
        && (topic.categories.is_empty() || topic.is_a(&[Category::Agent, Category::Animal]))
    {
        return Variant::Experience;
    }
    let relation = relation(topic, subject);
    let mut obliques = valency.slots.iter().filter(|slot| slot.role == Role::Oblique);
    match obliques.find(|slot| {
        topic.categories.within(slot.categories)
            && (slot.takes(Particle::Ni) || slot.takes(Particle::De))
            && topic.is_a(&[Category::Place])
    }) {
        _ if extended && relation == Some(Relation::HasA) => Variant::Genitive(relation),
        Some(slot) => Variant::Oblique(slot.particles().next().unwrap_or(Particle::Ni)),
        // Any predicate can take the place where it holds.
        None if extended
            && topic.categories.main().is_a(&[Category::Place])
            && subject.is_a(&[Category::Agent, Category::Building, Category::Money, Category::Food]) =>
        {
            Variant::Oblique(Particle::De)
        }
        None => Variant::Genitive(relation),
    }
}

fn relation(topic: &Nominal, subject: &Nominal) -> Option<Relation> {
    let (whole, part) = (topic.categories.main(), subject.categories.main());
    let has_a = part.is_a(&[Category::Attribute, Category::Quantity, Category::State, Category::Relation])
        || (part.is_a(&[Category::Part])
            && (whole.is_empty() || whole.is_a(&[Category::Person, Category::Living])))
        || (part.is_a(&[Category::Feeling, Category::Idea]) && whole.is_a(&[Category::Person]))
        || (part.is_a(&[Category::Room]) && whole.is_a(&[Category::Building, Category::Vehicle]));
    if has_a {
        Some(Relation::HasA)
    } else {
        let names_a_class = !topic.pronoun && !topic.name && whole.is_a(&[Category::Object]);
        (names_a_class && subject.categories.within(topic.categories)).then_some(Relation::IsA)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::with_analysis;

    #[track_caller]
    fn check(rules: Rules, notation: &str, expected: Option<(&str, &str, Variant)>) {
        with_analysis(notation, rules, |analysis| {
            let found: Vec<_> = analysis
                .double_subjects
                .iter()
                .map(|found| {
                    (analysis.context.content(found.wa), analysis.context.content(found.ga), found.variant)
                })
                .collect();
            assert_eq!(
                found,
                Vec::from_iter(expected.map(|(wa, ga, variant)| (wa.to_string(), ga.to_string(), variant))),
                "{notation}"
            );
        });
    }

    #[test]
    fn examples_1_to_4() {
        for rules in [Rules::Paper, Rules::Extended] {
            check(
                rules,
                "私/r-の 家-は 学校-が 近い/a",
                Some(("家", "学校", Variant::Oblique(Particle::Ni))),
            );
            check(rules, "象-は 鼻-が 長い/a", Some(("象", "鼻", Variant::Genitive(Some(Relation::HasA)))));
            check(rules, "彼/r-は 彼女/r-が 好き/j-だ", Some(("彼", "彼女", Variant::Object)));
            check(rules, "6-月-は 雨-が 多い/a", Some(("6月", "雨", Variant::Time)));
        }
    }

    #[test]
    fn a_kind_and_its_member() {
        check(Rules::Paper, "魚-は 鯛-が いい/a", Some(("魚", "鯛", Variant::Genitive(Some(Relation::IsA)))));
    }

    #[test]
    fn the_topic_is_found_wherever_the_parser_put_it() {
        let trunk = Some(("象", "鼻", Variant::Genitive(Some(Relation::HasA))));
        for notation in [
            "象-は>3=dislocated 鼻-が 長い/a",
            "象-は>3=nsubj:outer 鼻-が 長い/a",
            "象-は>5 鼻-が 長く:長い/a-、 草-を 食べる/v",
            "象-は 鼻-が>4 長く:長い/a なる/v",
        ] {
            check(Rules::Extended, notation, trunk);
        }
        check(
            Rules::Extended,
            "私/r-は 雪-を 見:見る/v-た こと-が ない/a",
            Some(("私", "こと", Variant::Experience)),
        );
    }

    #[test]
    fn phrases_of_different_clauses_are_no_pair() {
        for notation in [
            "私/r-は>5 背-が 高い/a 人-を 探す/v",
            "私/r-は>4 天気-が いい/a-から/c 歩く/v",
            "私/r-は>4 彼/r-が 正しい/a-と 思う/v",
            "私/r-は 帰っ:帰る/v-た-が/c-、 道-が 暗い/a",
            "象-は 草-を 食べる/v",
        ] {
            check(Rules::Extended, notation, None);
        }
    }
}
