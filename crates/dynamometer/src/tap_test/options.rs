//! The user's options for reading a tap test. They override everything that is detected.

use std::cell::RefCell;

use shearplane_tables::{DecimalMark, Encoding, Header};
use shearplane_units::Frequency;

use super::{Axis, Motion, ResponseUnit};

/// What a column of a tap test holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum TapRole {
    /// The frequency of each point.
    Frequency,
    /// The real part of the response.
    Real,
    /// The imaginary part of the response.
    Imaginary,
    /// The magnitude of the response.
    Magnitude,
    /// The phase of the response.
    Phase,
    /// The coherence, from 0 to 1.
    Coherence,
    /// The time of each sample of a hammer test.
    Time,
    /// The hammer's force.
    Force,
    /// The motion that a hit causes.
    Response(Motion),
}

impl TapRole {
    /// Every role.
    pub const ALL: &[Self] = &[
        Self::Frequency,
        Self::Real,
        Self::Imaginary,
        Self::Magnitude,
        Self::Phase,
        Self::Coherence,
        Self::Time,
        Self::Force,
        Self::Response(Motion::Acceleration),
        Self::Response(Motion::Velocity),
        Self::Response(Motion::Displacement),
    ];

    /// The role's name, such as `imaginary` or `acceleration`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Frequency => "frequency",
            Self::Real => "real",
            Self::Imaginary => "imaginary",
            Self::Magnitude => "magnitude",
            Self::Phase => "phase",
            Self::Coherence => "coherence",
            Self::Time => "time",
            Self::Force => "force",
            Self::Response(motion) => motion.name(),
        }
    }

    pub(super) fn is_of_hammer_test(self) -> bool {
        matches!(self, Self::Time | Self::Force | Self::Response(_))
    }
}

/// The role that the user gives a column.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct GivenColumn {
    pub(super) name: String,
    pub(super) role: TapRole,
    pub(super) axis: Option<Axis>,
    pub(super) unit: Option<String>,
}

/// How to read a tap test. Whatever is left out is detected.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct TapOptions {
    /// The unit of the response, which also tells its kind. It replaces the file's own.
    pub unit: Option<ResponseUnit>,
    /// The sample rate of a hammer test that has no time base.
    pub sample_rate: Option<Frequency>,
    /// The sheet, group, variable or record to read. `x=NAME,y=NAME` gives one for each direction.
    pub sheet: Option<String>,
    /// The decimal mark of numbers that are written as text.
    pub decimal_mark: Option<DecimalMark>,
    /// The encoding of a text file.
    pub encoding: Option<Encoding>,
    /// Columns that are not read, each by its heading or its number from 1.
    pub ignored: Vec<String>,
    pub(super) columns: Vec<GivenColumn>,
}

impl TapOptions {
    /// Gives a role to the column with this heading, or this number from 1. A unit replaces the
    /// file's own. For a channel in volts, `unit` is the sensor's sensitivity, such as `10.2mV/g`.
    pub fn set_column(
        &mut self,
        name: &str,
        role: TapRole,
        axis: Option<Axis>,
        unit: Option<&str>,
    ) {
        self.columns.push(GivenColumn {
            name: name.to_owned(),
            role,
            axis,
            unit: unit.map(str::to_owned),
        });
    }

    pub(super) fn names_hammer_channel(&self) -> bool {
        let is_of_hammer = |column: &GivenColumn| column.role.is_of_hammer_test();
        self.columns.iter().any(is_of_hammer) && self.columns.iter().all(is_of_hammer)
    }
}

/// The options that apply to one direction, and a record of which of their names the file has.
pub(super) struct Choices<'a> {
    pub(super) options: &'a TapOptions,
    sheet: Option<&'a str>,
    found: RefCell<Vec<String>>,
}

impl<'a> Choices<'a> {
    pub(super) fn new(options: &'a TapOptions, axis: Axis) -> Self {
        let of_axis = |all: &'a str| {
            let mut pairs = all.split(',').filter_map(|pair| pair.split_once('='));
            match pairs.clone().next() {
                Some((first, _)) if super::axis_named(first).is_some() => pairs
                    .find(|(name, _)| super::axis_named(name) == Some(axis))
                    .map(|(_, sheet)| sheet),
                _ => Some(all),
            }
        };
        Self {
            options,
            sheet: options.sheet.as_deref().and_then(of_axis),
            found: RefCell::default(),
        }
    }

    pub(super) fn note_found(&self, name: &str) {
        self.found.borrow_mut().push(name.to_owned());
    }

    pub(super) fn into_names_found(self) -> Vec<String> {
        self.found.into_inner()
    }

    /// Keeps only the items that match the user's `sheet` option, if any item matches.
    pub(super) fn keep_sheet<T>(&self, items: &mut Vec<T>, names_of: impl Fn(&T) -> [&str; 2]) {
        let normalised = |name: &str| name.trim().to_lowercase();
        let is_meant = |item: &T| {
            names_of(item)
                .map(normalised)
                .contains(&normalised(self.sheet.unwrap_or("\0")))
        };
        if let Some(typed) = self
            .options
            .sheet
            .as_ref()
            .filter(|_| items.iter().any(is_meant))
        {
            items.retain(is_meant);
            self.note_found(typed);
        }
    }

    /// Whether the user names this heading.
    pub(super) fn mentions(&self, header: &Header) -> bool {
        let given = self.options.columns.iter().map(|column| &column.name);
        given
            .chain(&self.options.ignored)
            .any(|name| is_heading(name, header))
    }

    /// Whether `name` selects the column at this index. A heading takes precedence over a number.
    pub(super) fn picks(&self, name: &str, headers: &[&Header], index: usize) -> bool {
        let is_picked = match headers.iter().any(|header| is_heading(name, header)) {
            true => is_heading(name, headers[index]),
            false => name.parse() == Ok(index + 1),
        };
        if is_picked {
            self.note_found(name);
        }
        is_picked
    }
}

fn is_heading(name: &str, header: &Header) -> bool {
    let name = name.to_lowercase();
    let text = header.text().to_lowercase();
    let without_unit = text.split(['[', '(']).next().unwrap_or("").trim();
    !name.is_empty()
        && [text.as_str(), without_unit, &header.name().to_lowercase()].contains(&name.as_str())
}
