//! The flags' values: single ones, lists and ranges, and every combination of them.

use clap::ArgMatches;
use shearplane_units::{Dimension, Unit, round_to_digits, significant, split_number};

use super::values;
use crate::case::Input;
use crate::failure::Failure;
use crate::parameter::{Kind, Parameter, Value};

/// The most cases of one run.
pub(crate) const MOST_CASES: usize = 10_000_000;

/// Values in a row: one, or a range.
#[derive(Debug, Clone, Copy)]
enum Run {
    One(Value),
    Range { start: f64, step: f64, count: f64 },
}

impl Run {
    fn count(&self) -> f64 {
        if let Self::Range { count, .. } = self {
            *count
        } else {
            1.0
        }
    }
}

struct Axis {
    /// The parameter's place in the schema.
    place: usize,
    runs: Vec<Run>,
    count: usize,
}

impl Axis {
    fn value(&self, mut index: usize) -> Option<Value> {
        for run in &self.runs {
            match *run {
                _ if index >= run.count() as usize => index -= run.count() as usize,
                Run::One(value) => return Some(value),
                Run::Range { start, step, .. } => {
                    // Makes 0.1:0.5:0.1 pass through 0.3, and -0.3:0.3:0.1 through 0, exactly.
                    let value = start + step * index as f64;
                    let value = if value.abs() < 1e-9 * step.abs() {
                        0.0
                    } else {
                        value
                    };
                    return Some(Value::Number(round_to_digits(value, 12)));
                }
            }
        }
        None
    }
}

/// The flags that were given. The first on the command line changes slowest.
pub(crate) struct Sweep {
    axes: Vec<Axis>,
    pub(crate) count: usize,
    pub(crate) warnings: Vec<String>,
}

impl Sweep {
    pub(crate) fn read(parameters: &[&Parameter], matches: &ArgMatches) -> Result<Self, Failure> {
        let mut given: Vec<(usize, &String)> = (parameters.iter().enumerate())
            .filter_map(|(place, parameter)| {
                Some((place, matches.try_get_one(parameter.flag).ok()??))
            })
            .collect();
        given.sort_by_key(|(place, _)| matches.index_of(parameters[*place].flag));
        let (mut axes, mut warnings, mut total, mut largest) =
            (Vec::new(), Vec::new(), 1.0, (0.0, ""));
        for (place, text) in given {
            let parameter = parameters[place];
            let runs = runs(parameter, text, &mut warnings)
                .map_err(|cause| Failure::at(format!("--{} {text}", parameter.flag), cause))?;
            let count: f64 = runs.iter().map(Run::count).sum();
            total *= count;
            if count > largest.0 {
                largest = (count, parameter.flag);
            }
            axes.push(Axis {
                place,
                runs,
                count: count as usize,
            });
        }
        if total > MOST_CASES as f64 {
            let [total, count] =
                [total, largest.0].map(|count| significant(count.min(f64::MAX), 3));
            return Err(Failure::Unusable(format!(
                "the sweep has {total} cases, past the limit of {MOST_CASES}; --{} alone has {count} values",
                largest.1
            )));
        }
        Ok(Self {
            axes,
            count: total as usize,
            warnings,
        })
    }

    /// Writes one combination into the inputs.
    pub(crate) fn apply(&self, mut index: usize, inputs: &mut [Input]) {
        for axis in self.axes.iter().rev() {
            inputs[axis.place] = axis
                .value(index % axis.count)
                .map_or(Input::Absent, Input::Flag);
            index /= axis.count;
        }
    }

    /// The places of the parameters that flags give, each with its number of values.
    pub(crate) fn places(&self) -> impl Iterator<Item = (usize, usize)> {
        self.axes.iter().map(|axis| (axis.place, axis.count))
    }
}

fn runs(parameter: &Parameter, text: &str, warnings: &mut Vec<String>) -> Result<Vec<Run>, String> {
    let whole = parameter.kind == Kind::Text
        || (parameter.kind == Kind::Material && std::path::Path::new(text).is_file());
    let items: Vec<&str> = if whole {
        vec![text]
    } else {
        text.split(',').collect()
    };
    let Kind::Quantity(dimension) = parameter.kind else {
        return items
            .iter()
            .map(|item| values::word(parameter.kind, item.trim()).map(Run::One))
            .collect();
    };
    let flag = parameter.flag;
    if let Some(pair) = items
        .windows(2)
        .find(|pair| may_be_one_number(pair[0], pair[1], &items))
    {
        let pointed = pair.join(".");
        let advice = format!("a comma makes a list, so if it is a decimal comma, write {pointed}");
        if parameter.never_zero && pair[0].rsplit(':').next() == Some("0") {
            return Err(format!("{flag} cannot be 0; {advice}"));
        }
        warnings.push(format!(
            "--{flag} {text} runs {} values; {advice}",
            items.len()
        ));
    } else if mixes_units(&items, dimension) {
        warnings.push(format!(
            "--{flag} {text}: a number without a unit is in {}",
            dimension.symbol()
        ));
    }
    let run = |item: &&str| match item.split(':').collect::<Vec<_>>()[..] {
        [one] => dimension
            .parse(one)
            .map(|number| Run::One(Value::Number(number)))
            .map_err(|error| error.to_string()),
        [start, end, step] => range([start, end, step], dimension),
        _ => Err("a range is start:end:step".to_owned()),
    };
    items.iter().map(run).collect()
}

/// `1,5`, `0,125` and `0,1,0,2` may have decimal commas; `100,200`, `60,90` and `0,15,30,45` hardly.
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

/// Whether a bare number stands beside one in another unit.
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

fn range(texts: [&str; 3], dimension: Dimension) -> Result<Run, String> {
    let [start, end, step] =
        texts.map(|text| dimension.parse(text).map_err(|error| error.to_string()));
    let (start, end, step) = (start?, end?, step?);
    if mixes_units(&texts, dimension) {
        return Err("give a unit to all three numbers of a range, or to none".to_owned());
    }
    // A step is a difference, so a temperature scale's zero drops out.
    let unit = split_number(texts[2]).and_then(|(_, unit)| Unit::find(unit));
    let step = step - unit.map_or(0.0, |unit| unit.to_workshop(0.0));
    if step == 0.0 {
        return Err("a range is start:end:step, and the step cannot be 0".to_owned());
    }
    // A range may run downwards; its step then needs no sign.
    let step = step.abs().copysign(end - start);
    let steps = (end - start) / step;
    if start != end && steps < 1.0 - 1e-9 {
        return Err("a range is start:end:step, and this step is longer than the range".to_owned());
    }
    Ok(Run::Range {
        start,
        step,
        count: (steps * (1.0 + 1e-12) + 1e-9).floor() + 1.0,
    })
}
