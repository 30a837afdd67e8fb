//! The algorithm against the reviewer, as in Table 2 of Bond, Kurz and Shirai.

use crate::japanese::phrase::PhraseId;
use serde::ser::{Serialize, SerializeStruct, Serializer};

#[derive(Debug, Clone, Copy, PartialEq, serde::Serialize, strum::Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Outcome {
    RightAnchor,
    /// Both anchored it, to different phrases.
    WrongAnchor,
    /// Only the algorithm anchored it.
    SpuriousAnchor,
    RightlyUnanchored,
    /// Only the reviewer anchored it.
    MissedAnchor,
}

impl Outcome {
    /// From the two anchors' phrases.
    pub fn of(proposed: Option<PhraseId>, decided: Option<PhraseId>) -> Outcome {
        match (proposed, decided) {
            (Some(proposed), Some(decided)) if proposed == decided => Outcome::RightAnchor,
            (Some(_), Some(_)) => Outcome::WrongAnchor,
            (Some(_), None) => Outcome::SpuriousAnchor,
            (None, None) => Outcome::RightlyUnanchored,
            (None, Some(_)) => Outcome::MissedAnchor,
        }
    }

    pub fn is_good(self) -> bool {
        matches!(self, Outcome::RightAnchor | Outcome::RightlyUnanchored)
    }
}

#[derive(Debug, Default, Clone, Copy)]
pub struct Score {
    pub anchored_good: usize,
    pub anchored_bad: usize,
    pub not_anchored_good: usize,
    pub not_anchored_bad: usize,
    /// Those of `anchored_bad` that had another anchor. The paper has none.
    pub wrong_anchor: usize,
}

impl Score {
    pub fn add(&mut self, outcome: Outcome) {
        *match outcome {
            Outcome::RightAnchor => &mut self.anchored_good,
            Outcome::WrongAnchor | Outcome::SpuriousAnchor => &mut self.anchored_bad,
            Outcome::RightlyUnanchored => &mut self.not_anchored_good,
            Outcome::MissedAnchor => &mut self.not_anchored_bad,
        } += 1;
        self.wrong_anchor += usize::from(outcome == Outcome::WrongAnchor);
    }

    pub fn judged(&self) -> usize {
        self.anchored_good + self.anchored_bad + self.not_anchored_good + self.not_anchored_bad
    }

    /// Correctly anchored, of the anchored. The paper calls it accuracy.
    pub fn precision(&self) -> Option<f64> {
        share(self.anchored_good, self.anchored_good + self.anchored_bad)
    }

    /// Correctly anchored, of those that should be anchored.
    pub fn recall(&self) -> Option<f64> {
        share(self.anchored_good, self.anchored_good + self.wrong_anchor + self.not_anchored_bad)
    }
}

pub fn share(part: usize, whole: usize) -> Option<f64> {
    (whole > 0).then(|| part as f64 / whole as f64)
}

impl Serialize for Score {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Score", 7)?;
        fields.serialize_field("anchored_good", &self.anchored_good)?;
        fields.serialize_field("anchored_bad", &self.anchored_bad)?;
        fields.serialize_field("not_anchored_good", &self.not_anchored_good)?;
        fields.serialize_field("not_anchored_bad", &self.not_anchored_bad)?;
        fields.serialize_field("wrong_anchor", &self.wrong_anchor)?;
        fields.serialize_field("precision", &self.precision())?;
        fields.serialize_field("recall", &self.recall())?;
        fields.end()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn figures(cases: &[(Option<PhraseId>, Option<PhraseId>, usize)]) -> (Option<f64>, Option<f64>) {
        let mut score = Score::default();
        for &(proposed, decided, count) in cases {
            (0..count).for_each(|_| score.add(Outcome::of(proposed, decided)));
        }
        (score.precision(), score.recall())
    }

    #[test]
    fn the_papers_counts_give_the_papers_figures() {
        let counts = [
            (Some(PhraseId::FIRST), Some(PhraseId::FIRST), 28),
            (Some(PhraseId::FIRST), None, 9),
            (None, None, 18),
            (None, Some(PhraseId::FIRST), 1),
        ];
        assert_eq!(figures(&counts), (Some(28.0 / 37.0), Some(28.0 / 29.0)));
    }

    #[test]
    fn a_wrong_anchor_costs_precision_and_recall() {
        assert_eq!(
            figures(&[
                (Some(PhraseId::FIRST), Some(PhraseId::FIRST), 1),
                (Some(PhraseId::FIRST), Some(PhraseId::FIRST + 1), 1)
            ]),
            (Some(0.5), Some(0.5))
        );
    }

    #[test]
    fn nothing_anchored_gives_no_figures() {
        assert_eq!(figures(&[(None, None, 3)]), (None, None));
    }
}
