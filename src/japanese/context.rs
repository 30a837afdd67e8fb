//! What every Japanese analysis starts from: the phrases, and what their nouns are.

use super::phrase::{ByPhrase, PhraseId, Phrases};
use super::words::WordClass;
use super::{Expression, Nominal, expression};
use crate::language::Rules;
use crate::lexicon::Lexicon;
use crate::sentence::{Class, IdRange, Sentence, Word, WordId};

pub struct Context<'a> {
    pub sentence: &'a Sentence<'a>,
    pub lexicon: &'a Lexicon,
    pub rules: Rules,
    pub phrases: Phrases,
    /// For each phrase, the quantifier that is its content.
    pub expressions: ByPhrase<Option<Expression<'a>>>,
    /// For each phrase; empty for one that is no noun phrase.
    pub nominals: ByPhrase<Nominal<'a>>,
}

impl<'a> Context<'a> {
    /// Plain text has no words to make phrases of.
    pub(super) fn of(sentence: &'a Sentence<'a>, lexicon: &'a Lexicon, rules: Rules) -> Context<'a> {
        let mut context = Context {
            sentence,
            lexicon,
            rules,
            phrases: Phrases::default(),
            expressions: ByPhrase::default(),
            nominals: ByPhrase::default(),
        };
        if !sentence.is_raw {
            context.read_phrases();
        }
        context
    }

    fn read_phrases(&mut self) {
        let found = expression::find(self.sentence, self.lexicon, self.rules);
        let units: Vec<_> =
            found.iter().filter(|found| !found.in_compound).map(|found| found.words.clone()).collect();
        self.phrases = Phrases::new(self.sentence, &units, self.rules);
        let mut found = found.into_iter().peekable();
        for phrase in self.phrases.iter() {
            while found.next_if(|found| found.words.end < phrase.content.end).is_some() {}
            let ending = found.next_if(|found| found.words.end == phrase.content.end);
            self.nominals.push(Nominal::of(self.sentence, self.lexicon, phrase, ending.as_ref()));
            self.expressions.push(ending.filter(|found| !found.in_compound));
        }
        if self.rules == Rules::Extended {
            self.read_modifiers_as_adverbs();
        }
    }

    /// The 少なくとも of 本を少なくとも3冊読む is tagged as an adjective, but heads no clause.
    fn read_modifiers_as_adverbs(&mut self) {
        for phrase in self.phrases.ids() {
            let own = &self.phrases[phrase];
            let is_modifier = own.is_predicate()
                && self.expressions.get(phrase + 1).is_some_and(Option::is_some)
                && self.lexicon.is(&self.sentence.surface(own.words.clone()), WordClass::QuantifierModifier);
            if is_modifier {
                self.phrases.make_adverb(phrase);
            }
        }
    }

    /// The head word of a phrase.
    pub fn head(&self, phrase: PhraseId) -> &'a Word<'a> {
        &self.sentence.words[self.phrases[phrase].head]
    }

    /// Of a predicate's last content word. Where the notation gives none, the first guess that is a known word.
    pub fn lemma(&self, predicate: PhraseId) -> &'a str {
        let last = &self.sentence.words[self.phrases[predicate].content.end - 1];
        let is_known = |lemma: &&str| {
            self.lexicon.predicate(lemma).is_some() || self.lexicon.transitivity(lemma).is_some()
        };
        let mut guesses = [&*last.lemma].into_iter().chain(last.other_lemmas.iter().map(String::as_str));
        if last.other_lemmas.is_empty() { None } else { guesses.find(is_known) }.unwrap_or(&last.lemma)
    }

    /// Whether a word is, or is part of, the content of a noun phrase.
    pub fn is_noun(&self, word: WordId) -> bool {
        let phrase = &self.phrases[self.phrases.of_word(word)];
        (phrase.is_nominal() || self.sentence.words[word].class.is_nominal())
            && phrase.content.contains(&word)
    }

    /// The last function word that is no punctuation.
    pub fn ending(&self, phrase: PhraseId) -> Option<&'a Word<'a>> {
        self.sentence.words[self.phrases[phrase].function_words()].iter().rfind(|word| !word.class.is_mark())
    }

    pub fn has_mark(&self, phrase: PhraseId, class: Class) -> bool {
        self.sentence.words[self.phrases[phrase].function_words()].iter().any(|word| word.class == class)
    }

    /// Whether a bracket or quotation holds one of two phrases and not the other.
    pub fn quotation_between(&self, first: PhraseId, last: PhraseId) -> bool {
        let (from, to) = (self.phrases[first].words.start, self.phrases[last].content.start);
        let (mut depth, own) = (0, self.phrases[first].words.clone());
        for (index, word) in (from..to).ids().map(|index| (index, &self.sentence.words[index])) {
            match word.class {
                Class::Open if !own.contains(&index) => depth += 1,
                Class::Close if !own.contains(&index) && depth == 0 => return true,
                Class::Close if !own.contains(&index) => depth -= 1,
                _ => {}
            }
        }
        // A bracket around the last phrase alone is emphasis.
        depth > usize::from(self.phrases[last].words.start < to)
    }

    /// A phrase without its function words.
    pub fn content(&self, phrase: PhraseId) -> String {
        self.sentence.surface(self.phrases[phrase].content.clone())
    }

    /// How to name a word to the user: by the content of the phrase that it heads.
    pub fn name(&self, word: WordId) -> String {
        let phrase = self.phrases.of_word(word);
        if self.phrases[phrase].head == word {
            self.content(phrase)
        } else {
            self.sentence.words[word].form.to_string()
        }
    }
}
