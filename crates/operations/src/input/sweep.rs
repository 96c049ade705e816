//! A parameter sweep: the Cartesian product of the values that the flags give.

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

/// Largest number of cases in one run.
pub(crate) const MAX_CASES: usize = 10_000_000;
/// Largest number of values that an axis caches.
const MAX_CACHED_VALUES: usize = 1000;

/// One dimension of a sweep: a parameter and the values that it takes.
struct Axis {
    /// The parameter's index in the schema.
    parameter_index: usize,
    runs: Vec<Run>,
    count: usize,
    /// A cache of the first values, which a sweep visits many times.
    values: Vec<Value>,
    /// Whether the values come from a setup file or a tool library, so that a column overrides
    /// them.
    is_saved: bool,
}

impl Axis {
    fn new(parameter_index: usize, runs: Vec<Run>, count: usize) -> Self {
        let mut axis = Self {
            parameter_index,
            runs,
            count,
            values: Vec::new(),
            is_saved: false,
        };
        axis.values = (0..count.min(MAX_CACHED_VALUES))
            .filter_map(|index| axis.compute_value(index))
            .collect();
        axis
    }

    fn value(&self, index: usize) -> Option<Value> {
        self.values
            .get(index)
            .cloned()
            .or_else(|| self.compute_value(index))
    }

    fn compute_value(&self, mut index: usize) -> Option<Value> {
        for run in &self.runs {
            match index.checked_sub(run.count() as usize) {
                Some(beyond) => index = beyond,
                None => return Some(run.value(index)),
            }
        }
        None
    }
}

/// The values of all the flags that were given. The first flag varies slowest.
pub(crate) struct Sweep {
    axes: Vec<Axis>,
    /// The per-case arrays, each with its parameter's index. They advance together, and vary slower
    /// than any axis.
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
            let Some(parameter_index) = parameters
                .iter()
                .position(|parameter| parameter.flag == flag)
            else {
                continue;
            };
            let parameter = parameters[parameter_index];
            if let Some(values) = Each::new(given, |text| read_one(parameter, text, names)) {
                // Reading one number checks that the parameter accepts bare numbers at all.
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
                each.push((parameter_index, values));
                continue;
            }
            let runs = match given {
                Given::Text(text) => {
                    runs(parameters[parameter_index], text, names, &mut warnings).map_err(
                        |cause| {
                            match parameter.reader.is_some() && cause.has_location() {
                                // The message's location is already the file's name.
                                true => cause.about(flag).after(&format!("{INPUT}{flag} ")),
                                false => cause.about(flag).at(format!("{INPUT}{flag} {text}")),
                            }
                        },
                    )?
                }
                number => vec![Run::One(read_number(parameters[parameter_index], number)?)],
            };

            let count: f64 = runs.iter().map(Run::count).sum();
            sizes.push((flag, count));
            axes.push(Axis::new(parameter_index, runs, count as usize));
        }

        Ok(Self {
            axes,
            each,
            count: total_cases(&sizes)?,
            warnings,
        })
    }

    /// Adds an input from a setup file or a tool library, if it is one of these parameters. An
    /// error in it names its file and its line or tool.
    pub(super) fn add_saved(
        &mut self,
        parameters: &[&Parameter],
        saved: &Saved,
        names: &Names<'_>,
    ) -> Result<(), Diagnostic> {
        let Saved {
            flag,
            text,
            location,
        } = saved;
        let Some(parameter_index) = parameters.iter().position(|known| known.flag == flag) else {
            return Ok(());
        };
        let locate = |cause: Diagnostic| cause.about(flag).after(&format!("{location}: {flag}: "));
        let mut warnings = Vec::new();
        let runs = runs(parameters[parameter_index], text, names, &mut warnings).map_err(locate)?;

        let count: f64 = runs.iter().map(Run::count).sum();
        self.count = total_cases(&[("setup", self.count as f64), (flag, count)]).map_err(locate)?;
        let axis = Axis {
            is_saved: true,
            ..Axis::new(parameter_index, runs, count as usize)
        };
        for value in &axis.values {
            // A value out of bounds is most often one half of a number with a decimal comma.
            check_bounds(parameters[parameter_index], value).map_err(|cause| {
                match warnings.first() {
                    Some(warning) => locate(cause).and(&format!("; {}", warning.marked())),
                    None => locate(cause),
                }
            })?;
        }
        self.warnings.extend(warnings.into_iter().map(locate));
        self.axes.push(axis);
        Ok(())
    }

    /// Whether a setup file or a tool library gives the parameter at this index.
    pub(super) fn is_saved(&self, parameter_index: usize) -> bool {
        self.axes
            .iter()
            .any(|axis| axis.is_saved && axis.parameter_index == parameter_index)
    }

    /// Writes the combination with this index into `inputs`. Returns the error of the first value
    /// that cannot be read.
    pub(crate) fn apply(
        &self,
        parameters: &[&Parameter],
        mut index: usize,
        inputs: &mut [Input],
    ) -> Result<(), Diagnostic> {
        for axis in self.axes.iter().rev() {
            inputs[axis.parameter_index] = axis
                .value(index % axis.count)
                .map_or(Input::Absent, Input::Flag);
            index /= axis.count;
        }

        let mut read = Ok(());
        for (parameter_index, values) in &self.each {
            match values.value(parameters[*parameter_index], index) {
                Ok(value) => inputs[*parameter_index] = Input::Flag(value),
                Err(cause) => read = read.and(Err(cause)),
            }
        }
        read
    }

    /// The schema indices of the parameters that flags give, each with its number of values.
    pub(crate) fn places(&self) -> impl Iterator<Item = (usize, usize)> {
        let each = self
            .each
            .iter()
            .map(|(parameter_index, values)| (*parameter_index, values.len()));
        each.chain(
            self.axes
                .iter()
                .map(|axis| (axis.parameter_index, axis.count)),
        )
    }
}

/// Checks a saved value against its bounds. The model would reject the value too, but could not
/// name the file that it came from.
fn check_bounds(parameter: &Parameter, value: &Value) -> Result<(), Diagnostic> {
    match (value, parameter.bounds) {
        (Value::Number(number), Some(bounds)) if !(bounds.min..=bounds.max).contains(number) => {
            let [found, min, max] = [*number, bounds.min, bounds.max]
                .map(|number| parameter.dimension().show(number, 4));
            Err(Diagnostic::usage(
                "out-of-range",
                format!("the value is {found}, and must be from {min} to {max}"),
            ))
        }
        _ => Ok(()),
    }
}

/// The number of cases in a sweep, given each flag's number of values. Exceeding [`MAX_CASES`] is
/// an error that names the flag with the most values.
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
        "the sweep has {total} cases, which exceeds the limit of {MAX_CASES}; \
         {INPUT}{flag} alone has {count} values"
    );
    Err(Diagnostic::error("past-limit", message).about(flag))
}
