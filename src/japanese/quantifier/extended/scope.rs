//! Where an anchor may stand. Word order leads and the tree assists, because parsers misattach
//! floating quantifiers more often than anything around them.

use crate::japanese::phrase::{Link, PhraseId, PhraseKind};
use crate::japanese::words::Category;
use crate::japanese::{Context, describe};
use crate::sentence::{Class, IdRange};
use crate::unidic::Particle;

/// No quantifier floats farther, in phrases.
pub const REACH: usize = 24;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Position {
    /// Just before the quantifier.
    Adjacent,
    /// The last subject or object before the quantifier, with other phrases in between.
    Nearest,
    Left,
    /// The first noun phrase after the quantifier.
    Following,
    Right,
    /// A topic that holds on from an earlier clause.
    Topic,
    /// The subject of an earlier linked clause.
    EarlierClause,
    /// The object of an earlier linked clause, which this one leaves out.
    EarlierObject,
    RelativeHead,
}

impl Position {
    pub fn is_in_clause(self) -> bool {
        !matches!(self, Position::EarlierClause | Position::EarlierObject | Position::RelativeHead)
    }

    /// Its name as a term, and in words.
    pub fn term(self) -> (&'static str, &'static str) {
        match self {
            Position::Adjacent => ("adjacent", "side by side"),
            Position::Nearest => ("nearest", "the nearest before it"),
            Position::Left => ("earlier", "earlier in the clause"),
            Position::Following => ("following", "the next noun"),
            Position::Right => ("later", "later in the clause"),
            Position::Topic => ("topic-of-earlier-clause", "a topic from an earlier clause"),
            Position::EarlierClause => ("subject-of-earlier-clause", "the subject of an earlier clause"),
            Position::EarlierObject => ("object-of-earlier-clause", "the object of an earlier clause"),
            Position::RelativeHead => ("relative-head", "the head of the relative clause"),
        }
    }

    pub fn is_after(self) -> bool {
        matches!(self, Position::Following | Position::Right | Position::RelativeHead)
    }
}

/// The next predicate, unless that one only modifies a noun and the quantifier reaches past it.
pub fn predicate(context: &Context, quantifier: PhraseId) -> Option<PhraseId> {
    let phrases = &context.phrases;

    let parent = phrases[quantifier].parent;
    let reaches_past = |phrase: PhraseId| parent.is_some_and(|parent| parent > phrase);
    let mut following =
        (quantifier + 1..phrases.end()).ids().take(REACH).filter(|&phrase| phrases[phrase].is_predicate());
    let mut reached =
        following.clone().filter(|&phrase| match (phrases[phrase].link, phrases[phrase].kind) {
            (Some(Link::Relative), PhraseKind::Verb) => {
                !reaches_past(phrase)
                    || (phrase == quantifier + 1
                        && !phrases[quantifier].comma
                        && follows_argument(context, quantifier))
            }
            (Some(Link::Relative), _) => {
                (parent == Some(phrase) && context.nominals[quantifier].count.is_none())
                    || phrases[phrase].negative
            }
            _ => true,
        });
    reached.next().or(following.next_back())
}

fn follows_argument(context: &Context, quantifier: PhraseId) -> bool {
    quantifier > PhraseId::FIRST
        && matches!(context.phrases[quantifier - 1].case, Some(Particle::Ga | Particle::Wo))
        && context.phrases[quantifier - 1].parent == Some(quantifier + 1)
}

/// The noun phrases that could be anchors by their place alone.
pub fn anchors(context: &Context, quantifier: PhraseId, predicate: PhraseId) -> Vec<(PhraseId, Position)> {
    let mut anchors = on_the_left(context, quantifier);
    let phrases = &context.phrases;
    let between = (quantifier + 1..predicate).ids().filter(|&phrase| {
        !is_embedded(context, phrase, quantifier..predicate) && !phrases.joins_list(phrase)
    });
    // In a relative clause の may mark the subject: 花のたくさん咲く庭.
    if phrases[predicate].link == Some(Link::Relative) && quantifier < predicate {
        let subject =
            [(quantifier.previous(), Position::Adjacent), (Some(predicate - 1), Position::Following)]
                .into_iter()
                .find(|(phrase, _)| {
                    phrase.is_some_and(|phrase| {
                        phrase.distance(quantifier) == 1
                            && phrases[phrase].case == Some(Particle::No)
                            && phrases[phrase].is_nominal()
                    })
                });
        anchors.extend(subject.and_then(|(phrase, position)| Some((phrase?, position))));
    }
    let mut first = true;
    for phrase in between.filter(|&phrase| {
        phrases[phrase].is_nominal()
            && phrases[phrase].case != Some(Particle::No)
            && !phrases[phrase].is_predicate()
    }) {
        if is_marked(context, phrase) {
            anchors.push((phrase, if first { Position::Following } else { Position::Right }));
        }
        first = false;
    }
    if phrases[predicate].link == Some(Link::Relative) {
        let head = phrases[predicate].parent.filter(|&parent| {
            parent > predicate && phrases[parent].is_nominal() && context.nominals[parent].count.is_none()
        });
        anchors.extend(head.map(|head| (head, Position::RelativeHead)));
    }
    anchors
}

fn on_the_left(context: &Context, quantifier: PhraseId) -> Vec<(PhraseId, Position)> {
    let phrases = &context.phrases;
    let mut anchors = Vec::new();
    let (mut adjacent, mut crossed_clause, mut has_subject) = (true, false, false);
    for phrase in quantifier.preceding().take(REACH) {
        let own = &phrases[phrase];
        if context.quotation_between(phrase, quantifier) {
            continue;
        }
        if context.has_mark(phrase, Class::FullStop) && !context.has_mark(phrase, Class::Close) {
            break;
        }
        let is_topic = own.hides_case() && own.focus == Some(Particle::Wa);
        if !is_topic && is_embedded(context, phrase, phrase..quantifier) {
            continue;
        }
        if own.is_predicate() {
            crossed_clause |= own.link != Some(Link::Relative) || phrase + 1 == quantifier;
            adjacent = false;
        } else if is_marked(context, phrase) || (adjacent && is_bare_anchor(context, phrase, quantifier)) {
            let position = match () {
                _ if crossed_clause && has_subject => break,
                _ if crossed_clause && is_topic => Position::Topic,
                _ if crossed_clause && own.case == Some(Particle::Wo) => Position::EarlierObject,
                _ if crossed_clause => Position::EarlierClause,
                _ if adjacent => Position::Adjacent,
                _ if anchors.is_empty() => Position::Nearest,
                _ => Position::Left,
            };
            anchors.push((phrase, position));
            let is_time = context.nominals[phrase].is_time();
            has_subject |= (own.case == Some(Particle::Ga) || is_topic) && !is_time;
            adjacent = false;
        } else if own.is_nominal() && (own.case.is_some() || own.focus.is_some()) {
            adjacent = false;
        }
    }
    anchors
}

fn is_marked(context: &Context, phrase: PhraseId) -> bool {
    let own = &context.phrases[phrase];
    let is_adverbial_quantifier = context.expressions[phrase].is_some()
        && own.case.is_none()
        && (own.focus != Some(Particle::Wa) || context.nominals[phrase].is_time());
    own.is_nominal()
        && !own.is_predicate()
        && !is_adverbial_quantifier
        && (matches!(own.case, Some(Particle::Ga | Particle::Wo)) || own.hides_case())
}

/// Speech and old prose drop the particle: だんご、一つください.
fn is_bare_anchor(context: &Context, phrase: PhraseId, quantifier: PhraseId) -> bool {
    let (own, nominal) = (&context.phrases[phrase], &context.nominals[phrase]);
    let is_adverbial = describe::is_adverbial(context, phrase) || context.expressions[phrase].is_some();
    phrase + 1 == quantifier
        && own.is_nominal()
        && own.case.is_none()
        && !is_adverbial
        && !context.has_mark(phrase, Class::Close)
        && nominal.is_a(&[Category::Agent, Category::Object])
}

/// Whether the tree puts a phrase inside a noun phrase that lies in a stretch of phrases.
pub fn is_embedded(context: &Context, phrase: PhraseId, stretch: std::ops::Range<PhraseId>) -> bool {
    let phrases = &context.phrases;
    let mut below = phrase;
    for above in phrases.ancestors(phrase).take_while(|above| stretch.contains(above) && *above > phrase) {
        let modifies_noun = phrases[below].link == Some(Link::Relative)
            || phrases[below].case == Some(Particle::No)
            || phrases.joins_list(below);
        if modifies_noun && phrases[above].is_nominal() {
            return true;
        }
        below = above;
    }
    false
}
