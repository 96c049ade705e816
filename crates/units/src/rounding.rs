//! Rounding to significant digits.

/// The nearest number with `digits` significant digits, for up to 15 digits.
///
/// Values too large or too small to scale exactly are returned unchanged.
pub fn round_to_digits(value: f64, digits: u8) -> f64 {
    let shift = f64::from(digits) - 1.0 - value.abs().log10().floor();
    // Powers of ten are exact up to 1e22.
    if !(-22.0..=22.0).contains(&shift) {
        return value;
    }
    let scale = 10f64.powi(shift.abs() as i32);
    if shift >= 0.0 {
        (value * scale).round() / scale
    } else {
        (value / scale).round() * scale
    }
}

/// Formats a number for display with `digits` significant digits and no trailing zeros. The integer
/// part is not rounded. Magnitudes below 1e-6 or from 1e10 up are in scientific notation, with at
/// most three digits.
///
/// ```
/// use shearplane_units::significant;
/// assert_eq!(significant(0.012345, 3), "0.0123");
/// assert_eq!(significant(12345.6, 3), "12346");
/// ```
pub fn significant(value: f64, digits: u8) -> String {
    let magnitude = value.abs();
    if value == 0.0 {
        "0".to_owned()
    } else if !(1e-6..1e10).contains(&magnitude) {
        format!("{value:.*e}", usize::from(digits.clamp(1, 3)) - 1)
    } else if magnitude >= 10f64.powi(i32::from(digits)) {
        format!("{value:.0}")
    } else {
        round_to_digits(value, digits).to_string()
    }
}
