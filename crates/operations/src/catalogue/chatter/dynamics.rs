//! The modes of a case: from a table, from three flags, or from tap tests.

use shearplane_stability::{Dynamics, ModalFit, Mode};
use shearplane_units::Dimension;

use super::files;
use crate::case::Case;
use crate::declaration::{Group, Outcome, Parameter, Rule};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

static MODES: Parameter = Parameter::file(
    "modes",
    files::modes,
    "A table of modes: direction (x is along the feed), frequency_hz, damping_ratio, stiffness_n_m",
)
.group(Group::Dynamics);
static NATURAL_FREQUENCY: Parameter = Parameter::quantity(
    "natural-frequency",
    Dimension::Frequency,
    "One mode, alike in both directions: its frequency",
)
.never_zero()
.group(Group::Dynamics)
.within(1.0..=2e5);
static DAMPING: Parameter = Parameter::quantity(
    "damping",
    Dimension::Ratio,
    "Its damping ratio, as in 0.03 or 3%",
)
.aliases(&["damping ratio"])
.never_zero()
.group(Group::Dynamics)
.within(1e-4..=0.5);
static STIFFNESS: Parameter = Parameter::quantity(
    "stiffness",
    Dimension::Stiffness,
    "Its stiffness, as in 2e7 or 20N/um",
)
.never_zero()
.group(Group::Dynamics)
.within(5e3..=1e13);
static FRF_X: Parameter = Parameter::file(
    "frf-x",
    files::tap_test,
    "A tap test along the feed: frequency_hz, real_m_n, imaginary_m_n",
)
.group(Group::Dynamics);
static FRF_Y: Parameter =
    Parameter::file("frf-y", files::tap_test, "A tap test across the feed").group(Group::Dynamics);

pub(crate) static PARAMETERS: &[&Parameter] = &[
    &MODES,
    &NATURAL_FREQUENCY,
    &DAMPING,
    &STIFFNESS,
    &FRF_X,
    &FRF_Y,
];
const ONE_MODE: &[&Parameter] = &[&NATURAL_FREQUENCY, &DAMPING, &STIFFNESS];
static TAP_TESTS: [&Parameter; 2] = [&FRF_X, &FRF_Y];

pub(crate) const SOME_MODES: Rule = Rule::Either(&[&[&MODES], ONE_MODE, &[&FRF_X], &[&FRF_Y]]);
pub(crate) const ONE_SOURCE_OF_MODES: Rule = Rule::Exclusive(&[&[&MODES], ONE_MODE, &TAP_TESTS]);
pub(crate) const WHOLE_MODE: Rule = Rule::Together(ONE_MODE);

static FIT_ERROR_X: Outcome = Outcome::percent("fit_error_x", "Tap test")
    .means("Misfit of the modes to the tap test along the feed");
static FIT_ERROR_Y: Outcome = Outcome::percent("fit_error_y", "Tap test")
    .means("Misfit of the modes to the tap test across the feed");
pub(crate) static FIT_ERRORS: [&Outcome; 2] = [&FIT_ERROR_X, &FIT_ERROR_Y];

pub(crate) fn is_given(case: &Case<'_>) -> bool {
    PARAMETERS.iter().any(|parameter| case.has(parameter))
}

/// What is wanted of the file that this parameter names, if it names one.
fn from_file<T: 'static, R>(
    case: &mut Case<'_>,
    parameter: &Parameter,
    take: impl FnOnce(&T) -> R,
) -> Option<R> {
    match case.given(parameter)? {
        Value::File(file) => file.content.downcast_ref().map(take),
        _ => None,
    }
}

/// The tap tests along the feed and across it.
pub(super) fn tap_tests(case: &mut Case<'_>) -> [Option<ModalFit>; 2] {
    TAP_TESTS.map(|parameter| from_file(case, parameter, ModalFit::clone))
}

pub(crate) fn read(case: &mut Case<'_>) -> Result<Dynamics, Diagnostic> {
    case.either(&[&MODES], &PARAMETERS[1..])?;
    case.either(ONE_MODE, &TAP_TESTS)?;
    let dynamics = if let Some(dynamics) = from_file(case, &MODES, Dynamics::clone) {
        dynamics
    } else if TAP_TESTS.iter().any(|parameter| case.has(parameter)) {
        let [x, y] = [0, 1].map(|direction| fitted(case, direction));
        Dynamics::new(x, y)?
    } else if is_given(case) {
        Dynamics::symmetric(Mode::new(
            case.get(&NATURAL_FREQUENCY)?,
            case.get(&DAMPING)?,
            case.get(&STIFFNESS)?,
        )?)
    } else {
        return Err(case.missing(&[&[&MODES], ONE_MODE, &TAP_TESTS]));
    };
    case.warn_all(&dynamics.warning());
    Ok(dynamics)
}

fn fitted(case: &mut Case<'_>, direction: usize) -> Vec<Mode> {
    let parameter = TAP_TESTS[direction];
    let parts = |fit: &ModalFit| (fit.modes.clone(), fit.error, fit.warning());
    let Some((modes, error, warning)) = from_file(case, parameter, parts) else {
        let message = format!(
            "{} is not given, so that direction is taken as rigid",
            parameter.flag
        );
        case.warn(Diagnostic::warning("rigid-direction", message).about(parameter.flag));
        return Vec::new();
    };
    case.set(FIT_ERRORS[direction], 100.0 * error);
    case.warn_all(&warning);
    modes
}
