//! `calibrate`: fits a material to a table of measured cuts.

mod drilling;
mod kind;
mod material;
mod material_summary;
mod milling;
mod rows;
mod trials;

pub(crate) use kind::{operations, possible_operations};
use rows::Rows;
pub use trials::{MeasuredCut, measured_cuts};

use super::cut_kind::Fit;
use super::machine::RETIRED_FROM_CALIBRATE;
use crate::diagnostic::Diagnostic;
use crate::input::Request;
use crate::operation::{Files, Method, Operand, Operation, Reads, Study};
use crate::report::Report;

pub(crate) static OPERATION: Operation = Operation {
    name: "calibrate",
    about: "Fit a material to measured cuts, or milling coefficients to mean forces",
    example: "fixtures/calibration/six-cuts.csv --material c45 --output my-steel.toml",
    method: Method::Study(&STUDY),
};

static STUDY: Study = Study {
    parameters: kind::all_parameters,
    retired: RETIRED_FROM_CALIBRATE,
    reads: Reads::Cuts(kind::readings),
    // The rules that apply are those of the operation whose cuts the table holds.
    rules: &[],
    outcomes: || {
        [
            material::outcomes(),
            milling::outcomes(),
            drilling::outcomes(),
        ]
        .concat()
    },
    files: Files {
        operand: Some(Operand {
            placeholder: "TABLE",
            help: "Table of measured cuts, one a row: the inputs of `turn`, `orthogonal`, `mill` \
                   or `drill`, and the measured forces; - is standard input",
            is_repeated: false,
        }),
        table: "Table of measured cuts; the same as TABLE",
        details: None,
        figure: "Draw predicted against measured forces in this .svg, .png or .pdf file",
        material: Some("Write the calibrated material to this .toml file"),
    },
    run,
};

fn run(request: Request<'_>) -> Result<Report, Diagnostic> {
    let rows = Rows::open(request)?;
    match rows.kind.fit {
        Fit::Coefficients => milling::calibrate(rows, request),
        _ => material::calibrate(rows, request),
    }
}
