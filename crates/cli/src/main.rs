//! The `shearplane` command: arguments, files, threads and the terminal. It knows no operation by
//! heart; `shearplane-operations` declares them.

mod arguments;
mod draft;
mod failure;
mod inspect;
mod materials;
mod output;
mod people;
mod progress;
mod run;
mod sink;
mod tally;

use std::io::Write;
use std::process::ExitCode;

use clap::{Arg, value_parser};
use clap_complete::Shell;
use failure::{Failure, Status};

const EXIT_CODES: &str = "Exit codes: 0 every case solved, 1 some case has no result, \
                          2 the command or a file is unusable.";

fn main() -> ExitCode {
    match dispatch() {
        Ok(Status::Solved) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Status::SomeFailed) => ExitCode::from(1),
        Err(Failure::Unusable(message)) => {
            failure::say("error", message);
            ExitCode::from(2)
        }
    }
}

fn grammar() -> clap::Command {
    let shell = Arg::new("shell")
        .required(true)
        .value_parser(value_parser!(Shell))
        .help("The shell");
    let completions = arguments::subcommand(
        "completions",
        "Print a completion script for a shell",
        "bash",
    );

    clap::Command::new("shearplane")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .max_term_width(110)
        .after_help(EXIT_CODES)
        .subcommands(arguments::commands())
        .subcommand(inspect::grammar())
        .subcommand(materials::grammar())
        .subcommand(completions.arg(shell))
}

fn dispatch() -> Result<Status, Failure> {
    match grammar().get_matches().subcommand() {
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
    clap_complete::generate(shell, &mut grammar(), "shearplane", &mut script);
    std::io::stdout().write_all(&script)?;
    Ok(Status::Solved)
}
