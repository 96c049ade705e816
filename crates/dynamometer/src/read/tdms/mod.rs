//! National Instruments' TDMS files.
//!
//! The crates `tdms` 0.3, `tdms-rs` 2.0 and `tedium` 0.2 do not apply `NI_Scale` properties,
//! without which a DAQmx log holds raw A/D converter counts, so the format is read here.

pub(super) mod bytes;
mod object;
mod scale;
mod segment;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use super::group::{Group, RawColumn};
use crate::{RecordingError, Warning};
use bytes::{Fault, Parsed};
use object::Object;
use segment::Contents;

/// Whether the file starts as a TDMS file or its index does.
pub(crate) fn is_tdms(file: &[u8]) -> bool {
    file.starts_with(b"TDSm") || file.starts_with(b"TDSh")
}

/// Reads each group that has a channel of numbers.
pub(super) fn read(file: &[u8]) -> Result<Vec<Group>, RecordingError> {
    read_groups(file).map_err(|fault| fault.in_format("TDMS"))
}

fn read_groups(file: &[u8]) -> Parsed<Vec<Group>> {
    if file.starts_with(b"TDSh") {
        return Err(Fault::new(
            "this is a .tdms_index, which holds no samples; open the .tdms file beside it",
        ));
    }
    let mut contents = Contents::read(file)?;
    let samples: Vec<_> = contents
        .objects
        .iter_mut()
        .map(|object| std::mem::take(&mut object.samples))
        .collect();
    let by_path: HashMap<_, _> = contents
        .objects
        .iter()
        .map(|object| (object.path.as_slice(), object))
        .collect();

    let mut groups: Vec<Group> = Vec::new();
    for (channel, samples) in contents.objects.iter().zip(samples) {
        let [group_name, _] = channel.path.as_slice() else {
            continue;
        };
        if samples.is_empty() {
            continue;
        }
        let owners: Vec<_> = (0..=2)
            .rev()
            .filter_map(|depth| by_path.get(&channel.path[..depth]).copied())
            .collect();
        let column = match column(channel, &owners, samples) {
            Err(Fault::Unreadable(cause)) => RawColumn {
                name: channel.name().into(),
                fault: Some(cause),
                ..RawColumn::default()
            },
            column => column?,
        };
        match groups.iter_mut().find(|group| group.name == *group_name) {
            Some(group) => group.columns.push(column),
            None => groups.push(Group {
                name: group_name.clone(),
                columns: vec![column],
                warnings: Vec::new(),
            }),
        }
    }

    if groups.is_empty() {
        return Err(if contents.cut_short {
            Fault::cut_short()
        } else {
            Fault::new("it has no channel of numbers")
        });
    }
    if contents.cut_short {
        for group in &mut groups {
            group.warnings.push(Warning::CutShort);
        }
    }
    Ok(groups)
}

fn column(channel: &Object, owners: &[&Object], mut samples: Vec<f64>) -> Parsed<RawColumn> {
    let name = channel.name();
    if let Some(what) = &channel.changed {
        return Err(Fault::new(format!(
            "the {what} of `{name}` changes part of the way through; save each run apart"
        )));
    }
    if channel.epoch.is_some() {
        // A channel of timestamps is named `Time`, so that it gets that role whatever its own name.
        let first = samples.first().copied().unwrap_or_default();
        samples.iter_mut().for_each(|time| *time -= first);
        return Ok(RawColumn {
            name: "Time".into(),
            unit: Some("s".into()),
            samples,
            ..RawColumn::default()
        });
    }

    for polynomial in scale::polynomials(channel, owners)? {
        scale::apply(&polynomial, &mut samples);
    }
    for sample in samples.iter_mut().filter(|sample| sample.is_infinite()) {
        *sample = f64::NAN;
    }

    // A waveform's abscissa need not be time: that of a spectrum is in hertz.
    let seconds = match channel.text("wf_xunit_string").map(str::trim) {
        None | Some("" | "s" | "sec" | "seconds" | "Seconds") => Some(1.0),
        Some("ms") => Some(1e-3),
        Some("us" | "µs") => Some(1e-6),
        Some(_) => None,
    };
    let time =
        |property| Some(channel.number(property)? * seconds?).filter(|time| time.is_finite());
    Ok(RawColumn {
        name: name.into(),
        unit: channel
            .text("unit_string")
            .map(str::trim)
            .filter(|unit| !unit.is_empty())
            .map(String::from),
        samples,
        start: time("wf_start_offset"),
        interval: time("wf_increment").filter(|&interval| interval > 0.0),
        ..RawColumn::default()
    })
}
