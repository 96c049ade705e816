//! A column's heading, taken apart into a name and a unit.

use shearplane_units::Unit;

/// A column's heading, such as `edge_radius_um`, `Cutting speed Vc [m/min]` or `S, мм/об`.
#[derive(Debug, Clone, PartialEq)]
pub struct Header {
    text: String,
    /// The name's words, in lower case.
    words: Vec<String>,
    /// A unit in brackets, after a comma or in the row below.
    unit: Option<String>,
}

impl Header {
    /// Takes a heading apart.
    pub fn new(text: &str) -> Self {
        let text = text.trim();
        let bracketed = text
            .strip_suffix([']', ')', '}'])
            .and_then(|rest| rest.rsplit_once(['[', '(', '{']));
        let after_comma = text
            .rsplit_once(',')
            .filter(|(_, unit)| Unit::find(unit).is_some());
        let (name, unit) = match bracketed.or(after_comma) {
            Some((name, unit)) => (name, Some(unit.trim()).filter(|unit| !unit.is_empty())),
            None => (text, None),
        };
        let name = name
            .to_lowercase()
            .replace('%', " percent")
            .replace(['°', 'º'], " deg")
            .replace(['′', '\''], "1");
        let words = name
            .split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| !word.is_empty());
        Self {
            text: text.to_owned(),
            words: words.map(str::to_owned).collect(),
            unit: unit.map(str::to_owned),
        }
    }

    /// The heading as written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The heading without a bracketed unit, in lower case, with underscores between its words.
    pub fn key(&self) -> String {
        self.words.join("_")
    }

    /// If the heading is one of `names`, or two of them in a row, perhaps followed by a unit: that
    /// unit's symbol, or an empty string. Names are in lower case; gaps in them are ignored.
    pub fn reading(&self, names: &[impl AsRef<str>]) -> Option<String> {
        let is_name = |words: &[String]| {
            let letters = || words.iter().flat_map(|word| word.chars());
            names.iter().any(|name| {
                name.as_ref()
                    .chars()
                    .filter(|letter| letter.is_alphanumeric())
                    .eq(letters())
            })
        };
        // Brackets may hold a dash for "none", or the symbol in place of a unit: "Feed (f)".
        let stated = self.unit.as_deref().filter(|unit| {
            let symbol =
                is_name(&[unit.to_lowercase()]) && (unit.len() == 1 || Unit::find(unit).is_none());
            !symbol && !["-", "–", "—"].contains(unit)
        });
        (1..=self.words.len().min(12)).rev().find_map(|end| {
            let (name, rest) = self.words.split_at(end);
            let named =
                is_name(name) || (1..end).any(|gap| is_name(&name[..gap]) && is_name(&name[gap..]));
            if !named || rest.is_empty() {
                return named.then(|| stated.unwrap_or("").to_owned());
            }
            let suffix = rest.join("/");
            // A trailing 1 numbers a column; it is no unit.
            let symbols = [Some(suffix.as_str()), suffix.strip_prefix("in/")]
                .into_iter()
                .flatten();
            let (symbol, unit) = symbols
                .filter(|symbol| *symbol != "1")
                .find_map(|symbol| Some((symbol, Unit::find(symbol)?)))?;
            Some(match stated {
                // Two units that disagree make a symbol that nobody knows.
                Some(stated) if Unit::find(stated) != Some(unit) => format!("{symbol}, {stated}"),
                _ => symbol.to_owned(),
            })
        })
    }

    pub(crate) fn set_unit(&mut self, unit: &str) {
        if self.unit.is_none() && !unit.is_empty() {
            self.unit = Some(unit.to_owned());
        }
    }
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
        ] {
            assert_eq!(Header::new(text).reading(&names).as_deref(), unit, "{text}");
        }
    }
}
