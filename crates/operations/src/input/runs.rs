//! Parses a flag's text: one value, a comma-separated list, or a range `start:end:step`.

use shearplane_tables::shortened;
use shearplane_units::{Dimension, ParseError, Unit, round_to_digits, split_number};

use super::conversion::feed_speed;
use super::free::number_or_range;
use super::names::Names;
use super::share::{is_share, share};
use crate::declaration::{Kind, Parameter};
use crate::diagnostic::{Diagnostic, INPUT};
use crate::inputs::{Given, wrong_kind};
use crate::value::{Named, Value};

/// One item of a list: a single value, or a range of evenly spaced values.
#[derive(Debug, Clone)]
pub(super) enum Run {
    One(Value),
    /// An arithmetic sequence of `count` values, with `start` and `step` in `unit`.
    Range {
        start: f64,
        step: f64,
        count: f64,
        unit: Unit,
    },
    /// Values that are fractions of the diameter.
    Shares(Box<Run>),
}

impl Run {
    pub(super) fn count(&self) -> f64 {
        match self {
            Self::One(_) => 1.0,
            Self::Range { count, .. } => *count,
            Self::Shares(run) => run.count(),
        }
    }

    pub(super) fn value(&self, index: usize) -> Value {
        match self {
            Self::One(value) => value.clone(),
            Self::Range {
                start, step, unit, ..
            } => {
                // Removes rounding error, so that 0.1:0.5:0.1 passes exactly through 0.3, and
                // -0.3:0.3:0.1 exactly through 0.
                let value = start + step * index as f64;
                let value = if value.abs() < 1e-9 * step.abs() {
                    0.0
                } else {
                    value
                };
                Value::Number(unit.to_workshop(round_to_digits(value, 12)))
            }
            Self::Shares(run) => share(run.value(index)),
        }
    }
}

/// Reads a value that the caller gave as a number.
pub(super) fn read_number(parameter: &Parameter, given: &Given) -> Result<Value, Diagnostic> {
    let Kind::Quantity(wanted) = parameter.kind else {
        return Err(wrong_kind(parameter, "text"));
    };
    match *given {
        Given::Number(number) if wanted == Dimension::Hardness => {
            let cause = Diagnostic::from(ParseError::NoScale(number.to_string()));
            Err(cause.about(parameter.flag).at(parameter.flag))
        }
        Given::Number(number) if number.is_finite() => Ok(Value::Number(number)),
        Given::Quantity(number, dimension) if number.is_finite() && dimension == wanted => {
            Ok(Value::Number(number))
        }
        _ => Err(wrong_kind(
            parameter,
            &format!("a finite number ({})", parameter.placeholder()),
        )),
    }
}

/// Reads a text that must be one value.
pub(super) fn read_one(
    parameter: &Parameter,
    text: &str,
    names: &Names<'_>,
) -> Result<Value, Diagnostic> {
    let flag = parameter.flag;
    if text.is_empty() {
        return Err(Diagnostic::error("blank-cell", format!("{flag} has no value")).about(flag));
    }
    match runs(parameter, text, names, &mut Vec::new())
        .map_err(|cause| cause.about(flag).at(flag))?
        .as_slice()
    {
        [run] if run.count() == 1.0 => Ok(run.value(0)),
        _ => Err(bad_range("one value is needed here, not a list or a range")
            .about(flag)
            .at(flag)),
    }
}

/// Reads a value of any kind but a quantity, from a flag or a cell.
pub(super) fn read_word(
    parameter: &Parameter,
    text: &str,
    names: &Names<'_>,
) -> Result<Value, Diagnostic> {
    if let Some(reader) = parameter.reader {
        return names.file(parameter.flag, text, reader);
    }
    match parameter.kind {
        Kind::Choice(words) => {
            let plain = text.to_lowercase().replace(['-', '_'], " ");
            let spelt = (parameter.spellings.iter())
                .find(|(other, _)| *other == plain)
                .map(|(_, word)| word);
            let word = words
                .iter()
                .find(|word| word.eq_ignore_ascii_case(text))
                .or(spelt);
            word.map(|word| Value::Word(word)).ok_or_else(|| {
                Diagnostic::error(
                    "unknown-choice",
                    format!("`{}` is not one of {}", shortened(text), words.join(", ")),
                )
            })
        }
        Kind::Insert => Ok(Value::Insert(Named::parse(text)?)),
        Kind::Holder => Ok(Value::Holder(Named::parse(text)?)),
        Kind::Material => names.material(parameter.flag, text),
        _ => Ok(Value::Text(text.into())),
    }
}

/// Parses a flag's text into the items of its list. Commas do not split free text or the name of an
/// existing file.
pub(super) fn runs(
    parameter: &Parameter,
    text: &str,
    names: &Names<'_>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Vec<Run>, Diagnostic> {
    let is_one_value = parameter.kind == Kind::Text
        || (matches!(parameter.kind, Kind::Material | Kind::File)
            && text.contains(',')
            && names.is_file(text));
    let items: Vec<&str> = if is_one_value {
        vec![text]
    } else {
        text.split(',').collect()
    };
    let Kind::Quantity(dimension) = parameter.kind else {
        let word = |item: &&str| read_word(parameter, item.trim(), names).map(Run::One);
        return items.iter().map(word).collect();
    };

    warnings.extend(check_list(parameter, text, &items)?);
    let run = |item: &str, dimension: Dimension| match item.split(':').collect::<Vec<_>>()[..] {
        [one] => match feed_speed(parameter, one) {
            Some(speed) => Ok(Run::One(speed)),
            None => number_or_range(one, |text| Ok(dimension.parse(text)?)).map(Run::One),
        },
        [start, end, step] if dimension == Dimension::Hardness => {
            hardness_range([start, end, step])
        }
        [start, end, step] => range([start, end, step], dimension),
        _ => Err(bad_range("a range is start:end:step")),
    };
    let run = |item: &&str| match is_share(parameter, item) {
        true => run(item, Dimension::Ratio).map(|run| Run::Shares(Box::new(run))),
        false => run(item, dimension),
    };
    items.iter().map(run).collect()
}

/// Checks a list for a comma that may be a decimal or thousands separator, and for mixed units.
/// Returns a warning if the list may not be what the user meant, and an error if it cannot be.
fn check_list(
    parameter: &Parameter,
    text: &str,
    items: &[&str],
) -> Result<Option<Diagnostic>, Diagnostic> {
    let flag = parameter.flag;
    let is_grouped = may_group_thousands(items, parameter.dimension());
    // No tool angle is given to a hundredth of a degree, so `0,10` is two angles.
    let is_two_angles = parameter.dimension() == Dimension::Angle
        && matches!(items, ["0", right] if right.bytes().take_while(u8::is_ascii_digit).count() == 2);
    if let Some(pair) = items
        .windows(2)
        .find(|pair| !is_grouped && !is_two_angles && may_be_one_number(pair[0], pair[1], items))
    {
        let with_point = pair.join(".");
        let advice =
            format!("a comma separates values, so if it is a decimal comma, write {with_point}");
        if parameter.never_zero && pair[0].rsplit(':').next() == Some("0") {
            return Err(Diagnostic::error(
                "decimal-comma",
                format!("{flag} cannot be 0; {advice}"),
            ));
        }
        let message = format!(
            "{INPUT}{flag} {text} is read as {} values; {advice}",
            items.len()
        );
        return Ok(Some(
            Diagnostic::warning("decimal-comma", message).about(flag),
        ));
    }

    let dimension = parameter.dimension();
    if is_grouped {
        let message = format!(
            "{INPUT}{flag} {text} is read as 2 values; a comma separates values, so if it is a \
             thousands separator, write {}",
            items.concat()
        );
        return Ok(Some(
            Diagnostic::warning("thousands-comma", message).about(flag),
        ));
    }
    Ok(mixes_units(items, dimension).then(|| {
        let message = format!(
            "{INPUT}{flag} {text}: a number without a unit is in {}",
            dimension.symbol()
        );
        Diagnostic::warning("mixed-units", message).about(flag)
    }))
}

fn bad_range(cause: &str) -> Diagnostic {
    Diagnostic::error("bad-range", cause)
}

/// Whether two neighbouring items may be one number with a decimal comma. That is likely for `1,5`,
/// `0,125` and `0,1,0,2`, and unlikely for `100,200`, `60,90` and `0,15,30,45`.
fn may_be_one_number(left: &str, right: &str, items: &[&str]) -> bool {
    let whole = left
        .rsplit(':')
        .next()
        .unwrap_or(left)
        .trim_start_matches(['-', '−']);
    let fraction = right.bytes().take_while(u8::is_ascii_digit).count();
    let plain = !whole.is_empty() && whole.bytes().all(|byte| byte.is_ascii_digit());
    let likely = if items.len() == 2 {
        whole == "0"
            || (whole.len() == 1 && !right.contains(':'))
            || (fraction < 3 && !right.ends_with('0'))
            || right.starts_with('0')
    } else {
        whole == "0"
            && (left.contains(':') || items.iter().filter(|item| **item == "0").count() > 1)
    };
    plain && fraction > 0 && !right.contains('.') && likely
}

/// Whether the comma may be a thousands separator: `12,500` may be one spindle speed, feed per
/// minute, force or power, whereas `800,900` is two values.
fn may_group_thousands(items: &[&str], dimension: Dimension) -> bool {
    use Dimension::{Force, Power, RotationalSpeed, TableFeed};

    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let is_often_large = matches!(dimension, RotationalSpeed | TableFeed | Force | Power);
    // A cutting speed may pass a thousand, but `50,100` is a list of two.
    let max_left_digits = if is_often_large {
        2
    } else {
        usize::from(dimension == Dimension::Speed)
    };
    matches!(items, [left, right] if (1..=max_left_digits).contains(&left.len()) && digits(left) == left.len() && digits(right) == 3)
}

/// Whether the items mix a nonzero bare number with a number whose unit is not the workshop unit.
fn mixes_units(items: &[&str], dimension: Dimension) -> bool {
    let parts = || {
        items
            .iter()
            .filter_map(|item| split_number(item))
            .filter(|(_, rest)| !rest.contains(':'))
    };
    parts().any(|(number, unit)| unit.is_empty() && number != 0.0)
        && parts().any(|(_, unit)| {
            !unit.is_empty() && Unit::find(unit) != Some(Unit::workshop(dimension))
        })
}

fn range(texts: [&str; 3], dimension: Dimension) -> Result<Run, Diagnostic> {
    let start = dimension.parse(texts[0])?;
    let end = dimension.parse(texts[1])?;
    let step = dimension.parse(texts[2])?;
    if mixes_units(&texts, dimension) {
        return Err(bad_range(
            "give a unit to all three numbers of a range, or to none",
        ));
    }

    // A step is a difference, so the offset of a temperature scale must be removed from it.
    let unit = split_number(texts[2]).and_then(|(_, unit)| Unit::find(unit));
    let step = step - unit.map_or(0.0, |unit| unit.to_workshop(0.0));
    stepped(start, end, step, Unit::workshop(dimension))
}

/// Parses a range of hardness. The scales are not proportional to each other, so the range steps in
/// the scale in which it is written.
fn hardness_range(texts: [&str; 3]) -> Result<Run, Diagnostic> {
    let dimension = Dimension::Hardness;
    dimension.parse(texts[0])?;
    dimension.parse(texts[1])?;

    let parts = texts.map(|text| {
        let (number, symbol) = dimension.split(text)?;
        Some((number, Unit::find(symbol)?))
    });
    match parts {
        [
            Some((start, unit)),
            Some((end, end_unit)),
            Some((step, step_unit)),
        ] if unit == end_unit && unit == step_unit => stepped(start, end, step, unit),
        _ => Err(bad_range(
            "give all three numbers of a range the same scale, as in 150HB:350HB:50HB",
        )),
    }
}

fn stepped(start: f64, end: f64, step: f64, unit: Unit) -> Result<Run, Diagnostic> {
    if step == 0.0 {
        return Err(bad_range(
            "a range is start:end:step, and the step cannot be 0",
        ));
    }

    // A range may run downwards; its step then needs no sign.
    let step = step.abs().copysign(end - start);
    let steps = (end - start) / step;
    if start != end && steps < 1.0 - 1e-9 {
        return Err(bad_range(
            "a range is start:end:step, and this step is longer than the range",
        ));
    }

    // The tolerances in the count keep the end value despite rounding error in the division.
    Ok(Run::Range {
        start,
        step,
        count: (steps * (1.0 + 1e-12) + 1e-9).floor() + 1.0,
        unit,
    })
}
