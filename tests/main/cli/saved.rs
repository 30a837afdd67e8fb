//! Files as people save them.

use std::io::{Read, Write};

use encoding_rs::{BIG5, EUC_JP, Encoding, GB18030, SHIFT_JIS};
use flate2::{Compression, read::GzDecoder, write::GzEncoder};
use serde_json::Value;
use unicode_normalization::UnicodeNormalization;

use crate::support::folder::Folder;
use crate::support::{CAKE, PAPER};

fn encoded(encoding: &'static Encoding, text: &str) -> Vec<u8> {
    let (bytes, _, lossy) = encoding.encode(text);
    assert!(!lossy, "{} cannot hold the text", encoding.name());
    bytes.into()
}

fn gzip(text: &str) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(text.as_bytes()).unwrap();
    packer.finish().unwrap()
}

type Save = fn(&str) -> Vec<u8>;

/// Those that writing in place must keep, byte for byte.
const ENCODINGS: &[(&str, Save)] = &[
    ("byte-order mark", |text| format!("\u{feff}{text}").into()),
    ("UTF-16LE", |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()),
    ("UTF-16BE, no mark", |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
    ("Shift_JIS", |text| encoded(SHIFT_JIS, text)),
    ("EUC-JP", |text| encoded(EUC_JP, text)),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("no final newline", |text| text.trim_end().into()),
];

const OTHER_FORMS: &[(&str, Save)] = &[
    ("gzip", gzip),
    ("joined files", |text| text.replace("\n\n", "\n\n\u{feff}").replace("EOS\n", "EOS\n\u{feff}").into()),
    ("extra blank lines", |text| {
        format!("\n\n{}", text.replace("\n\n", "\n\n\n").replace("EOS\n", "EOS\n\n")).into()
    }),
    ("spaces and tabs on blank lines", |text| {
        text.replace("\n\n", "\n \t\t\n").replace("EOS\n", "EOS\t\t\n \n").into()
    }),
    ("decomposed kana", |text| text.nfd().collect::<String>().into()),
];

fn with_file(name: &str, bytes: &[u8]) -> Folder {
    let folder = Folder::with(&[]);
    std::fs::write(folder.path(name), bytes).unwrap();
    folder
}

fn analyses(folder: &Folder, arguments: &[&str]) -> Vec<[Value; 4]> {
    let output = folder.ikari(&[&["analyze", "--format", "jsonl"], arguments].concat()).success();
    let sentences = output.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    sentences
        .map(|mut sentence| {
            ["sent_id", "quantifiers", "noun_phrases", "cnqps"].map(|field| sentence[field].take())
        })
        .collect()
}

/// The legacy encodings have no macrons.
fn plain(text: &str) -> String {
    text.replace('ē', "ee").replace('ā', "aa").replace('ō', "ou")
}

#[test]
fn every_form_of_every_format_gives_the_clean_analyses() {
    for (extension, text) in PAPER {
        let (name, text) = (format!("a.{extension}"), plain(text));
        let folder = with_file(&name, text.as_bytes());
        let mut names = Vec::new();
        for (rank, (_, save)) in ENCODINGS.iter().chain(OTHER_FORMS).enumerate() {
            names.push(format!("{rank}.{extension}"));
            std::fs::write(folder.path(&names[rank]), save(&text)).unwrap();
        }
        let (clean, all) = (
            analyses(&folder, &[&name]),
            analyses(&folder, &names.iter().map(String::as_str).collect::<Vec<_>>()),
        );
        assert_eq!(all.len(), clean.len() * names.len(), "{extension}");
        for (saved, (form, _)) in all.chunks(clean.len()).zip(ENCODINGS.iter().chain(OTHER_FORMS)) {
            assert_eq!(saved, clean, "{extension}, {form}");
        }
    }
}

#[test]
fn chinese_in_gb18030_and_big5() {
    for (encoding, text) in [
        (GB18030, "今天早上他在学校门口买了三本书，然后给了朋友们。\n"),
        (BIG5, "今天早上他在學校門口買了三本書，然後給了朋友們。\n"),
    ] {
        assert_eq!(
            analyses(&with_file("a.txt", &encoded(encoding, text)), &["a.txt"]),
            analyses(&with_file("a.txt", text.as_bytes()), &["a.txt"])
        );
    }
}

#[test]
fn an_ambiguous_file_names_the_flag_that_settles_it() {
    let folder = with_file("a.txt", &encoded(BIG5, "三本書\n"));
    let outcome = folder.ikari(&["analyze", "a.txt"]);
    assert!(outcome.code == Some(2) && outcome.stderr.contains("--encoding"), "{}", outcome.stderr);
    assert_eq!(analyses(&folder, &["--encoding", "big5", "a.txt"])[0][3][0]["text"], "三本");
}

#[test]
fn writing_in_place_keeps_how_the_file_was_saved() {
    let rewritten = with_file("a.conllu", CAKE.as_bytes()).ikari(&["rewrite", "a.conllu"]).success();
    let in_place = |bytes: &[u8]| {
        let folder = with_file("a.conllu", bytes);
        folder.ikari(&["rewrite", "--in-place", "a.conllu"]).success();
        std::fs::read(folder.path("a.conllu")).unwrap()
    };
    for (form, save) in ENCODINGS {
        assert!(in_place(&save(CAKE)) == save(&rewritten), "{form}");
    }
    let mut unpacked = String::new();
    GzDecoder::new(&in_place(&gzip(CAKE))[..]).read_to_string(&mut unpacked).unwrap();
    assert_eq!(unpacked, rewritten);
}

#[test]
fn check_still_reports_what_conllu_forbids() {
    for (bytes, code) in [
        (encoded(SHIFT_JIS, CAKE), "invalid-utf"),
        (CAKE.replace('\n', "\r\n").into(), "non-unix-newline"),
        (CAKE.nfd().collect::<String>().into(), "unicode-normalization"),
    ] {
        assert!(with_file("a.conllu", &bytes).ikari(&["check", "a.conllu"]).stdout.contains(code), "{code}");
    }
}

#[test]
fn the_settings_and_the_lexicon_may_be_saved_so_too() {
    let settings = "# このプロジェクトの設定です\nlexicon = ['words.tsv']\n";
    let table = "word\treading\tcategory\tgloss\n# わたしたちの辞書です\nパンダ\t_\tfood\tcookie\n\n";
    for (form, save) in ENCODINGS.iter().chain(&OTHER_FORMS[1..]) {
        let folder = with_file("a.conllu", CAKE.replace("ケーキ", "パンダ").as_bytes());
        std::fs::write(folder.path("ikari.toml"), save(settings)).unwrap();
        std::fs::write(folder.path("words.tsv"), save(table)).unwrap();
        assert_eq!(analyses(&folder, &["a.conllu"])[0][2][1]["english"], "three cookies", "{form}");
    }
}

#[test]
fn carriage_returns_alone_are_named() {
    for (extension, text) in PAPER {
        let name = format!("a.{extension}");
        let outcome = with_file(&name, text.replace('\n', "\r").as_bytes()).ikari(&["analyze", &name]);
        assert!(outcome.code == Some(2) && outcome.stderr.contains("carriage return"), "{}", outcome.stderr);
    }
}

#[test]
fn japanese_in_gb18030_is_not_taken_for_euc_jp() {
    let text = PAPER[0].1;
    let read = |bytes: &[u8]| analyses(&with_file("a.conllu", bytes), &["a.conllu"]);
    assert_eq!(read(&encoded(encoding_rs::GB18030, text)), read(text.as_bytes()));
}
