//! Reads a table of modal parameters, one mode a row.

use std::io::Read;

use shearplane_dynamometer::tap_test::{Axis, axis_named};
use shearplane_stability::{Dynamics, Mode};
use shearplane_tables::{Workbook, is_workbook, shortened};
use shearplane_units::{Dimension, Mass, Stiffness};

use crate::case::Case;
use crate::declaration::{FileContent, Kind, NamedFile, Parameter, Schema};
use crate::diagnostic::{Diagnostic, INPUT, Listener};
use crate::input::options::SHEET;
use crate::input::{Inputs, OpenTable, Request, Source};
use crate::materials::Materials;

const MAX_ROWS: usize = 1000;
/// Largest relative difference allowed between a stiffness and the one that the modal mass implies.
/// A rule of thumb.
const STIFFNESS_TOLERANCE: f64 = 0.05;

static DIRECTION: Parameter =
    Parameter::new("direction", Kind::Text, "").aliases(&["axis", "dir", "richtung"]);
static FREQUENCY: Parameter = Parameter::quantity("frequency", Dimension::Frequency, "")
    .aliases(&[
        "natural frequency",
        "freq",
        "f",
        "fn",
        "frequenz",
        "eigenfrequenz",
        "частота",
    ])
    .never_zero();
static DAMPING: Parameter = Parameter::quantity("damping-ratio", Dimension::Ratio, "")
    .aliases(&["damping", "zeta", "ζ", "dämpfung"])
    .never_zero();
static STIFFNESS: Parameter = Parameter::quantity("stiffness", Dimension::Stiffness, "")
    .aliases(&["modal stiffness", "k", "steifigkeit"])
    .never_zero();
static MASS: Parameter = Parameter::quantity("modal-mass", Dimension::Mass, "")
    .aliases(&["mass", "m", "masse"])
    .never_zero();
static COLUMNS: [&Parameter; 5] = [&DIRECTION, &FREQUENCY, &DAMPING, &STIFFNESS, &MASS];

/// A mode and its direction. `None` means that the mode is the same in x and y.
type Row = (Option<Axis>, Mode);

/// Reads the file of `--modes`. The content that it returns is a [`Dynamics`].
pub(super) fn read(file: NamedFile<'_>, listener: Listener<'_>) -> Result<FileContent, Diagnostic> {
    let inputs = file.inputs.for_table(file.path);
    let mut all = Vec::new();
    let sheets = sheets_by_direction(&file);
    for (axis, name) in &sheets {
        let of_sheet = rows(
            &inputs.clone().with(SHEET.flag, name.as_str()),
            &file,
            listener,
        )?;
        all.extend(
            of_sheet
                .into_iter()
                .map(|(own, mode)| (own.or(Some(*axis)), mode)),
        );
    }
    if sheets.is_empty() {
        all = rows(&inputs, &file, listener)?;
    }
    if all.iter().all(|(axis, _)| axis.is_none()) {
        let note = "no mode has a direction, so each is taken to be the same in x and y";
        listener(Diagnostic::note("file-read", note).at(file.path.display()));
    }

    let [x, y] = [Axis::X, Axis::Y].map(|wanted| {
        let along = all
            .iter()
            .filter(|(axis, _)| axis.is_none_or(|axis| axis == wanted));
        along.map(|(_, mode)| *mode).collect()
    });
    Ok(Box::new(Dynamics::new(x, y)?))
}

/// The two sheets of a workbook that has one for x and one for y, unless the user chose a sheet.
fn sheets_by_direction(file: &NamedFile<'_>) -> Vec<(Axis, String)> {
    let names = || {
        let mut source = file.inputs.open(file.path, u64::MAX).ok()?;
        let mut signature = [0; 4];
        source
            .read_exact(&mut signature)
            .ok()
            .filter(|()| is_workbook(&signature))?;
        Some(
            Workbook::open(signature.chain(source))
                .ok()?
                .visible_sheet_names(),
        )
    };
    let may_choose = file.inputs.get(&SHEET).is_none() && file.path.as_os_str() != "-";
    let names = may_choose.then(names).flatten().unwrap_or_default();
    let found: Vec<(Axis, String)> = names
        .into_iter()
        .filter_map(|name| Some((axis_named(&name)?, name)))
        .collect();
    match &found[..] {
        [(first, _), (second, _)] if first != second => found,
        _ => Vec::new(),
    }
}

/// Reads the modes of one table in the same way as a table of cases, with its units and decimal
/// marks.
fn rows(
    inputs: &Inputs,
    file: &NamedFile<'_>,
    listener: Listener<'_>,
) -> Result<Vec<Row>, Diagnostic> {
    let with_columns = |error: Diagnostic| match error.code {
        "unreadable-file" => error,
        _ => {
            let names: Vec<String> = COLUMNS.iter().map(|column| column.column().name).collect();
            error.and(&format!(
                "; the columns that it can have are {}",
                names.join(", ")
            ))
        }
    };
    let request = Request {
        inputs,
        materials: &Materials::new(),
        listener,
    };
    let schema = Schema::new(COLUMNS.to_vec(), &[]);
    let table =
        OpenTable::read_among_others(file.path, &[&schema], request).map_err(with_columns)?;
    file.note_names_found(table.names_found());
    let has_directions = table.gives(&DIRECTION);
    let (source, mut jobs) =
        Source::with_table(schema, request, Some(table)).map_err(with_columns)?;

    source.say_unread(&[]);
    let jobs = jobs.take(MAX_ROWS + 1)?;
    if jobs.len() > MAX_ROWS {
        let cause = format!(
            "the table is past the limit of {MAX_ROWS} rows; a tap test goes to {INPUT}frf"
        );
        return Err(Diagnostic::error("past-limit", cause).at(file.path.display()));
    }
    let row = |job| {
        let (mut case, parsed) = source.case(job);
        let read = parsed.and_then(|()| {
            let axis = if has_directions {
                direction(&mut case)?
            } else {
                None
            };
            Ok((axis, mode(&mut case)?))
        });
        read.map_err(|error| match (error.code, &error.parameter) {
            ("missing-input", Some(column)) => with_columns(Diagnostic::error(
                error.code,
                format!("there is no column of {column}"),
            )),
            _ => error.after(&source.origin_of(job)),
        })
    };
    jobs.iter().map(row).collect()
}

fn direction(case: &mut Case<'_>) -> Result<Option<Axis>, Diagnostic> {
    let text = case.text(&DIRECTION)?;
    match axis_named(&text) {
        None if !text.eq_ignore_ascii_case("both") => {
            let message = format!("direction: `{}` is not one of x, y, both", shortened(&text));
            Err(Diagnostic::error("unknown-choice", message).about(DIRECTION.flag))
        }
        axis => Ok(axis),
    }
}

fn mode(case: &mut Case<'_>) -> Result<Mode, Diagnostic> {
    let (frequency, damping) = (case.get(&FREQUENCY)?, case.get(&DAMPING)?);
    let Some(mass) = case.optional::<Mass>(&MASS) else {
        return Ok(Mode::new(frequency, damping, case.get(&STIFFNESS)?)?);
    };
    let from_mass = Mode::from_mass(frequency, damping, mass)?;
    match case.optional::<Stiffness>(&STIFFNESS) {
        None => Ok(from_mass),
        Some(stiffness)
            if (stiffness / from_mass.stiffness() - 1.0).abs() < STIFFNESS_TOLERANCE =>
        {
            Ok(Mode::new(frequency, damping, stiffness)?)
        }
        Some(stiffness) => {
            let message = format!(
                "the stiffness is {stiffness}, but the modal mass implies {}; check their units, \
                 or {INPUT}ignore one column",
                from_mass.stiffness()
            );
            Err(Diagnostic::error("conflicting-inputs", message).about(STIFFNESS.flag))
        }
    }
}
