//! Finds the frequency responses among the columns of a sheet.

use rustfft::num_complex::Complex64;
use shearplane_tables::{Header, shortened};
use shearplane_units::{Dimension, split_number};

use super::candidate::{Candidate, Spectrum};
use super::heading::{Heading, Label, direction_label, motion_named, split_unit};
use super::options::Choices;
use super::sheet::{Column, MIN_TOP_FREQUENCY_HZ, Sheet};
use super::{ResponseUnit, TapColumn, TapError, TapNote, TapRole};

/// A phase without a unit is taken as radians if its magnitude never exceeds this, which is just
/// above 2π.
const MAX_PHASE_IN_RADIANS: f64 = 6.5;

/// A column with its role.
#[derive(Clone)]
struct AssignedColumn<'a> {
    column: &'a Column,
    role: TapRole,
    role_origin: &'static str,
    heading: Heading,
}

/// The columns of one response.
struct ResponseColumns<'a> {
    frequency: AssignedColumn<'a>,
    /// The real and the imaginary part, or the magnitude and the phase.
    parts: [AssignedColumn<'a>; 2],
    coherence: Option<AssignedColumn<'a>>,
    label: Option<Label>,
}

pub(super) fn candidates(mut sheet: Sheet, choices: &Choices<'_>) -> Vec<Candidate> {
    let failed = |name: &str, error| {
        vec![Candidate {
            sheet: name.to_owned(),
            name: name.to_owned(),
            label: direction_label(name),
            spectrum: Err(error),
        }]
    };
    if let Some(fault) = sheet.fault.take() {
        return failed(&sheet.name, fault);
    }
    let (mut known, unread) = roles(&sheet, choices);
    let is_bare = |column: &&Column| column.header.text().is_empty() || column.part.is_some();
    let mut notes = sheet.notes.clone();
    if unread.iter().all(is_bare) && sets(&known).is_empty() {
        let first = sheet
            .columns
            .first()
            .map_or(&[][..], |column| &column.values);
        if known.is_empty() && (first.len() < 10 || max_magnitude(first) < MIN_TOP_FREQUENCY_HZ) {
            return Vec::new();
        }
        notes.extend(roles_by_position(&unread, &mut known, choices));
    } else if !unread.is_empty() {
        notes.push(TapNote::ColumnsNotRead(
            unread.iter().map(|column| name_of(column)).collect(),
        ));
    }

    let mut sets = sets(&known);
    if sets.len() == sheet.stated_directions.len() && sets.iter().all(|set| set.label.is_none()) {
        for (set, label) in sets.iter_mut().zip(&sheet.stated_directions) {
            set.label = Some(*label);
        }
    }
    if sets.is_empty() {
        let names: Vec<String> = sheet.columns.iter().take(20).map(name_of).collect();
        return failed(&sheet.name, TapError::NoResponse(names.join(", ")));
    }
    let mut directions = Vec::new();
    for direction in &sheet.directions {
        if !directions.contains(direction) {
            directions.push(*direction);
        }
    }
    directions.extend(directions.is_empty().then_some(None));

    let mut found = Vec::new();
    for (set, direction) in sets
        .iter()
        .flat_map(|set| directions.iter().map(move |one| (set, *one)))
    {
        let rows = (0..set.frequency.column.values.len())
            .filter(|row| sheet.directions.get(*row).copied().flatten() == direction);
        let own = match direction {
            Some(Label::Along(axis)) => format!("direction {}", axis.name()),
            _ if sets.len() > 1 || sheet.name.is_empty() => {
                let Column { header, number, .. } = set.parts[0].column;
                format!("column {number} {}", shortened(header.text()))
            }
            _ => String::new(),
        };
        found.push(Candidate {
            sheet: sheet.name.clone(),
            name: format!("{} {own}", sheet.name).trim().to_owned(),
            // If a sheet has only one response, a `Y` in its headings may just mean the ordinate.
            label: match sets.len() {
                1 => direction.or(direction_label(&sheet.name)).or(set.label),
                _ => direction.or(set.label).or(direction_label(&sheet.name)),
            },
            spectrum: spectrum(set, &sheet, rows.collect(), notes.clone()),
        });
    }
    found
}

fn name_of(column: &Column) -> String {
    match column.header.text() {
        "" => format!("column {}", column.number),
        text => format!("`{}`", shortened(text)),
    }
}

fn max_magnitude(values: &[f64]) -> f64 {
    values.iter().map(|value| value.abs()).fold(0.0, f64::max)
}

/// The columns that have a role, and the numeric columns that have none and are not ignored.
fn roles<'a>(
    sheet: &'a Sheet,
    choices: &Choices<'_>,
) -> (Vec<AssignedColumn<'a>>, Vec<&'a Column>) {
    let blank = Header::new("");
    let mut headers = vec![
        &blank;
        sheet
            .columns
            .iter()
            .map(|column| column.number)
            .max()
            .unwrap_or(0)
    ];
    for column in &sheet.columns {
        headers[column.number - 1] = &column.header;
    }

    let (mut known, mut unread) = (Vec::new(), Vec::new());
    for column in &sheet.columns {
        let picks = |name: &str| choices.picks(name, &headers, column.number - 1);
        let mut columns = choices.options.columns.iter();
        let given = columns.find(|given| !given.role.is_of_hammer_test() && picks(&given.name));
        if choices.options.ignored.iter().any(|name| picks(name))
            || column.values.iter().all(|value| value.is_nan())
        {
            continue;
        }

        let mut heading = Heading::of(&column.header);
        let mut role = heading.role.map(|role| (role, "heading"));
        if let Some(given) = given {
            role = Some((given.role, "--column"));
            heading.label = given.axis.map(Label::Along).or(heading.label);
            heading.is_decibels |= given.unit.as_ref().is_some_and(|unit| unit.contains("dB"));
            heading.unit = given.unit.clone().or(heading.unit);
        }
        match column.part.map(|part| (part, "complex numbers")).or(role) {
            Some((role, role_origin)) => known.push(AssignedColumn {
                column,
                role,
                role_origin,
                heading,
            }),
            None => unread.push(column),
        }
    }
    (known, unread)
}

/// Gives columns without headings the roles that are still missing, in their usual order.
fn roles_by_position<'a>(
    bare: &[&'a Column],
    known: &mut Vec<AssignedColumn<'a>>,
    choices: &Choices<'_>,
) -> Option<TapNote> {
    // Some analysers number the lines of the spectrum first.
    let is_counter = |column: &Column| {
        column
            .values
            .windows(2)
            .all(|pair| pair[1] - pair[0] == 1.0)
    };
    let bare = match bare {
        [index, rest @ ..]
            if rest.len() >= 3 && is_counter(index) && rest[0].values.is_sorted() =>
        {
            rest
        }
        _ => bare,
    };
    let has = |role| known.iter().any(|one| one.role == role);
    let values = |offset: usize| {
        let column = bare.get(offset + usize::from(!has(TapRole::Frequency)));
        column.map_or(&[][..], |column| &column.values)
    };
    // A magnitude is never negative. Neither is a mobility's real part, but its two parts have
    // similar peaks.
    let peak_ratio = max_magnitude(values(1)) / max_magnitude(values(0));
    let may_be_mobility = choices
        .options
        .unit
        .is_some_and(|unit| unit.motion == super::Motion::Velocity);
    let looks_polar = !values(0).iter().any(|value| *value < 0.0)
        && (1.0..=720.0).contains(&max_magnitude(values(1)))
        && !(may_be_mobility && (0.3..1.2).contains(&peak_ratio));
    let parts = match has(TapRole::Magnitude) || has(TapRole::Phase) || looks_polar {
        true => [TapRole::Magnitude, TapRole::Phase],
        false => [TapRole::Real, TapRole::Imaginary],
    };

    let mut missing: Vec<TapRole> = [TapRole::Frequency, parts[0], parts[1]]
        .into_iter()
        .filter(|role| !has(*role))
        .collect();
    let is_fraction = |column: &&Column| {
        !column
            .values
            .iter()
            .any(|value| *value < 0.0 || *value > 1.01)
    };
    if bare.len() == missing.len() + 1 && bare.last().is_some_and(is_fraction) {
        missing.push(TapRole::Coherence);
    }
    if bare.len() != missing.len() {
        return None;
    }
    for (column, role) in bare.iter().zip(&missing) {
        known.push(AssignedColumn {
            column,
            role: *role,
            role_origin: "its place",
            heading: Heading::default(),
        });
    }
    known.sort_by_key(|one| one.column.number);
    Some(TapNote::RolesAssumed(missing))
}

/// Groups the columns into responses. Each real part or magnitude is paired with the first
/// imaginary part or phase of its direction, and with the frequency column to its left.
fn sets<'a>(known: &[AssignedColumn<'a>]) -> Vec<ResponseColumns<'a>> {
    let with_role = |role| known.iter().filter(move |one| one.role == role);
    let mut sets: Vec<ResponseColumns<'a>> = Vec::new();
    for roles in [
        [TapRole::Real, TapRole::Imaginary],
        [TapRole::Magnitude, TapRole::Phase],
    ] {
        // A response that the file gives in both rectangular and polar form is read only once.
        let labels_read: Vec<Option<Label>> = sets.iter().map(|set| set.label).collect();
        let mut partners: Vec<&AssignedColumn<'a>> = with_role(roles[1]).collect();
        for first in with_role(roles[0]) {
            let label = first.heading.label;
            let partner = (partners
                .iter()
                .position(|other| other.heading.label == label))
            .or_else(|| {
                partners
                    .iter()
                    .position(|other| other.heading.label.is_none())
            });
            let to_left =
                with_role(TapRole::Frequency).rfind(|one| one.column.number < first.column.number);
            let frequency = to_left.or_else(|| with_role(TapRole::Frequency).next());
            if let Some((partner, frequency)) = partner
                .zip(frequency)
                .filter(|_| !labels_read.contains(&label))
            {
                let parts = [first.clone(), partners.remove(partner).clone()];
                sets.push(ResponseColumns {
                    frequency: frequency.clone(),
                    parts,
                    coherence: None,
                    label,
                });
            }
        }
    }

    let mut coherences: Vec<&AssignedColumn<'a>> = with_role(TapRole::Coherence).collect();
    let is_one_each = coherences.len() == sets.len();
    for set in &mut sets {
        let own = coherences
            .iter()
            .position(|one| one.heading.label == set.label);
        let index = own.or(is_one_each.then_some(0));
        set.coherence = index.map(|index| coherences.remove(index).clone());
    }
    sets
}

fn spectrum(
    set: &ResponseColumns<'_>,
    sheet: &Sheet,
    rows: Vec<usize>,
    mut notes: Vec<TapNote>,
) -> Result<Spectrum, TapError> {
    let pick = |known: &AssignedColumn<'_>| {
        Vec::from_iter(rows.iter().map(|row| known.column.values[*row]))
    };
    let mut factor_of =
        |known: &AssignedColumn<'_>, dimension: Dimension, assumed: &'static str| {
            let symbol = known.heading.unit.as_deref().unwrap_or_else(|| {
                notes.push(TapNote::UnitAssumed(known.role, assumed));
                assumed
            });
            let unit = dimension.unit(symbol);
            let named = |cause| TapError::Columns(format!("{}: {cause}", name_of(known.column)));
            Ok::<_, TapError>(unit.map_err(named)?.to_workshop(1.0))
        };
    let assumed = if set.frequency.heading.is_angular {
        "rad/s"
    } else {
        "Hz"
    };
    let hertz = factor_of(&set.frequency, Dimension::Frequency, assumed)?;

    let [first, second] = &set.parts;
    let is_polar = first.role == TapRole::Magnitude;
    let radians = match is_polar {
        true if max_magnitude(&pick(second)) > MAX_PHASE_IN_RADIANS => {
            factor_of(second, Dimension::Angle, "degrees")?
        }
        true => factor_of(second, Dimension::Angle, "radians")?,
        false => 0.0,
    }
    .to_radians();
    let stated = [
        first.heading.unit.as_deref().unwrap_or(""),
        first.column.header.text(),
    ];
    let reference = stated
        .into_iter()
        .find_map(decibel_reference)
        .unwrap_or(1.0);
    let value = |(one, other): (f64, f64)| match (is_polar, first.heading.is_decibels) {
        (true, true) => Complex64::from_polar(reference * 10_f64.powf(one / 20.0), other * radians),
        (true, false) => Complex64::from_polar(one, other * radians),
        (false, _) => Complex64::new(one, other),
    };

    let all = [
        Some(&set.frequency),
        Some(first),
        Some(second),
        set.coherence.as_ref(),
    ];
    Ok(Spectrum {
        hertz: pick(&set.frequency)
            .iter()
            .map(|frequency| frequency * hertz)
            .collect(),
        values: pick(first)
            .into_iter()
            .zip(pick(second))
            .map(value)
            .collect(),
        coherence: set.coherence.as_ref().map(pick),
        lines: rows
            .iter()
            .filter_map(|row| sheet.lines.get(*row).copied())
            .collect(),
        unit: stated_unit(set, sheet)?,
        motion: first.heading.motion.or(motion_named(&sheet.name)),
        is_decibels: is_polar && first.heading.is_decibels,
        is_converted: false,
        columns: (all.into_iter().flatten())
            .map(|known| TapColumn {
                number: known.column.number,
                name: known.column.header.text().to_owned(),
                role: known.role,
                role_origin: known.role_origin,
                unit: known.heading.unit.clone().unwrap_or_default(),
            })
            .collect(),
        notes,
    })
}

/// The reference value of a level in decibels, such as the 1e-6 in `dB re 1e-6 m/N`.
fn decibel_reference(text: &str) -> Option<f64> {
    let (_, after) = text.split_once("dB")?;
    let (number, _) =
        split_number(after.trim_start_matches(|letter: char| " ,(/:.ref".contains(letter)))?;
    Some(number)
}

/// The response's unit as written. It is enough if one of the two parts states it.
fn stated_unit(set: &ResponseColumns<'_>, sheet: &Sheet) -> Result<Option<String>, TapError> {
    let [first, second] = &set.parts;
    let unit_of = |known: &AssignedColumn<'_>| {
        let unit = known
            .heading
            .unit
            .as_deref()
            .filter(|_| known.role != TapRole::Phase)?;
        let reference = split_unit(unit, |unit| ResponseUnit::find(unit).is_some())
            .filter(|_| unit.contains("dB"));
        Some(reference.map_or(unit, |(_, unit)| unit).to_owned()).filter(|unit| unit != "dB")
    };
    match (unit_of(first), unit_of(second)) {
        (Some(one), Some(other)) if ResponseUnit::find(&one) != ResponseUnit::find(&other) => {
            Err(TapError::Columns(format!(
                "{} is in {one}, and {} in {other}; both parts need one unit",
                name_of(first.column),
                name_of(second.column)
            )))
        }
        (one, other) => Ok(one.or(other).or(sheet.unit.clone())),
    }
}
