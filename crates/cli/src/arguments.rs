//! The command line's grammar, made from the declarations.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, ValueHint, value_parser};
use shearplane_tables::{DecimalMark, Encoding, ReadOptions};
use shearplane_units::{Dimension, significant};

use crate::command::Command;
use crate::parameter::{Kind, Parameter, Value};

const RULES: &str = "\
A bare number is in the unit shown; a suffix picks another: 30um, 0.008in, 600sfm.
A list (0.1,0.2) or a range (100:400:50) runs every combination.";

pub(crate) fn subcommand(name: &'static str, about: &'static str, example: &str) -> clap::Command {
    clap::Command::new(name)
        .about(about)
        .after_help(format!("Example:\n  shearplane {name} {example}"))
}

/// The grammar of a calculating command.
pub(crate) fn calculation(command: &Command) -> clap::Command {
    let Command {
        name,
        about,
        example,
        ..
    } = command;
    subcommand(name, about, example)
        .after_help(format!(
            "{RULES}\n\nExample:\n  shearplane {name} {example}"
        ))
        .args(command.parameters.concat().into_iter().map(parameter))
        .next_help_heading("Table")
        .arg(file(
            "table",
            "Run one case a row of this CSV, text or .xlsx file; - is standard input",
        ))
        .args(table_options())
        .next_help_heading("Output")
        .args(output_options())
        .arg(file(
            "details",
            "Write what lies behind one case to this CSV file",
        ))
        .arg(file(
            "plot",
            "Draw the case, the sweep, or predicted against measured, in this SVG file",
        ))
        .args(crate::plots::chart::options())
}

pub(crate) fn parameter(parameter: &Parameter) -> Arg {
    let mut help = parameter.help.to_owned();
    if !parameter.symbols.is_empty() {
        help += &format!(" ({})", parameter.symbols.join(", "));
    }
    let value_name = match parameter.kind {
        Kind::Quantity(Dimension::Ratio) => "number",
        Kind::Quantity(Dimension::Angle) => "degrees",
        Kind::Quantity(dimension) => dimension.symbol(),
        Kind::Material => "name|file.toml",
        Kind::Text => "text",
        Kind::Choice(words) => {
            help += &format!(": {}", words.join(", "));
            "word"
        }
    };
    match parameter.default {
        Some(Value::Number(number)) => help += &format!(" [default: {}]", significant(number, 5)),
        Some(Value::Text(word)) => help += &format!(" [default: {word}]"),
        _ => {}
    }
    let argument = Arg::new(parameter.flag)
        .long(parameter.flag)
        .value_name(value_name)
        .help(help);
    argument
        .allow_hyphen_values(matches!(parameter.kind, Kind::Quantity(_)))
        .help_heading("Parameters")
}

pub(crate) fn file(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .value_name("file")
        .value_parser(value_parser!(PathBuf))
        .value_hint(ValueHint::FilePath)
        .help(help)
}

pub(crate) fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .action(ArgAction::SetTrue)
        .help(help)
}

pub(crate) fn encoding_option() -> Arg {
    let named = |label: &str| {
        Encoding::named(label).ok_or("try utf-8, utf-16le, windows-1251 or windows-1252")
    };
    Arg::new("encoding")
        .long("encoding")
        .value_name("name")
        .value_parser(named)
        .help("The file's encoding, such as windows-1251 [default: detected]")
}

pub(crate) fn table_options() -> [Arg; 3] {
    [
        switch(
            "fill-down",
            "Take a blank parameter cell to mean \"as above\"",
        ),
        Arg::new("decimal")
            .long("decimal")
            .value_name("mark")
            .value_parser(["point", "comma"])
            .help("The table's decimal mark [default: detected]"),
        encoding_option(),
    ]
}

pub(crate) fn read_options(matches: &ArgMatches) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.encoding = matches.get_one("encoding").copied();
    options.decimal_mark = matches.get_one::<String>("decimal").map(|mark| {
        if mark == "comma" {
            DecimalMark::Comma
        } else {
            DecimalMark::Point
        }
    });
    options
}

pub(crate) fn format_option() -> Arg {
    Arg::new("format").long("format").value_name("format").value_parser(["table", "csv", "json"]).help(
        "A table for people, or every digit for programs [default: table, or by the ending of --output]",
    )
}

pub(crate) fn output_options() -> [Arg; 2] {
    [
        format_option(),
        file("output", "Write here in place of standard output").short('o'),
    ]
}

/// The value of a file option, if the command has it and it was given.
pub(crate) fn path<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a std::path::Path> {
    matches
        .try_get_one::<PathBuf>(name)
        .ok()
        .flatten()
        .map(PathBuf::as_path)
}
