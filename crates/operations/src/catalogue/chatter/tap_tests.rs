//! Reads the file of a tap test, and fits modes to its frequency response.

use std::io::Read;
use std::ops::RangeInclusive;
use std::path::Path;

use shearplane_dynamometer::tap_test::{
    Axis, FrequencyResponse, TapError, TapNote, TapOptions, TapRole,
};
use shearplane_stability::{ModalFit, Receptance, StabilityError, TapTest};
use shearplane_units::{Coded, Frequency};

use crate::declaration::{FileContent, NamedFile};
use crate::diagnostic::{Diagnostic, INPUT, Listener, Severity};
use crate::input::Inputs;
use crate::input::choices::Choices;
use crate::input::options::{FRF_BAND, FRF_UNIT, HAMMER_SAMPLE_RATE, read_options, sample_rate};

const MAX_BYTES: u64 = 1 << 30;

/// The modal fits that one file gives, along the feed (x) and normal to it (y).
pub(super) type Fits = [Option<ModalFit>; 2];

pub(super) fn along_feed(
    file: NamedFile<'_>,
    listener: Listener<'_>,
) -> Result<FileContent, Diagnostic> {
    fits(&file, &[Axis::X], listener)
}

pub(super) fn across_feed(
    file: NamedFile<'_>,
    listener: Listener<'_>,
) -> Result<FileContent, Diagnostic> {
    fits(&file, &[Axis::Y], listener)
}

pub(super) fn both_ways(
    file: NamedFile<'_>,
    listener: Listener<'_>,
) -> Result<FileContent, Diagnostic> {
    fits(&file, &[Axis::X, Axis::Y], listener)
}

/// Fits modes in each of these directions. The content that it returns is a [`Fits`].
fn fits(
    file: &NamedFile<'_>,
    axes: &[Axis],
    listener: Listener<'_>,
) -> Result<FileContent, Diagnostic> {
    let in_file = |diagnostic: Diagnostic| diagnostic.at(file.path.display());
    let responses = responses(file.inputs, file.path, axes).map_err(in_file)?;
    let mut fits: Fits = [None, None];
    for (index, (axis, response)) in axes.iter().zip(&responses).enumerate() {
        file.note_names_found(response.names_found.iter().cloned());
        if index > 0 && response.points == responses[0].points {
            listener(in_file(Diagnostic::note(
                "file-read",
                "its one response is used for both x and y",
            )));
            fits[1] = fits[0].clone();
            continue;
        }
        let say = |diagnostic: Diagnostic| listener(in_file(diagnostic));
        notes(response).into_iter().for_each(say);
        fits[usize::from(*axis == Axis::Y)] =
            Some(fit(response, band(file.inputs)?, &say).map_err(in_file)?);
    }
    Ok(Box::new(fits))
}

/// The file's frequency response in each of these directions. An error does not name the file, so
/// the caller must.
pub(crate) fn responses(
    inputs: &Inputs,
    path: &Path,
    axes: &[Axis],
) -> Result<Vec<FrequencyResponse>, Diagnostic> {
    let options = options(inputs)?;
    let mut bytes = Vec::new();
    let read = inputs
        .open(path, MAX_BYTES)?
        .take(MAX_BYTES)
        .read_to_end(&mut bytes);
    read.map_err(|error| Diagnostic::error("unreadable-file", error))?;
    let response =
        |axis: &Axis| FrequencyResponse::read(&bytes, *axis, &options).map_err(with_advice);
    axes.iter().map(response).collect()
}

fn options(inputs: &Inputs) -> Result<TapOptions, Diagnostic> {
    let text = read_options(inputs)?;
    let choices = Choices::read(inputs)?;
    let mut options = TapOptions::default();
    options.encoding = text.encoding;
    options.decimal_mark = text.decimal_mark;
    options.sheet = choices.sheet;
    options.ignored = choices.ignored;
    options.sample_rate = sample_rate(inputs, &HAMMER_SAMPLE_RATE)?;
    options.unit =
        (inputs.text(&FRF_UNIT)?.map(str::parse).transpose()).map_err(|cause: TapError| {
            Diagnostic::usage(cause.code(), format!("{INPUT}frf-unit: {cause}"))
        })?;

    for choice in &choices.columns {
        let (name, axis) = match choice.role.rsplit_once('-') {
            Some((name, "x")) => (name, Some(Axis::X)),
            Some((name, "y")) => (name, Some(Axis::Y)),
            _ => (choice.role.as_str(), None),
        };
        // Any other role is meant for the table of cases. A role may be abbreviated to three or
        // more letters, as in `imag` and `freq`.
        if let Some(role) = TapRole::ALL
            .iter()
            .find(|role| name.len() > 2 && role.name().starts_with(name))
        {
            options.set_column(&choice.name, *role, axis, choice.unit.as_deref());
        }
    }
    Ok(options)
}

/// Adds to an error the input that would resolve it.
fn with_advice(error: TapError) -> Diagnostic {
    let advice = match &error {
        TapError::UnitNeeded(_) | TapError::UnknownUnit(_) => {
            format!("; give the unit with {INPUT}frf-unit")
        }
        TapError::WhichResponse { .. } => format!(
            "; choose with {INPUT}sheet NAME or {INPUT}sheet x=NAME,y=NAME, or {INPUT}ignore the \
             others"
        ),
        TapError::NoResponse(columns) if !columns.is_empty() => format!(
            "; give each its role by its name or number, as in {INPUT}column 1=frequency \
             {INPUT}column 2=real {INPUT}column 3=imaginary (or magnitude, phase, coherence; \
             real-x and real-y tell two directions apart)"
        )
        .to_owned(),
        TapError::NoHammerChannels(_) => {
            format!(
                "; name them by heading or number, as in {INPUT}column '2=force[N]' \
                 {INPUT}column '3=acceleration[g]'"
            )
        }
        TapError::ChannelUnitNeeded { channel, role } => {
            let (unit, sensitivity) = if *role == TapRole::Force {
                ("N", "2.25mV/N")
            } else {
                ("g", "10mV/g")
            };
            let role = role.name();
            format!(
                "; give its unit or its sensor's sensitivity, as in {INPUT}column \
                 '{channel}={role}[{unit}]' or {INPUT}column '{channel}={role}[{sensitivity}]'"
            )
        }
        _ => match error.code() {
            "no-time-base" => format!("; pass {INPUT}sample-rate"),
            "ambiguous-number" => format!("; pass {INPUT}decimal comma or {INPUT}decimal point"),
            _ => String::new(),
        },
    };
    Diagnostic::from(error).and(&advice)
}

/// The notes and warnings from reading a response. All assumed units are joined in one note.
pub(crate) fn notes(response: &FrequencyResponse) -> Vec<Diagnostic> {
    let (assumed, others): (Vec<&TapNote>, Vec<&TapNote>) = response
        .notes
        .iter()
        .partition(|note| note.code() == "unit-assumed");
    let assumed = Vec::from_iter(assumed.iter().map(ToString::to_string)).join("; ");
    let severity = |note: &TapNote| {
        if note.is_warning() {
            Severity::Warning
        } else {
            Severity::Note
        }
    };
    let first = (!assumed.is_empty()).then(|| Diagnostic::note("unit-assumed", assumed));
    first
        .into_iter()
        .chain(
            others
                .into_iter()
                .map(|note| Diagnostic::of(severity(note), note)),
        )
        .collect()
}

/// The frequency band to fit, if the user gave one.
fn band(inputs: &Inputs) -> Result<Option<RangeInclusive<Frequency>>, Diagnostic> {
    let range = |text: &str| {
        let ends = text
            .split_once("..")
            .and_then(|(low, high)| Some(low.parse().ok()?..=high.parse().ok()?));
        ends.ok_or_else(|| {
            Diagnostic::usage(
                "bad-range",
                format!("{INPUT}frf-band takes two frequencies, as in 80..5000"),
            )
        })
    };
    inputs.text(&FRF_BAND)?.map(range).transpose()
}

/// Fits modes to a response, after correcting its sign and any delay between the channels.
fn fit(
    response: &FrequencyResponse,
    band: Option<RangeInclusive<Frequency>>,
    say: &dyn Fn(Diagnostic),
) -> Result<ModalFit, Diagnostic> {
    let points = response.points.iter().map(|point| Receptance {
        frequency: point.frequency,
        real: point.real,
        imaginary: point.imaginary,
    });
    let mut test = TapTest::new(points.collect())?;
    if let Some(coherence) = &response.coherence {
        test = test.with_coherence(coherence.clone())?;
    }
    if let Some(band) = band {
        test = test.within(band)?;
    }
    let was_sign_corrected = test.turn_upright();
    if let Some(delay) = test.remove_delay() {
        let message = format!(
            "the response lags the force by {:.0} µs, as between two channels that are not \
             sampled together; that delay is removed",
            1e6 * delay.seconds()
        );
        say(Diagnostic::warning("channel-delay", message));
    }
    let fit = test.fit().map_err(|error| match error {
        StabilityError::NoFit(_)
        | StabilityError::ReceptanceInWrongUnit(_)
        | StabilityError::EndsBelowMode => Diagnostic::from(error).and(&format!(
            "; if it is a mobility or an accelerance, say so with {INPUT}frf-unit"
        )),
        _ => error.into(),
    })?;
    if was_sign_corrected {
        say(Diagnostic::note(
            "sign-reversed",
            "the response's sign is reversed, as by a sensor that faces the hammer or by the \
             other convention for phase, and is corrected",
        ));
    }
    Ok(fit)
}
