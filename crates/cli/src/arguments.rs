//! Builds the command-line grammar from the operations' declarations, and turns the parsed
//! arguments into an operation's inputs.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, ValueHint, value_parser};
use shearplane_operations::{DefaultValue, Inputs, Kind, Operand, Operation, Parameter, Rule};
use shearplane_plot::Size;
use shearplane_tables::UnitSystem;
use shearplane_units::{Dimension, significant};

const VALUE_SYNTAX_HELP: &str = "\
A bare number is in the unit shown; a suffix picks another: 30um, 0.008in, 600sfm.
A list (0.1,0.2) or a range (100:400:50) runs every combination.

";
/// The clap id of the positional file arguments.
const OPERANDS: &str = "files";

pub(crate) fn subcommand(name: &'static str, about: &'static str, example: &str) -> clap::Command {
    clap::Command::new(name)
        .about(about)
        .after_help(example_text(name, example))
}

fn example_text(name: &str, example: &str) -> String {
    format!("Example:\n  shearplane {name} {example}")
}

/// One subcommand for each operation. Operations with two-word names, such as `optimise turn`, are
/// grouped under the first word.
///
/// If `typed_command` is the name of one of these subcommands, the others are left out: building
/// the flags of every operation takes longer than all the rest of a run.
pub(crate) fn commands(typed_command: Option<&str>) -> Vec<clap::Command> {
    let mut operations = Vec::from_iter(shearplane_operations::all());
    let is_typed = |operation: &&Operation| operation.name.split(' ').next() == typed_command;
    if operations.iter().any(is_typed) {
        operations.retain(is_typed);
    }

    let mut commands: Vec<clap::Command> = Vec::new();
    for operation in operations {
        let Some((word, name)) = operation.name.split_once(' ') else {
            commands.push(grammar(operation));
            continue;
        };
        // The operations of a group are adjacent, so only the last command can be this one's group.
        let group = commands
            .pop_if(|last| last.get_name() == word)
            .unwrap_or_else(|| {
                clap::Command::new(word)
                    .aliases((word == "optimise").then_some("optimize"))
                    .about(shearplane_operations::about_group(word).unwrap_or_default())
                    .after_help(example_text(operation.name, operation.example))
                    .subcommand_required(true)
                    .arg_required_else_help(true)
            });
        commands.push(group.subcommand(grammar(operation).name(name)));
    }
    commands
}

fn grammar(operation: &Operation) -> clap::Command {
    let files = operation.files();
    let rules = if operation.is_calculation() {
        VALUE_SYNTAX_HELP
    } else {
        ""
    };
    let format = match files.material {
        Some(_) => format_option().help(
            "Format of the report: a readable summary, or each row's record at full \
                 precision [default: table]",
        ),
        None => format_option(),
    };
    let output = files
        .material
        .unwrap_or("Write to this file instead of standard output");

    clap::Command::new(operation.name)
        .about(operation.about)
        .after_help(rules.to_owned() + &example_text(operation.name, operation.example))
        .args(files.operand.map(operand))
        .next_help_heading("Parameters")
        .args(
            operation
                .parameters()
                .into_iter()
                .map(|parameter| parameter_flag(operation, parameter)),
        )
        .args(
            operation
                .retired_parameters()
                .iter()
                .map(|retired| flag(retired).hide(true)),
        )
        .next_help_heading("Saved machines and tools")
        .args(operation.setup_options().iter().copied().map(flag))
        .args(operation.is_calculation().then(|| {
            file(
                "save-setup",
                "Save the given inputs in this TOML file, which --setup reads",
            )
        }))
        .next_help_heading("Table")
        .arg(file("table", files.table))
        .args(operation.reading_options().iter().copied().map(flag))
        .next_help_heading("Output")
        .arg(format)
        .args(files.material.is_none().then(units_option))
        .arg(file("output", output).short('o'))
        .args(files.details.map(|help| file("details", help)))
        .arg(file("plot", files.figure))
        .arg(plot_size_option())
        .args(
            operation
                .chart_options()
                .iter()
                .map(|option| flag(option).requires("plot")),
        )
}

/// The flag for a parameter. Its help mentions `LOW..HIGH` if the operation can choose the value
/// from a range.
fn parameter_flag(operation: &Operation, parameter: &Parameter) -> Arg {
    let argument = flag(parameter).aliases(other_spellings(operation, parameter));
    let allows_range = |rule: &Rule| matches!(rule, Rule::Ranges(set) if set.iter().any(|free| free.flag == parameter.flag));
    match argument.get_help().map(ToString::to_string) {
        Some(help) if operation.rules().iter().any(allows_range) => argument.help(format!(
            "{help}; LOW..HIGH gives a range to choose the value from"
        )),
        _ => argument,
    }
}

/// The other flags of a parameter: those that it declares, and the symbols that its help shows. A
/// symbol of several letters may also be written in lower case, as in `--vb`.
fn other_spellings(operation: &Operation, parameter: &Parameter) -> Vec<String> {
    let spellings = |parameter: &Parameter| {
        let symbols = parameter.symbols.iter();
        let long = symbols.clone().filter(|symbol| symbol.chars().count() > 1);
        (symbols
            .chain(parameter.other_flags)
            .map(|name| (*name).to_owned()))
        .chain(long.map(|symbol| symbol.to_lowercase()))
        .collect::<BTreeSet<String>>()
    };
    let mut own = spellings(parameter);
    // A symbol that two parameters share would be a guess, so it stands for neither.
    for other in operation.parameters() {
        if other.flag != parameter.flag && !own.is_empty() && !other.symbols.is_empty() {
            own = &own - &spellings(other);
        }
    }
    own.into_iter().collect()
}

fn operand(operand: Operand) -> Arg {
    Arg::new(OPERANDS)
        .value_name(operand.placeholder)
        .help(operand.help)
        .num_args(1..=if operand.is_repeated { usize::MAX } else { 1 })
        .value_parser(value_parser!(PathBuf))
        .required_unless_present("table")
        .conflicts_with("table")
}

pub(crate) fn flag(parameter: &Parameter) -> Arg {
    let mut help = parameter.help.to_owned();
    if let Some(words) = parameter.computed_default {
        help += &format!(" [default: {words}]");
    }
    if !parameter.symbols.is_empty() {
        help += &format!(" ({})", parameter.symbols.join(", "));
    }
    if let Kind::Choice(words) = parameter.kind {
        help += &format!(": {}", words.join(", "));
    }
    match parameter.default {
        Some(DefaultValue::Number(number)) => {
            help += &format!(" [default: {}]", significant(number, 5))
        }
        Some(DefaultValue::Word(word)) => help += &format!(" [default: {word}]"),
        _ => {}
    }

    let argument = Arg::new(parameter.flag).long(parameter.flag).help(help);
    match parameter.kind {
        Kind::Switch => argument.action(ArgAction::SetTrue),
        _ if parameter.is_repeated => argument
            .value_name(parameter.placeholder())
            .action(ArgAction::Append),
        kind => argument
            .value_name(parameter.placeholder())
            // A quantity may be negative, as in `--rake -6`.
            .allow_hyphen_values(matches!(kind, Kind::Quantity(_))),
    }
}

pub(crate) fn file(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .value_name("file")
        .value_parser(value_parser!(PathBuf))
        .value_hint(ValueHint::FilePath)
        .help(help)
}

pub(crate) fn format_option() -> Arg {
    let help = "Output format: a readable table, or CSV or JSON at full precision \
                [default: table, or by the extension of --output]";
    Arg::new("format")
        .long("format")
        .value_name("format")
        .value_parser(["table", "csv", "json"])
        .help(help)
}

fn plot_size_option() -> Arg {
    Arg::new("plot-size")
        .long("plot-size")
        .value_name("size")
        .value_parser(str::parse::<Size>)
        .requires("plot")
        .help("The plot's size on paper, as in 90x70mm, or a width alone")
}

fn units_option() -> Arg {
    Arg::new("units")
        .long("units")
        .value_name("units")
        .value_parser(["metric", "inch"])
        .help(
            "Units of the readable table; plots, CSV, JSON and inputs without a unit stay metric \
             [default: metric]",
        )
}

pub(crate) fn units(matches: &ArgMatches) -> UnitSystem {
    match matches
        .try_get_one::<String>("units")
        .ok()
        .flatten()
        .map(String::as_str)
    {
        Some("inch") => UnitSystem::Inch,
        _ => UnitSystem::Metric,
    }
}

/// With `--units inch`, a warning that lists the values typed without a unit, because they are
/// still read as metric.
pub(crate) fn bare_metric_warning(operation: &Operation, matches: &ArgMatches) -> Option<String> {
    if units(matches) != UnitSystem::Inch {
        return None;
    }
    // Zero is the same in every unit. In `LOW..HIGH`, only the upper end is checked for a unit.
    let is_bare = |item: &str| {
        item.rsplit("..")
            .next()
            .is_some_and(|last| last.trim().parse::<f64>().is_ok_and(|number| number != 0.0))
    };
    let describe = |parameter: &Parameter| {
        let text = matches.get_one::<String>(parameter.flag)?;
        let unit = match parameter.kind {
            Kind::Quantity(Dimension::Length) => "millimetres",
            _ => parameter.placeholder(),
        };
        (text.split([',', ':']).any(is_bare))
            .then(|| format!("--{} {text} is in {unit}", parameter.flag))
    };
    let bare: Vec<String> = (operation.parameters().into_iter())
        .filter(|parameter| UnitSystem::Inch.converts(&parameter.column()))
        .filter_map(describe)
        .collect();
    (!bare.is_empty()).then(|| {
        format!(
            "{}; --units inch changes only what is shown, so write a unit, as in 2in, 600sfm or \
             125lbf",
            bare.join(", ")
        )
    })
}

/// The value of a file option, if the command has it and it was given.
pub(crate) fn path<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a Path> {
    matches
        .try_get_one::<PathBuf>(name)
        .ok()
        .flatten()
        .map(PathBuf::as_path)
}

/// The operation's inputs from the command line. The flags keep their typed order, which sets the
/// order of the cases in a sweep.
pub(crate) fn inputs(operation: &Operation, matches: &ArgMatches) -> Inputs {
    let parameters = [
        &operation.parameters(),
        operation.retired_parameters(),
        operation.reading_options(),
        operation.setup_options(),
        operation.chart_options(),
    ]
    .concat();
    let mut inputs = values(parameters, matches);

    let operands = matches.try_get_many::<PathBuf>(OPERANDS).ok().flatten();
    inputs = operands
        .into_iter()
        .flatten()
        .fold(inputs, Inputs::with_file);
    if let Some(table) = path(matches, "table") {
        inputs = inputs.with_table(table);
    }
    if path(matches, "details").is_some() {
        inputs = inputs.with_details();
    }
    if path(matches, "plot").is_some() {
        inputs = inputs.with_figure();
    }
    if units(matches) == UnitSystem::Inch {
        inputs = inputs.shown_in_inches();
    }
    inputs
}

/// The values of these flags, in the order in which they were typed.
pub(crate) fn values(mut parameters: Vec<&Parameter>, matches: &ArgMatches) -> Inputs {
    parameters.sort_by_key(|parameter| matches.index_of(parameter.flag));

    let mut inputs = Inputs::new();
    for Parameter { flag, kind, .. } in parameters {
        if *kind == Kind::Switch {
            inputs = inputs.with(flag, matches.get_flag(flag));
        } else if let Some(texts) = matches.get_many::<String>(flag) {
            let lines: Vec<&str> = texts.map(String::as_str).collect();
            inputs = inputs.with(flag, lines.join("\n"));
        }
    }
    inputs
}
