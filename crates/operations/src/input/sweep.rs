//! Every combination of the flags' values.

use shearplane_units::significant;

use super::each::Each;
use super::names::Names;
use super::runs::{Run, read_number, read_one, runs};
use super::saved::Saved;
use crate::case::Input;
use crate::declaration::Parameter;
use crate::diagnostic::{Diagnostic, INPUT};
use crate::inputs::{Given, Inputs, wrong_kind};
use crate::value::Value;

/// The most cases of one run.
pub(crate) const MAX_CASES: usize = 10_000_000;
const MAX_VALUES_KEPT: usize = 1000;

struct Axis {
    /// The parameter's place in the schema.
    place: usize,
    runs: Vec<Run>,
    count: usize,
    /// Its first values, which a sweep comes back to again and again.
    values: Vec<Value>,
    /// Whether it comes from a setup or a tool library, and so gives way to a column.
    is_saved: bool,
}

impl Axis {
    fn new(place: usize, runs: Vec<Run>, count: usize) -> Self {
        let mut axis = Self {
            place,
            runs,
            count,
            values: Vec::new(),
            is_saved: false,
        };
        axis.values = (0..count.min(MAX_VALUES_KEPT))
            .filter_map(|index| axis.work_out(index))
            .collect();
        axis
    }

    fn value(&self, index: usize) -> Option<Value> {
        self.values
            .get(index)
            .cloned()
            .or_else(|| self.work_out(index))
    }

    fn work_out(&self, mut index: usize) -> Option<Value> {
        for run in &self.runs {
            match index.checked_sub(run.count() as usize) {
                Some(beyond) => index = beyond,
                None => return Some(run.value(index)),
            }
        }
        None
    }
}

/// The flags that were given. The first on the command line changes slowest.
pub(crate) struct Sweep {
    axes: Vec<Axis>,
    /// The inputs that go in step, each with its place. Together they change slowest of all.
    each: Vec<(usize, Each)>,
    pub(crate) count: usize,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Sweep {
    pub(super) fn read(
        parameters: &[&Parameter],
        inputs: &Inputs,
        names: &Names<'_>,
    ) -> Result<Self, Diagnostic> {
        let mut axes = Vec::new();
        let mut each: Vec<(usize, Each)> = Vec::new();
        let mut warnings = Vec::new();
        let mut sizes = Vec::new();
        for (flag, given) in inputs.values() {
            let Some(place) = parameters
                .iter()
                .position(|parameter| parameter.flag == flag)
            else {
                continue;
            };
            let parameter = parameters[place];
            if let Some(values) = Each::new(given, |text| read_one(parameter, text, names)) {
                // One number shows whether the parameter takes bare numbers at all.
                if let Given::EachNumber(numbers) = given
                    && let Some(number) = numbers.iter().find(|number| number.is_finite())
                {
                    read_number(parameter, &Given::Number(*number))?;
                }
                if values.len() == 0 || each.iter().any(|(_, other)| other.len() != values.len()) {
                    return Err(wrong_kind(
                        parameter,
                        "as many values as the other lists, and at least one",
                    ));
                }
                sizes.extend(each.is_empty().then_some((flag, values.len() as f64)));
                each.push((place, values));
                continue;
            }
            let runs = match given {
                Given::Text(text) => {
                    runs(parameters[place], text, names, &mut warnings).map_err(|cause| {
                        match parameter.reader.is_some() && cause.has_place() {
                            // The place is the file.
                            true => cause.about(flag).after(&format!("{INPUT}{flag} ")),
                            false => cause.about(flag).at(format!("{INPUT}{flag} {text}")),
                        }
                    })?
                }
                number => vec![Run::One(read_number(parameters[place], number)?)],
            };

            let count: f64 = runs.iter().map(Run::count).sum();
            sizes.push((flag, count));
            axes.push(Axis::new(place, runs, count as usize));
        }

        Ok(Self {
            axes,
            each,
            count: total_cases(&sizes)?,
            warnings,
        })
    }

    /// Adds a saved input of one of these parameters. A fault in it names its file and line.
    pub(super) fn add_saved(
        &mut self,
        parameters: &[&Parameter],
        saved: &Saved,
        names: &Names<'_>,
    ) -> Result<(), Diagnostic> {
        let Saved {
            flag,
            text,
            place: origin,
        } = saved;
        let Some(place) = parameters.iter().position(|known| known.flag == flag) else {
            return Ok(());
        };
        let locate = |cause: Diagnostic| cause.about(flag).after(&format!("{origin}: {flag}: "));
        let mut warnings = Vec::new();
        let runs = runs(parameters[place], text, names, &mut warnings).map_err(locate)?;

        let count: f64 = runs.iter().map(Run::count).sum();
        self.count = total_cases(&[("setup", self.count as f64), (flag, count)]).map_err(locate)?;
        let axis = Axis {
            is_saved: true,
            ..Axis::new(place, runs, count as usize)
        };
        for value in &axis.values {
            // A value out of bounds is most often half of a number with a comma.
            check_bounds(parameters[place], value).map_err(|cause| match warnings.first() {
                Some(doubt) => locate(cause).and(&format!("; {}", doubt.marked())),
                None => locate(cause),
            })?;
        }
        self.warnings.extend(warnings.into_iter().map(locate));
        self.axes.push(axis);
        Ok(())
    }

    /// Whether a saved input gives the parameter at this place.
    pub(super) fn is_saved(&self, place: usize) -> bool {
        self.axes
            .iter()
            .any(|axis| axis.is_saved && axis.place == place)
    }

    /// Writes one combination into the inputs, and tells of the first value that cannot be read.
    pub(crate) fn apply(
        &self,
        parameters: &[&Parameter],
        mut index: usize,
        inputs: &mut [Input],
    ) -> Result<(), Diagnostic> {
        for axis in self.axes.iter().rev() {
            inputs[axis.place] = axis
                .value(index % axis.count)
                .map_or(Input::Absent, Input::Flag);
            index /= axis.count;
        }

        let mut read = Ok(());
        for (place, values) in &self.each {
            match values.value(parameters[*place], index) {
                Ok(value) => inputs[*place] = Input::Flag(value),
                Err(cause) => read = read.and(Err(cause)),
            }
        }
        read
    }

    /// The places of the parameters that flags give, each with its number of values.
    pub(crate) fn places(&self) -> impl Iterator<Item = (usize, usize)> {
        let each = self
            .each
            .iter()
            .map(|(place, values)| (*place, values.len()));
        each.chain(self.axes.iter().map(|axis| (axis.place, axis.count)))
    }
}

/// The models would refuse such a value too, but only here is its file still known.
fn check_bounds(parameter: &Parameter, value: &Value) -> Result<(), Diagnostic> {
    match (value, parameter.bounds) {
        (Value::Number(number), Some(bounds)) if !(bounds.min..=bounds.max).contains(number) => {
            let [found, min, max] = [*number, bounds.min, bounds.max]
                .map(|number| parameter.dimension().show(number, 4));
            Err(Diagnostic::usage(
                "out-of-range",
                format!("it is {found}, and must be from {min} to {max}"),
            ))
        }
        _ => Ok(()),
    }
}

/// The number of combinations of flags that have these numbers of values.
fn total_cases(sizes: &[(&str, f64)]) -> Result<usize, Diagnostic> {
    let total: f64 = sizes.iter().map(|(_, count)| count).product();
    let largest = sizes
        .iter()
        .rev()
        .max_by(|one, other| one.1.total_cmp(&other.1));
    let Some((flag, count)) = largest.filter(|_| total > MAX_CASES as f64) else {
        return Ok(total as usize);
    };

    let [total, count] = [total, *count].map(|count| significant(count.min(f64::MAX), 3));
    let message = format!(
        "the sweep has {total} cases, past the limit of {MAX_CASES}; \
         {INPUT}{flag} alone has {count} values"
    );
    Err(Diagnostic::error("past-limit", message).about(flag))
}
