//! The particles that rules name.

use std::borrow::Cow;

use super::kana::katakana;
use crate::sentence::NewWord;

#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::AsRefStr,
    strum::Display,
)]
pub enum Particle {
    #[strum(serialize = "が")]
    Ga,
    #[strum(serialize = "を")]
    Wo,
    #[strum(serialize = "に")]
    Ni,
    #[strum(serialize = "で")]
    De,
    #[strum(serialize = "と")]
    To,
    #[strum(serialize = "の")]
    No,
    #[strum(serialize = "へ")]
    He,
    #[strum(serialize = "から")]
    Kara,
    #[strum(serialize = "まで")]
    Made,
    #[strum(serialize = "より")]
    Yori,
    #[strum(serialize = "や")]
    Ya,
    #[strum(serialize = "は")]
    Wa,
    #[strum(serialize = "も")]
    Mo,
    #[strum(serialize = "しか")]
    Shika,
    #[strum(serialize = "こそ")]
    Koso,
    #[strum(serialize = "さえ")]
    Sae,
    #[strum(serialize = "すら")]
    Sura,
    #[strum(serialize = "でも")]
    Demo,
    #[strum(serialize = "だって")]
    Datte,
    #[strum(serialize = "って")]
    Tte,
    #[strum(serialize = "て")]
    Te,
    #[strum(serialize = "ば")]
    Ba,
    #[strum(serialize = "し")]
    Shi,
    #[strum(serialize = "けれど")]
    Keredo,
    #[strum(serialize = "けど")]
    Kedo,
    #[strum(serialize = "か")]
    Ka,
    #[strum(serialize = "など")]
    Nado,
    #[strum(serialize = "とか")]
    Toka,
    /// Stands for any complex postposition, such as について.
    #[strum(serialize = "postposition")]
    Postposition,
}

impl Particle {
    pub fn is_case(self) -> bool {
        use Particle::*;
        matches!(self, Ga | Wo | Ni | De | To | No | He | Kara | Made | Yori | Ya)
    }

    /// Whether it is adverbial, and so may hide a case.
    pub fn is_focus(self) -> bool {
        use Particle::*;
        matches!(self, Wa | Mo | Shika | Koso | Sae | Sura | Demo | Datte | Tte)
    }

    /// As a case particle for a revision to put in.
    pub fn new_word(self) -> NewWord {
        let form: &str = self.into();
        NewWord {
            form: form.into(),
            dictionary: Some((form.into(), katakana(form))),
            gloss: None,
            upos: "ADP",
            xpos: "助詞-格助詞",
        }
    }
}

impl PartialEq<Particle> for Cow<'_, str> {
    fn eq(&self, particle: &Particle) -> bool {
        self == particle.as_ref()
    }
}
