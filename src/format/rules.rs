//! The codes of the faults that the readers find, and how grave each is.

use super::Fault;
use super::igt::IGT_ALIGNMENT;
use super::knp::KNP_SYNTAX;
use super::limits::LIMIT_EXCEEDED;
use super::psd::PSD_SYNTAX;
use crate::finding::Severity::{Error, Warning};
use crate::finding::{Finding, Rule};

pub static RULES: &[Rule] = &[
    Rule::own(
        PSD_SYNTAX,
        Error,
        "The brackets of a tree do not balance, or a word has no tag. Reading goes on at the next line that starts with a bracket.",
        "(IP-MAT␣(NP-SBJ␣(N␣雨)␣(VB␣降る))",
    ),
    Rule::own(
        "cabocha-head",
        Warning,
        "A bunsetsu modifies itself, or one that its sentence does not have. ikari takes it for a root.",
        "*␣0␣4D␣0/0␣0.0\n本 名詞,一般,*,*,*,*,本,ホン,ホン\nEOS",
    ),
    Rule::own(
        "cabocha-syntax",
        Error,
        "A line of a CaboCha file is no bunsetsu line, word or annotation, or a bunsetsu is empty or wrongly numbered.",
        "*␣4␣-1D␣0/0␣0.0\n本 名詞,一般,*,*,*,*,本,ホン,ホン\nEOS",
    ),
    Rule::own(
        KNP_SYNTAX,
        Error,
        "A line of a [KNP](formats/knp.md) file is broken or misplaced, or depends on a phrase that is not there. Its sentence is passed over.",
        "*␣-1D
         +␣-1D
         本␣ほん␣本␣名詞
         EOS",
    ),
    Rule::own(
        IGT_ALIGNMENT,
        Error,
        "The words or morphemes of a [glossed example](formats/igt.md) do not line up with their glosses. It is still analysed if each word has a gloss.",
        "ratengo-wo␣shitte-iru
         Latin-ACC␣know",
    ),
    Rule::own(
        LIMIT_EXCEEDED,
        Error,
        "A sentence is past one of ikari's [limits](performance.md#limits) of size, and is passed over.",
        "",
    ),
];

impl From<Fault> for Finding {
    fn from(Fault { code, span, message }: Fault) -> Finding {
        let severity = RULES.iter().find(|rule| rule.code == code).map_or(Error, |rule| rule.severity);
        Finding { code, severity, span, message }
    }
}
