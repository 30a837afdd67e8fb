//! The terms for a candidate's role in the clause, and for what its noun means.

use super::pair::Pair;
use crate::japanese::describe::{self, family, is_adverbial, marker, usual_word};
use crate::japanese::phrase::{Link, PhraseKind};
use crate::japanese::valency::Case;
use crate::japanese::words::{Category, Role, Terms, WordClass};
use crate::sentence::Class;
use crate::unidic::Particle;

impl<'a> Pair<'_, 'a> {
    pub fn of_the_case(&self, terms: &mut Terms<'a>) {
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

    pub fn of_the_noun(&self, terms: &mut Terms<'a>) {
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
