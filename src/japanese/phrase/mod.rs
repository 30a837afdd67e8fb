//! The phrase and clause view of a Japanese sentence.

mod chunk;

use std::ops::{Deref, Range};

use crate::language::Rules;
use crate::sentence::{Class, IdRange, IdVec, Sentence, Word, WordId, Words, id};
use crate::unidic::Particle;
use chunk::{Chunk, chunks, is_nominaliser};

/// No clause relation spans more levels of a tree.
const MAX_DEPTH: usize = 64;
/// How far before an adjective its subject is looked for, in words.
const SUBJECT_REACH: usize = 40;
/// In phrases.
const LONGEST_PARENTHESIS: usize = 8;
const LONGEST_LIST_MEMBER: usize = 4;

id! {
    /// A phrase's place in its sentence.
    PhraseId
}

pub type ByPhrase<T> = IdVec<PhraseId, T>;

/// A bunsetsu.
#[derive(Debug)]
pub struct Phrase {
    pub words: Range<WordId>,
    pub content: Range<WordId>,
    pub head: WordId,
    pub kind: PhraseKind,
    /// The last case particle, or [`Particle::Postposition`].
    pub case: Option<Particle>,
    /// An adverbial particle, which may hide a case.
    pub focus: Option<Particle>,
    /// How a predicate joins what follows; `None` for any other phrase.
    pub link: Option<Link>,
    pub comma: bool,
    pub passive: bool,
    pub negative: bool,
    /// The phrase it modifies, according to the tree.
    pub parent: Option<PhraseId>,
    pub children: Vec<PhraseId>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PhraseKind {
    Nominal,
    Verb,
    Adjective,
    Adverb,
    Adnominal,
    Other,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Link {
    /// It ends a sentence, or a quotation.
    Final,
    /// It modifies a noun.
    Relative,
    /// It is linked to a later clause: て, the continuative form, から.
    Linked,
}

impl Phrase {
    pub fn is_predicate(&self) -> bool {
        self.link.is_some()
    }

    pub fn is_nominal(&self) -> bool {
        self.kind == PhraseKind::Nominal
    }

    /// Whether は, も or the like stands where the case particle would.
    pub fn hides_case(&self) -> bool {
        self.case.is_none() && self.focus.is_some()
    }

    /// Whether it has が or を.
    pub fn has_core_case(&self) -> bool {
        matches!(self.case, Some(Particle::Ga | Particle::Wo))
    }

    /// Whether it has が, or a particle that may hide it.
    pub fn may_be_subject(&self) -> bool {
        self.hides_case() || self.case == Some(Particle::Ga)
    }

    pub fn function_words(&self) -> Range<WordId> {
        self.content.end..self.words.end
    }

    fn new(words: &Words, chunk: Chunk) -> Phrase {
        let Chunk { words: range, content } = chunk;
        let tail = &words[content.end..range.end];
        let leaves = |&index: &WordId| words[index].head.is_none_or(|head| !content.contains(&head));
        let head = content
            .ids()
            .rev()
            .filter(|&index| words[index].class != Class::Particle)
            .find(leaves)
            .unwrap_or(content.end - 1);
        let kind = kind(words, content.end - 1, tail);
        let has =
            |lemmas: &[&str]| tail.iter().any(|word| word.class != Class::Particle && word.is_any(lemmas));
        let link = link(words, kind, head, tail, range.end);
        let (case, focus) = if link.is_some() { (None, None) } else { markers(tail) };
        Phrase {
            words: range,
            content,
            head,
            kind,
            case,
            focus,
            link,
            comma: tail.iter().any(|word| word.class == Class::Comma),
            passive: kind == PhraseKind::Verb
                && (has(&["れる", "られる"]) || words[head].is_glossed(&["PASS"])),
            negative: has(&["ない", "無い", "ぬ", "ず", "まい"])
                || words[head].is_any(&["ない", "無い"])
                || words[head].is_glossed(&["NEG", "not"]),
            parent: None,
            children: Vec::new(),
        }
    }
}

fn is_copula(word: &Word) -> bool {
    word.class == Class::Auxiliary
        && word.form != Particle::Ni
        && word.is_any(&["だ", "です", "である", "なり", "らしい", "ではない"])
}

fn kind(words: &Words, last: WordId, tail: &[Word]) -> PhraseKind {
    let word = &words[last];
    let next = tail.iter().find(|word| word.class != Class::Close);
    let verbalised = next.is_some_and(|next| {
        next.class == Class::Verb || (next.class == Class::Auxiliary && next.makes_verb())
    });
    let case_marked = next.is_some_and(|next| {
        next.class == Class::Particle
            && next.is_any(&[Particle::Ga, Particle::Wo, Particle::Wa, Particle::Mo])
    });
    match word.class {
        Class::Verb => PhraseKind::Verb,
        Class::Adjective => PhraseKind::Adjective,
        _ if verbalised => PhraseKind::Verb,
        Class::AdjectivalNoun if case_marked => PhraseKind::Nominal,
        Class::AdjectivalNoun => PhraseKind::Adjective,
        Class::Noun
            if (word.upos == "ADJ" || word.xpos.contains("形状詞"))
                && next.is_some_and(|next| next.class == Class::Auxiliary) =>
        {
            PhraseKind::Adjective
        }
        Class::Adverb => PhraseKind::Adverb,
        Class::Adnominal => PhraseKind::Adnominal,
        class if class.is_nominal() || is_nominaliser(words, last) => PhraseKind::Nominal,
        _ => PhraseKind::Other,
    }
}

fn link(words: &Words, kind: PhraseKind, head: WordId, tail: &[Word], end: WordId) -> Option<Link> {
    let last = tail.iter().rev().find(|word| !word.class.is_mark());
    let has = |class| tail.iter().any(|word| word.class == class);
    let closes = has(Class::FullStop) || end == words.end();
    let ending = &last.unwrap_or(&words[head]).form;
    let is_predicate = match kind {
        PhraseKind::Verb => true,
        // 早く走る and 静かに歩く are adverbial; 背が高く、… is a clause.
        PhraseKind::Adjective => {
            let adverbial = (last.is_none() && ending.ends_with('く')) || *ending == Particle::Ni;
            let has_subject = || {
                words[WordId::FIRST..head]
                    .iter()
                    .rev()
                    .take(SUBJECT_REACH)
                    .any(|word| word.head == Some(head) && word.base_relation() == "nsubj")
            };
            !adverbial || has(Class::Comma) || closes || has_subject()
        }
        PhraseKind::Nominal | PhraseKind::Adverb => {
            tail.iter().any(is_copula)
                || (closes && markers(tail) == (None, None))
                || tail.iter().any(|word| word.relation == "cop")
        }
        PhraseKind::Adnominal | PhraseKind::Other => false,
    };
    let continuative = ending.ends_with([
        'て', 'で', 'し', 'り', 'き', 'ち', 'み', 'び', 'ぎ', 'え', 'け', 'せ', 'め', 'れ', 'べ', 'げ', 'ね',
        'ず', 'に', 'ら',
    ]) || (kind == PhraseKind::Adjective && ending.ends_with('く'));
    let particle = last.filter(|word| word.class == Class::Particle);
    is_predicate.then(|| match particle {
        _ if closes => Link::Final,
        _ if words.get(end).is_some_and(|next| next.form == Particle::No) => Link::Relative,
        Some(particle) if particle.form == Particle::No => Link::Relative,
        _ if has(Class::Close) && particle.is_some() => Link::Final,
        Some(_) => Link::Linked,
        None if continuative || words[head].base_relation() == "advcl" => Link::Linked,
        None => Link::Relative,
    })
}

/// The case particle and the adverbial particle among a phrase's function words.
fn markers(tail: &[Word]) -> (Option<Particle>, Option<Particle>) {
    let (mut case, mut focus) = (None, None);
    for word in tail {
        match word.class {
            Class::Particle | Class::Auxiliary => {
                let particle = word.form.parse::<Particle>().ok();
                if let Some(particle) = particle.filter(|particle| particle.is_case()) {
                    (case, focus) = (Some(particle), None);
                } else if let Some(particle) = particle.filter(|particle| particle.is_focus()) {
                    focus = Some(particle);
                } else if word.xpos.contains("格助詞") || word.form == Particle::Te {
                    case = Some(Particle::Postposition);
                }
            }
            Class::Verb => case = Some(Particle::Postposition),
            _ => {}
        }
    }
    (case, focus)
}

pub fn opens_parenthesis(word: &Word) -> bool {
    word.is_any(&["（", "("])
}

pub fn closes_parenthesis(word: &Word) -> bool {
    word.is_any(&["）", ")"])
}

/// In 人（凡夫）は the particle after the parenthesis belongs to the noun before it.
fn noun_before_parenthesis(words: &Words, phrases: &ByPhrase<Phrase>, last: PhraseId) -> Option<PhraseId> {
    phrases[last].case.or(phrases[last].focus)?;
    words[phrases[last].function_words()]
        .iter()
        .take_while(|word| word.class.is_mark())
        .find(|word| closes_parenthesis(word))?;
    let first = (PhraseId::FIRST + 1..last + 1)
        .ids()
        .rev()
        .take(LONGEST_PARENTHESIS)
        .find(|&phrase| opens_parenthesis(&words[phrases[phrase].words.start]))?;
    Some(first - 1).filter(|&noun| phrases[noun].is_nominal() && phrases[noun].function_words().is_empty())
}

/// A sentence's phrases, in order.
#[derive(Debug, Default)]
pub struct Phrases {
    phrases: ByPhrase<Phrase>,
    of_word: IdVec<WordId, PhraseId>,
}

impl Deref for Phrases {
    type Target = ByPhrase<Phrase>;

    fn deref(&self) -> &ByPhrase<Phrase> {
        &self.phrases
    }
}

impl Phrases {
    /// `units` are runs of words, such as quantifiers, that each make a phrase of their own.
    pub fn new(sentence: &Sentence, units: &[Range<WordId>], rules: Rules) -> Phrases {
        let words = &sentence.words;
        let mut phrases: ByPhrase<_> =
            chunks(words, units, rules).into_iter().map(|chunk| Phrase::new(words, chunk)).collect();
        let of_word: IdVec<WordId, _> =
            phrases.entries().flat_map(|(index, phrase)| phrase.words.ids().map(move |_| index)).collect();
        for index in phrases.ids() {
            let head = phrases[index].head;
            phrases[index].parent = sentence
                .ancestors(head)
                .take(phrases[index].words.len())
                .map(|word| of_word[word])
                .find(|&other| other != index);
            if index == PhraseId::FIRST {
                continue;
            }
            // The tree hangs の and ことがない on the verb before them; here they head its clause.
            let is_function_word = is_nominaliser(words, head)
                || matches!(words[head].base_relation(), "fixed" | "aux" | "compound");
            if is_function_word && phrases[index].parent.is_some_and(|parent| parent < index) {
                phrases[index].parent =
                    phrases[index - 1].parent.replace(index).filter(|&parent| parent != index);
            }
            if let Some(noun) = noun_before_parenthesis(words, &phrases, index) {
                let aside = &mut phrases[index];
                let (case, focus, parent) =
                    (aside.case.take(), aside.focus.take(), aside.parent.replace(noun));
                (phrases[noun].case, phrases[noun].focus) = (case, focus);
                if phrases[noun].parent.is_none_or(|own| (noun..=index).contains(&own)) {
                    phrases[noun].parent = parent.filter(|&parent| parent > index);
                }
            }
            // The last と of AとBとは closes a list and is no case.
            let mut earlier =
                phrases[PhraseId::FIRST..index].iter().rev().take(LONGEST_LIST_MEMBER).take_while(|other| {
                    other.focus.is_none() && matches!(other.case, None | Some(Particle::To | Particle::No))
                });
            if phrases[index].case == Some(Particle::To)
                && phrases[index].focus.is_some()
                && earlier.any(|other| other.case == Some(Particle::To))
            {
                phrases[index].case = None;
            }
        }
        for index in phrases.ids() {
            if let Some(parent) = phrases[index].parent {
                phrases[parent].children.push(index);
            }
        }
        Phrases { phrases, of_word }
    }

    /// What hung on it hangs on its parent instead.
    pub fn make_adverb(&mut self, phrase: PhraseId) {
        let own = &mut self.phrases[phrase];
        (own.kind, own.link) = (PhraseKind::Adverb, None);
        let Some(parent) = own.parent.filter(|&parent| parent > phrase) else { return };
        let children = std::mem::take(&mut own.children);
        for child in children.into_iter().filter(|&child| child != parent) {
            self.phrases[child].parent = Some(parent);
            self.phrases[parent].children.push(child);
        }
        self.phrases[parent].children.sort_unstable();
    }

    /// The phrase that holds a word.
    pub fn of_word(&self, word: WordId) -> PhraseId {
        self.of_word[word]
    }

    /// A phrase's parent, that one's parent, and so on. It ends on a cycle too.
    pub fn ancestors(&self, phrase: PhraseId) -> impl Iterator<Item = PhraseId> {
        std::iter::successors(self[phrase].parent, |&phrase| self[phrase].parent)
            .take(self.len().min(MAX_DEPTH))
    }

    /// Whether a phrase is a member of a list other than the last: Aと, Aや, A、.
    pub fn joins_list(&self, phrase: PhraseId) -> bool {
        let own = &self[phrase];
        let is_joined =
            matches!(own.case, Some(Particle::To | Particle::Ya)) || (own.case.is_none() && own.comma);
        let before_noun = own.parent.is_some_and(|parent| parent > phrase && self[parent].is_nominal());
        own.is_nominal() && !own.is_predicate() && own.focus.is_none() && is_joined && before_noun
    }

    pub fn ends_list(&self, phrase: PhraseId) -> bool {
        self[phrase].children.iter().any(|&child| self.joins_list(child))
    }

    /// The members of a list, from the last backwards; a phrase that ends none is alone in it.
    pub fn list_ending_in(&self, last: PhraseId) -> Vec<PhraseId> {
        let mut members = vec![last];
        let mut next = 0;
        while let Some(&member) = members.get(next).filter(|_| next < MAX_DEPTH) {
            members.extend(self[member].children.iter().rev().filter(|&&child| self.joins_list(child)));
            next += 1;
        }
        members
    }
}
