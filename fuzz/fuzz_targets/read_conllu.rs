#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| ikari::fuzzing::reader("conllu", text));
