//! The `shearplane` program.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(shearplane::main(std::env::args_os()))
}
