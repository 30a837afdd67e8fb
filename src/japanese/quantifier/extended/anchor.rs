//! The phrases that may be a quantifier's anchor, and the terms for and against each.

use super::clause::Clause;
use super::scope::{self, Position, REACH};
use super::{fit, reading};
use crate::japanese::Context;
use crate::japanese::describe::{self, band, family, is_adverbial, marker, usual_word};
use crate::japanese::phrase::{Link, PhraseId, PhraseKind};
use crate::japanese::quantifier::{Candidate, Quantifier};
use crate::japanese::valency::{Binding, Case, Valency};
use crate::japanese::words::{Attribute, Category, Role, Terms, WordClass};
use crate::sentence::{Class, IdRange};
use crate::unidic::Particle;

/// How many phrases past the first predicate an anchor may stand.
const REACH_PAST_PREDICATE: usize = 5;
/// How far off a noun with no particle may stand.
const REACH_OF_BARE_NOUN: usize = 3;
/// A candidate that trails the best by more points is not worth showing.
const NOTABLE_MARGIN: i32 = 24;

pub fn candidates<'a>(
    context: &Context<'a>,
    quantifier: &Quantifier<'a>,
    clause: &Clause<'a>,
) -> Vec<Candidate<'a>> {
    let phrases = &context.phrases;
    let end = (clause.frame.predicate + 1 + REACH_PAST_PREDICATE).min(phrases.end());
    let is_argument = |phrase: PhraseId| {
        let own = &phrases[phrase];
        let is_other_quantifier =
            context.expressions[phrase].is_some() && own.case.is_none() && own.focus != Some(Particle::Wa);
        let is_near = phrase.distance(quantifier.phrase) <= REACH_OF_BARE_NOUN;
        // だれでも, 細部まで.
        let is_loosely_marked = own.case.is_none()
            || own.case == Some(Particle::Made)
            || (own.case, own.focus) == (Some(Particle::De), Some(Particle::Mo));
        let is_marked = describe::bearer(context, phrase)
            .is_some_and(|bearer| phrases[bearer].has_core_case() || phrases[bearer].hides_case());
        let heads_clause =
            phrase > clause.frame.predicate && phrases[clause.frame.predicate].link == Some(Link::Relative);
        own.is_nominal()
            && !is_other_quantifier
            && (heads_clause || (!own.is_predicate() && (is_marked || (is_near && is_loosely_marked))))
    };
    let nearby = (quantifier.phrase.back(REACH)..end).ids().filter(|&phrase| phrase != quantifier.phrase);
    let all: Vec<_> =
        nearby.filter(|&phrase| is_argument(phrase) || clause.position(phrase).is_some()).collect();
    let candidate = |&phrase: &PhraseId| {
        let pair = Pair {
            context,
            quantifier,
            clause,
            binding: clause.binding(context, phrase),
            position: clause.position(phrase),
        };
        let blocker = fit::forbidden(context, quantifier, phrase);
        let terms =
            if blocker.is_some() { Terms::default() } else { pair.terms(&all).weighed(context.lexicon) };
        Candidate { head: phrases[phrase].head, binding: pair.binding, terms, blocker }
    };
    all.iter().map(candidate).collect()
}

/// Of sorted candidates, keeps the best, its close rivals, the clause's own phrases and a reviewer's choice.
pub fn keep_notable(context: &Context, quantifier: &mut Quantifier, most: usize) {
    let best = quantifier.candidates.first().map_or(0, Candidate::score);
    let (decided, predicate) = (quantifier.anchor(), quantifier.predicate);
    let mut kept = 0;
    quantifier.candidates.retain(|candidate| {
        let phrase = &context.phrases[candidate.binding.phrase];
        let is_close = candidate.blocker.is_none() && best - candidate.score() <= NOTABLE_MARGIN;
        let is_notable = kept < most
            && (is_close || (phrase.parent == predicate && phrase.case.or(phrase.focus).is_some()));
        kept += usize::from(is_notable);
        is_notable || Some(candidate.head) == decided
    });
}

struct Pair<'s, 'a> {
    context: &'s Context<'a>,
    quantifier: &'s Quantifier<'a>,
    clause: &'s Clause<'a>,
    binding: Binding<'a>,
    /// `None` for a phrase that word order puts outside the clause.
    position: Option<Position>,
}

impl<'a> Pair<'_, 'a> {
    fn terms(&self, all: &[PhraseId]) -> Terms<'a> {
        let Pair { context, quantifier, clause, binding, position } = *self;
        let mut terms = Terms::default();
        self.of_the_place(all, &mut terms);
        self.of_a_relative_clause(all, &mut terms);
        terms.sum_up_as(self.place().1);
        self.of_the_tree(&mut terms);
        terms.sum_up_as("the tree");
        self.of_the_case(&mut terms);
        terms.sum_up_as("its role");
        self.of_the_noun(&mut terms);
        fit::terms(context, quantifier, binding.phrase, &mut terms);
        terms.sum_up_as("the noun's meaning");
        for reading in reading::of_candidate(context, quantifier, &clause.frame, &binding, position) {
            terms.add(reading.into(), reading.wording(), []);
        }
        terms
    }

    fn place(&self) -> (&'static str, &'static str) {
        self.position.map_or(("outside", "outside the clause"), Position::term)
    }

    fn of_the_place(&self, all: &[PhraseId], terms: &mut Terms<'a>) {
        let (context, own, anchor) = (self.context, self.quantifier.phrase, self.binding.phrase);
        let (phrases, family, marker) =
            (&context.phrases, family(&self.quantifier.expression), marker(context, anchor));
        let (name, place) = self.place();
        terms.add(name, place, []);
        terms.add("family-and-place", "for {}, {}", [family.into(), place.into()]);
        terms.add("particle-and-place", "with {}, {}", [marker.into(), place.into()]);
        terms.add(
            "word-and-place",
            "for {}, {}",
            [usual_word(&self.quantifier.expression).into(), place.into()],
        );
        terms.add(
            "family-particle-and-place",
            "{} for a phrase with {}, {}",
            [family.into(), marker.into(), place.into()],
        );
        let bearer = describe::bearer(context, anchor).filter(|&bearer| bearer < own).unwrap_or(anchor);
        let between = bearer.min(own) + 1..anchor.max(own);
        terms.add_if(
            describe::is_in_parenthesis(context, anchor) && !describe::is_in_parenthesis(context, own),
            "in-parenthesis",
            "it is in a parenthesis",
        );
        terms.add_if(bearer != anchor, "distant-particle", "its particle follows an aside");
        // 犬はその魚を骨も尾も全部食べた: of several in a row, the last is meant.
        terms.add_if(
            between
                .ids()
                .any(|other| phrases[other].focus == Some(Particle::Mo) && phrases[other].hides_case())
                && phrases[anchor].focus == Some(Particle::Mo),
            "inside-list",
            "it is not the last of its list",
        );
        let side = if anchor < own { "before" } else { "after" };
        terms.add("distance", "{} phrases in between, {} it", [band(between.len()).into(), side.into()]);
        let clauses = between
            .ids()
            .filter(|&phrase| matches!(phrases[phrase].link, Some(Link::Linked | Link::Final)))
            .count();
        if clauses > 0 {
            terms.add(
                "clauses-between",
                "{} clauses part it from a phrase with {}",
                [band(clauses).into(), marker.into()],
            );
        }
        let stretch = anchor.min(own)..anchor.max(own);
        let is_rival = |&&other: &&PhraseId| {
            between.contains(&other) && !scope::is_embedded(context, other, stretch.clone())
        };
        let mut rivals: Vec<_> =
            all.iter().filter(is_rival).map(|&other| describe::marker(context, other)).collect();
        rivals.sort_unstable();
        rivals.dedup();
        for rival in rivals {
            terms.add("rival-between", "it has {}, and a nearer phrase {}", [marker.into(), rival.into()]);
        }
        terms.add_if(
            context.quotation_between(stretch.start, stretch.end),
            "across-bracket",
            "a bracket parts the two",
        );
        terms.add_if(
            anchor > self.clause.frame.predicate && self.position.is_none(),
            "past-predicate",
            "it follows the predicate",
        );
        terms.add_if(
            phrases[anchor].comma && between.is_empty() && anchor < own,
            "comma-between",
            "only a comma parts the two",
        );
        let own_clause = phrases
            .ancestors(anchor)
            .take_while(|&above| above < own)
            .find(|&above| phrases[above].is_predicate());
        if let Some(link) = own_clause.and_then(|predicate| phrases[predicate].link) {
            let kind = if link == Link::Relative { "relative" } else { "linked" };
            terms.add(
                "own-clause",
                "with {}, it belongs to an earlier {} clause",
                [marker.into(), kind.into()],
            );
        }
        let has_own_quantifier = anchor + 1 != own
            && context.expressions.get(anchor + 1).is_some_and(|next| {
                next.as_ref().is_some_and(|next| !next.is_label()) && phrases[anchor + 1].case.is_none()
            });
        if anchor > own {
            let obliques =
                between.ids().any(|other| phrases[other].parent.is_some_and(|parent| parent > anchor));
            terms.add_if(
                !obliques && anchor < self.clause.frame.predicate,
                "opens-its-phrase",
                "only its own modifiers part the two",
            );
            // いくつか聞きたいことがある.
            let is_presented = phrases.get(anchor + 1).is_some_and(|next| next.is_predicate())
                && Valency::of(context, anchor + 1).attribute == Some(Attribute::Existence);
            let is_one_phrase = between.ids().all(|other| {
                !phrases[other].comma
                    && !phrases[other].hides_case()
                    && phrases[other].link != Some(Link::Linked)
            });
            if is_one_phrase && !between.is_empty() {
                let verb = if is_presented { "a predicate of existence" } else { "anything else" };
                terms.add(
                    "after-modifiers",
                    "with {}, it follows its modifiers and precedes {}",
                    [marker.into(), verb.into()],
                );
            }
        }
        terms.add_if(has_own_quantifier, "taken", "another quantifier follows it");
    }

    /// 4つある駅の一端: the host of a clause that has none of its own is one of the nouns that follow it.
    fn of_a_relative_clause(&self, all: &[PhraseId], terms: &mut Terms<'a>) {
        let (context, frame, anchor) = (self.context, &self.clause.frame, self.binding.phrase);
        let phrases = &context.phrases;
        if phrases[frame.predicate].link != Some(Link::Relative) {
            return;
        }
        let opens_clause = self.quantifier.phrase.previous().is_none_or(|before| {
            !phrases[before].has_core_case() && (phrases[before].comma || !phrases[before].hides_case())
        });
        let clause =
            if opens_clause { "with no argument just before" } else { "with an argument just before" };
        let is_after = |other: &&PhraseId| **other > frame.predicate;
        let mut after = all.iter().filter(is_after);
        let ends_chain =
            |other: &&PhraseId| !matches!(phrases[**other].case, Some(Particle::No | Particle::Ya));
        let place = match () {
            _ if anchor < frame.predicate => "before its verb",
            _ if after.clone().find(ends_chain) == Some(&anchor) => "the last noun after its verb",
            _ if after.next() == Some(&anchor) => "the first noun after its verb",
            _ => "a later noun",
        };
        terms.add("relative", "in a relative clause {}, it is {}", [clause.into(), place.into()]);
        let verb = if frame.valency.attribute == Some(Attribute::Existence) {
            "of existence"
        } else {
            "of another kind"
        };
        terms.add("relative-verb", "in a relative clause {}, it is {}", [verb.into(), place.into()]);
    }

    fn of_the_tree(&self, terms: &mut Terms<'a>) {
        let (phrases, own, predicate) =
            (&self.context.phrases, self.quantifier.phrase, self.clause.frame.predicate);
        let anchor = self.binding.phrase;
        let tie = match phrases[anchor].parent {
            Some(parent) if parent == predicate => "on the same predicate",
            Some(parent) if parent == own => "on the quantifier",
            _ if phrases[own].parent == Some(anchor) => "above the quantifier",
            Some(parent) if phrases[own].parent == Some(parent) => "beside the quantifier",
            Some(parent) if !phrases[parent].is_predicate() => "on a noun",
            Some(parent) if parent < own => "on an earlier predicate",
            Some(parent) if parent < predicate => "on a predicate in between",
            _ => "on a later predicate",
        };
        terms.add("tree", "the tree hangs it {}", [tie.into()]);
        terms.add(
            "family-and-tree",
            "for {}, the tree hangs it {}",
            [family(&self.quantifier.expression).into(), tie.into()],
        );
        terms.add(
            "particle-and-tree",
            "with {}, the tree hangs it {}",
            [marker(self.context, anchor).into(), tie.into()],
        );
        terms.add_if(phrases.joins_list(anchor), "inside-list", "it is not the last of its list");
    }

    fn of_the_case(&self, terms: &mut Terms<'a>) {
        let (context, expression, frame) = (self.context, &self.quantifier.expression, &self.clause.frame);
        let (word, family, marker) =
            (usual_word(expression), family(expression), marker(context, self.binding.phrase));
        let predicate = &context.phrases[frame.predicate];
        let has_other = |case| frame.with_case(case).any(|other| other != self.binding.phrase);
        let is_transitive = predicate.kind == PhraseKind::Verb
            && !predicate.passive
            && frame.valency.slot(Role::Object).is_some();
        let role = match self.binding.case {
            Case::Accusative => "the object",
            Case::Nominative | Case::Topic if has_other(Case::Accusative) => "a subject beside an object",
            Case::Topic if has_other(Case::Nominative) => "a topic beside a subject",
            Case::Nominative if is_transitive => "the subject of a transitive verb",
            Case::Nominative => "the subject",
            Case::Topic => "a topic",
            Case::Time => "a time",
            Case::Dative | Case::Oblique | Case::Path => "an oblique",
        };
        terms.add("particle", "it has {}", [marker.into()]);
        terms.add("family-and-particle", "{} for a phrase with {}", [family.into(), marker.into()]);
        terms.add("word-and-particle", "{} for a phrase with {}", [word.into(), marker.into()]);
        terms.add("role", "it is {}", [role.into()]);
        terms.add("family-and-role", "{} for {}", [family.into(), role.into()]);
        terms.add("word-and-role", "{} for {}", [word.into(), role.into()]);
        terms.add("particle-and-role", "with {}, it is {}", [marker.into(), role.into()]);
        if let Some(attribute) = frame.valency.attribute {
            terms.add(
                "attribute-and-role",
                "with a predicate of {}, it is {}",
                [<&str>::from(attribute).into(), role.into()],
            );
        }
        terms.add(
            "sort-and-role",
            "it is {} and {}",
            [describe::sort(context, self.binding.phrase).into(), role.into()],
        );
        terms.add(
            "family-sort-and-role",
            "{} for {} that is {}",
            [family.into(), describe::sort(context, self.binding.phrase).into(), role.into()],
        );
        let lemma = context.lemma(frame.predicate);
        terms.add(
            "noun-and-predicate",
            "{} with {}",
            [context.head(self.binding.phrase).spelling().into(), lemma.into()],
        );
        terms.add("predicate-and-particle", "{} with a phrase with {}", [lemma.into(), marker.into()]);
    }

    fn of_the_noun(&self, terms: &mut Terms<'a>) {
        let (context, anchor) = (self.context, self.binding.phrase);
        let (word, family) = (usual_word(&self.quantifier.expression), family(&self.quantifier.expression));
        let (nominal, phrase) = (&context.nominals[anchor], &context.phrases[anchor]);
        let stem = &context.sentence.words[nominal.stem];
        terms.add("noun", "the habit of {}", [stem.spelling().into()]);
        terms.add("family-and-noun", "{} for {}", [family.into(), stem.spelling().into()]);
        let lineage = nominal.categories.main_category().into_iter().flat_map(Category::lineage);
        for category in lineage.filter(|&category| category != Category::Thing).map(<&str>::from) {
            terms.add("category", "its category, {}", [category.into()]);
            terms.add("family-and-category", "{} for the category {}", [family.into(), category.into()]);
        }
        if let Some(category) = nominal.categories.main_category() {
            terms.add(
                "word-and-category",
                "{} for the category {}",
                [word.into(), <&str>::from(category).into()],
            );
        }
        terms.add("word-and-sort", "{} for {}", [word.into(), describe::sort(context, anchor).into()]);
        let shapes = [
            (describe::is_measure(context, anchor), "a measure"),
            (context.lexicon.is(stem.spelling(), WordClass::FormalNoun), "a formal noun"),
            (
                phrase.children.iter().any(|&child| context.phrases[child].link == Some(Link::Relative)),
                "a noun with a relative clause",
            ),
            (
                phrase.children.iter().any(|&child| describe::is_demonstrative(context, child)),
                "a noun with a demonstrative",
            ),
            (describe::is_plural(context, anchor), "a plural"),
            (nominal.pronoun, "a pronoun"),
            (nominal.name, "a name"),
            (nominal.count.is_some(), "a count"),
            (
                stem.class == Class::Particle || context.lexicon.is(stem.spelling(), WordClass::Nominaliser),
                "a clause",
            ),
            (is_adverbial(context, anchor), "an adverbial noun"),
            (stem.xpos.contains("サ変"), "a verbal noun"),
            (
                phrase.children.iter().any(|&child| context.phrases[child].case == Some(Particle::No)),
                "a noun with a の phrase",
            ),
            (phrase.children.is_empty(), "an unmodified noun"),
        ];
        for (_, shape) in shapes.into_iter().filter(|(holds, _)| *holds) {
            terms.add("shape", "it is {}", [shape.into()]);
            terms.add("family-and-shape", "{} for {}", [family.into(), shape.into()]);
        }
    }
}
