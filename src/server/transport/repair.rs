//! Makes a sloppy message readable, since dropping an edit would leave the wrong text.

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

use serde_json::Value;
use tower_lsp_server::ls_types::Uri;

/// Gives the bytes back if they are no JSON even so.
pub fn parse(mut body: Vec<u8>) -> Result<Value, Vec<u8>> {
    // On a whole corpus, this check of the encoding is far quicker than serde's own.
    if let Some(value) =
        simdutf8::basic::from_utf8(&body).ok().and_then(|text| serde_json::from_str(text).ok())
    {
        return Ok(value);
    }
    // Each replacement is as long as what it replaces, in the units that positions count.
    crate::format::saved::mask_invalid(&mut body, true, &mut Vec::new());
    replace_lone_surrogates(&mut body);
    serde_json::from_slice(&body).map_err(|_| body)
}

fn replace_lone_surrogates(body: &mut [u8]) {
    let unit = |body: &[u8], at: usize| {
        u16::from_str_radix(std::str::from_utf8(body.get(at..at + 6)?.strip_prefix(b"\\u")?).ok()?, 16).ok()
    };
    let mut at = 0;
    while let Some(ahead) = body.get(at..).and_then(|rest| memchr::memchr(b'\\', rest)) {
        at += ahead;
        match (unit(body, at), unit(body, at + 6)) {
            (Some(0xd800..0xdc00), Some(0xdc00..0xe000)) => at += 10,
            (Some(0xd800..0xe000), _) => body[at + 2..at + 6].copy_from_slice(b"fffd"),
            _ => {}
        }
        at += 2;
    }
}

/// Escapes URIs, and brings positions into the protocol's range.
pub fn mend(value: &mut Value, aliases: &Aliases) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| mend(item, aliases)),
        Value::Object(fields) => {
            for (key, field) in fields {
                match (key.as_str(), field) {
                    ("uri" | "rootUri", Value::String(uri)) if uri.parse::<Uri>().is_err() => {
                        *uri = aliases.escape(uri)
                    }
                    ("line" | "character", Value::Number(number)) => {
                        *number = (number.as_f64().unwrap_or(0.0) as u32).into()
                    }
                    (_, field) => mend(field, aliases),
                }
            }
        }
        _ => {}
    }
}

/// The client's own spellings of the URIs that were escaped, as JSON strings, by their escaped form.
#[derive(Default)]
pub struct Aliases(Mutex<HashMap<String, String>>);

impl Aliases {
    fn escape(&self, uri: &str) -> String {
        let is_escape = |at: usize| {
            uri.as_bytes().get(at + 1..at + 3).is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit))
        };
        let byte = |(at, byte): (usize, u8)| match byte {
            _ if byte.is_ascii_alphanumeric()
                || b"-._~:/@!$&'()*+,;=".contains(&byte)
                || (byte == b'%' && is_escape(at)) =>
            {
                char::from(byte).to_string()
            }
            _ => format!("%{byte:02X}"),
        };
        let escaped: String = uri.bytes().enumerate().map(byte).collect();
        self.0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(Value::from(&*escaped).to_string(), Value::from(uri).to_string());
        escaped
    }

    /// The client knows its document only by the URI that it sent.
    pub fn restore(&self, message: String) -> String {
        self.0
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .iter()
            .fold(message, |message, (escaped, own)| message.replace(escaped, own))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_lone_surrogates_are_replaced() {
        let body = br#"["\ud842", "\ud842\udfb7", "\\ud842", "\udfb7\ud842\udfb7"]"#;
        assert_eq!(
            parse(body.to_vec()).unwrap(),
            serde_json::json!(["\u{fffd}", "𠮷", "\\ud842", "\u{fffd}𠮷"])
        );
    }
}
