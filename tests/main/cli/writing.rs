//! What `--diff` and `--in-place` do to files.

use std::fs;

use crate::support::CAKE;
use crate::support::folder::Folder;

const EXAMPLES: [(&str, &str); 5] = [
    ("conllu", include_str!("../../../examples/paper.conllu")),
    ("knp", include_str!("../../../examples/paper.knp")),
    ("psd", include_str!("../../../examples/paper.psd")),
    ("cabocha", include_str!("../../../examples/paper.cabocha")),
    ("igt", include_str!("../../../examples/paper.igt")),
];

#[cfg(unix)]
#[test]
fn patch_and_git_apply_the_diff() {
    for ((extension, text), stem) in EXAMPLES.into_iter().zip(["my corpus", "a \"b\"", "コーパス", "c", "d"])
    {
        let (name, text) = (format!("{stem}.{extension}"), [text, "\n", text.trim_end()].concat());
        for (program, arguments) in [("patch", &["-p0", "--fuzz=0"][..]), ("git", &["apply", "-p0"])] {
            let folder = Folder::with(&[(&name, &text)]);
            let expected = folder.ikari(&["rewrite", &name]).success();
            let diff = folder.ikari(&["rewrite", "--diff", &format!("./{name}")]).success();
            assert!(!folder.run(program, arguments, &diff).success().contains("offset"));
            assert!(folder.read(&name) == expected && expected != text, "{program}: {name}");
        }
    }
}

#[cfg(unix)]
#[test]
fn hard_links_stay_one_file() {
    let folder = Folder::with(&[("a.conllu", CAKE)]);
    fs::hard_link(folder.path("a.conllu"), folder.path("b.conllu")).unwrap();
    folder.ikari(&["rewrite", "--in-place", "a.conllu"]).success();
    assert!(folder.read("b.conllu").contains("3個のケーキ"));
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn legacy_text_keeps_its_own_codes() {
    // NEC's code for 髙, which encoders write as IBM's; and 鷗 in JIS X 0212, which none writes.
    for (encoding, code) in
        [(encoding_rs::SHIFT_JIS, &b"\xee\xe0"[..]), (encoding_rs::EUC_JP, b"\x8f\xec\xbf")]
    {
        let comment = [b"# note = ", code, b"\n"].concat();
        let untouched = [&comment[..], b"1\tA\tA\tX\t_\t_\t0\troot\t_\t_\n\n"].concat();
        let folder = Folder::with(&[]);
        fs::write(folder.path("a.conllu"), [&untouched[..], &comment, &encoding.encode(CAKE).0].concat())
            .unwrap();
        folder.ikari(&["rewrite", "--in-place", "--encoding", encoding.name(), "a.conllu"]).success();
        let bytes = fs::read(folder.path("a.conllu")).unwrap();
        assert!(bytes.starts_with(&[untouched, comment].concat()));
        assert!(encoding.decode(&bytes).0.contains("3個のケーキ"));
    }
}
