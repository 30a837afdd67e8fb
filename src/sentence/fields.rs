//! Splitting at an ASCII separator.

/// For the short texts of a corpus it is much quicker than `str::split`.
#[derive(Clone)]
pub struct Fields<'a> {
    rest: Option<&'a str>,
    separator: u8,
}

impl<'a> Fields<'a> {
    pub fn new(text: &'a str, separator: u8) -> Fields<'a> {
        Fields { rest: Some(text), separator }
    }

    /// All after the fields taken so far.
    pub fn rest(&self) -> Option<&'a str> {
        self.rest
    }
}

impl<'a> Iterator for Fields<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest.take()?;
        let Some(end) = text.bytes().position(|byte| byte == self.separator) else { return Some(text) };
        self.rest = text.get(end + 1..);
        text.get(..end)
    }
}
