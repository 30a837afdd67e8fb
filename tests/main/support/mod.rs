//! What the tests share.

pub mod connection;
pub mod editor;
pub mod folder;
pub mod position;

use std::process::{Child, ExitStatus};
use std::time::{Duration, Instant};

pub const IKARI: &str = env!("CARGO_BIN_EXE_ikari");
pub const CAKE: &str = include_str!("../../../examples/cake.conllu");
pub const QUANTIFIERS: &str = include_str!("../../../examples/quantifiers.conllu");

/// Turns a hang into a failure. Long enough that a busy machine never reaches it.
const PATIENCE: Duration = Duration::from_secs(60);

/// The sentences of a file, as its comments give them.
pub fn texts(conllu: &str) -> Vec<&str> {
    conllu.lines().filter_map(|line| line.strip_prefix("# text = ")).collect()
}

fn wait_for_exit(child: &mut Child) -> ExitStatus {
    let deadline = Instant::now() + PATIENCE;
    while Instant::now() < deadline {
        if let Some(status) = child.try_wait().unwrap() {
            return status;
        }
        std::thread::sleep(Duration::from_millis(5));
    }
    child.kill().ok();
    panic!("the process did not exit");
}

/// The paper's examples, by the extension of their notation.
pub const PAPER: &[(&str, &str)] = &[
    ("conllu", include_str!("../../../examples/paper.conllu")),
    ("cabocha", include_str!("../../../examples/paper.cabocha")),
    ("knp", include_str!("../../../examples/paper.knp")),
    ("psd", include_str!("../../../examples/paper.psd")),
    ("igt", include_str!("../../../examples/paper.igt")),
];
