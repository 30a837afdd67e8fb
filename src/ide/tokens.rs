//! Semantic tokens: a colour for each column, and a mark on quantifiers and their anchors.

use super::Document;
use crate::engine::{Analysed, Block};
use crate::format::conllu::Column;
use crate::format::conllu::syntax::{self, Token};
use crate::format::{Colour, Format, limits};
use crate::sentence::{IdRange, Span, WordId};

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
    let tokens = document.indices_in(span).flat_map(|index| of_block(&document.block(index)));
    tokens.filter(|token| token.span.start < span.end && span.start < token.span.end).collect()
}

fn of_block(block: &Block) -> Vec<SemanticToken> {
    let marks = marks(block);
    let coloured: Vec<_> = match block.format {
        Format::Text => return block.analyse(|analysis| of_plain_text(block, analysis)).unwrap_or_default(),
        _ if limits::of_block(&block.text).is_some() => Vec::new(),
        Format::Other(notation) => notation.tokens(&block.text),
        Format::Conllu(columns) => {
            let tokens = syntax::tokens(&block.text, columns).into_iter();
            tokens
                .filter(|(span, token)| {
                    *token == Token::Cell(Some(Column::Form)) || &block.text[span.clone()] != "_"
                })
                .map(|(span, token)| (span, colour(token)))
                .collect()
        }
    };
    let mark = |span: &Span| marks.iter().find(|(marked, _)| marked == span).map(|&(_, mark)| mark);
    coloured
        .into_iter()
        .map(|(span, colour)| SemanticToken { mark: mark(&span), span: block.absolute(&span), colour })
        .collect()
}

/// Plain text has no columns, so only the phrases that its language knows are coloured.
fn of_plain_text(block: &Block, analysis: &Analysed) -> Vec<SemanticToken> {
    let text_start = block.start + analysis.sentence.words.first().map_or(0, |word| word.span.start);
    let token = |(range, colour): (Span, Colour)| SemanticToken {
        span: text_start + range.start..text_start + range.end,
        colour,
        mark: Some(Mark::Quantifier),
    };
    analysis.segmenter().into_iter().flat_map(|segmenter| segmenter.colours()).map(token).collect()
}

fn marks(block: &Block) -> Vec<(Span, Mark)> {
    let marks = block.analyse(|analysis| {
        let span = |word: WordId| analysis.sentence.words[word].span.clone();
        let mut marks = Vec::new();
        for (_, quantifier) in analysis.quantifiers().filter(|(_, quantifier)| quantifier.adjunct) {
            if let Some(anchor) = quantifier.anchor() {
                marks.extend(quantifier.expression.words.ids().map(|word| (span(word), Mark::Quantifier)));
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
