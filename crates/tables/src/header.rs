//! Parses a column's heading into a name and a unit.

use std::fmt;

use shearplane_units::Unit;

use crate::cells::{is_dash, is_unit};

/// Symbols that count as a unit anywhere in a heading, even without brackets.
const UNMISTAKABLE_UNITS: [&str; 18] = [
    "kN", "KN", "kn", "daN", "кН", "lbf", "kgf", "Nm", "Ncm", "Nmm", "mV", "mm", "µm", "um",
    "inch", "sfm", "ms", "µs",
];

/// Where a column's name or unit came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// A row of names, symbols or units on this line.
    Line(usize),
    /// The heading itself, as in `Fc [kN]`.
    Heading,
    /// A heading above several columns, on this line.
    Group(usize),
    /// The end of the name, as in `fc_kn`.
    Guessed,
}

impl fmt::Display for Origin {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(formatter, "line {line}"),
            Self::Heading => formatter.write_str("in the heading"),
            Self::Group(line) => write!(formatter, "group heading, line {line}"),
            Self::Guessed => formatter.write_str("guessed from the name"),
        }
    }
}

/// A column's heading, such as `edge_radius_um`, `Cutting speed Vc [m/min]` or `S, мм/об`.
#[derive(Debug, Clone, PartialEq)]
pub struct Header {
    text: String,
    /// The name's words, in lower case.
    words: Vec<String>,
    /// The text in brackets or after a comma, whether or not it is a unit.
    qualifier: Option<String>,
    /// The text without a stated unit.
    name: String,
    /// The unit that the file states.
    unit: Option<(String, Origin)>,
    pub(crate) name_origin: Origin,
    pub(crate) group: Option<String>,
    /// What the other rows of headings call the column.
    pub(crate) other_names: Vec<Header>,
}

impl Header {
    /// Parses a heading.
    pub fn new(text: &str) -> Self {
        let text = text.trim();
        // Chinese and Japanese keyboards type full-width brackets.
        if text.contains(['（', '［', '【']) {
            let narrow = text
                .replace(['（', '［', '【'], "(")
                .replace(['）', '］', '】'], ")");
            return Self {
                text: text.to_owned(),
                ..Self::new(&narrow)
            };
        }
        let header = Self::with_unit_last(text);
        let moved = header
            .unit()
            .is_none()
            .then(|| unit_moved_last(text))
            .flatten();
        moved.map_or(header, |moved| Self {
            text: text.to_owned(),
            ..Self::with_unit_last(&moved)
        })
    }

    /// Parses a heading whose unit, if it states one, comes last.
    fn with_unit_last(text: &str) -> Self {
        let bracketed = text
            .strip_suffix([']', ')', '}'])
            .and_then(|rest| rest.rsplit_once(['[', '(', '{']));
        let after_comma = text
            .rsplit_once(',')
            .filter(|(_, unit)| Unit::find(unit).is_some() || is_unit(unit.trim()));
        let (name, unit) = match bracketed.or(after_comma) {
            Some((name, unit)) => (name, Some(unit.trim()).filter(|unit| !unit.is_empty())),
            None => (text, None),
        };
        // Milling tables give the radial depth in `%D`, per cent of the diameter.
        let unit = unit.map(|unit| match unit {
            "%D" | "% D" | "%Dc" | "% of D" => "%",
            other => other,
        });
        let stated = unit.filter(|unit| is_unit(unit) || unit.contains('/'));
        let is_all_name = stated.is_none() && !unit.is_some_and(is_dash);
        let written = if is_all_name {
            text
        } else {
            name.trim_end_matches([' ', ',', '_', '\n'])
        };
        let name = name
            .to_lowercase()
            .replace('%', " percent")
            .replace('±', " plusminus ")
            .replace("+/-", " plusminus ")
            .replace(['°', 'º'], " deg")
            .replace(['′', '\''], "1");
        let words = name
            .split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| !word.is_empty());
        Self {
            text: text.to_owned(),
            words: words.map(str::to_owned).collect(),
            qualifier: unit
                .filter(|qualifier| !is_field_name(qualifier))
                .map(str::to_owned),
            name: written.to_owned(),
            unit: stated.map(|unit| (unit.to_owned(), Origin::Heading)),
            name_origin: Origin::Heading,
            group: None,
            other_names: Vec::new(),
        }
    }

    /// The heading as written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The name as written, without the unit.
    pub fn name(&self) -> &str {
        self.guessed_unit().map_or(&self.name, |(name, _)| name)
    }

    /// Where the name came from.
    pub fn name_origin(&self) -> Origin {
        self.name_origin
    }

    /// The unit that the file states, or else the one that ends the name.
    pub fn unit(&self) -> Option<&str> {
        let guessed = || self.guessed_unit().map(|(_, unit)| unit);
        self.stated_unit().or_else(guessed)
    }

    /// Where the unit came from, if there is one.
    pub fn unit_origin(&self) -> Option<Origin> {
        let stated = self.unit.as_ref().map(|(_, origin)| *origin);
        stated.or_else(|| self.guessed_unit().map(|_| Origin::Guessed))
    }

    /// The heading above this column and its neighbours, without its unit.
    pub fn group(&self) -> Option<&str> {
        self.group.as_deref()
    }

    pub(crate) fn stated_unit(&self) -> Option<&str> {
        self.unit.as_ref().map(|(unit, _)| unit.as_str())
    }

    /// Splits a name such as `Fx_kN` into its stem and its unit. The `n` of `F_n` is a subscript,
    /// not a unit.
    fn guessed_unit(&self) -> Option<(&str, &str)> {
        if self.unit.is_some() {
            return None;
        }
        let mut gaps = self.name.match_indices(['_', ' ', '/']);
        gaps.find_map(|(at, _)| {
            let name = self.name[..at].trim_end_matches([' ', '/']);
            let unit = &self.name[at + 1..];
            let is_subscript = name.chars().count() == 1 && unit.chars().count() == 1;
            // The `N` of `Fz (10^3 N)` is only a part of its unit.
            let is_in_brackets =
                name.matches(['(', '[']).count() > name.matches([')', ']']).count();
            (!name.is_empty() && !is_subscript && !is_in_brackets && is_unit(unit))
                .then_some((name, unit))
        })
    }

    /// The heading without a bracketed unit, in lower case, with underscores between its words.
    pub fn key(&self) -> String {
        self.words.join("_")
    }

    /// Matches the heading against `names`. It matches if it is one of them, or two of them in a
    /// row, optionally followed by a unit. Returns that unit's symbol, an empty string if it has no
    /// unit, or `None` if it does not match. Names are in lower case, and separators in them are
    /// ignored.
    pub fn reading(&self, names: &[impl AsRef<str>]) -> Option<String> {
        let mut all = std::iter::once(self).chain(&self.other_names);
        all.find_map(|header| header.own_reading(names))
    }

    fn own_reading(&self, names: &[impl AsRef<str>]) -> Option<String> {
        let is_name = |words: &[String]| {
            let letters = || words.iter().flat_map(|word| word.chars());
            // Most names differ in their first letter, which is far quicker to compare.
            let first = words.first().and_then(|word| word.as_bytes().first());
            names.iter().map(AsRef::as_ref).any(|name| {
                let differs = matches!((name.as_bytes().first(), first), (Some(own), Some(first)) if own.is_ascii_alphanumeric() && own != first);
                !differs && name.chars().filter(|letter| letter.is_alphanumeric()).eq(letters())
            })
        };
        // Brackets may hold a dash for "none", or the symbol in place of a unit: "Feed (f)".
        let qualifier = self.qualifier.as_deref().filter(|unit| {
            let symbol =
                is_name(&[unit.to_lowercase()]) && (unit.len() == 1 || Unit::find(unit).is_none());
            !symbol && !is_dash(unit)
        });
        let external_unit = self
            .unit
            .as_ref()
            .filter(|(_, origin)| *origin != Origin::Heading);
        let stated = external_unit.map(|(unit, _)| unit.as_str()).or(qualifier);
        (1..=self.words.len().min(12)).rev().find_map(|end| {
            let (name, rest) = self.words.split_at(end);
            let named =
                is_name(name) || (1..end).any(|gap| is_name(&name[..gap]) && is_name(&name[gap..]));
            if !named || rest.is_empty() {
                return named.then(|| stated.unwrap_or("").to_owned());
            }
            let suffix = rest.join("/");
            // A trailing 1 is a column's number, not the unit of a ratio.
            let symbols = [Some(suffix.as_str()), suffix.strip_prefix("in/")]
                .into_iter()
                .flatten();
            let (symbol, unit) = symbols
                .filter(|symbol| *symbol != "1")
                .find_map(|symbol| Some((symbol, Unit::find(symbol)?)))?;
            if let Some((stated, _)) = external_unit {
                // If the stated unit has another dimension, the `s` of `F_s` is part of the name.
                let differs = |other: Unit| other.dimension() != unit.dimension();
                return (!Unit::find(stated).is_some_and(differs)).then(|| stated.clone());
            }
            Some(match stated {
                // Two units that disagree are joined into an unknown symbol, so that the caller
                // refuses it.
                Some(stated) if Unit::find(stated) != Some(unit) => format!("{symbol}, {stated}"),
                _ => symbol.to_owned(),
            })
        })
    }

    /// Gives the heading a unit that the file states elsewhere, unless it already has one.
    pub fn set_unit(&mut self, unit: &str, origin: Origin) {
        if self.unit.is_none() && !is_dash(unit) {
            self.unit = Some((unit.to_owned(), origin));
        }
        for other in &mut self.other_names {
            other.set_unit(unit, origin);
        }
    }
}

/// Fusion's exports repeat each heading as the name of its field: `Diameter (tool_diameter)`.
fn is_field_name(qualifier: &str) -> bool {
    ["tool_", "holder_", "preset_"]
        .iter()
        .any(|start| qualifier.starts_with(start))
}

/// Moves a unit to the end of a heading: `Fx (kN) raw`, `[kN] Fx raw` and `Fx_kN_raw` all become
/// `Fx raw [kN]`.
fn unit_moved_last(text: &str) -> Option<String> {
    const MAX_HEADING_BYTES: usize = 200;
    if text.len() > MAX_HEADING_BYTES {
        return None;
    }
    let in_brackets = text.match_indices(['[', '(', '{']).find_map(|(start, _)| {
        let end = start + text[start..].find([']', ')', '}'])?;
        let unit = text[start + 1..end].trim();
        is_unit(unit).then(|| (start, end + 1, unit))
    });
    // A bare word is a unit only if it can hardly be anything else, unlike `in`, `min` or `rad`.
    let as_word = || {
        let is_gap = |letter: char| " _,".contains(letter);
        let mut start = 0;
        text.split(is_gap).find_map(|word| {
            let at = start;
            start += word.len() + 1;
            UNMISTAKABLE_UNITS
                .contains(&word)
                .then_some((at, at + word.len(), word))
        })
    };
    let (start, end, unit) = in_brackets.or_else(as_word)?;
    let [before, after] =
        [&text[..start], &text[end..]].map(|part| part.trim_matches([' ', '_', ',']));
    let name = format!("{before} {after}");
    (!name.trim().is_empty()).then(|| format!("{} [{unit}]", name.trim()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_give_their_unit() {
        let names = ["feed", "f", "s", "feed rate"];
        for (text, unit) in [
            ("feed", Some("")),
            ("FEED_MM", Some("mm")),
            ("feed_in", Some("in")),
            ("feed_in_rev", Some("in/rev")),
            ("Feed in mm", Some("mm")),
            ("Feed (f)", Some("")),
            ("FeedRate [in/rev]", Some("in/rev")),
            ("Feed rate, f (mm/rev)", Some("mm/rev")),
            ("S, мм/об", Some("мм/об")),
            ("feed_mm [in]", Some("mm, in")),
            ("feed_force_n", None),
            ("feed_1", None),
            ("[in] feed", Some("in")),
            ("feed（in）", Some("in")),
            ("inch feed", Some("inch")),
            ("f (mm rev⁻¹)", Some("mm rev⁻¹")),
            ("Feed (tool_feed)", Some("")),
            ("± feed", None),
        ] {
            assert_eq!(Header::new(text).reading(&names).as_deref(), unit, "{text}");
        }
    }
}
