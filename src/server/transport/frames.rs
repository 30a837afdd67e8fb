//! Cuts the input into messages, and finds the next one after any garbage.

use std::collections::VecDeque;
use std::io::{BufRead, Read};

pub const MAX_MESSAGE_BYTES: usize = 512 << 20;
const MAX_HEADER_BYTES: u64 = 4096;
const LENGTH_HEADER: &str = "content-length:";

pub enum Frame {
    Body(Vec<u8>),
    TooLarge,
}

pub struct Frames<R> {
    /// What a wrong length took from the messages after it.
    taken_back: VecDeque<u8>,
    input: R,
}

impl<R: BufRead> Frames<R> {
    pub fn new(input: R) -> Frames<R> {
        Frames { taken_back: VecDeque::new(), input }
    }

    /// `None` at the end of the input.
    pub fn next(&mut self) -> Option<Frame> {
        let mut input = (&mut self.taken_back).chain(&mut self.input);
        let (mut line, mut length) = (Vec::new(), None);
        let length = loop {
            if input.by_ref().take(MAX_HEADER_BYTES).read_until(b'\n', &mut line).ok()? == 0 {
                return None;
            }
            if !line.ends_with(b"\n") {
                line.drain(..line.len().saturating_sub(64));
                continue;
            }
            let header = String::from_utf8_lossy(&std::mem::take(&mut line)).to_ascii_lowercase();
            match (header.rsplit_once(LENGTH_HEADER), length) {
                (Some((_, value)), _) => length = value.trim().parse::<u64>().ok(),
                (None, Some(length)) if header.trim().is_empty() => break length,
                _ => {}
            }
        };
        // Its body, if it really has one, is passed over in the search for the next header.
        if length > MAX_MESSAGE_BYTES as u64 {
            return Some(Frame::TooLarge);
        }
        let mut body = Vec::with_capacity(length as usize);
        (input.take(length).read_to_end(&mut body).ok()? as u64 == length).then_some(Frame::Body(body))
    }

    /// A body that is no JSON may have run on into the next message's header.
    pub fn take_back(&mut self, body: &[u8]) {
        let header = memchr::memmem::find(body, b"Content-Length:")
            .unwrap_or(body.len().saturating_sub(LENGTH_HEADER.len()));
        self.taken_back = body[header..].iter().copied().chain(self.taken_back.drain(..)).collect();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn good_messages_survive_bad_ones() {
        let good = "Content-Length: 2\r\n\r\n{}";
        for bad in [
            "garbage",
            "Content-Length: x\r\n\r\n{}",
            "Content-Length: 1\r\n\r\n[1]",
            "Content-Length: 9\r\n\r\n[1]",
            "Content-Length: 25\r\n\r\n[1]",
            "Content-Length: 99999999999\r\n\r\n",
            &"x".repeat(4090),
        ] {
            let input = [bad, good, good].concat();
            let (mut frames, mut read) = (Frames::new(input.as_bytes()), 0);
            while let Some(frame) = frames.next() {
                match frame {
                    Frame::Body(body) if body == b"{}" => read += 1,
                    Frame::Body(body) => frames.take_back(&body),
                    Frame::TooLarge => {}
                }
            }
            assert_eq!(read, 2, "{bad}");
        }
    }
}
