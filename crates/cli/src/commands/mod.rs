//! The commands. A calculating command is one file and one entry in [`CALCULATIONS`].

mod calibrate;
mod cut;
mod materials;
mod mill;
mod oblique_turn;
mod orthogonal;
mod plough;
mod section;
mod shared;
mod shear_angle;
mod split;
mod trace;
mod turn;

use std::io::Write;

use clap::{Arg, value_parser};
use clap_complete::Shell;
pub(crate) use trace::{Finding, TRACE_MODELS};

use crate::arguments;
use crate::command::Command;
use crate::failure::{Failure, Status};

static CALCULATIONS: &[&Command] = &[
    &turn::COMMAND,
    &orthogonal::COMMAND,
    &mill::COMMAND,
    &section::COMMAND,
    &shear_angle::COMMAND,
    &split::COMMAND,
    &plough::COMMAND,
    &oblique_turn::COMMAND,
];

fn grammar() -> clap::Command {
    let shell = Arg::new("shell")
        .required(true)
        .value_parser(value_parser!(Shell))
        .help("The shell");
    clap::Command::new("shearplane")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .max_term_width(110)
        .after_help("Exit codes: 0 every case solved, 1 some case has no result, 2 the command or a file is unusable.")
        .subcommands(CALCULATIONS.iter().map(|command| arguments::calculation(command)))
        .subcommand(trace::grammar())
.subcommand(calibrate::grammar())
.subcommand(materials::grammar())
        .subcommand(arguments::subcommand("completions", "Print a completion script for a shell", "bash").arg(shell))
}

pub(crate) fn dispatch() -> Result<Status, Failure> {
    let matches = grammar().get_matches();
    let Some((name, matches)) = matches.subcommand() else {
        return Ok(Status::Solved);
    };
    match name {
        "trace" => trace::run(matches),
        "calibrate" => calibrate::run(matches),
        "materials" => materials::run(matches),
        "completions" => completions(matches.get_one("shell").copied().unwrap_or(Shell::Bash)),
        _ => match CALCULATIONS.iter().find(|command| command.name == name) {
            Some(command) => crate::run::run(command, matches),
            None => Err(Failure::at(name, "no such command")),
        },
    }
}

fn completions(shell: Shell) -> Result<Status, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut grammar(), "shearplane", &mut script);
    std::io::stdout().write_all(&script)?;
    Ok(Status::Solved)
}
