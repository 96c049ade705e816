//! Infers what a column holds from its name and its unit.

use shearplane_tables::{Header, Origin};
use shearplane_units::{Dimension, Unit};

use super::group::RawColumn;

const TIME_WORDS: &str = "time timestamp datetime elapsed zeit messzeit время tiempo temps tempo \
    czas čas tijd tid 时间 時間 seconds";
const COUNTER_WORDS: &str = "sample samples index idx no nr n number count counter scan row point \
    sequence id";
const FORCE_PARTS: [&str; 8] = [
    "force", "kraft", "сила", "fuerza", "forza", "força", "siła", "thrust",
];
/// Words that name a force only if the column has no unit.
const DIRECTIONS: &str =
    "cutting feed passive radial tangential axial normal load f ft fn fs fr fa";
/// Remarks that acquisition programs add to a channel's name, usually in brackets.
const REMARKS: &str = "filtered raw trigger resampled scaled smoothed corrected collected";

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

fn words(name: &str) -> Vec<String> {
    let words = name.split(|letter: char| !letter.is_alphanumeric());
    let words = words.filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}

/// The seconds in one of this unit, if it is a unit of time.
pub(super) fn seconds_in(unit: &str) -> Option<f64> {
    match unit.to_lowercase().as_str() {
        "sec" | "secs" | "second" | "seconds" => Some(1.0),
        "msec" | "millisecond" | "milliseconds" => Some(1e-3),
        "us" | "µs" | "μs" | "usec" | "microsecond" | "microseconds" => Some(1e-6),
        "ns" | "nanoseconds" => Some(1e-9),
        "" => None,
        _ => Some(Dimension::Time.unit(unit).ok()?.to_workshop(1.0)),
    }
}

pub(super) fn is_force_unit(unit: &str) -> bool {
    Unit::find(unit).is_some_and(|unit| unit.dimension() == Dimension::Force)
}

pub(super) fn is_voltage(unit: &str) -> bool {
    is_among(&unit.to_lowercase(), "v mv volt volts volt(s) в мв")
}

/// The symbol of a unit that is spelled out.
pub(super) fn symbol(unit: &str) -> &str {
    match unit.to_lowercase().as_str() {
        "newton" | "newtons" => "N",
        "kilonewton" | "kilonewtons" => "kN",
        _ => unit,
    }
}

pub(super) fn names_time(name: &str) -> bool {
    let words = words(name);
    words == ["t"] || words == ["x", "value"] || words.iter().any(|word| is_among(word, TIME_WORDS))
}

/// Whether a column under this heading holds the time, by its unit or else by its name.
pub(crate) fn is_time_heading(header: &Header) -> bool {
    match header.unit() {
        Some(unit) => seconds_in(unit).is_some(),
        None => names_time(header.name()),
    }
}

/// Whether `time` is the name `channel` with a word for time added, as `Fx_time` is for `Fx`.
pub(super) fn is_time_of(time: &str, channel: &str) -> bool {
    let mut rest = words(time);
    let count = rest.len();
    rest.retain(|word| word != "t" && !is_among(word, TIME_WORDS));
    rest.len() < count && !rest.is_empty() && rest == words(channel)
}

/// Whether a unit is known, and measures something that a force is never recorded as.
pub(super) fn is_other_quantity(unit: &str) -> bool {
    let is_known = Unit::find(unit).is_some_and(|unit| unit.dimension() != Dimension::Ratio);
    let is_acceleration = ["/s2", "/s²", "/s^2"]
        .iter()
        .any(|ending| unit.ends_with(ending));
    // Older dynamometers give kilograms-force as `kg`.
    (is_known && !is_force_unit(unit) && unit != "kg") || is_acceleration
}

pub(super) fn names_counter(name: &str) -> bool {
    let words = words(name);
    ["#", "№"].contains(&name)
        || (!words.is_empty() && words.iter().all(|word| is_among(word, COUNTER_WORDS)))
}

/// Whether a name is that of a force, such as `Fx`, `Pz`, `Fz1` or `Feed force`.
pub(super) fn names_force(name: &str) -> bool {
    let lower = name.to_lowercase();
    let is_symbol = |word: &String| {
        let letters = word.trim_end_matches(|digit: char| digit.is_ascii_digit());
        matches!(
            letters.as_bytes(),
            [b'f' | b'p', b'x' | b'y' | b'z' | b'c' | b'f' | b'p']
        )
    };
    words(name).iter().any(is_symbol)
        || is_symbol(&lower.replace('_', ""))
        || ["fx", "fy", "fz"]
            .iter()
            .any(|start| lower.starts_with(start))
        || FORCE_PARTS.iter().any(|part| lower.contains(part))
}

pub(super) fn names_direction(name: &str) -> bool {
    is_among(&words(name).concat(), DIRECTIONS)
}

/// Whether a heading is typical of a recording, which helps to find the row of headings.
pub(super) fn is_known_heading(header: &Header) -> bool {
    let is_channel = |word: &String| {
        let number = word.strip_prefix("ch");
        number.is_some_and(|number| number.parse::<u8>().is_ok())
    };
    // A title or a setting may mention a force or a time, too.
    let words = words(header.name());
    let is_short = words.len() <= 3 && !header.text().contains([':', ';', '\t']);
    let is_known = names_time(header.name())
        || names_force(header.name())
        || words.iter().any(is_channel)
        || header.unit().is_some_and(is_force_unit);
    let has_comma = header.name().contains(',');
    is_short && is_known && !has_comma
}

/// An empty column under each of these headings.
pub(super) fn columns_under(headers: &[Header]) -> Vec<RawColumn> {
    let mut columns: Vec<RawColumn> = headers.iter().map(column_under).collect();

    // `Fx (raw)` beside `Fx (filtered)` needs its remark.
    let names: Vec<String> = columns.iter().map(|column| column.name.clone()).collect();
    for (column, header) in columns.iter_mut().zip(headers) {
        if names.iter().filter(|name| **name == column.name).count() > 1 {
            column.name = header.name().to_owned();
        }
    }
    columns
}

/// Whether a word is a scale factor, such as `x1000`, `/100` or `10^3`.
fn is_multiplier(word: &str) -> bool {
    let factor = word.strip_prefix(['x', '×', '*', '/']);
    word.starts_with("10^")
        || factor.is_some_and(|factor| factor.starts_with("10") || factor.starts_with("1e"))
}

fn column_under(header: &Header) -> RawColumn {
    // HBM's catman appends ` CH=` and a number to a channel's name.
    let name = header.name();
    let name = name.split_once(" CH=").map_or(name, |(name, _)| name);
    let bracketed = name.rsplit_once(['[', '(']).and_then(|(before, rest)| {
        let (in_brackets, after) = rest.split_once([']', ')'])?;
        Some((format!("{before}{after}"), in_brackets))
    });
    let (name, in_brackets) = bracketed.unwrap_or((name.to_owned(), ""));
    // `Fx (kN) raw` is the channel `Fx`, as `Fx (raw)` is.
    let is_remark = |(_, last): &(&str, &str)| {
        is_among(&last.to_lowercase(), REMARKS) && !header.text().contains(&name)
    };
    let name = name
        .trim()
        .rsplit_once(' ')
        .filter(is_remark)
        .map_or(name.as_str(), |(stem, _)| stem);

    // An unknown unit is kept, because a column with no unit is taken as newtons.
    let unknown_unit = Some(in_brackets.trim()).filter(|in_brackets| {
        !in_brackets.is_empty() && !is_among(&in_brackets.to_lowercase(), REMARKS)
    });
    let unit = header.unit().or(unknown_unit);
    // A scale factor becomes part of the unit, so that `Fz x1000 (N)` is not taken as newtons.
    let (name, unit) = match name
        .rsplit_once(' ')
        .filter(|(_, last)| is_multiplier(last))
    {
        Some((stem, factor)) => (
            stem,
            Some(format!("{factor} {}", unit.unwrap_or("")).trim().to_owned()),
        ),
        None => (name, unit.map(str::to_owned)),
    };
    let origin = header.unit_origin().unwrap_or(Origin::Heading);
    RawColumn {
        name: name.trim_matches([' ', '_', ',']).to_owned(),
        heading: header.text().to_owned(),
        name_origin: Some(header.name_origin()),
        unit,
        unit_origin: Some(origin),
        ..RawColumn::default()
    }
}
