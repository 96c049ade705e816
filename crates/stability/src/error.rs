//! The errors and warnings of the stability analysis.

use std::fmt;

use shearplane_units::{Coded, Frequency, Length, OutOfRange, RotationalSpeed, Stiffness};

/// Why modes, a tap test or a cut cannot be analysed.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum StabilityError {
    /// One parameter is outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// A mode has no damping.
    #[error("damping is {0}; with none, every cut chatters, and a real tool has 0.005 to 0.1")]
    NoDamping(f64),
    /// A damping ratio is so high that it was probably meant in per cent.
    #[error("damping is {0}, which no tool has; it is a ratio, so for per cent write {0}%")]
    DampingInPercent(f64),
    /// A stiffness is so low that its unit must be wrong.
    #[error("stiffness is {0}, which no tool has; give it in N/m, or with its unit, as in 20N/um")]
    TooSoft(Stiffness),
    /// Both directions are rigid.
    #[error("there is no mode in either direction")]
    NoModes,
    /// A tooth period spans so many vibration cycles that the solution would take minutes.
    #[error(
        "rpm is too low for these modes; it must be at least {least:.3}. So slow a cut is \
         stabilised by process damping, which is not modelled"
    )]
    #[non_exhaustive]
    TooSlow {
        /// The lowest spindle speed that can be solved.
        least: RotationalSpeed,
    },
    /// The dominant Floquet multiplier, or the depth at which its modulus is 1, did not converge.
    #[error("the largest Floquet multiplier did not converge at a depth of {0:.3}")]
    NotConverged(Length),
    /// A tap test has too few points, or its frequencies do not rise.
    #[error("a receptance needs at least 10 frequencies above zero, each higher than the last")]
    BadFrequencies,
    /// A tap test's imaginary part is positive at resonance.
    #[error(
        "the imaginary part is positive at resonance, and a direct receptance's is negative; the \
         sensor or the hammer is reversed, or this is an acceleration"
    )]
    WrongSign,
    /// A tap test's frequency range ends below its largest peak.
    #[error(
        "the receptance is still rising at its highest frequency, so the most flexible mode lies \
         above it; measure to a higher frequency"
    )]
    EndsBelowMode,
    /// No modal model fits a tap test. The field is the relative error of the best fit.
    #[error(
        "no modes fit the tap test: the best fit has an error of {:.0} %. The test must be \
         displacement over force at one point; check the sign of the real part, or that a phase \
         is in degrees", 100.0 * .0
    )]
    NoFit(f64),
    /// The modes that fit a tap test have a stiffness that no tool has.
    #[error(
        "the fitted modes have a stiffness of {0:.3}, which no tool has; a receptance is in m/N \
         unless its heading gives a unit, such as um/N"
    )]
    ReceptanceInWrongUnit(Stiffness),
    /// A tap test's coherence is too low at nearly every frequency.
    #[error(
        "the coherence is below 0.5 at nearly every frequency; check the sensor's mounting and the \
         hits, and measure again"
    )]
    Incoherent,
}

impl Coded for StabilityError {
    fn code(&self) -> &'static str {
        match self {
            Self::OutOfRange(error) => error.code(),
            Self::NoDamping(_) => "no-damping",
            Self::DampingInPercent(_) => "damping-in-percent",
            Self::TooSoft(_) | Self::ReceptanceInWrongUnit(_) => "too-soft",
            Self::NoModes => "no-modes",
            Self::TooSlow { .. } => "too-slow",
            Self::NotConverged(_) => "not-converged",
            Self::BadFrequencies => "bad-frequencies",
            Self::WrongSign => "wrong-sign",
            Self::EndsBelowMode => "ends-below-mode",
            Self::NoFit(_) => "no-fit",
            Self::Incoherent => "low-coherence",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::OutOfRange(error) => error.parameter(),
            Self::NoDamping(_) | Self::DampingInPercent(_) => Some("damping"),
            Self::TooSoft(_) => Some("stiffness"),
            Self::NoModes => Some("modes"),
            Self::TooSlow { .. } => Some("rpm"),
            _ => None,
        }
    }
}

/// A reason to read a result with care.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum StabilityWarning {
    /// The chatter wavelength on the surface is so short that contact with the flank damps the
    /// vibration.
    ProcessDamping,
    /// No chatter was found up to the largest depth searched, ten cutter diameters.
    StableThroughout,
    /// A mode is softer than nearly any tool.
    VerySoft(Stiffness),
    /// The relative error of the modal fit is this high.
    PoorFit(f64),
    /// The radial cutting coefficient is negative.
    NegativeRadialCoefficient,
    /// The limiting depth from the fitted modes is this multiple of that from the measured
    /// receptance.
    FitChangesLimit(f64),
    /// A tap test ends at this frequency, on the flank of a flexible mode.
    ModeAboveBand(Frequency),
    /// A tap test starts at this frequency, on the flank of a flexible mode.
    ModeBelowBand(Frequency),
    /// The peak at this frequency is narrower than the tap test's frequency step.
    UnresolvedPeak(Frequency),
    /// The coherence is below 0.8 at a dominant mode, which has this frequency.
    LowCoherence(Frequency),
    /// A large peak at this frequency was left out, since its coherence is below 0.5.
    IncoherentPeakLeftOut(Frequency),
}

impl fmt::Display for StabilityWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ProcessDamping => f.write_str(
                "a tooth period spans more than ten vibration cycles; process damping, which is \
                 not modelled, probably allows a deeper cut",
            ),
            Self::StableThroughout => f.write_str(
                "the cut is stable up to a depth of ten diameters, which is given as the limit",
            ),
            Self::VerySoft(stiffness) => write!(
                f,
                "a stiffness of {stiffness:.3} is very low; check its unit"
            ),
            Self::NegativeRadialCoefficient => f.write_str(
                "krc is negative, which no real cut has, so this limit is not to be trusted; check \
                 the signs and the standard errors of the identified coefficients",
            ),
            Self::FitChangesLimit(ratio) => {
                // Rounding to 5 % limits the number of distinct warnings in a sweep.
                let percent = |fraction: f64| 5.0 * (20.0 * fraction).abs().round();
                if *ratio > 1.0 {
                    write!(
                        f,
                        "the fitted modes are too stiff at this speed: the tap test itself gives a limit \
                         about {} % shallower, so cut that much less deep",
                        percent(1.0 - ratio.recip())
                    )
                } else {
                    write!(
                        f,
                        "the fitted modes are too flexible at this speed: the tap test itself gives a limit \
                         about {} % deeper",
                        percent(ratio.recip() - 1.0)
                    )
                }
            }
            Self::ModeAboveBand(top) => write!(
                f,
                "the tap test ends at {top} on the flank of a flexible mode, so the limit may be too \
                 deep; measure to a higher frequency, with a harder hammer tip"
            ),
            Self::ModeBelowBand(bottom) => write!(
                f,
                "the tap test starts at {bottom} on the flank of a flexible mode, which is left out, \
                 so the limit may be too deep; export the lower frequencies too"
            ),
            Self::UnresolvedPeak(frequency) if (45.0..65.0).contains(&frequency.hertz()) => write!(
                f,
                "the narrow peak at {frequency} may be mains hum, which makes the limit too shallow; if it is, \
                 fit only the frequencies above it"
            ),
            Self::UnresolvedPeak(frequency) => write!(
                f,
                "the peak at {frequency} is narrower than the tap test's frequency step, so its height \
                 and the limit are uncertain; measure with a longer record"
            ),
            Self::LowCoherence(frequency) => write!(
                f,
                "the coherence is below 0.8 at the mode at {frequency}, so the limit is uncertain; \
                 repeat the hits"
            ),
            Self::IncoherentPeakLeftOut(frequency) => write!(
                f,
                "a large peak at {frequency} is left out, since its coherence is below 0.5; if it is \
                 a mode, the limit is too deep"
            ),
            Self::PoorFit(error) => write!(
                f,
                "the fitted modes differ from the tap test by {:.0} %; compare them in the plot",
                100.0 * error
            ),
        }
    }
}

impl Coded for StabilityWarning {
    fn code(&self) -> &'static str {
        match self {
            Self::ProcessDamping => "process-damping",
            Self::StableThroughout => "stable-throughout",
            Self::VerySoft(_) => "very-soft",
            Self::PoorFit(_) => "poor-fit",
            Self::FitChangesLimit(_) => "fit-changes-limit",
            Self::ModeAboveBand(_) | Self::ModeBelowBand(_) => "mode-outside-band",
            Self::UnresolvedPeak(_) => "unresolved-peak",
            Self::LowCoherence(_) | Self::IncoherentPeakLeftOut(_) => "low-coherence",
            Self::NegativeRadialCoefficient => "negative-coefficient",
        }
    }

    fn parameter(&self) -> Option<&'static str> {
        match self {
            Self::ProcessDamping => Some("rpm"),
            Self::VerySoft(_) => Some("stiffness"),
            Self::NegativeRadialCoefficient => Some("krc"),
            _ => None,
        }
    }
}
