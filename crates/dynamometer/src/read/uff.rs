//! The Universal File Format: its functions (dataset 58, as text or binary) and its units (dataset
//! 164). Other datasets are skipped.

use super::group::{Group, MAX_COLUMNS, RawColumn};
use super::tdms::bytes::{Budget, Cursor, Fault, Number, Parsed, label};
use crate::RecordingError;

pub(crate) const FORMAT: &str = "Universal";
/// The datasets with which analysers start a file.
const FIRST_DATASETS: [&str; 13] = [
    "15", "18", "55", "58", "58b", "82", "151", "156", "164", "1858", "2400", "2411", "2420",
];
const MAX_FUNCTIONS: usize = 10_000;

// The format's codes for the type of a function, and for what an axis measures.
const TIME_RESPONSE: i64 = 1;
pub(crate) const FREQUENCY_RESPONSE: i64 = 4;
pub(crate) const COHERENCE: i64 = 6;
const TIME: i64 = 17;
pub(crate) const DISPLACEMENT: i64 = 8;
pub(crate) const VELOCITY: i64 = 11;
pub(crate) const ACCELERATION: i64 = 12;
pub(crate) const FREQUENCY: i64 = 18;

/// What one axis of a function measures.
#[derive(Default)]
pub(crate) struct AxisLabel {
    pub(crate) code: i64,
    pub(crate) name: String,
    /// Empty if the file states none.
    pub(crate) unit: String,
}

/// A degree of freedom of the structure: a node and a direction.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct DegreeOfFreedom {
    pub(crate) node: i64,
    /// The direction: 1, 2 and 3 are x, y and z, and 0 means not stated. The sign is dropped.
    pub(crate) direction: i64,
}

impl DegreeOfFreedom {
    pub(crate) fn letter(self) -> &'static str {
        match self.direction {
            1 => "X",
            2 => "Y",
            3 => "Z",
            _ => "",
        }
    }
}

/// One dataset 58.
pub(crate) struct Function {
    pub(crate) title: String,
    pub(crate) code: i64,
    pub(crate) response: DegreeOfFreedom,
    pub(crate) reference: DegreeOfFreedom,
    pub(crate) abscissa: AxisLabel,
    pub(crate) numerator: AxisLabel,
    pub(crate) denominator: AxisLabel,
    /// The file's units of length and force, in metres and newtons, if it states them.
    pub(crate) unit_system: Option<[f64; 2]>,
    /// The first abscissa, if the points are evenly spaced.
    start: f64,
    /// The increment of the abscissa, if the points are evenly spaced.
    step: f64,
    /// Each point's abscissa if the spacing is uneven, and empty otherwise.
    uneven: Vec<f64>,
    pub(crate) real: Vec<f64>,
    /// The imaginary parts, which are empty if the function is real.
    pub(crate) imaginary: Vec<f64>,
}

impl Function {
    pub(crate) fn abscissas(&self) -> Vec<f64> {
        if self.uneven.is_empty() {
            (0..self.real.len())
                .map(|index| self.start + self.step * index as f64)
                .collect()
        } else {
            self.uneven.clone()
        }
    }
}

/// The lines of a file that may also hold binary data.
struct Lines<'a>(&'a [u8]);

impl<'a> Lines<'a> {
    fn of(file: &'a [u8]) -> Self {
        Self(file.strip_prefix("\u{feff}".as_bytes()).unwrap_or(file))
    }

    fn text(&mut self) -> Parsed<String> {
        self.next().map(label).ok_or_else(Fault::cut_short)
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let end = memchr::memchr2(b'\n', b'\r', self.0).unwrap_or(self.0.len());
        let (line, rest) = self.0.split_at(end);
        let has_line = !self.0.is_empty();
        self.0 = rest
            .strip_prefix(b"\r\n")
            .unwrap_or(rest.get(1..).unwrap_or_default());
        has_line.then_some(line)
    }
}

fn is_delimiter(line: &[u8]) -> bool {
    line.trim_ascii() == b"-1"
}

/// Whether a file that starts with these bytes is a Universal File.
pub(crate) fn is_uff(start: &[u8]) -> bool {
    let mut lines = Lines::of(start).filter(|line| !line.trim_ascii().is_empty());
    let starts_dataset = |line: &[u8]| {
        let line = label(line);
        FIRST_DATASETS.contains(&line.split_whitespace().next().unwrap_or(""))
    };
    let first = lines.next();
    first.is_some_and(|line| is_delimiter(line) && line.starts_with(b" "))
        && lines.next().is_some_and(starts_dataset)
}

pub(crate) fn functions(file: &[u8]) -> Result<Vec<Function>, RecordingError> {
    read_datasets(file).map_err(|fault| fault.in_format(FORMAT))
}

fn read_datasets(file: &[u8]) -> Parsed<Vec<Function>> {
    let mut lines = Lines::of(file);
    let mut functions = Vec::new();
    let mut unit_system = None;
    let mut budget = Budget::default();
    while lines.any(is_delimiter) {
        let Ok(heading) = lines.text() else { break };
        let words: Vec<&str> = heading.split_whitespace().collect();
        match words.first().copied() {
            Some("58" | "58b") if functions.len() == MAX_FUNCTIONS => {
                return Err(Fault::TooLarge("10,000 functions"));
            }
            Some("58" | "58b") => functions.push(Function {
                unit_system,
                ..read_function(&mut lines, &words, &mut budget)?
            }),
            Some("164") => {
                lines.text()?;
                // The file gives the factors by which its values are divided to make SI units.
                unit_system = match numbers(lines.text()?.as_bytes())?[..] {
                    [length, force, ..] if length > 0.0 && force > 0.0 => {
                        Some([length, force].map(f64::recip))
                    }
                    _ => None,
                };
            }
            _ => {}
        }
        lines.any(is_delimiter);
    }
    Ok(functions)
}

/// The text in these columns of a line, counted from 0. `NONE` stands for no text.
fn field(line: &str, columns: std::ops::Range<usize>) -> String {
    let text: String = line
        .chars()
        .skip(columns.start)
        .take(columns.len())
        .collect();
    let text = text.trim();
    if text.eq_ignore_ascii_case("none") {
        String::new()
    } else {
        text.to_owned()
    }
}

fn integer(line: &str, columns: std::ops::Range<usize>) -> i64 {
    field(line, columns).parse::<i32>().map_or(0, i64::from)
}

/// The numbers of a line. Fortran may run them together, and may write `D` for the exponent.
fn numbers(line: &[u8]) -> Parsed<Vec<f64>> {
    let plain: Vec<u8> = (line.iter())
        .map(|byte| if b"dD".contains(byte) { b'E' } else { *byte })
        .collect();
    let mut rest = plain.trim_ascii();
    let mut found = Vec::new();
    while !rest.is_empty() {
        let parsed = fast_float2::parse_partial::<f64, _>(rest).ok();
        // Only a sign can start a number that touches the one before it.
        let ends_well = |(_, length): &(f64, usize)| {
            rest.get(*length).is_none_or(|next| b" \t+-".contains(next))
        };
        let Some((number, length)) = parsed.filter(ends_well) else {
            return Err(Fault::new(format!(
                "`{}` is not a row of numbers",
                label(line).trim()
            )));
        };
        found.push(number);
        rest = rest[length..].trim_ascii_start();
    }
    Ok(found)
}

fn read_function(lines: &mut Lines<'_>, heading: &[&str], budget: &mut Budget) -> Parsed<Function> {
    let title = field(&lines.text()?, 0..80);
    // Four more lines of free text follow the title.
    lines.nth(3);
    let identity = lines.text()?;
    let form = numbers(lines.text()?.as_bytes())?;
    let mut axis = || -> Parsed<AxisLabel> {
        let line = lines.text()?;
        Ok(AxisLabel {
            code: integer(&line, 0..10),
            name: field(&line, 25..46),
            unit: field(&line, 46..80),
        })
    };
    let [abscissa, numerator, denominator, _] = [axis()?, axis()?, axis()?, axis()?];

    let [
        ordinate_type @ (2.0 | 4.0 | 5.0 | 6.0),
        count @ 0.0..1e12,
        spacing,
        start,
        step,
        ..,
    ] = form[..]
    else {
        return Err(Fault::new(format!(
            "`{title}` does not state the type and the number of its values"
        )));
    };
    let shape = Shape {
        is_uneven: spacing == 0.0,
        is_complex: ordinate_type >= 5.0,
        is_double: ordinate_type == 4.0 || ordinate_type == 6.0,
        count: count as usize,
    };
    let value_count = shape.count * shape.width();
    // Each value takes at least a byte, so a larger count is refused before it is allocated.
    if value_count > lines.0.len() {
        return Err(Fault::cut_short());
    }
    let mut values = Vec::new();
    budget.reserve(&mut values, value_count)?;
    if heading[0] == "58b" {
        read_binary(lines, heading, shape, &mut values)?;
    }
    while values.len() < value_count {
        let line = lines.next().filter(|line| !is_delimiter(line));
        values.extend(numbers(line.ok_or_else(Fault::cut_short)?)?);
    }

    let part = |is_there: bool, offset: usize| -> Vec<f64> {
        let all = values.iter().skip(offset).step_by(shape.width()).copied();
        let finite = all.map(|value| if value.is_finite() { value } else { f64::NAN });
        finite
            .take(if is_there { shape.count } else { 0 })
            .collect()
    };
    let freedom = |from: usize| DegreeOfFreedom {
        node: integer(&identity, from..from + 10),
        direction: integer(&identity, from + 10..from + 14).abs(),
    };
    Ok(Function {
        title,
        code: integer(&identity, 0..5),
        response: freedom(41),
        reference: freedom(66),
        abscissa,
        numerator,
        denominator,
        unit_system: None,
        start,
        step,
        uneven: part(shape.is_uneven, 0),
        real: part(true, usize::from(shape.is_uneven)),
        imaginary: part(shape.is_complex, usize::from(shape.is_uneven) + 1),
    })
}

/// How a function stores its points.
#[derive(Clone, Copy)]
struct Shape {
    is_uneven: bool,
    is_complex: bool,
    is_double: bool,
    count: usize,
}

impl Shape {
    /// The count of numbers stored for one point.
    fn width(self) -> usize {
        1 + usize::from(self.is_uneven) + usize::from(self.is_complex)
    }
}

fn read_binary(
    lines: &mut Lines<'_>,
    heading: &[&str],
    shape: Shape,
    values: &mut Vec<f64>,
) -> Parsed<()> {
    let stated = |index: usize| {
        heading
            .get(index)
            .and_then(|word| word.parse::<usize>().ok())
    };
    const IEEE: Option<usize> = Some(2);
    if stated(2) != IEEE {
        return Err(Fault::new(
            "its binary numbers are not IEEE 754; export it as text",
        ));
    }
    let mut cursor = Cursor {
        rest: lines.0,
        big_endian: stated(1) == Some(2),
    };
    let ordinate = if shape.is_double {
        Number::F64
    } else {
        Number::F32
    };
    // The format specifies abscissas in single precision, but some writers use the ordinate's
    // precision.
    let is_uniform = stated(4) == Some(shape.count * shape.width() * ordinate.size());
    for index in 0..shape.count * shape.width() {
        let is_single_abscissa = shape.is_uneven && !is_uniform && index % shape.width() == 0;
        values.push(cursor.number(if is_single_abscissa {
            Number::F32
        } else {
            ordinate
        })?);
    }
    lines.0 = cursor.rest;
    Ok(())
}

/// Reads the time records. A channel that appears a second time starts another group, as each hit
/// of a hammer test does.
pub(super) fn read(file: &[u8]) -> Result<Vec<Group>, RecordingError> {
    let is_time_record = |function: &Function| {
        (function.code == TIME_RESPONSE || function.abscissa.code == TIME)
            && function.imaginary.is_empty()
            && function.uneven.is_empty()
    };
    let mut groups = vec![Group::default()];
    let mut seen = Vec::new();
    for function in functions(file)?.into_iter().filter(is_time_record) {
        let Function {
            title,
            numerator,
            response,
            abscissa,
            ..
        } = function;
        let stem = if numerator.name.is_empty() {
            title
        } else {
            numerator.name
        };
        let name = format!("{stem} {}", response.letter()).trim().to_owned();
        let key = (
            name.clone(),
            response.node,
            numerator.code,
            numerator.unit.clone(),
        );
        if seen.contains(&key) || seen.len() == MAX_COLUMNS {
            seen.clear();
            groups.push(Group::default());
        }
        seen.push(key);

        let seconds = super::names::seconds_in(&abscissa.unit).unwrap_or(1.0);
        let last = groups.len() - 1;
        groups[last].columns.push(RawColumn {
            name,
            unit: Some(numerator.unit).filter(|unit| !unit.is_empty()),
            samples: function.real,
            start: Some(function.start * seconds),
            interval: Some(function.step * seconds),
            has_own_clock: true,
            ..RawColumn::default()
        });
    }
    if seen.is_empty() {
        let cause = "it holds no evenly spaced time record; `chatter` reads frequency responses";
        return Err(Fault::new(cause).in_format(FORMAT));
    }
    if groups.len() > 1 {
        for (group, number) in groups.iter_mut().zip(1..) {
            group.name = format!("record {number}");
        }
    }
    Ok(groups)
}
