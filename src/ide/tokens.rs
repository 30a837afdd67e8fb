//! Semantic tokens: a colour for each column, and a mark on quantifiers and their anchors.

use super::{Document, Passage};
use crate::analysis::Analysis;
use crate::analysis::cnqp::Component;
use crate::format::conllu::Column;
use crate::format::conllu::syntax::{self, Token};
use crate::format::{Colour, Format, limits};
use crate::sentence::Span;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::VariantNames)]
#[strum(serialize_all = "camelCase")]
pub enum Mark {
    Quantifier,
    Anchor,
}

#[derive(Debug, PartialEq)]
pub struct SemanticToken {
    pub span: Span,
    pub colour: Colour,
    pub mark: Option<Mark>,
}

pub fn in_span(document: &Document, span: &Span) -> Vec<SemanticToken> {
    let tokens = document.blocks_in(span).flat_map(|index| of_passage(&document.passage(index)));
    tokens.filter(|token| token.span.start < span.end && span.start < token.span.end).collect()
}

fn of_passage(passage: &Passage) -> Vec<SemanticToken> {
    let marks = marks(passage);
    let coloured: Vec<_> = match passage.format {
        Format::Text => return passage.analyse(|analysis| of_cnqps(passage, analysis)).unwrap_or_default(),
        _ if limits::of_block(&passage.text).is_some() => Vec::new(),
        Format::Other(notation) => notation.tokens(&passage.text),
        Format::Conllu(columns) => {
            let tokens = syntax::tokens(&passage.text, columns).into_iter();
            tokens
                .filter(|(span, token)| {
                    *token == Token::Cell(Some(Column::Form)) || &passage.text[span.clone()] != "_"
                })
                .map(|(span, token)| (span, colour(token)))
                .collect()
        }
    };
    let mark = |span: &Span| marks.iter().find(|(marked, _)| marked == span).map(|&(_, mark)| mark);
    coloured
        .into_iter()
        .map(|(span, colour)| SemanticToken { mark: mark(&span), span: passage.absolute(&span), colour })
        .collect()
}

/// Plain text has no columns, so only its number-and-quantifier phrases are coloured.
fn of_cnqps(passage: &Passage, analysis: &Analysis) -> Vec<SemanticToken> {
    let text_start =
        passage.start + analysis.context.sentence.words.first().map_or(0, |word| word.span.start);
    let token = |component: &Component| SemanticToken {
        span: text_start + component.range.start..text_start + component.range.end,
        colour: if component.class.is_numeral() {
            Colour::Number
        } else if component.measures.is_empty() {
            Colour::Keyword
        } else {
            Colour::Type
        },
        mark: Some(Mark::Quantifier),
    };
    analysis.cnqps.iter().flat_map(|cnqp| &cnqp.components).map(token).collect()
}

fn marks(passage: &Passage) -> Vec<(Span, Mark)> {
    let marks = passage.analyse(|analysis| {
        let span = |word: usize| analysis.context.sentence.words[word].span.clone();
        let mut marks = Vec::new();
        for quantifier in analysis.quantifiers.iter().filter(|quantifier| quantifier.adjunct) {
            if let Some(anchor) = quantifier.anchor() {
                marks.extend(quantifier.expression.words.clone().map(|word| (span(word), Mark::Quantifier)));
                marks.push((span(anchor), Mark::Anchor));
            }
        }
        marks
    });
    marks.unwrap_or_default()
}

fn colour(token: Token) -> Colour {
    match token {
        Token::Comment | Token::Cell(Some(Column::Misc) | None) => Colour::Comment,
        Token::CommentKey => Colour::Keyword,
        Token::CommentValue | Token::Cell(Some(Column::Form)) => Colour::String,
        Token::Cell(Some(Column::Id | Column::Head)) => Colour::Number,
        Token::Cell(Some(Column::Lemma)) => Colour::Variable,
        Token::Cell(Some(Column::Upos)) => Colour::Type,
        Token::Cell(Some(Column::Xpos)) => Colour::EnumMember,
        Token::Cell(Some(Column::Feats)) => Colour::Property,
        Token::Cell(Some(Column::Deprel)) => Colour::Function,
        Token::Cell(Some(Column::Deps)) => Colour::Parameter,
    }
}
