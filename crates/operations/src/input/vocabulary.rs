//! The headings that an operation recognises, and the reading of one heading without regard to the
//! other columns.

use shearplane_tables::Header;
use shearplane_units::{Dimension, ParseError, Unit};

use super::choices::ColumnChoice;
use super::synonyms::{self, FEED_SPEEDS, FEEDS};
use crate::declaration::{AVERAGES, Doubt, Headings, Kind, Outcome, Parameter, Schema};
use crate::diagnostic::{Diagnostic, INPUT};

/// What a column gives, as a schema index: a parameter, or a measurement of a result.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Role {
    Parameter(usize),
    Measurement(usize),
}

/// The conversion from a column's number to the value of its parameter.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Conversion {
    /// The column holds the lead angle, which is 90° minus the entering angle.
    LeadAngle,
    FeedPerMinute,
    ShareOfDiameter,
}

/// The kind of evidence that links a heading to a meaning, from strongest to weakest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Evidence {
    Chosen,
    ProperName,
    Alias,
    Synonym,
    Converted,
}

/// Where a column's unit came from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum UnitSource {
    Chosen,
    Stated,
    Assumed,
}

/// One parameter or measurement, with every heading that denotes it.
pub(super) struct Meaning {
    pub(super) role: Role,
    pub(super) parameter: Option<&'static Parameter>,
    /// The column name without its unit suffix.
    pub(super) stem: String,
    pub(super) column: String,
    /// The proper name, followed by its aliases and symbols.
    pub(super) names: Vec<String>,
    /// The names that count as weaker evidence: synonyms, and names with a prefix or a word for the
    /// mean.
    wider_names: Vec<String>,
    /// Symbols that have this meaning in most workshops, but not in all.
    loose_symbols: &'static [&'static str],
    pub(super) doubts: &'static [Doubt],
    pub(super) dimension: Option<Dimension>,
}

/// One possible interpretation of a heading: its meaning, the evidence for it, and its unit.
pub(super) struct Reading<'a> {
    pub(super) meaning: &'a Meaning,
    pub(super) evidence: Evidence,
    /// The unit as written; empty for the workshop unit.
    pub(super) symbol: String,
    pub(super) unit_source: UnitSource,
    pub(super) conversion: Option<Conversion>,
}

impl Reading<'_> {
    pub(super) fn unit(&self) -> Result<Unit, ParseError> {
        let dimension = match self.conversion {
            Some(Conversion::FeedPerMinute) => Some(Dimension::Speed),
            Some(Conversion::ShareOfDiameter) => Some(Dimension::Ratio),
            _ => self.meaning.dimension,
        };
        match dimension {
            Some(dimension) if !self.symbol.is_empty() => dimension.unit(&self.symbol),
            _ => Ok(Unit::workshop(dimension.unwrap_or(Dimension::Ratio))),
        }
    }
}

fn is_speed(symbol: &str) -> bool {
    Dimension::Speed.unit(symbol).is_ok()
}

impl Meaning {
    pub(super) fn of_parameter(index: usize, parameter: &'static Parameter) -> Self {
        Self {
            role: Role::Parameter(index),
            parameter: Some(parameter),
            stem: parameter.heading().replace('-', "_"),
            column: parameter.column().name,
            wider_names: synonyms::widen(parameter),
            names: parameter.names(),
            loose_symbols: &[],
            doubts: parameter.headings.doubts,
            dimension: matches!(parameter.kind, Kind::Quantity(_)).then(|| parameter.dimension()),
        }
    }

    pub(super) fn of_outcome(index: usize, outcome: &Outcome) -> Self {
        let bare = [&[&*outcome.stem], outcome.aliases].concat();
        let spellings = |name: &&str| {
            [
                format!("measured {name}"),
                format!("{name} measured"),
                format!("{name} exp"),
                (*name).to_owned(),
            ]
        };
        let averages = |name: &&str| {
            let both_ways = |word| [format!("{word} {name}"), format!("{name} {word}")];
            let mut names: Vec<String> = AVERAGES.iter().flat_map(both_ways).collect();
            names.push((*name).to_owned());
            names
        };
        Self {
            role: Role::Measurement(index),
            parameter: None,
            stem: format!("measured_{}", outcome.stem),
            column: format!("measured_{}", outcome.column().name),
            names: bare.iter().flat_map(spellings).collect(),
            // Only forces, powers and torques may carry a word for the mean, because
            // `mean_thickness` is a result of its own.
            wider_names: match outcome.dimension {
                Dimension::Force | Dimension::Power | Dimension::Torque => bare
                    .iter()
                    .chain(outcome.loose_symbols)
                    .flat_map(averages)
                    .collect(),
                _ => Vec::new(),
            },
            loose_symbols: outcome.loose_symbols,
            doubts: outcome.doubts,
            dimension: Some(outcome.dimension),
        }
    }

    pub(super) fn flag(&self) -> String {
        self.stem.replace('_', "-")
    }

    fn has_name(&self, name: &str) -> bool {
        self.names.iter().any(|known| known == name)
    }

    fn headings(&self) -> &'static Headings {
        (self.parameter).map_or(&Headings::NONE, |parameter| parameter.headings)
    }

    pub(super) fn is_loose_symbol(&self, header: &Header) -> bool {
        header.reading(self.loose_symbols).is_some()
    }

    pub(super) fn is_feed(&self) -> bool {
        self.headings().is_feed
    }

    fn is_share(&self, symbol: &str) -> bool {
        self.parameter
            .is_some_and(|parameter| parameter.takes_share)
            && Unit::find(symbol) == Unit::find("%")
    }

    pub(super) fn is_hardness(&self) -> bool {
        self.dimension == Some(Dimension::Hardness)
    }

    /// The reading of a heading as this meaning, if the heading matches.
    pub(super) fn read(&self, header: &Header) -> Option<Reading<'_>> {
        let reading = |evidence, symbol: String| Reading {
            meaning: self,
            evidence,
            unit_source: if symbol.is_empty() {
                UnitSource::Assumed
            } else {
                UnitSource::Stated
            },
            symbol,
            conversion: None,
        };
        let converted = |conversion, symbol| Reading {
            conversion: Some(conversion),
            ..reading(Evidence::Converted, symbol)
        };

        if let Some(symbol) = self.is_feed().then(|| feed_speed_unit(header)).flatten() {
            let mut reading = converted(Conversion::FeedPerMinute, symbol);
            if reading.symbol.is_empty() {
                reading.symbol = "mm/min".to_owned();
            }
            return Some(reading);
        }
        if let Some(symbol) = header
            .reading(&self.wider_names)
            .filter(|symbol| self.is_share(symbol))
        {
            return Some(converted(Conversion::ShareOfDiameter, symbol));
        }
        if let Some(symbol) = header.reading(&self.names) {
            let evidence = match header.reading(&self.names[..1]) {
                Some(_) if !(self.is_hardness() && symbol.is_empty()) => Evidence::ProperName,
                _ => Evidence::Alias,
            };
            return Some(reading(evidence, symbol));
        }
        if let Some(symbol) = header.reading(self.headings().complements) {
            return Some(converted(Conversion::LeadAngle, symbol));
        }

        let symbol = header.reading(&self.wider_names);
        let symbol = symbol.or_else(|| unit_as_name(header, self.headings().units));
        symbol.map(|symbol| reading(Evidence::Synonym, symbol))
    }
}

/// The unit of a heading that is nothing but one of these units.
fn unit_as_name(header: &Header, units: &[&str]) -> Option<String> {
    units.iter().find_map(|unit| {
        let stated = header.reading(&[unit])?;
        let agrees = stated.is_empty() || Unit::find(&stated) == Unit::find(unit);
        agrees.then(|| (*unit).to_owned())
    })
}

/// The unit of a heading that means a feed per minute; empty if it states none.
fn feed_speed_unit(header: &Header) -> Option<String> {
    let named = header.reading(&[FEED_SPEEDS, FEEDS].concat());
    named
        .filter(|symbol| is_speed(symbol))
        .or_else(|| header.reading(FEED_SPEEDS).filter(String::is_empty))
        .or_else(|| unit_as_name(header, &["ipm"]))
}

/// The meanings that an operation recognises: its parameters and its measurable results.
pub(super) struct Vocabulary(pub(super) Vec<Meaning>);

impl Vocabulary {
    pub(super) fn new(schema: &Schema) -> Self {
        let parameters = (schema.parameters.iter().enumerate())
            .map(|(index, parameter)| Meaning::of_parameter(index, parameter));
        let measurements = (schema.outcomes.iter().enumerate())
            .filter(|(_, outcome)| outcome.is_measurable)
            .map(|(index, outcome)| Meaning::of_outcome(index, outcome));
        Self(parameters.chain(measurements).collect())
    }

    pub(super) fn knows(&self, header: &Header) -> bool {
        self.0.iter().any(|meaning| meaning.read(header).is_some())
    }

    /// The most likely reading of a heading: one with a valid unit, and then the strongest
    /// evidence.
    pub(super) fn read(&self, header: &Header) -> Option<Reading<'_>> {
        let readings = self.0.iter().filter_map(|meaning| meaning.read(header));
        readings.min_by_key(|reading| (reading.unit().is_err(), reading.evidence))
    }

    /// The meaning of a role that `--column` names.
    pub(super) fn find(&self, role: &str) -> Result<&Meaning, Diagnostic> {
        let measured = format!("measured-{role}");
        let meanings = || self.0.iter();
        let found = meanings()
            .find(|meaning| meaning.flag() == role || meaning.flag() == measured)
            .or_else(|| meanings().find(|meaning| meaning.has_name(&role.replace('-', " "))));

        found.ok_or_else(|| {
            let roles = meanings().map(|meaning| meaning.flag().replace("measured-", ""));
            let nearest = roles.min_by_key(|known| strsim::levenshtein(known, role));
            let message = format!(
                "{INPUT}column: `{role}` is neither an input nor a result of this operation; \
                 the nearest is `{}`",
                nearest.unwrap_or_default()
            );
            Diagnostic::usage("unknown-role", message).about("column")
        })
    }

    /// The reading that the user chose with `--column`. If the choice states no unit, the heading's
    /// unit applies.
    pub(super) fn read_as(
        &self,
        header: &Header,
        choice: &ColumnChoice,
    ) -> Result<Reading<'_>, Diagnostic> {
        let meaning = self.find(&choice.role)?;
        let own = meaning.read(header);
        let (symbol, unit_source) = match (&choice.unit, &own) {
            (Some(unit), _) => (unit.clone(), UnitSource::Chosen),
            (None, Some(own)) => (own.symbol.clone(), own.unit_source),
            (None, None) => match stated_unit(header, meaning) {
                Some(symbol) => (symbol, UnitSource::Stated),
                None => (String::new(), UnitSource::Assumed),
            },
        };

        let is_per_minute = meaning.is_feed() && is_speed(&symbol);
        let lead_angle = own
            .and_then(|own| own.conversion)
            .filter(|conversion| *conversion == Conversion::LeadAngle);
        let share = meaning
            .is_share(&symbol)
            .then_some(Conversion::ShareOfDiameter);
        Ok(Reading {
            meaning,
            evidence: Evidence::Chosen,
            symbol,
            unit_source,
            conversion: lead_angle
                .or(share)
                .or(is_per_minute.then_some(Conversion::FeedPerMinute)),
        })
    }
}

/// The unit in a heading whose name is not recognised: `Kraft [kN]`, or `Kraft_kN` if that unit
/// suits the meaning.
fn stated_unit(header: &Header, meaning: &Meaning) -> Option<String> {
    let key = header.key();
    let suits = |symbol: &String| {
        let dimension = Unit::find(symbol).map(Unit::dimension);
        dimension == meaning.dimension || (meaning.is_feed() && is_speed(symbol))
    };
    let mut endings = key
        .match_indices('_')
        .filter_map(|(gap, _)| header.reading(&[&key[..gap]]));
    endings
        .find(suits)
        .or_else(|| header.reading(&[&key]))
        .filter(|symbol| !symbol.is_empty())
        .or_else(|| Some(header.text().to_owned()).filter(|text| text.len() > 2 && suits(text)))
}
