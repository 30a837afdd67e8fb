//! The codes that are ikari's own, for the reference.

use super::{CLASSIFIER_CLASH, FLOATING_QUANTIFIER, INVALID_ANCHOR, MISATTACHED_QUANTIFIER, Rule};
use crate::format::KNP_SYNTAX;
use crate::format::igt::IGT_ALIGNMENT;
use crate::format::limits::LIMIT_EXCEEDED;
use crate::format::psd::PSD_SYNTAX;
use crate::settings::Severity::{self, Error, Info, Warning};

const fn rule(code: &'static str, severity: Severity, reason: &'static str, example: &'static str) -> Rule {
    Rule { code, level: 0, severity, reason, example }
}

pub static RULES: &[Rule] = &[
    rule(
        FLOATING_QUANTIFIER,
        Info,
        "A quantifier stands outside the noun phrase that it counts, and nobody has reviewed its anchor yet. It is a hint if every candidate is blocked.",
        "1 本 本 NOUN _ _ 4 obj _ _
         2 を を ADP _ _ 1 case _ _
         3 3冊 3冊 NUM _ _ 4 obl _ _
         4 買う 買う VERB _ _ 0 root _ _",
    ),
    rule(
        MISATTACHED_QUANTIFIER,
        Warning,
        "By word order a quantifier floats, but the tree attaches it, or its host, in another way. Parsers often do.",
        "1 本 本 NOUN _ _ 3 nmod _ _
         2 を を ADP _ _ 1 case _ _
         3 3冊 3冊 NUM _ _ 4 obj _ _
         4 買う 買う VERB _ _ 0 root _ _",
    ),
    rule(
        CLASSIFIER_CLASH,
        Warning,
        "A Japanese classifier cannot count the noun beside it.",
        "1 本 本 NOUN _ _ 4 obj _ _
         2 を を ADP _ _ 1 case _ _
         3 3匹 3匹 NUM _ _ 4 obl _ _
         4 買う 買う VERB _ _ 0 root _ _",
    ),
    rule(
        INVALID_ANCHOR,
        Warning,
        "A stored decision names a word that is missing or is no noun, or stands on a word that is no quantifier. Another tool may have renumbered the words.",
        "1 本 本 NOUN _ _ 4 obj _ _
         2 を を ADP _ _ 1 case _ _
         3 3冊 3冊 NUM _ _ 4 obl _ Anchor=9
         4 買う 買う VERB _ _ 0 root _ _",
    ),
    rule(
        PSD_SYNTAX,
        Error,
        "The brackets of a tree do not balance, or a word has no tag. Reading goes on at the next line that starts with a bracket.",
        "(IP-MAT␣(NP-SBJ␣(N␣雨)␣(VB␣降る))",
    ),
    rule(
        "cnqp-segmentation",
        Warning,
        "A word boundary cuts across a Chinese numeral and its measure word.",
        "# text = 一帮人
         1 一 一 NUM CD _ 2 nummod _ SpaceAfter=No
         2 帮人 帮人 NOUN NN _ 0 root _ _",
    ),
    rule(
        "cnqp-tag",
        Warning,
        "A Chinese measure word is tagged as a name or a plain noun.",
        "# text = 一牛顿
         1 一 一 NUM CD _ 2 nummod _ SpaceAfter=No
         2 牛顿 牛顿 PROPN NNP _ 0 root _ _",
    ),
    rule("measure-word-clash", Warning, "A Chinese measure word does not suit its noun.", "我买了一条书。"),
    rule(
        "cabocha-head",
        Warning,
        "A bunsetsu modifies itself, or one that its sentence does not have. ikari takes it for a root.",
        "*␣0␣4D␣0/0␣0.0\n本 名詞,一般,*,*,*,*,本,ホン,ホン\nEOS",
    ),
    rule(
        "cabocha-syntax",
        Error,
        "A line of a CaboCha file is no bunsetsu line, word or annotation, or a bunsetsu is empty or wrongly numbered.",
        "*␣4␣-1D␣0/0␣0.0\n本 名詞,一般,*,*,*,*,本,ホン,ホン\nEOS",
    ),
    rule(
        KNP_SYNTAX,
        Error,
        "A line of a [KNP](formats/knp.md) file is broken or misplaced, or depends on a phrase that is not there. Its sentence is passed over.",
        "*␣-1D
         +␣-1D
         本␣ほん␣本␣名詞
         EOS",
    ),
    rule(
        IGT_ALIGNMENT,
        Error,
        "The words or morphemes of a [glossed example](formats/igt.md) do not line up with their glosses. It is still analysed if each word has a gloss.",
        "ratengo-wo␣shitte-iru
         Latin-ACC␣know",
    ),
    rule(
        "invalid-project-file",
        Error,
        "A line of `ikari.toml`, or of one of the project's lexicon tables, cannot be used. The server goes on without it.",
        "",
    ),
    rule(
        LIMIT_EXCEEDED,
        Error,
        "A sentence is past one of ikari's [limits](performance.md#limits) of size, and is passed over.",
        "",
    ),
    rule(
        "too-many-diagnostics",
        Info,
        "The editor is sent only the diagnostics nearest to the last edit. `ikari check` lists them all.",
        "",
    ),
    rule(
        "internal-error",
        Error,
        "A bug in ikari stopped the work on one sentence. The others are unaffected.",
        "",
    ),
];
