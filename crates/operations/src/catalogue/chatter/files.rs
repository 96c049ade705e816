//! A table of modes, and a tap test's receptance.

use shearplane_stability::{Dynamics, Mode, Receptance, fit_modes};
use shearplane_units::{Angle, Compliance, Dimension};

use crate::case::Case;
use crate::declaration::{FileContent, Kind, NamedFile, Parameter, Schema};
use crate::diagnostic::{Diagnostic, Listener};
use crate::input::{Inputs, Request, Source};
use crate::materials::Materials;

const MAX_ROWS: usize = 1 << 20;

static DIRECTION: Parameter =
    Parameter::new("direction", Kind::Choice(&["x", "y"]), "").aliases(&["axis", "dir"]);
static FREQUENCY: Parameter = Parameter::quantity("frequency", Dimension::Frequency, "")
    .aliases(&[
        "natural frequency",
        "freq",
        "f",
        "fn",
        "frequenz",
        "частота",
    ])
    .never_zero();
static DAMPING: Parameter = Parameter::quantity("damping-ratio", Dimension::Ratio, "")
    .aliases(&["damping", "zeta", "ζ"])
    .never_zero();
static STIFFNESS: Parameter = Parameter::quantity("stiffness", Dimension::Stiffness, "")
    .aliases(&["modal stiffness", "k"])
    .never_zero();

static REAL: Parameter = Parameter::quantity("real", Dimension::Compliance, "").aliases(&[
    "re",
    "real part",
    "real receptance",
    "receptance real",
    "frf real",
    "h real",
    "realteil",
]);
static IMAGINARY: Parameter =
    Parameter::quantity("imaginary", Dimension::Compliance, "").aliases(&[
        "im",
        "imag",
        "imaginary part",
        "imaginary receptance",
        "receptance imaginary",
        "receptance imag",
        "frf imag",
        "h imag",
        "imaginärteil",
    ]);
static MAGNITUDE: Parameter =
    Parameter::quantity("magnitude", Dimension::Compliance, "").aliases(&["amplitude", "mag"]);
static PHASE: Parameter = Parameter::quantity("phase", Dimension::Angle, "");

/// What each row gives. The table is read as a table of cases is, with its units and decimal marks.
fn rows<T>(
    file: NamedFile<'_>,
    listener: Listener<'_>,
    columns: &[&'static Parameter],
    read: impl Fn(&mut Case<'_>) -> Result<T, Diagnostic>,
) -> Result<Vec<T>, Diagnostic> {
    let needed = |error: Diagnostic| {
        let names: Vec<String> = columns.iter().map(|column| column.column().name).collect();
        error.and(&format!(
            "; the columns that it can have are {}",
            names.join(", ")
        ))
    };
    let path = file.path;
    let table = Inputs::new()
        .with_table(path)
        .noting_files_in(&file.files_read);
    let inputs =
        (file.bytes.into_iter()).fold(table, |inputs, bytes| inputs.with_content(path, bytes));
    let request = Request {
        inputs: &inputs,
        materials: &Materials::new(),
        listener,
    };
    let opened = Source::open(Schema::new(columns.to_vec(), &[]), request);
    let (source, mut jobs) = opened.map_err(|error| {
        if error.code == "unreadable-file" {
            error
        } else {
            needed(error)
        }
    })?;
    let jobs = jobs.take(MAX_ROWS + 1)?;
    if jobs.len() > MAX_ROWS {
        return Err(Diagnostic::error(
            "past-limit",
            format!("the table is past the limit of {MAX_ROWS} rows"),
        )
        .at(path.display()));
    }

    let row = |job| {
        let (mut case, parsed) = source.case(job);
        parsed.and_then(|()| read(&mut case)).map_err(|error| {
            match (error.code, &error.parameter) {
                ("missing-input", Some(column)) => needed(Diagnostic::error(
                    error.code,
                    format!("there is no column of {column}"),
                )),
                _ => error.after(&source.origin_of(job)),
            }
        })
    };
    jobs.iter().map(row).collect()
}

/// Gives [`Dynamics`].
pub(super) fn modes(
    file: NamedFile<'_>,
    listener: Listener<'_>,
) -> Result<FileContent, Diagnostic> {
    let mode = |case: &mut Case<'_>| {
        let mode = Mode::new(
            case.get(&FREQUENCY)?,
            case.get(&DAMPING)?,
            case.get(&STIFFNESS)?,
        )?;
        Ok((case.word(&DIRECTION)?, mode))
    };
    let modes = rows(
        file,
        listener,
        &[&DIRECTION, &FREQUENCY, &DAMPING, &STIFFNESS],
        mode,
    )?;
    let along = |wanted: &str| {
        modes
            .iter()
            .filter(|(direction, _)| *direction == wanted)
            .map(|(_, mode)| *mode)
            .collect()
    };
    Ok(Box::new(Dynamics::new(along("x"), along("y"))?))
}

/// Gives a [`shearplane_stability::ModalFit`].
pub(super) fn tap_test(
    file: NamedFile<'_>,
    listener: Listener<'_>,
) -> Result<FileContent, Diagnostic> {
    let point = |case: &mut Case<'_>| {
        let (real, imaginary) = if case.has(&MAGNITUDE) && !case.has(&REAL) {
            let magnitude: Compliance = case.get(&MAGNITUDE)?;
            let (sin, cos) = case.get::<Angle>(&PHASE)?.sin_cos();
            (magnitude * cos, magnitude * sin)
        } else {
            (case.get(&REAL)?, case.get(&IMAGINARY)?)
        };
        Ok(Receptance {
            frequency: case.get(&FREQUENCY)?,
            real,
            imaginary,
        })
    };
    let test = rows(
        file,
        listener,
        &[&FREQUENCY, &REAL, &IMAGINARY, &MAGNITUDE, &PHASE],
        point,
    )?;
    Ok(Box::new(fit_modes(&test)?))
}
