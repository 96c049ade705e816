//! Converts a hardness to and from Brinell and Rockwell C numbers.

use crate::hardness_scale::Scale;
use crate::{Hardness, OutOfRange, check};

fn from_scale(scale: Scale, parameter: &'static str, number: f64) -> Result<Hardness, OutOfRange> {
    let number = check(parameter, number, scale.range())?;
    Ok(Hardness::from_vickers(scale.to_vickers(number)))
}

impl Hardness {
    /// The hardness with this Brinell number (HB or HBW), converted by DIN 50150.
    ///
    /// # Errors
    ///
    /// Unless the number is from 1 to 650.
    pub fn from_brinell(number: f64) -> Result<Self, OutOfRange> {
        from_scale(Scale::Brinell, "Brinell hardness", number)
    }

    /// The hardness with this Rockwell C number (HRC), converted by DIN 50150.
    ///
    /// # Errors
    ///
    /// Unless the number is from 20 to 70.
    pub fn from_rockwell_c(number: f64) -> Result<Self, OutOfRange> {
        from_scale(Scale::RockwellC, "Rockwell C hardness", number)
    }

    /// The Brinell number, unless it would be outside 1 to 650.
    pub fn brinell(self) -> Option<f64> {
        Scale::Brinell.number(self.vickers())
    }

    /// The Rockwell C number, unless it would be outside 20 to 70.
    pub fn rockwell_c(self) -> Option<f64> {
        Scale::RockwellC.number(self.vickers())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Coded, Unit};

    fn vickers(text: &str) -> f64 {
        text.parse::<Hardness>().unwrap().vickers()
    }

    #[test]
    fn a_scale_stands_before_or_after_its_number() {
        for text in [
            "31HRC", "31 hrc", "HRC 31", "HRC31", "295HB", "295 HBW", "HB 295", "310HV",
        ] {
            assert_eq!(vickers(text), 310.0, "{text}");
        }
        assert_eq!(Unit::find("hrc").unwrap().parse("31"), Ok(310.0));
    }

    #[test]
    fn the_ends_of_rockwell_c_are_near_astm_e140() {
        assert!((vickers("20HRC") / 238.0 - 1.0).abs() < 0.015);
        assert!((vickers("68HRC") / 940.0 - 1.0).abs() < 0.015);
    }

    #[test]
    fn both_scales_are_monotonic_and_round_trip() {
        for scale in [Scale::Brinell, Scale::RockwellC] {
            let mut last = 0.0;
            for number in (1..=650).map(f64::from) {
                let Ok(hardness) = from_scale(scale, "hardness", number) else {
                    continue;
                };
                assert!(hardness.vickers() > last);
                assert_eq!(scale.number(hardness.vickers()), Some(number));
                last = hardness.vickers();
            }
        }
        assert_eq!(Hardness::from_brinell(62.0).unwrap().vickers(), 65.0);
        assert_eq!(Hardness::from_vickers(150.0).rockwell_c(), None);
    }

    #[test]
    fn a_number_without_a_scale_or_off_it_is_refused() {
        let code = |text: &str| text.parse::<Hardness>().unwrap_err().code();
        assert_eq!(code("220"), "no-scale");
        assert_eq!(code("220HRC"), "out-of-range");
        assert_eq!(code("-5HB"), "out-of-range");
        assert_eq!(code("80HRB"), "unknown-unit");
        assert_eq!(code("HB 30 HRC"), "not-a-number");
        assert!(Hardness::from_rockwell_c(f64::NAN).is_err());
    }
}
