//! An insert's code, by ISO 1832 or its inch form.

use std::str::FromStr;

use shearplane_units::{Angle, Length};

use super::error::CodeError;
use super::reading::{leading_number, take, take_letter};
use super::seat::Seat;
use super::shape::{CLEARANCES, Clearance, SHAPES, Shape};
use super::suffix::Suffix;
use crate::ChipBreaker;

/// The third letters of an insert's code: the tolerance class.
const TOLERANCES: &[char] = &['A', 'C', 'E', 'F', 'G', 'H', 'J', 'K', 'L', 'M', 'N', 'U'];

/// The fourth letters of an insert's code, which tell the hole and the chip breaker. P and S belong
/// to the inch form, and X is special. The list is unverified.
const TYPES: &[char] = &[
    'A', 'B', 'C', 'F', 'G', 'H', 'J', 'M', 'N', 'P', 'Q', 'R', 'S', 'T', 'U', 'W', 'X',
];
/// The fourth letters of inserts with no chip breaker; unverified.
const FLAT_TYPES: &str = "ABCNQW";
/// The fourth letter of a special design; unverified.
const SPECIAL_TYPE: char = 'X';

/// The metric thickness codes. The thickness affects no force, but a wrong one reveals a typing
/// error.
const THICKNESSES: [&str; 13] = [
    "01", "T1", "02", "T2", "03", "T3", "04", "05", "06", "07", "09", "10", "12",
];
/// The inch thickness codes, in sixteenths of an inch.
const INCH_THICKNESSES: [&str; 11] = [
    "1", "1.2", "1.5", "2", "2.5", "3", "3.5", "4", "5", "6", "8",
];

/// A nose radius, and its codes in tenths of a millimetre and in sixty-fourths of an inch.
struct Corner {
    metric: &'static str,
    inch: &'static str,
    mm: f64,
}

const fn corner(metric: &'static str, inch: &'static str, mm: f64) -> Corner {
    Corner { metric, inch, mm }
}

const CORNERS: [Corner; 11] = [
    corner("00", "0", 0.0),
    corner("01", "0.2", 0.1),
    corner("02", "0.5", 0.2),
    corner("04", "1", 0.4),
    corner("08", "2", 0.8),
    corner("12", "3", 1.2),
    corner("16", "4", 1.6),
    corner("20", "5", 2.0),
    corner("24", "6", 2.4),
    corner("28", "7", 2.8),
    corner("32", "8", 3.2),
];

const SMALL_INCH_CORNERS: [Corner; 3] = [
    corner("V0", "V0", 0.0),
    corner("V3", "V3", 0.03),
    corner("V5", "V5", 0.05),
];

/// Largest nose radius code, in tenths of a millimetre. Milling inserts also come with radii that
/// `CORNERS` lacks, so any two digits up to this are read.
const MAX_CORNER_TENTHS: u8 = 64;

/// The first letter of a milling insert's facet, and the entering angle in degrees that it stands
/// for. Z is any other angle.
const FACET_ANGLES: &[(char, Option<f64>)] = &[
    ('A', Some(45.0)),
    ('D', Some(60.0)),
    ('E', Some(75.0)),
    ('F', Some(85.0)),
    ('P', Some(90.0)),
    ('Z', None),
];

/// An indexable insert, read from its code: `CNMG120408-PM`, `CNMG 432` or `SNGA120408T01020`.
///
/// ```
/// use shearplane_geometry::{ChipBreaker, InsertCode};
///
/// let insert: InsertCode = "CNMG 12 04 08-PF".parse()?;
/// assert_eq!(insert.nose_radius().map(|radius| radius.mm()), Some(0.8));
/// assert_eq!(insert.chip_breaker(), Some(ChipBreaker::Finishing));
/// # Ok::<(), shearplane_geometry::CodeError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct InsertCode {
    pub(super) shape: Shape,
    pub(super) clearance: Clearance,
    type_letter: char,
    size: Size,
    suffix: Suffix,
}

#[derive(Debug, Clone, Copy, PartialEq)]
struct Size {
    edge_length: Length,
    nose_radius: Option<Length>,
    entering_angle: Option<Angle>,
}

impl Size {
    fn round(diameter: Length) -> Self {
        Self {
            edge_length: diameter,
            nose_radius: Some(diameter / 2.0),
            entering_angle: None,
        }
    }
}

impl InsertCode {
    /// The length of one cutting edge, to its sharp corners; for a round insert, the diameter.
    pub const fn edge_length(&self) -> Length {
        self.size.edge_length
    }

    /// The nose radius, unless the corner has a milling insert's facet.
    pub const fn nose_radius(&self) -> Option<Length> {
        self.size.nose_radius
    }

    /// Whether the edge has a chamfer. The code need not give its size.
    pub const fn is_chamfered(&self) -> bool {
        self.suffix.is_chamfered
    }

    /// The chamfer's width, if the code gives it.
    pub const fn chamfer_width(&self) -> Option<Length> {
        self.suffix.chamfer_width
    }

    /// The chamfer's angle to the rake face, if the code gives it.
    pub const fn chamfer_angle(&self) -> Option<Angle> {
        self.suffix.chamfer_angle
    }

    /// The radius of the honed edge, if the code gives it.
    pub const fn edge_radius(&self) -> Option<Length> {
        self.suffix.edge_radius
    }

    /// The largest depth of cut in turning at this entering angle. By the makers' rule of thumb,
    /// taken as assumed, two thirds of the edge may cut behind a corner of 80° or more, half behind
    /// one of 55° or 60°, and a quarter behind a sharper one. A round insert may cut 0.4 of its
    /// diameter deep.
    pub fn max_depth(&self, entering_angle: Angle) -> Length {
        let share = match self.shape.corner.map(Angle::degrees) {
            None => return self.edge_length() * 0.4,
            Some(80.0..) => 2.0 / 3.0,
            Some(55.0..) => 0.5,
            Some(_) => 0.25,
        };
        self.edge_length() * share * entering_angle.sin_cos().0
    }

    /// The largest axial depth in milling at this entering angle. The straight part of the edge may
    /// cut, taken as nine tenths of its length, or three quarters on a face mill. A round insert
    /// may cut as deep as its radius. Assumed.
    pub fn max_milling_depth(&self, entering_angle: Angle) -> Length {
        match self.shape.corner {
            Some(_) if entering_angle.degrees() < 80.0 => {
                self.edge_length() * (0.75 * entering_angle.sin())
            }
            Some(_) => self.edge_length() * (0.9 * entering_angle.sin()),
            None => self.edge_length() * 0.5,
        }
    }

    /// The chip breaker: none on a flat insert, and otherwise medium, unless the maker's suffix
    /// clearly says otherwise. It is `None` for a special insert (type X) without such a suffix.
    pub fn chip_breaker(&self) -> Option<ChipBreaker> {
        match self.type_letter {
            SPECIAL_TYPE => self.suffix.chip_breaker,
            letter if FLAT_TYPES.contains(letter) => Some(ChipBreaker::None),
            _ => self.suffix.chip_breaker.or(Some(ChipBreaker::Medium)),
        }
    }

    /// The entering angle that a milling insert is made for, if its code has a facet's letters:
    /// 45° for `SEKT1204AFTN`, and 90° for `APKT1604PDER`.
    pub const fn entering_angle(&self) -> Option<Angle> {
        self.size.entering_angle
    }

    /// The insert's seat in the holder that is usual for its shape.
    pub fn usual_seat(&self) -> Seat {
        Seat::usual(self.shape, self.clearance)
    }
}

impl FromStr for InsertCode {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        // Some catalogues bracket a fraction: CCMT 3(2.5)1.
        let text = text.to_ascii_uppercase().replace(['(', ')'], "");
        let rest = &mut text.as_str();

        let shape = take_letter(rest, "letter 1, the shape,", SHAPES, |shape| shape.letter)?;
        let clearance = take_letter(rest, "letter 2, the clearance,", CLEARANCES, |row| {
            row.letter
        })?;
        take_letter(rest, "letter 3, the tolerance,", TOLERANCES, |letter| {
            *letter
        })?;

        // The inch form leaves out the N of a plain insert: TPG 322.
        let is_plain = is_inch(shape, rest.trim_start_matches([' ', '-']));
        let type_letter = if is_plain {
            'N'
        } else {
            take_letter(rest, "letter 4, the type,", TYPES, |letter| *letter)?
        };

        *rest = rest.trim_start_matches([' ', '-']);
        let is_inch = is_inch(shape, rest);
        let size = if is_inch {
            inch_size(shape, rest)?
        } else {
            metric_size(shape, rest)?
        };

        Ok(Self {
            shape,
            clearance,
            type_letter,
            size,
            suffix: Suffix::read(rest, is_inch)?,
        })
    }
}

/// Whether the text starts with an inch size: `432`, `32.51`, `3251`, or `43` for a round insert.
fn is_inch(shape: Shape, text: &str) -> bool {
    let number = leading_number(text);
    let after = text[number.len()..].trim_start();
    let has_metric_thickness = THICKNESSES.iter().any(|code| after.starts_with(code));
    match number.len() {
        2 => shape.corner.is_none() && !has_metric_thickness,
        3 => !number.starts_with(['0', '1']),
        _ => number.contains('.') || lacks_points(number),
    }
}

/// Whether an inch size is written without its decimal point, as 3251 and 2151 for 32.51 and 21.51.
fn lacks_points(number: &str) -> bool {
    number.len() > 3 && (number.starts_with("325") || number.starts_with("215"))
}

/// Consumes the size, thickness and nose radius of a metric code, such as `120408`.
fn metric_size(shape: Shape, rest: &mut &str) -> Result<Size, CodeError> {
    let size = take(rest, 2);
    let edge_length = shape.metric_size(size, false)?;

    let thickness = take(rest, 2);
    // Makers of milling inserts write thicknesses of their own, as the 35 of APMT1135PDER.
    let is_code = matches!(
        thickness.as_bytes(),
        [b'0'..=b'9' | b'T' | b'S', b'0'..=b'9']
    );
    let is_milling =
        shape.sizes.is_empty() || rest.starts_with(|first: char| first.is_ascii_alphabetic());
    let is_trade_code = is_code && (is_milling || thickness.starts_with(['0', 'T', 'S']));
    if !THICKNESSES.contains(&thickness) && !is_trade_code {
        return Err(CodeError::not_among(
            "the thickness",
            thickness,
            THICKNESSES,
        ));
    }

    let is_round = shape.corner.is_none();
    if is_round && (rest.is_empty() || rest.starts_with('-')) {
        return Ok(Size::round(edge_length));
    }

    const PART: &str = "the nose radius";
    let corner = take(rest, 2);
    if is_round {
        return match corner {
            "M0" | "MO" => Ok(Size::round(edge_length)),
            "00" => shape.metric_size(size, true).map(Size::round),
            _ => Err(CodeError::unreadable(
                PART,
                corner,
                "M0 or 00, for a round insert",
            )),
        };
    }

    // A milling insert's facet has two letters in place of a radius: APKT1604PDER.
    let is_letters = corner.len() == 2 && corner.bytes().all(|byte| byte.is_ascii_alphabetic());
    let facet = FACET_ANGLES
        .iter()
        .find(|(letter, _)| corner.starts_with(*letter));
    if let Some((_, degrees)) = facet.filter(|_| is_letters) {
        return Ok(Size {
            edge_length,
            nose_radius: None,
            entering_angle: degrees.map(Angle::from_degrees),
        });
    }

    let (more, suffix) = rest.split_at(leading_number(rest).len());
    *rest = suffix;
    let digits = [corner, more].concat();
    let radius = match digits.as_bytes() {
        // Small noses count in hundredths of a millimetre: 005, 015, or Mitsubishi's V3 and V5.
        [b'0', b'0' | b'1', b'0'..=b'9'] | [b'V', b'0'..=b'9'] => {
            digits[1..].parse::<f64>().ok().map(|size| size / 100.0)
        }
        [b'0'..=b'9', b'0'..=b'9'] => {
            let tenths = digits
                .parse::<u8>()
                .ok()
                .filter(|tenths| *tenths <= MAX_CORNER_TENTHS);
            tenths.map(|tenths| f64::from(tenths) / 10.0)
        }
        _ => None,
    };
    let radius = radius.ok_or_else(|| {
        CodeError::not_among(PART, &digits, CORNERS.iter().map(|corner| corner.metric))
    })?;
    Ok(Size {
        edge_length,
        nose_radius: Some(Length::from_mm(radius)),
        entering_angle: None,
    })
}

/// Consumes the size, thickness and nose radius of an inch code, such as `432`.
fn inch_size(shape: Shape, rest: &mut &str) -> Result<Size, CodeError> {
    let number = take(rest, leading_number(rest).len());
    let number = if lacks_points(number) {
        format!("{}.5{}", &number[..2], number[3..].replace("05", "0.5"))
    } else {
        number.to_owned()
    };

    // Each figure is one digit, perhaps with a fraction.
    let figure = |text: &mut &'_ str| {
        let has_fraction = text.get(1..2) == Some(".");
        take(text, if has_fraction { 3 } else { 1 }).to_owned()
    };
    let figures = &mut number.as_str();
    let edge_length = shape.inch_size(&figure(figures))?;

    let thickness = figure(figures);
    if !INCH_THICKNESSES.contains(&thickness.as_str()) {
        let part = "the thickness, in sixteenths of an inch,";
        return Err(CodeError::not_among(part, &thickness, INCH_THICKNESSES));
    }
    if shape.corner.is_none() {
        return Ok(Size::round(edge_length));
    }

    if let ("", Some(radius)) = (
        *figures,
        SMALL_INCH_CORNERS
            .iter()
            .find(|corner| rest.starts_with(corner.inch)),
    ) {
        take(rest, radius.inch.len());
        return Ok(Size {
            edge_length,
            nose_radius: Some(Length::from_mm(radius.mm)),
            entering_angle: None,
        });
    }
    let corner = CORNERS
        .iter()
        .find(|corner| corner.inch == *figures)
        .ok_or_else(|| {
            let part = "the nose radius, in sixty-fourths of an inch,";
            CodeError::not_among(part, figures, CORNERS.iter().map(|corner| corner.inch))
        })?;
    Ok(Size {
        edge_length,
        nose_radius: Some(Length::from_mm(corner.mm)),
        entering_angle: None,
    })
}

#[cfg(test)]
mod tests;
