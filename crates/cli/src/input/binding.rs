//! What each column of a table is: a parameter, a measurement, or text that passes through.

use shearplane_tables::Header;
use shearplane_units::{Dimension, ParseError, Unit};

use crate::command::Schema;
use crate::parameter::Kind;

/// A column that the command reads.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Bound {
    pub(crate) column: usize,
    /// The place of its parameter, or of the result that it measures.
    pub(crate) place: usize,
    pub(crate) unit: Unit,
}

#[derive(Debug, Default)]
pub(crate) struct Binding {
    pub(crate) parameters: Vec<Bound>,
    pub(crate) measurements: Vec<Bound>,
    /// The other columns, with their headings.
    pub(crate) passed: Vec<(usize, String)>,
    pub(crate) warnings: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Role {
    Parameter(usize),
    Measurement(usize),
}

/// Every heading that means one parameter or measurement.
struct Meaning {
    role: Role,
    /// Its column's name, without the unit.
    stem: String,
    column: String,
    /// That stem, then its aliases and symbols.
    names: Vec<String>,
    dimension: Option<Dimension>,
}

/// Headings that mean different things in different workshops: the names, what they may give, and advice.
const AMBIGUOUS: [(&[&str], &str, &str); 2] = [
    (
        &["approach angle", "lead angle", "side cutting edge angle"],
        "entering_angle",
        "catalogues measure it from either axis, so give the angle to the feed as `entering_angle_deg`",
    ),
    (
        &["fx", "fy", "fz"],
        "measured_cutting_force",
        "dynamometers differ in their axes, so name the forces `Fc`, `Ff` and `Fp`",
    ),
];

/// The headings that a command knows.
pub(super) struct Vocabulary(Vec<Meaning>);

impl Vocabulary {
    pub(super) fn new(schema: &Schema) -> Self {
        let parameters = schema
            .parameters
            .iter()
            .enumerate()
            .map(|(place, parameter)| Meaning {
                role: Role::Parameter(place),
                stem: parameter.flag.replace('-', "_"),
                column: parameter.column().name,
                names: parameter.names(),
                dimension: matches!(parameter.kind, Kind::Quantity(_))
                    .then(|| parameter.dimension()),
            });
        let numbers = schema
            .outcomes
            .iter()
            .enumerate()
            .filter(|(_, outcome)| outcome.is_measurable);
        let measurements = numbers.map(|(place, outcome)| {
            let bare = [&[outcome.stem], outcome.aliases].concat();
            let spellings = |name: &&str| {
                [
                    format!("measured {name}"),
                    format!("{name} measured"),
                    format!("{name} exp"),
                    (*name).to_owned(),
                ]
            };
            Meaning {
                role: Role::Measurement(place),
                stem: format!("measured_{}", outcome.stem),
                column: format!("measured_{}", outcome.column().name),
                names: bare.iter().flat_map(spellings).collect(),
                dimension: Some(outcome.dimension),
            }
        });
        Self(parameters.chain(measurements).collect())
    }

    /// The meanings that a heading could have, each with the unit that it states.
    fn readings<'a>(
        &'a self,
        header: &'a Header,
    ) -> impl Iterator<Item = (&'a Meaning, Result<Unit, ParseError>)> {
        self.0.iter().filter_map(|meaning| {
            let symbol = header.reading(&meaning.names)?;
            let unit = match meaning.dimension {
                Some(dimension) if !symbol.is_empty() => dimension.unit(&symbol),
                dimension => Ok(Unit::workshop(dimension.unwrap_or(Dimension::Ratio))),
            };
            Some((meaning, unit))
        })
    }

    pub(super) fn knows(&self, header: &Header) -> bool {
        self.readings(header).next().is_some()
    }

    /// Gives each column its role, or says why the header cannot be used.
    pub(super) fn bind(&self, headers: &[Header]) -> Result<Binding, String> {
        let mut binding = Binding::default();
        // For each column that is read: its meaning, its unit, and whether it has the proper name.
        let mut claims: Vec<(usize, &Meaning, Unit, bool)> = Vec::new();
        for (column, header) in headers.iter().enumerate() {
            let is_proper = |meaning: &Meaning| header.reading(&meaning.names[..1]).is_some();
            let mut readings: Vec<_> = self.readings(header).collect();
            readings.sort_by_key(|(meaning, unit)| (unit.is_err(), !is_proper(meaning)));
            match readings.into_iter().next() {
                Some((meaning, Ok(unit))) => {
                    claims.push((column, meaning, unit, is_proper(meaning)))
                }
                // One letter means many things: `t [s]` is a time, not a bad depth. So does `Fz`.
                Some((_, Err(ParseError::WrongDimension { .. })))
                    if header
                        .key()
                        .split('_')
                        .next()
                        .is_some_and(|word| word.chars().count() == 1 || word == "fz") => {}
                Some((meaning, Err(error))) => {
                    return Err(format!(
                        "column `{}` is {}: {error}",
                        header.text(),
                        meaning.stem
                    ));
                }
                None => {}
            }
        }
        for (column, header) in headers.iter().enumerate() {
            let Some(&(_, meaning, unit, proper)) = claims.iter().find(|claim| claim.0 == column)
            else {
                binding.passed.push((column, header.text().to_owned()));
                continue;
            };
            let rivals = || {
                claims
                    .iter()
                    .filter(|claim| claim.0 != column && claim.1.role == meaning.role)
            };
            if !proper && rivals().any(|rival| rival.3) {
                binding.passed.push((column, header.text().to_owned()));
                continue;
            }
            if let Some(rival) = rivals().find(|rival| rival.3 == proper) {
                let (one, other) = (header.text(), headers[rival.0].text());
                return Err(format!(
                    "columns `{one}` and `{other}` both give {}; rename or remove one",
                    meaning.stem
                ));
            }
            match meaning.role {
                Role::Parameter(place) => binding.parameters.push(Bound {
                    column,
                    place,
                    unit,
                }),
                Role::Measurement(place) => binding.measurements.push(Bound {
                    column,
                    place,
                    unit,
                }),
            }
        }
        for (column, text) in &binding.passed {
            let free = self
                .0
                .iter()
                .filter(|meaning| claims.iter().all(|claim| claim.1.role != meaning.role));
            let header = &headers[*column];
            let ambiguous = AMBIGUOUS.iter().find(|(names, stem, _)| {
                header.reading(names).is_some() && free.clone().any(|meaning| meaning.stem == *stem)
            });
            let misspelt = || {
                free.clone()
                    .find(|meaning| resembles(header, meaning))
                    .map(|meant| format!("did you mean `{}`?", meant.column))
            };
            if let Some(advice) = ambiguous
                .map(|(.., advice)| (*advice).to_owned())
                .or_else(misspelt)
            {
                binding.warnings.push(format!(
                    "column `{text}` is not read and only passes through; {advice}"
                ));
            }
        }
        Ok(binding)
    }
}

/// Whether a heading is a slip of the pen away from this meaning, or has it with an unknown unit.
fn resembles(header: &Header, meaning: &Meaning) -> bool {
    let key = header.key();
    let words: Vec<&str> = key.split('_').collect();
    (words.len().saturating_sub(2).max(1)..=words.len()).any(|end| {
        let (name, rest) = (words[..end].join("_"), words[end..].join("_"));
        let slips = strsim::damerau_levenshtein(&name, &meaning.stem);
        let has_unit = rest.is_empty()
            || Unit::find(&rest).is_some_and(|unit| Some(unit.dimension()) == meaning.dimension);
        let odd_unit = slips == 0 && end + 1 == words.len() && meaning.dimension.is_some();
        odd_unit
            || (has_unit && name.len() > 2 && slips <= if meaning.stem.len() > 7 { 2 } else { 1 })
    })
}
