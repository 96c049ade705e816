//! The shape, clearance and size of an insert, which its holder's code repeats.

use shearplane_units::{Angle, Length};

use super::error::CodeError;

/// An insert's shape: the first letter of its code.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Shape {
    pub(super) letter: char,
    /// The angle of the cutting corner. A round insert has none.
    pub(super) corner: Option<Angle>,
    /// The metric code of each size in [`CIRCLES`]; a dash where none is made.
    /// Empty for a shape whose sizes are not checked.
    pub(super) sizes: &'static str,
}

const fn shape(letter: char, corner: f64, sizes: &'static str) -> Shape {
    Shape {
        letter,
        corner: Some(Angle::from_degrees(corner)),
        sizes,
    }
}

pub(super) const SHAPES: &[Shape] = &[
    shape('A', 85.0, ""),
    shape('B', 82.0, ""),
    shape('C', 80.0, "- 04 05 06 08 09 12 16 19 22 25 32"),
    shape('D', 55.0, "04 05 06 07 09 11 15 19 23 27 31 38"),
    shape('E', 75.0, ""),
    shape('H', 120.0, ""),
    shape('K', 55.0, ""),
    shape('L', 90.0, ""),
    shape('M', 86.0, ""),
    shape('O', 135.0, ""),
    shape('P', 108.0, ""),
    Shape {
        letter: 'R',
        corner: None,
        sizes: "- - - 06 07 09 12 15 19 - 25 31",
    },
    shape('S', 90.0, "03 04 05 06 07 09 12 15 19 22 25 31"),
    shape('T', 60.0, "06 08 09 11 13 16 22 27 33 38 44 54"),
    shape('V', 35.0, "06 08 09 11 13 16 22 27 - - - -"),
    shape('W', 80.0, "02 L3 03 04 05 06 08 10 13 - - -"),
];

/// An insert's inscribed circle: its code in eighths of an inch, and its diameter in mm.
struct Circle {
    inch_code: &'static str,
    mm: f64,
}

const fn circle(inch_code: &'static str, mm: f64) -> Circle {
    Circle { inch_code, mm }
}

const CIRCLES: [Circle; 12] = [
    circle("1.2", 3.97),
    circle("1.5", 4.76),
    circle("1.8", 5.56),
    circle("2", 6.35),
    circle("2.5", 7.94),
    circle("3", 9.525),
    circle("4", 12.7),
    circle("5", 15.875),
    circle("6", 19.05),
    circle("7", 22.225),
    circle("8", 25.4),
    circle("10", 31.75),
];

/// The usual diameters of metric round inserts, in millimetres; unverified.
const ROUND_DIAMETERS: [&str; 9] = ["05", "06", "08", "10", "12", "16", "20", "25", "32"];

/// An insert's own clearance angle: the second letter of its code.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Clearance {
    pub(super) letter: char,
    /// The clearance angle; `None` for the letter `O`, which stands for any other angle.
    pub(super) angle: Option<Angle>,
}

const fn clearance(letter: char, degrees: f64) -> Clearance {
    Clearance {
        letter,
        angle: Some(Angle::from_degrees(degrees)),
    }
}

pub(super) const CLEARANCES: &[Clearance] = &[
    clearance('A', 3.0),
    clearance('B', 5.0),
    clearance('C', 7.0),
    clearance('D', 15.0),
    clearance('E', 20.0),
    clearance('F', 25.0),
    clearance('G', 30.0),
    clearance('N', 0.0),
    Clearance {
        letter: 'O',
        angle: None,
    },
    clearance('P', 11.0),
];

impl Shape {
    /// The metric code and the inscribed circle of each size in which this shape is made.
    fn circles(self) -> impl Iterator<Item = (&'static str, &'static Circle)> {
        let codes = self.sizes.split_whitespace();
        codes.zip(&CIRCLES).filter(|(code, _)| *code != "-")
    }

    /// The edge length for this inscribed circle; for a round insert, its diameter.
    fn edge_length(self, circle: &Circle) -> Length {
        let circle = Length::from_mm(circle.mm);
        let Some(corner) = self.corner else {
            return circle;
        };

        // The edge runs to the next corner, and touches the circle between the two.
        let next_corner = match self.letter {
            'H' | 'O' | 'P' | 'T' => corner,
            'W' => Angle::from_degrees(240.0) - corner,
            _ => Angle::from_degrees(180.0) - corner,
        };
        let tangent = |corner: Angle| circle / 2.0 / (corner / 2.0).tan();
        tangent(corner) + tangent(next_corner)
    }

    /// The edge length of a metric size code. Round inserts come in an inch and a metric series.
    pub(super) fn metric_size(
        self,
        code: &str,
        prefer_inch_series: bool,
    ) -> Result<Length, CodeError> {
        const PART: &str = "the size";
        let is_number = code.len() == 2 && code.bytes().all(|byte| byte.is_ascii_digit());
        let as_written = code
            .parse()
            .ok()
            .filter(|mm| is_number && *mm > 0.0)
            .map(Length::from_mm);
        if self.sizes.is_empty() {
            return as_written.ok_or_else(|| {
                CodeError::unreadable(PART, code, "the edge's length in mm, as two digits")
            });
        }

        let diameters: &[&str] = if self.corner.is_none() {
            &ROUND_DIAMETERS
        } else {
            &[]
        };
        let metric = as_written.filter(|_| diameters.contains(&code));
        let circle = self.circles().find(|(known, _)| *known == code);
        let inch = circle.map(|(_, circle)| self.edge_length(circle));

        let size = if prefer_inch_series {
            inch.or(metric)
        } else {
            metric.or(inch)
        };
        size.ok_or_else(|| {
            let mut codes: Vec<&str> = self.circles().map(|(code, _)| code).collect();
            codes.extend(diameters);
            codes.sort_unstable();
            codes.dedup();
            CodeError::not_among(PART, code, codes)
        })
    }

    /// The edge length of a size in eighths of an inch.
    pub(super) fn inch_size(self, code: &str) -> Result<Length, CodeError> {
        let circle = CIRCLES.iter().find(|circle| circle.inch_code == code);
        circle
            .map(|circle| self.edge_length(circle))
            .ok_or_else(|| {
                let codes = CIRCLES.iter().map(|circle| circle.inch_code);
                CodeError::not_among("the size, in eighths of an inch,", code, codes)
            })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_size_code_is_the_whole_millimetres_of_the_edge() {
        for shape in SHAPES {
            for (code, circle) in shape.circles().filter(|(code, _)| *code != "L3") {
                let fraction = shape.edge_length(circle).mm() - code.parse::<f64>().unwrap();
                assert!((-0.01..1.0).contains(&fraction), "{} {code}", shape.letter);
            }
        }
    }
}
