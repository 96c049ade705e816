//! `inspect`: prints how each column of a file is read.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, value_parser};
use shearplane_operations::{Inputs, inspection_options};
use shearplane_tables::Encoder;

use crate::arguments;
use crate::failure::{Failure, Status, say, tell};
use crate::sink::{encode, format_of};
use crate::text_table::write_grid;

pub(crate) fn grammar() -> clap::Command {
    let commands = shearplane_operations::all().map(|operation| operation.name);
    arguments::subcommand(
        "inspect",
        "Show how each column of a table, a recording or a tap test is read",
        "fixtures/cases/29a-shop-inch.csv",
    )
    .arg(
        Arg::new("file")
            .value_name("FILE")
            .required(true)
            .value_parser(value_parser!(PathBuf))
            .help("A table, a recording or a tap test"),
    )
    .arg(
        Arg::new("for")
            .long("for")
            .value_name("command")
            .value_parser(Vec::from_iter(commands))
            .help(
                "The command that will read the file [default: detected from the file's content]",
            ),
    )
    .args(inspection_options().into_iter().map(arguments::flag))
    .arg(
        arguments::format_option()
            .help("Output format: a readable table, or CSV or JSON [default: table]"),
    )
}

pub(crate) fn run(matches: &ArgMatches) -> Result<Status, Failure> {
    let file = arguments::path(matches, "file").unwrap_or(Path::new(""));
    let command = matches.get_one::<String>("for").map(String::as_str);
    let inputs: Inputs = arguments::values(inspection_options(), matches);
    let inspection = shearplane_operations::inspect(file, command, &inputs)?;

    let listing = &inspection.columns;
    let mut out = io::stdout();
    match format_of(matches, None)? {
        Some(format) => out.write_all(&encode(
            &Encoder::new(format, &listing.columns),
            &listing.rows,
        ))?,
        None => write_grid(&mut out, &listing.columns, &listing.rows)?,
    }
    inspection.diagnostics.iter().for_each(tell);
    if command.is_none() {
        say("note", "--for shows how another command reads the file");
    }
    Ok(Status::Solved)
}
