//! What each column of a table is: a parameter, a measurement, or text that passes through.

use shearplane_tables::Header;
use shearplane_units::{Dimension, ParseError, Unit};

use super::assumed;
use crate::declaration::{Kind, Schema};
use crate::diagnostic::Diagnostic;

/// A column that the operation reads.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Bound {
    pub(crate) column: usize,
    /// The place of its parameter, or of the result that it measures.
    pub(crate) place: usize,
    pub(crate) unit: Unit,
    /// A hardness whose heading names no scale, so that each cell must.
    pub(crate) lacks_scale: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Binding {
    pub(crate) parameters: Vec<Bound>,
    pub(crate) measurements: Vec<Bound>,
    /// The other columns, with their headings.
    pub(crate) passed: Vec<(usize, String)>,
    /// In a table that is a record of ours, the column that names the inputs that were not given.
    pub(crate) assumed: Option<usize>,
    pub(crate) warnings: Vec<Diagnostic>,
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

/// Headings that mean different things in different workshops.
struct Ambiguous {
    names: &'static [&'static str],
    /// The stem that they may give.
    stem: &'static str,
    advice: &'static str,
}

const AMBIGUOUS: [Ambiguous; 3] = [
    Ambiguous {
        names: &["hb", "hbw", "hrc", "hv"],
        stem: "hardness",
        advice: "if it is the work's, name it `hardness_hb`, `hardness_hrc` or `hardness_hv`",
    },
    Ambiguous {
        names: &["approach angle", "lead angle", "side cutting edge angle"],
        stem: "entering_angle",
        advice: "catalogues measure it from either axis, \
                 so give the angle to the feed as `entering_angle_deg`",
    },
    Ambiguous {
        names: &["fx", "fy", "fz"],
        stem: "measured_cutting_force",
        advice: "dynamometers differ in their axes, so name the forces `Fc`, `Ff` and `Fp`",
    },
];

/// A column's claim to a meaning.
struct Claim<'a> {
    column: usize,
    meaning: &'a Meaning,
    unit: Unit,
    /// Whether it has the proper name, which beats an alias.
    is_proper: bool,
    lacks_scale: bool,
}

/// The headings that an operation knows.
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
            let bare = [&[&*outcome.stem], outcome.aliases].concat();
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
    pub(super) fn bind(&self, headers: &[Header]) -> Result<Binding, Diagnostic> {
        let mut claims = Vec::new();
        for (column, header) in headers.iter().enumerate() {
            claims.extend(self.claim(column, header)?);
        }

        let place_of = |heading| headers.iter().position(|header| header.text() == heading);
        let mut binding = Binding {
            assumed: place_of("warnings").and(place_of(assumed::HEADING)),
            ..Binding::default()
        };
        for (column, header) in headers.iter().enumerate() {
            let bound = |place, claim: &Claim<'_>| Bound {
                column,
                place,
                unit: claim.unit,
                lacks_scale: claim.lacks_scale,
            };
            match winning_claim(&claims, column, headers)?.map(|claim| (claim.meaning.role, claim))
            {
                Some((Role::Parameter(place), claim)) => {
                    binding.parameters.push(bound(place, claim));
                    // Such a column may hold anything, so the record keeps it as it is.
                    if claim.lacks_scale {
                        binding.passed.push((column, header.text().to_owned()));
                    }
                }
                Some((Role::Measurement(place), claim)) => {
                    binding.measurements.push(bound(place, claim))
                }
                None if binding.assumed == Some(column) => {}
                None => {
                    binding.passed.push((column, header.text().to_owned()));
                    binding
                        .warnings
                        .extend(self.doubt_about_unread(header, &claims));
                }
            }
        }
        Ok(binding)
    }

    fn claim<'a>(
        &'a self,
        column: usize,
        header: &'a Header,
    ) -> Result<Option<Claim<'a>>, Diagnostic> {
        let is_proper = |meaning: &Meaning| header.reading(&meaning.names[..1]).is_some();
        let best = self
            .readings(header)
            .min_by_key(|(meaning, unit)| (unit.is_err(), !is_proper(meaning)));
        // One letter means many things: `t [s]` is a time, not a bad depth. So does `Fz`.
        let is_mere_symbol = header
            .key()
            .split('_')
            .next()
            .is_some_and(|word| word.chars().count() == 1 || word == "fz");

        let is_hardness = |meaning: &Meaning| meaning.dimension == Some(Dimension::Hardness);
        let lacks_scale = |meaning: &Meaning| {
            is_hardness(meaning) && header.reading(&meaning.names).as_deref() == Some("")
        };

        match best {
            Some((meaning, Ok(unit))) => Ok(Some(Claim {
                column,
                meaning,
                unit,
                is_proper: is_proper(meaning) && !lacks_scale(meaning),
                lacks_scale: lacks_scale(meaning),
            })),
            Some((_, Err(ParseError::WrongDimension { .. }))) if is_mere_symbol => Ok(None),
            // There are more scales than those that convert.
            Some((meaning, Err(_))) if is_hardness(meaning) => Ok(None),
            Some((meaning, Err(error))) => Err(Diagnostic::from(error)
                .about(&meaning.flag())
                .at(format!("column `{}` is {}", header.text(), meaning.stem))),
            None => Ok(None),
        }
    }

    /// A warning if a column that passes through looks as if it was meant to be read.
    fn doubt_about_unread(&self, header: &Header, claims: &[Claim<'_>]) -> Option<Diagnostic> {
        let unclaimed = || {
            let is_unclaimed = |meaning: &&Meaning| {
                claims
                    .iter()
                    .all(|claim| claim.meaning.role != meaning.role)
            };
            self.0.iter().filter(is_unclaimed)
        };
        let ambiguous = AMBIGUOUS
            .iter()
            .filter(|known| header.reading(known.names).is_some())
            .find_map(|known| {
                let meant = unclaimed().find(|meaning| meaning.stem == known.stem)?;
                Some((meant, known.advice.to_owned()))
            });
        let misspelt = || {
            let meant = unclaimed().find(|meaning| resembles(header, meaning))?;
            Some((meant, format!("did you mean `{}`?", meant.column)))
        };

        let (meant, advice) = ambiguous.or_else(misspelt)?;
        let message = format!(
            "column `{}` is not read and only passes through; {advice}",
            header.text()
        );
        Some(Diagnostic::warning("column-not-read", message).about(&meant.flag()))
    }
}

impl Meaning {
    fn flag(&self) -> String {
        self.stem.replace('_', "-")
    }
}

/// The column's claim, unless another column has a better one. Two equal claims are an error.
fn winning_claim<'a, 'm>(
    claims: &'a [Claim<'m>],
    column: usize,
    headers: &[Header],
) -> Result<Option<&'a Claim<'m>>, Diagnostic> {
    let Some(claim) = claims.iter().find(|claim| claim.column == column) else {
        return Ok(None);
    };
    let rivals = || {
        claims
            .iter()
            .filter(|rival| rival.column != column && rival.meaning.role == claim.meaning.role)
    };
    if !claim.is_proper && rivals().any(|rival| rival.is_proper) {
        return Ok(None);
    }

    let Some(rival) = rivals().find(|rival| rival.is_proper == claim.is_proper) else {
        return Ok(Some(claim));
    };
    let message = format!(
        "columns `{}` and `{}` both give {}; rename or remove one",
        headers[column].text(),
        headers[rival.column].text(),
        claim.meaning.stem
    );
    Err(Diagnostic::error("duplicate-column", message).about(&claim.meaning.flag()))
}

/// Whether a heading is a slip of the pen away from this meaning, or has it with an unknown unit.
fn resembles(header: &Header, meaning: &Meaning) -> bool {
    let key = header.key();
    let words: Vec<&str> = key.split('_').collect();
    (words.len().saturating_sub(2).max(1)..=words.len()).any(|end| {
        let name = words[..end].join("_");
        let rest = words[end..].join("_");
        let slips = strsim::damerau_levenshtein(&name, &meaning.stem);
        let has_unit = rest.is_empty()
            || Unit::find(&rest).is_some_and(|unit| Some(unit.dimension()) == meaning.dimension);
        let odd_unit = slips == 0 && end + 1 == words.len() && meaning.dimension.is_some();
        odd_unit
            || (has_unit && name.len() > 2 && slips <= if meaning.stem.len() > 7 { 2 } else { 1 })
    })
}
