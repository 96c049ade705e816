//! How an insert sits in a turning holder.

use shearplane_units::Angle;

use super::shape::{Clearance, Shape};

/// The usual rake and inclination, in degrees, that give a negative insert its clearance.
const NEGATIVE_TILT: f64 = -6.0;

/// Entering angle taken for a round insert. It has no straight edges, so its arc is followed for a
/// quarter turn each way.
const ROUND_ENTERING_ANGLE: Angle = Angle::from_degrees(90.0);
/// Minor angle taken for a round insert: just short of a quarter turn, since a tip needs an angle.
const ROUND_MINOR_ANGLE: Angle = Angle::from_degrees(85.0);

/// A holder for negative inserts whose tilt differs from [`NEGATIVE_TILT`]. Angles are in degrees.
struct Tilt {
    shape: char,
    entering_angle: f64,
    rake: f64,
    inclination: f64,
}

/// The tilts of PSSNR, PDJNR and MVJNR. No code states a tilt, and these are unverified. Papers
/// agree with [`NEGATIVE_TILT`] for PSBNR, MTJNR and DWLNR.
const TILTS: [Tilt; 3] = [
    Tilt {
        shape: 'S',
        entering_angle: 45.0,
        rake: -8.0,
        inclination: 0.0,
    },
    Tilt {
        shape: 'D',
        entering_angle: 93.0,
        rake: -6.0,
        inclination: -7.0,
    },
    Tilt {
        shape: 'V',
        entering_angle: 93.0,
        rake: -4.0,
        inclination: -13.0,
    },
];

/// How an insert sits in a turning holder. Its rake and inclination are the usual ones, which no
/// code states: a negative insert is tilted, and a positive one lies flat.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Seat {
    shape: Shape,
    clearance: Clearance,
    entering_angle: Angle,
}

impl Seat {
    pub(super) fn new(shape: Shape, clearance: Clearance, entering_angle: Angle) -> Self {
        let entering_angle = shape
            .corner
            .map_or(ROUND_ENTERING_ANGLE, |_| entering_angle);
        Self {
            shape,
            clearance,
            entering_angle,
        }
    }

    /// The seat in the holder that is most often sold for the shape. For other shapes, the entering
    /// and minor angles are equal.
    pub(super) fn usual(shape: Shape, clearance: Clearance) -> Self {
        let degrees = match shape.letter {
            'C' | 'W' => 95.0,
            'D' | 'K' | 'V' => 93.0,
            'T' => 91.0,
            'S' => 75.0,
            _ => 90.0 - shape.corner.unwrap_or_default().degrees() / 2.0,
        };
        Self::new(shape, clearance, Angle::from_degrees(degrees))
    }

    fn tilt(&self, angle: fn(&Tilt) -> f64) -> Angle {
        if self.clearance.angle != Some(Angle::ZERO) {
            return Angle::ZERO;
        }
        let own = TILTS.iter().find(|tilt| {
            tilt.shape == self.shape.letter && tilt.entering_angle == self.entering_angle.degrees()
        });
        Angle::from_degrees(own.map_or(NEGATIVE_TILT, angle))
    }

    /// The entering angle, between the main edge and the feed; 90° for a round insert.
    pub const fn entering_angle(&self) -> Angle {
        self.entering_angle
    }

    /// The usual orthogonal rake angle of the seat.
    pub fn rake(&self) -> Angle {
        self.tilt(|tilt| tilt.rake)
    }

    /// The usual inclination angle of the seat.
    pub fn inclination(&self) -> Angle {
        self.tilt(|tilt| tilt.inclination)
    }

    /// The minor angle that the insert's corner leaves at this entering angle. It is negative if
    /// the minor edge would dig into the work.
    pub fn minor_angle(&self, entering_angle: Angle) -> Angle {
        self.shape.corner.map_or(ROUND_MINOR_ANGLE, |corner| {
            Angle::from_degrees(180.0) - corner - entering_angle
        })
    }

    /// The working clearance of the insert when it is tilted to this rake, unless its code leaves
    /// its own clearance open. It is negative if the flank would rub.
    pub fn clearance(&self, rake: Angle) -> Option<Angle> {
        self.clearance.angle.map(|own| own - rake)
    }
}
