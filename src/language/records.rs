//! The lists that an analysis adds to its sentence's JSON object.

use serde::Serialize;

/// An object that is being written.
pub struct Records(Vec<u8>);

impl Records {
    /// `fields` is a struct, whose fields come first.
    pub fn after(fields: &impl Serialize) -> Records {
        let mut object = serde_json::to_vec(fields).unwrap_or_default();
        object.pop();
        Records(object)
    }

    pub fn add<T: Serialize>(&mut self, name: &'static str, records: impl IntoIterator<Item = T>) {
        self.0.extend([b",\"", name.as_bytes(), b"\":"].into_iter().flatten());
        // Plain data, written to memory, cannot fail.
        serde::Serializer::collect_seq(&mut serde_json::Serializer::new(&mut self.0), records).ok();
    }

    pub fn into_line(self) -> String {
        String::from_utf8(self.0).unwrap_or_default() + "}\n"
    }
}
