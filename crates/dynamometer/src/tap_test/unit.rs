//! The units of motion, and of motion per force.

use std::f64::consts::TAU;
use std::str::FromStr;

use rustfft::num_complex::Complex64;
use shearplane_units::{Dimension, Unit, shortened};

use super::TapError;

/// Standard gravity in m/s², exact by definition.
const STANDARD_GRAVITY: f64 = 9.806_65;

/// What a sensor measures.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    /// Displacement, which divided by force is a receptance.
    Displacement,
    /// Velocity, which divided by force is a mobility.
    Velocity,
    /// Acceleration, which divided by force is an accelerance.
    Acceleration,
}

impl Motion {
    /// The motion's name, in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Displacement => "displacement",
            Self::Velocity => "velocity",
            Self::Acceleration => "acceleration",
        }
    }

    /// The name of this motion divided by force, with its article.
    pub(super) fn response_name(self) -> &'static str {
        match self {
            Self::Displacement => "a receptance",
            Self::Velocity => "a mobility",
            Self::Acceleration => "an accelerance",
        }
    }

    /// The SI unit of this motion divided by force.
    pub(super) fn si_unit(self) -> &'static str {
        match self {
            Self::Displacement => "m/N",
            Self::Velocity => "m/s/N",
            Self::Acceleration => "m/s2/N",
        }
    }

    pub(super) fn other_usual_unit(self) -> &'static str {
        match self {
            Self::Displacement => "um/N",
            Self::Velocity => "mm/s/N",
            Self::Acceleration => "g/N",
        }
    }
}

/// The unit of a receptance, a mobility or an accelerance, such as `um/N`, `(m/s)/N` or `g/lbf`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ResponseUnit {
    pub(super) motion: Motion,
    /// The factor that converts a value in this unit to SI units.
    pub(super) factor: f64,
}

impl FromStr for ResponseUnit {
    type Err = TapError;

    fn from_str(text: &str) -> Result<Self, TapError> {
        Self::find(text).ok_or_else(|| TapError::UnknownUnit(shortened(text).into_owned()))
    }
}

/// The unit in lower case, with no brackets, spaces or multiplication signs, and a slash for "per".
fn normalise(text: &str) -> String {
    let text = text
        .to_lowercase()
        .replace(" per ", "/")
        .replace("_per_", "/")
        .replace("sec", "s");
    let letters = text.chars().filter_map(|letter| match letter {
        '_' => Some('/'),
        'µ' | 'μ' => Some('u'),
        '²' => Some('2'),
        '¹' => Some('1'),
        '⁻' | '−' => Some('-'),
        'м' => Some('m'),
        'с' => Some('s'),
        'н' => Some('n'),
        _ if letter.is_whitespace() || "()[]{}^*·⋅.'".contains(letter) => None,
        _ => Some(letter),
    });
    letters.collect::<String>().replace("mкm", "um")
}

/// The newtons in a unit of force.
pub(super) fn newtons_in(symbol: &str) -> Option<f64> {
    Some(Dimension::Force.unit(symbol).ok()?.to_workshop(1.0))
}

impl ResponseUnit {
    pub(super) const METRES_PER_NEWTON: Self = Self {
        motion: Motion::Displacement,
        factor: 1.0,
    };

    pub(super) fn find(text: &str) -> Option<Self> {
        let text = match normalise(text).as_str() {
            "1/kg" | "kg-1" | "m/ns2" | "m/s2n" | "ms-2n-1" => "m/s2/n".to_owned(),
            "s/kg" | "m/ns" | "m/sn" | "ms-1n-1" => "m/s/n".to_owned(),
            "mn-1" => "m/n".to_owned(),
            other => other.to_owned(),
        };
        let (motion, force) = text.rsplit_once('/')?;
        Some(Self::of_motion(motion)?.per(newtons_in(force)?))
    }

    /// Parses a unit of motion, and returns that unit per newton.
    pub(super) fn of_motion(text: &str) -> Option<Self> {
        use Motion::{Acceleration, Displacement, Velocity};
        const ENDINGS: [(&str, Motion); 7] = [
            ("/s2", Acceleration),
            ("/s/s", Acceleration),
            ("/ss", Acceleration),
            ("s-2", Acceleration),
            ("/s", Velocity),
            ("s-1", Velocity),
            ("", Displacement),
        ];
        let text = normalise(text);
        let metres = |length: &str| match Unit::find(length)? {
            _ if length == "nm" => Some(1e-9),
            unit => (unit.dimension() == Dimension::Length).then(|| 1e-3 * unit.to_workshop(1.0)),
        };
        let (motion, factor) = match text.as_str() {
            "g" | "gs" | "gn" => (Acceleration, STANDARD_GRAVITY),
            "mg" => (Acceleration, 1e-3 * STANDARD_GRAVITY),
            _ => ENDINGS.iter().find_map(|(ending, motion)| {
                Some((*motion, metres(text.strip_suffix(ending)?)?))
            })?,
        };
        Some(Self { motion, factor })
    }

    /// The same unit of motion per unit of force, where that unit is `newtons` newtons.
    pub(super) fn per(self, newtons: f64) -> Self {
        Self {
            factor: self.factor / newtons,
            ..self
        }
    }

    /// The motion that this unit measures per unit of force.
    pub fn motion(self) -> Motion {
        self.motion
    }

    /// A value in this unit as a receptance, in m/N.
    pub(super) fn to_receptance(self, value: Complex64, hertz: f64) -> Complex64 {
        // Each time derivative multiplies the displacement by iω.
        let i_omega = Complex64::new(0.0, TAU * hertz);
        let per_metre = match self.motion {
            Motion::Displacement => Complex64::ONE,
            Motion::Velocity => i_omega,
            Motion::Acceleration => i_omega * i_omega,
        };
        value * self.factor / per_metre
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_have_their_kind_and_size() {
        use Motion::{Acceleration, Displacement, Velocity};
        for (text, motion, factor) in [
            ("µm/N", Displacement, 1e-6),
            ("мкм/Н", Displacement, 1e-6),
            ("nm/N", Displacement, 1e-9),
            ("in/lbf", Displacement, 0.005_710_147),
            ("mm/kN", Displacement, 1e-6),
            ("(mm/s)/N", Velocity, 1e-3),
            ("m/(N·s)", Velocity, 1.0),
            ("m/s^2/N", Acceleration, 1.0),
            ("(m/s²)/N", Acceleration, 1.0),
            ("m_s2_n", Acceleration, 1.0),
            ("1/kg", Acceleration, 1.0),
            ("g/lbf", Acceleration, 2.204_622_6),
        ] {
            let unit = ResponseUnit::find(text).unwrap();
            assert_eq!(unit.motion, motion, "{text}");
            assert!((unit.factor / factor - 1.0).abs() < 1e-6, "{text}");
        }
        assert!(
            ["V/V", "N/m", "g", "dB"]
                .iter()
                .all(|text| ResponseUnit::find(text).is_none())
        );
    }
}
