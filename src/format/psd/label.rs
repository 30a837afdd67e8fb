//! A label such as `NP-SBJ-1;{TARO};*OB1*`: a category, then functions and an index, then notes.

#[derive(Debug, Clone, Copy, Default)]
pub struct Label<'a>(pub &'a str);

const ROLES: &[&str] = &["SBJ", "OB1", "OB2", "SBJ2", "LGS", "TPC", "LOC", "PRD", "VOC"];

pub fn roles() -> impl Iterator<Item = &'static str> {
    ROLES.iter().copied()
}

impl<'a> Label<'a> {
    /// Without the notes, which no analysis may see.
    pub fn plain(self) -> &'a str {
        self.0.split(';').next().unwrap_or_default()
    }

    pub fn notes(self) -> impl Iterator<Item = &'a str> {
        self.0.split(';').skip(1)
    }

    /// `-LRB-` gives `LRB`.
    pub fn category(self) -> &'a str {
        self.plain().split('-').find(|part| !part.is_empty()).unwrap_or_default()
    }

    fn functions(self) -> impl Iterator<Item = &'a str> {
        self.plain().split('-').skip(1)
    }

    pub fn has(self, functions: &[&str]) -> bool {
        self.functions().any(|function| functions.contains(&function))
    }

    pub fn role(self) -> Option<&'a str> {
        self.functions().find(|function| ROLES.contains(function))
    }

    /// Whether a trace elsewhere refers to it.
    pub fn is_indexed(self) -> bool {
        self.functions().any(|function| function.starts_with(|c: char| c.is_ascii_digit()))
    }

    pub fn is_clause(self) -> bool {
        matches!(self.category(), "IP" | "CP" | "FRAG" | "multi" | "")
    }

    pub fn is_punctuation(self) -> bool {
        matches!(self.category(), "PU" | "PUL" | "PUR" | "PUQ" | "LRB" | "RRB" | "QUOT")
    }

    pub fn is_auxiliary(self) -> bool {
        matches!(
            self.category(),
            "AX" | "AXD"
                | "MD"
                | "NEG"
                | "PASS"
                | "PASS2"
                | "VB0"
                | "VB2"
                | "VB3"
                | "NEG3"
                | "ADJI3"
                | "ADJN3"
        )
    }

    pub fn is_function_word(self) -> bool {
        self.is_auxiliary() || matches!(self.category(), "P" | "FN")
    }
}
