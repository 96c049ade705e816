//! The `shearplane` command. It parses, calls the model crates and prints; no formula lives here.

mod arguments;
mod case;
mod command;
mod commands;
mod failure;
mod input;
mod parameter;
mod plots;
mod report;
mod run;

use std::process::ExitCode;

use failure::{Failure, Status};

fn main() -> ExitCode {
    match commands::dispatch() {
        Ok(Status::Solved) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Ok(Status::SomeFailed) => ExitCode::from(1),
        Err(Failure::Unusable(message)) => {
            failure::say("error", message);
            ExitCode::from(2)
        }
    }
}
