//! `calibrate`: fits a material to a table of measured cuts.

mod drilling;
mod kind;
mod material;
mod material_summary;
mod milling;
mod rows;
mod trials;

use kind::CutKind;
use rows::Rows;
pub use trials::{MeasuredCut, measured_cuts};

use crate::diagnostic::Diagnostic;
use crate::input::Request;
use crate::operation::{Files, Method, Operand, Operation, Study};
use crate::report::Report;

pub(crate) static OPERATION: Operation = Operation {
    name: "calibrate",
    about: "Fit a material to measured cuts, or milling coefficients to mean forces",
    example: "fixtures/calibration/six-cuts.csv --material c45 --output my-steel.toml",
    method: Method::Study(&STUDY),
};

static STUDY: Study = Study {
    parameters: kind::all_parameters,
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
            help: "One cut a row, as for `turn`, `orthogonal`, `mill` or `drill`, with its measured forces; \
                   - is standard input",
            is_repeated: false,
        }),
        table: "The same as TABLE",
        details: None,
        figure: "Draw predicted against measured in this .svg, .png or .pdf file",
        material: Some("Write the calibrated material to this .toml file"),
    },
    run,
};

fn run(request: Request<'_>) -> Result<Report, Diagnostic> {
    let rows = Rows::open(request)?;
    match rows.kind {
        CutKind::Milling => milling::calibrate(rows, request),
        _ => material::calibrate(rows, request),
    }
}
