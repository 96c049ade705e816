//! The `shearplane` command: arguments, files, threads and the terminal. No operation is hard-coded
//! here; `shearplane-operations` declares them all.
//!
//! The command is a library so that the Python package can install it too.

mod arguments;
mod draft;
mod failure;
mod inspect;
mod materials;
mod output;
mod progress;
mod run;
#[cfg(feature = "page")]
mod serve;
mod sink;
mod tally;
mod text_table;
mod tips;

use std::ffi::OsString;
use std::io::Write;

use clap::{Arg, ArgMatches, value_parser};
use clap_complete::Shell;
use failure::{Failure, Status};

const EXIT_CODES: &str = "Exit codes: 0 every case solved, 1 some case has no result, \
                          2 the command or a file is unusable.";

/// Runs the command with these arguments, of which the first is the program's name, and returns
/// its exit code. It reads and writes the process's standard streams.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let arguments = Vec::from_iter(arguments);
    let typed_command = arguments.get(1).and_then(|word| word.to_str());
    let outcome = match grammar(typed_command).try_get_matches_from(&arguments) {
        Ok(matches) => dispatch(&matches),
        // clap also returns `--help` and `--version` as errors.
        Err(message) => {
            let message = tips::improved(message, grammar(typed_command), &arguments);
            let _ = message.print();
            return if message.use_stderr() { 2 } else { 0 };
        }
    };
    // Nothing flushes Rust's standard output at the end of a Python process.
    let _ = std::io::stdout().flush();
    match outcome {
        Ok(Status::Solved) | Err(Failure::ClosedPipe) => 0,
        Ok(Status::SomeFailed) => 1,
        Err(Failure::Unusable(message)) => {
            failure::say("error", message);
            2
        }
    }
}

/// The grammar for a command line that starts with `typed_command`, or with `None` the whole of it.
fn grammar(typed_command: Option<&str>) -> clap::Command {
    let shell = Arg::new("shell")
        .required(true)
        .value_parser(value_parser!(Shell))
        .help("The shell");
    let completions = arguments::subcommand(
        "completions",
        "Print a completion script for a shell",
        "bash",
    );

    let command = clap::Command::new("shearplane")
        .bin_name("shearplane")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .max_term_width(110)
        .after_help(EXIT_CODES)
        .subcommands(arguments::commands(typed_command))
        .subcommand(inspect::grammar())
        .subcommand(materials::grammar());
    #[cfg(feature = "page")]
    let command = command.subcommand(serve::grammar());
    command.subcommand(completions.arg(shell))
}

fn dispatch(matches: &ArgMatches) -> Result<Status, Failure> {
    match matches.subcommand() {
        #[cfg(feature = "page")]
        Some(("serve", matches)) => serve::run(matches),
        Some(("inspect", matches)) => inspect::run(matches),
        Some(("materials", matches)) => materials::run(matches),
        Some(("completions", matches)) => {
            completions(matches.get_one("shell").copied().unwrap_or(Shell::Bash))
        }
        Some((word, matches)) => match matches.subcommand() {
            Some((name, matches)) => run::run(
                shearplane_operations::find(&format!("{word} {name}"))?,
                matches,
            ),
            None => run::run(shearplane_operations::find(word)?, matches),
        },
        None => Ok(Status::Solved),
    }
}

fn completions(shell: Shell) -> Result<Status, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut grammar(None), "shearplane", &mut script);
    std::io::stdout().write_all(&script)?;
    Ok(Status::Solved)
}
