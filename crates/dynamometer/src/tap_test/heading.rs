//! Infers roles, directions and units from a heading, or from the name of a sheet or a variable.

use shearplane_tables::Header;
use shearplane_units::Dimension;

use super::{Axis, Motion, ResponseUnit, TapRole};

/// The direction that a name states.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Label {
    /// A direct response in x or y.
    Along(Axis),
    /// Along the spindle, or along a machine axis that the user takes for x or y.
    Z,
    /// A cross response: the motion in one direction for a force in another.
    Cross,
}

/// For each role, the whole words and the parts of words that name it.
const ROLE_WORDS: [(TapRole, &str, &str); 6] = [
    (TapRole::Coherence, "coh gamma2 γ2", "coher kohär когерент"),
    (TapRole::Imaginary, "im", "imag мним"),
    (TapRole::Real, "re", "real réel действ веществ"),
    (TapRole::Phase, "angle arg ph pha", "phase fase фаза"),
    (
        TapRole::Magnitude,
        "mag abs amp mod modulus betrag gain",
        "magnit ampl амплит модуль",
    ),
    (
        TapRole::Frequency,
        "f fr fq hz omega w ω",
        "freq fréq frecuen частота",
    ),
];
const MOTION_WORDS: [(Motion, &str); 3] = [
    (Motion::Acceleration, "acc inertan beschleun ускор"),
    (Motion::Velocity, "mobil veloc"),
    (Motion::Displacement, "recept complian displ nachgieb"),
];
/// The prefixes that may precede a direction's letter within one word, as in `Hxx` or `accy`.
const PREFIXES: [&str; 17] = [
    "", "h", "g", "a", "v", "f", "frf", "phi", "acc", "accel", "dir", "tap", "re", "im", "real",
    "imag", "coh",
];

/// The words of a name, in lower case. A capital after a lower-case letter starts a word, as in
/// `ReHxx`.
pub(super) fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut is_after_lowercase = false;
    for letter in name.chars().take(200) {
        if letter.is_uppercase() && is_after_lowercase {
            spaced.push(' ');
        }
        is_after_lowercase = letter.is_lowercase();
        spaced.extend(letter.to_lowercase());
    }
    let words = spaced.split(|letter: char| !letter.is_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

pub(super) fn direction_label(name: &str) -> Option<Label> {
    let words = words(name);
    let letters = |word: &String| {
        let word = word.trim_matches(|digit: char| digit.is_ascii_digit());
        let word = word.strip_suffix("dir").unwrap_or(word);
        let is_letters = |rest: &&str| {
            (1..=2).contains(&rest.len()) && rest.chars().all(|one| "xyz".contains(one))
        };
        let mut rests = PREFIXES
            .iter()
            .filter_map(|prefix| word.strip_prefix(prefix));
        rests.find(is_letters).map(str::to_owned)
    };
    let letters: String = words.iter().filter_map(letters).collect();
    let has = |any: &[&str]| words.iter().any(|word| any.contains(&word.as_str()));
    match letters.chars().next() {
        Some(first) if letters.chars().any(|other| other != first) => Some(Label::Cross),
        Some('x') => Some(Label::Along(Axis::X)),
        Some('y') => Some(Label::Along(Axis::Y)),
        Some(_) => Some(Label::Z),
        None if has(&["crossfeed", "normal", "across", "transverse"]) => {
            Some(Label::Along(Axis::Y))
        }
        None if has(&["feed"]) => Some(Label::Along(if has(&["cross"]) {
            Axis::Y
        } else {
            Axis::X
        })),
        None => None,
    }
}

/// The direction that a name such as `X`, `Hyy` or `cross-feed` states.
pub fn axis_named(name: &str) -> Option<Axis> {
    match direction_label(name)? {
        Label::Along(axis) => Some(axis),
        Label::Z | Label::Cross => None,
    }
}

pub(super) fn motion_named(name: &str) -> Option<Motion> {
    let words = words(name);
    let is_named = |starts: &str| {
        starts
            .split(' ')
            .any(|start| words.iter().any(|word| word.starts_with(start)))
    };
    MOTION_WORDS
        .iter()
        .find(|(_, starts)| is_named(starts))
        .map(|(motion, _)| *motion)
}

/// Splits a text into a name and the longest suffix that `is_unit` accepts.
pub(super) fn split_unit(text: &str, is_unit: impl Fn(&str) -> bool) -> Option<(&str, &str)> {
    let starts = text
        .match_indices([' ', '_', '[', '(', '{', ',', '/'])
        .map(|(at, _)| at + 1);
    let mut splits = std::iter::once(0).chain(starts).take(20).map(|at| {
        let (name, unit) = text.split_at(at);
        let unit = unit.trim();
        let is_bracketed = name.ends_with(['[', '(', '{']);
        (
            name,
            if is_bracketed {
                unit.strip_suffix([']', ')', '}']).unwrap_or(unit)
            } else {
                unit.trim_end_matches([']', '}'])
            },
        )
    });
    // The brackets of `(m/s)/N` belong to the unit, and those of `(m/N)` do not.
    let is_wrapped =
        |unit: &str| unit.starts_with(['[', '{']) || (unit.starts_with('(') && unit.ends_with(')'));
    let bare = splits
        .clone()
        .find(|(_, unit)| !is_wrapped(unit) && is_unit(unit));
    bare.filter(|(name, _)| !name.ends_with('/'))
        .or_else(|| splits.find(|(_, unit)| is_unit(unit)))
}

/// The information in one heading.
#[derive(Debug, Clone, Default)]
pub(super) struct Heading {
    pub(super) role: Option<TapRole>,
    pub(super) label: Option<Label>,
    pub(super) motion: Option<Motion>,
    /// The unit as written, which may be an unknown one.
    pub(super) unit: Option<String>,
    pub(super) is_decibels: bool,
    /// Whether the heading names ω, so that a frequency without a unit is in rad/s.
    pub(super) is_angular: bool,
}

impl Heading {
    pub(super) fn of(header: &Header) -> Self {
        let text = header.text();
        let is_known = |unit: &str| {
            ResponseUnit::find(unit).is_some()
                || [Dimension::Frequency, Dimension::Angle]
                    .iter()
                    .any(|kind| kind.unit(unit).is_ok())
        };
        let stated = split_unit(text, is_known);
        let name = stated.map_or(header.name(), |(name, _)| name);
        let in_brackets = || {
            let (_, bracketed) = text.strip_suffix([']', ')'])?.rsplit_once(['[', '('])?;
            bracketed.contains('/').then_some(bracketed)
        };
        let unit = stated
            .map(|(_, unit)| unit)
            .or(header.unit())
            .or_else(in_brackets);

        // The `re` of "dB re 1 g/N" does not mean a real part.
        let is_decibels = text.contains("dB") || unit.is_some_and(|unit| unit.contains("dB"));
        let own = words(name.split("dB").next().unwrap_or(name));
        let is_named = |(_, whole, parts): &&(TapRole, &str, &str)| {
            own.iter().any(|word| {
                whole.split(' ').any(|known| known == word)
                    || parts.split(' ').any(|part| word.contains(part))
            })
        };
        let by_unit = unit.and_then(|unit| match () {
            () if Dimension::Frequency.unit(unit).is_ok() => Some(TapRole::Frequency),
            () if Dimension::Angle.unit(unit).is_ok() => Some(TapRole::Phase),
            () => None,
        });
        let is_response =
            is_decibels || unit.is_some_and(|unit| ResponseUnit::find(unit).is_some());
        // `F [N]` is a force, and `X/F [m/N]` a response.
        let by_name = (ROLE_WORDS.iter().find(is_named).map(|(role, ..)| *role))
            .filter(|role| *role != TapRole::Frequency || (unit.is_none() && !is_response));

        let with_group = format!("{} {name}", header.group().unwrap_or(""));
        Self {
            role: by_unit
                .or(by_name)
                .or(is_response.then_some(TapRole::Magnitude)),
            label: direction_label(name).or_else(|| direction_label(&with_group)),
            motion: motion_named(&with_group),
            unit: unit.map(str::to_owned),
            is_decibels,
            is_angular: own
                .iter()
                .any(|word| ["omega", "w", "ω"].contains(&word.as_str())),
        }
    }
}
