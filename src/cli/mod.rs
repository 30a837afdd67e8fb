//! The command line.

mod analyze;
mod check;
mod choice;
mod convert;
mod diff;
mod explain;
mod findings;
mod input;
mod output;
mod progress;
mod report;
mod rewrite;
mod terms;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::language::card::printable;

/// A language server and command line for annotated corpora
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Serve the Language Server Protocol on standard input and output
    Lsp {
        /// Accepted for the editors that pass it, and ignored
        #[arg(long)]
        stdio: bool,
    },
    /// Print the analyses with their reasons
    Analyze(analyze::Arguments),
    /// Print the findings of the format and tree rules
    Check(check::Arguments),
    /// Give the reason for a diagnostic code, with an example
    Explain(explain::Arguments),
    /// Make anchored floating quantifiers pre-nominal
    Rewrite(rewrite::Arguments),
    /// Print any supported format as CoNLL-U
    Convert(convert::Arguments),
    /// Score the algorithm against the stored decisions, and show how far the review has come
    Report(report::Arguments),
    #[command(hide = true)]
    Terms(input::Inputs),
}

/// The exit status. Of two, the later in this list stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    FoundErrors = 1,
    Unusable = 2,
}

/// Runs the command that the process was called with.
pub fn run() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Lsp { stdio: _ } => match crate::server::serve() {
            Ok(code) => return code,
            Err(error) => Err(error.into()),
        },
        Command::Analyze(arguments) => analyze::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Explain(arguments) => explain::run(&arguments),
        Command::Convert(arguments) => convert::run(&arguments),
        Command::Rewrite(arguments) => rewrite::run(&arguments),
        Command::Report(arguments) => report::run(&arguments),
        Command::Terms(inputs) => terms::run(&inputs),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| complain(&error)) as u8)
}

/// Says what went wrong, unless it is only that the reader of the output has had enough.
fn complain(error: &anyhow::Error) -> Status {
    if is_closed_pipe(error) {
        return Status::Done;
    }
    notice(&format!("error: {error:#}"));
    Status::Unusable
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<std::io::Error>().is_some_and(|error| error.kind() == std::io::ErrorKind::BrokenPipe)
}

fn notice(message: &str) {
    use std::io::Write;
    // With standard error closed there is nobody left to tell.
    progress::aside(|| writeln!(std::io::stderr(), "{}", printable(message))).ok();
}
