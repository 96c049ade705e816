//! Replaces clap's tip for an unknown flag, which offers any flag with similar letters, by one that
//! is given only when it is likely.

use std::ffi::OsString;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, Command};
use shearplane_operations::likely_inputs;

/// The parser's error for these arguments, with a better tip if it is about an unknown flag.
pub(crate) fn improved(
    mut error: clap::Error,
    mut grammar: Command,
    arguments: &[OsString],
) -> clap::Error {
    let unknown = match (error.kind(), error.get(ContextKind::InvalidArg)) {
        (ErrorKind::UnknownArgument, Some(ContextValue::String(word))) => word.strip_prefix("--"),
        _ => None,
    };
    let Some(unknown) = unknown.map(str::to_owned) else {
        return error;
    };

    grammar.build();
    let mut command = &grammar;
    let mut names = Vec::new();
    for word in arguments.iter().skip(1) {
        let Some(subcommand) = command.find_subcommand(word) else {
            break;
        };
        names.push(subcommand.get_name());
        command = subcommand;
    }
    let operation = shearplane_operations::find(&names.join(" "));
    let parameters = operation
        .map(|operation| operation.parameters())
        .unwrap_or_default();
    let shown = command
        .get_arguments()
        .filter(|argument| !argument.is_hide_set());
    let flags: Vec<&str> = shown.filter_map(Arg::get_long).collect();

    error.remove(ContextKind::Suggested);
    error.remove(ContextKind::SuggestedArg);
    let likely = likely_inputs(&unknown, &parameters, &flags);
    if !likely.is_empty() {
        let likely = likely.iter().map(|flag| format!("--{flag}")).collect();
        error.insert(ContextKind::SuggestedArg, ContextValue::Strings(likely));
    }
    // clap's usage line would name the flag that it had suggested.
    error.insert(
        ContextKind::Usage,
        ContextValue::StyledStr(command.clone().render_usage()),
    );
    error
}
