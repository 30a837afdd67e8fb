//! The subcommands.

mod analyze;
mod check;
mod chinese;
mod dialects;
mod faults;
mod formats;
mod inputs;
mod limits;
mod nouns;
mod report;
mod rewrite;
mod saved;
mod stored;
mod suite;
mod writing;

use serde_json::Value;

fn json_lines(output: &str) -> Vec<Value> {
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
