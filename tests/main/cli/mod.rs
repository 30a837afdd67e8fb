//! The subcommands.

mod analyze;
mod check;
mod chinese;
mod dialects;
mod inputs;
mod report;
mod rewrite;

use serde_json::Value;

fn json_lines(output: &str) -> Vec<Value> {
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
mod formats;
mod limits;
mod saved;
