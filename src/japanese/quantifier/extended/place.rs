//! The terms for where a candidate stands, in the word order and in the tree.

use super::pair::Pair;
use super::scope::{self, Position};
use crate::japanese::describe::{self, band, family, marker, usual_word};
use crate::japanese::phrase::{Link, PhraseId};
use crate::japanese::valency::Valency;
use crate::japanese::words::{Attribute, Terms};
use crate::sentence::IdRange;
use crate::unidic::Particle;

impl<'a> Pair<'_, 'a> {
    pub fn place(&self) -> (&'static str, &'static str) {
        self.position.map_or(("outside", "outside the clause"), Position::term)
    }

    pub fn of_the_place(&self, all: &[PhraseId], terms: &mut Terms<'a>) {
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
        // 机も椅子も全部運んだ: of several in a row, the last is meant.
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
            // 二つ直したい点がある.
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

    /// 3本ある道の一つ: the host of a clause that has none of its own is one of the nouns that follow it.
    pub fn of_a_relative_clause(&self, all: &[PhraseId], terms: &mut Terms<'a>) {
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

    pub fn of_the_tree(&self, terms: &mut Terms<'a>) {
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
}
