//! A turning holder's code, by ISO 5608 or its inch form.

use std::str::FromStr;

use shearplane_units::{Angle, Length};

use super::bar::{BarShank, take_shank};
use super::error::CodeError;
use super::insert::InsertCode;
use super::reading::{leading_number, take, take_letter};
use super::seat::Seat;
use super::shape::{CLEARANCES, Clearance, SHAPES, Shape};

/// The first letters of a holder's code: the clamping method.
const CLAMPS: &[char] = &['C', 'D', 'M', 'P', 'S', 'T', 'W'];
/// The fifth letters of a holder's code: left-hand, neutral or right-hand.
const HANDS: &[char] = &['L', 'N', 'R'];

/// Relative tolerance on an insert's edge length in its holder. Round inserts of 12 and 12.7 mm
/// share a size code, and other sizes differ by 11 % or more.
const SIZE_TOLERANCE: f64 = 0.07;

/// A holder's style: the third letter of its code, and its entering angle in degrees.
#[derive(Debug, Clone, Copy)]
struct Style {
    letter: char,
    entering_angle: f64,
}

const fn style(letter: char, entering_angle: f64) -> Style {
    Style {
        letter,
        entering_angle,
    }
}

/// The holder styles, from Sumitomo's catalogue. H, Q, R and V have one source, which is no
/// catalogue, and the sources differ on U (93° or 95°) and N (63° or 62.5°). C, M, P and W are
/// unverified.
const STYLES: &[Style] = &[
    style('A', 90.0),
    style('B', 75.0),
    style('C', 90.0),
    style('D', 45.0),
    style('E', 60.0),
    style('F', 90.0),
    style('G', 90.0),
    style('H', 107.5),
    style('J', 93.0),
    style('K', 75.0),
    style('L', 95.0),
    style('M', 50.0),
    style('N', 63.0),
    style('P', 117.5),
    style('Q', 107.5),
    style('R', 75.0),
    style('S', 45.0),
    style('T', 60.0),
    style('U', 93.0),
    style('V', 72.5),
    style('W', 60.0),
    style('Y', 85.0),
];

/// In inch codes such as MDPNN, a neutral P holds a 55° insert straight; unverified.
const NEUTRAL_P: Style = style('P', 62.5);

/// Entering angle in degrees of styles F and G with a triangular insert; unverified.
const TRIANGLE_SQUARE_STYLE: f64 = 91.0;

/// A turning holder or a boring bar, read from its code: `PCLNR2525M12`, `MCLNR 16-4D`, `PCLNR` or
/// `A25T-SCLCR09`.
///
/// ```
/// use shearplane_geometry::HolderCode;
///
/// let holder: HolderCode = "PCLNR2525M12".parse()?;
/// assert_eq!(holder.seat().entering_angle().degrees(), 95.0);
/// assert!(holder.check_fit(&"CNMG 432".parse()?).is_ok());
/// assert!(holder.check_fit(&"DNMG150608".parse()?).is_err());
/// # Ok::<(), shearplane_geometry::CodeError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct HolderCode {
    shape: Shape,
    clearance: Clearance,
    seat: Seat,
    edge_length: Option<Length>,
    bar: Option<BarShank>,
}

impl HolderCode {
    /// The shank, if the holder is a boring bar.
    pub const fn bar(&self) -> Option<BarShank> {
        self.bar
    }

    /// The angles at which the holder seats its insert.
    pub const fn seat(&self) -> Seat {
        self.seat
    }

    /// Checks that the insert goes into this holder.
    ///
    /// # Errors
    ///
    /// If the insert's shape, clearance or size is not the one that the holder takes.
    pub fn check_fit(&self, insert: &InsertCode) -> Result<(), CodeError> {
        let letters = [
            ("shape", insert.shape.letter, self.shape.letter),
            ("clearance", insert.clearance.letter, self.clearance.letter),
        ];
        if let Some((what, insert, holder)) = letters.iter().find(|(_, one, other)| one != other) {
            return Err(CodeError::Misfit {
                what,
                insert: insert.to_string(),
                holder: holder.to_string(),
            });
        }

        match self.edge_length {
            Some(length) if (insert.edge_length() / length - 1.0).abs() > SIZE_TOLERANCE => {
                Err(CodeError::Misfit {
                    what: "size",
                    insert: format!("{:.3}", insert.edge_length()),
                    holder: format!("{length:.3}"),
                })
            }
            _ => Ok(()),
        }
    }
}

impl FromStr for HolderCode {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        const STYLE: &str = "letter 3, the style,";
        let text = text.to_ascii_uppercase();
        let rest = &mut text.as_str();

        let shank = take_shank(rest)?;
        take_letter(rest, "letter 1, the clamping,", CLAMPS, |letter| *letter)?;
        let shape = take_letter(rest, "letter 2, the insert's shape,", SHAPES, |shape| {
            shape.letter
        })?;
        let style = take_letter(rest, STYLE, STYLES, |style| style.letter)?;
        let clearance = take_letter(
            rest,
            "letter 4, the insert's clearance,",
            CLEARANCES,
            |row| row.letter,
        )?;
        let hand = take_letter(rest, "letter 5, the hand,", HANDS, |letter| *letter)?;
        let style = if (style.letter, hand) == ('P', 'N') {
            NEUTRAL_P
        } else {
            style
        };

        let seat_of = |style: &Style| Seat::new(shape, clearance, entering_angle(shape, style));
        // A style is impossible for this shape if the minor edge would dig into the work.
        let has_room = |seat: Seat| seat.minor_angle(seat.entering_angle()) >= Angle::ZERO;
        if !has_room(seat_of(&style)) {
            let fitting = STYLES.iter().filter(|style| has_room(seat_of(style)));
            let found = style.letter.to_string();
            return Err(CodeError::not_among(
                STYLE,
                &found,
                fitting.map(|style| style.letter),
            ));
        }

        let (edge_length, bar) = match shank {
            Some(shank) => {
                let (size, is_inch) = bar_insert_size(shape, rest)?;
                (size, Some(BarShank::new(shank, is_inch)))
            }
            None => (insert_size(shape, rest)?, None),
        };
        Ok(Self {
            shape,
            clearance,
            seat: seat_of(&style),
            edge_length,
            bar,
        })
    }
}

fn entering_angle(shape: Shape, style: &Style) -> Angle {
    Angle::from_degrees(match (shape.letter, style.letter) {
        ('T', 'F' | 'G') => TRIANGLE_SQUARE_STYLE,
        _ => style.entering_angle,
    })
}

/// The insert's edge length in a boring bar, if its code gives one, and whether that code is in
/// inches. A metric size has two digits, and an inch size one.
fn bar_insert_size(shape: Shape, text: &str) -> Result<(Option<Length>, bool), CodeError> {
    let size = leading_number(text.trim_start_matches("/L").trim_start_matches([' ', '-']));
    Ok(match size.len() {
        0 => (None, false),
        2 => (Some(shape.metric_size(size, false)?), false),
        _ => (Some(shape.inch_size(size)?), true),
    })
}

/// The insert's edge length, if what follows the five letters gives it. The shank is not needed.
fn insert_size(shape: Shape, text: &str) -> Result<Option<Length>, CodeError> {
    // Catalogues print both hands at once, as PCLNR/L.
    let text = text.trim_start_matches("/L").replace([' ', '-'], "");
    let number = leading_number(&text);

    // The count of leading digits tells the form: 16 or 2525 is a shank alone, 164 or 162.5 an inch
    // shank and size, 252512 a metric shank and size, and 2525M12 has a length letter between.
    match number.len() {
        0 if text.is_empty() => Ok(None),
        2 | 4 if text == number => Ok(None),
        3 | 5 if number.len() == 3 || number.contains('.') => {
            shape.inch_size(&number[2..]).map(Some)
        }
        6 => shape.metric_size(&number[4..], false).map(Some),
        4 => {
            // One letter gives the shank's length.
            let rest = &mut &text[number.len()..];
            take(rest, 1);
            let size = Some(take(rest, 2)).filter(|size| !size.is_empty());
            size.map(|size| shape.metric_size(size, false)).transpose()
        }
        _ => Err(CodeError::unreadable(
            "the shank",
            &text,
            "like 2525M12, or 16-4D in inches",
        )),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fit(holder: &str, insert: &str) -> Result<(), CodeError> {
        holder
            .parse::<HolderCode>()
            .unwrap()
            .check_fit(&insert.parse().unwrap())
    }

    #[test]
    fn a_holder_gives_its_angles() {
        // Entering angle, minor angle, rake, inclination and clearance.
        for (code, expected) in [
            ("PCLNR2525M12", [95.0, 5.0, -6.0, -6.0, 6.0]),
            ("pdjnl 2020 k15", [93.0, 32.0, -6.0, -7.0, 6.0]),
            ("PSSNR", [45.0, 45.0, -8.0, 0.0, 8.0]),
            ("PTGNR/L 2525M-16", [91.0, 29.0, -6.0, -6.0, 6.0]),
            ("SVPBR2020K16", [117.5, 27.5, 0.0, 0.0, 5.0]),
            ("SDPCN 12-3B", [62.5, 62.5, 0.0, 0.0, 7.0]),
            ("SVJBR 12-3B", [93.0, 52.0, 0.0, 0.0, 5.0]),
        ] {
            let seat = code.parse::<HolderCode>().unwrap().seat();
            let angles = [
                seat.entering_angle(),
                seat.minor_angle(seat.entering_angle()),
                seat.rake(),
                seat.inclination(),
                seat.clearance(seat.rake()).unwrap(),
            ];
            assert_eq!(angles.map(Angle::degrees), expected, "{code}");
        }
    }

    #[test]
    fn a_boring_bar_gives_its_shank() {
        for (code, millimetres, material) in [
            ("A25T-SCLCR09", 25.0, "steel"),
            ("s08k sclcr 06", 8.0, "steel"),
            ("E16R-SDUCR/L 07-R", 16.0, "carbide"),
            ("A16T-SCLCR3", 25.4, "steel"),
            ("S20RSCLCR09", 20.0, "steel"),
        ] {
            let bar = code.parse::<HolderCode>().unwrap().bar().unwrap();
            assert_eq!(
                (bar.diameter.mm(), bar.material.name()),
                (millimetres, material),
                "{code}"
            );
        }
        assert_eq!(fit("A25T-SCLCR09", "CCMT09T304"), Ok(()));
        assert!(fit("A25T-SCLCR09", "CCMT060204").is_err());
    }

    #[test]
    fn an_insert_must_fit() {
        for holder in [
            "PCLNR",
            "PCLNR2525",
            "PCLNR2525M12",
            "MCLNR 16-4D",
            "DCLNR164D",
        ] {
            assert_eq!(fit(holder, "CNMG120408"), Ok(()), "{holder}");
        }
        assert_eq!(fit("CRDNN2525M12", "RNGN120400"), Ok(()));

        for (insert, wrong) in [
            ("DNMG150608", "shape"),
            ("CCMT120408", "clearance"),
            ("CNMG 543", "size"),
        ] {
            let error = fit("PCLNR2525M12", insert);
            assert!(
                matches!(error, Err(CodeError::Misfit { what, .. }) if what == wrong),
                "{insert}"
            );
        }
    }

    #[test]
    fn the_wrong_part_is_named() {
        for (code, message) in [
            ("PCZNR", "letter 3, the style, is `Z`"),
            ("PSLNR", "letter 3, the style, is `L`"),
            ("PCLN", "letter 5, the hand, is missing"),
            ("PCLNR2525M13", "the size is `13`"),
            ("PCLNR2", "the shank is `2`"),
        ] {
            let error = code.parse::<HolderCode>().unwrap_err().to_string();
            assert!(error.starts_with(message), "{error}");
        }
    }
}
