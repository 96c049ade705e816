//! The modes of vibration of a case: from a table, from the parameters of one mode, or from tap
//! tests.

use std::sync::Arc;

use shearplane_stability::{Dynamics, ModalFit, Mode};
use shearplane_units::Dimension;

use super::mode_table;
use super::tap_tests::{self, Fits};
use crate::case::Case;
use crate::declaration::{FileContent, Group, Outcome, Parameter, Rule};
use crate::diagnostic::{Diagnostic, INPUT, Severity};
use crate::value::{Named, Value};

static MODES: Parameter = Parameter::file(
    "modes",
    mode_table::read,
    "Table of vibration modes, with the columns direction (x is along the feed), frequency_hz, \
     damping_ratio, and stiffness_n_m or modal_mass_kg",
)
.group(Group::Dynamics);
static NATURAL_FREQUENCY: Parameter = Parameter::quantity(
    "natural-frequency",
    Dimension::Frequency,
    "Natural frequency of a single mode that is the same in x and y",
)
.never_zero()
.group(Group::Dynamics)
.within(1.0..=2e5);
static DAMPING: Parameter = Parameter::quantity(
    "damping",
    Dimension::Ratio,
    "Damping ratio of a single mode, such as 0.03 or 3%",
)
.aliases(&["damping ratio"])
.never_zero()
.group(Group::Dynamics)
.within(1e-4..=0.5);
static STIFFNESS: Parameter = Parameter::quantity(
    "stiffness",
    Dimension::Stiffness,
    "Modal stiffness of a single mode, such as 2e7 or 20N/um",
)
.never_zero()
.group(Group::Dynamics)
.within(5e3..=1e13);
static FRF_X: Parameter = Parameter::file(
    "frf-x",
    tap_tests::along_feed,
    "Tap test at the tool tip along the feed (x): a frequency response or raw hammer hits, \
     as text, a workbook, .frf, .uff, .mat, .lvm or .tdms",
)
.group(Group::Dynamics);
static FRF_Y: Parameter = Parameter::file(
    "frf-y",
    tap_tests::across_feed,
    "Tap test at the tool tip normal to the feed (y): a frequency response or raw hammer hits",
)
.group(Group::Dynamics);
static FRF: Parameter = Parameter::file(
    "frf",
    tap_tests::both_ways,
    "Tap test file for both directions: it holds x and y, or one response that is used for both",
)
.group(Group::Dynamics);

pub(crate) static PARAMETERS: &[&Parameter] = &[
    &MODES,
    &NATURAL_FREQUENCY,
    &DAMPING,
    &STIFFNESS,
    &FRF_X,
    &FRF_Y,
    &FRF,
];
const ONE_MODE: &[&Parameter] = &[&NATURAL_FREQUENCY, &DAMPING, &STIFFNESS];
static TAP_TESTS: [&Parameter; 2] = [&FRF_X, &FRF_Y];

pub(crate) const SOME_MODES: Rule =
    Rule::Either(&[&[&MODES], ONE_MODE, &[&FRF_X], &[&FRF_Y], &[&FRF]]);
pub(crate) const ONE_SOURCE_OF_MODES: Rule =
    Rule::Exclusive(&[&[&MODES], ONE_MODE, &TAP_TESTS, &[&FRF]]);
pub(crate) const WHOLE_MODE: Rule = Rule::Together(ONE_MODE);

static FIT_ERROR_X: Outcome = Outcome::percent("fit_error_x", "Tap test")
    .means("Relative RMS residual of the modal fit to the tap test along the feed");
static FIT_ERROR_Y: Outcome = Outcome::percent("fit_error_y", "Tap test")
    .means("Relative RMS residual of the modal fit to the tap test normal to the feed");
pub(crate) static FIT_ERRORS: [&Outcome; 2] = [&FIT_ERROR_X, &FIT_ERROR_Y];

/// Whether the case gives modes of vibration in any form.
pub(crate) fn is_given(case: &Case<'_>) -> bool {
    PARAMETERS.iter().any(|parameter| case.has(parameter))
}

/// The file that this parameter names, if it names one.
fn file_of(case: &mut Case<'_>, parameter: &Parameter) -> Option<Arc<Named<FileContent>>> {
    match case.given(parameter)? {
        Value::File(file) => Some(file),
        _ => None,
    }
}

/// The files of a case's tap tests along the feed and across it.
pub(crate) struct TapTests([Option<Arc<Named<FileContent>>>; 2]);

impl TapTests {
    pub(crate) fn of(case: &mut Case<'_>) -> Self {
        Self(TAP_TESTS.map(|parameter| file_of(case, parameter).or_else(|| file_of(case, &FRF))))
    }

    /// Whether a test seems to leave out a flexible mode, so that no depth can be called stable.
    pub(crate) fn may_lack_mode(&self) -> bool {
        self.fits().iter().flatten().any(|fit| fit.may_lack_mode())
    }

    pub(crate) fn fits(&self) -> [Option<&ModalFit>; 2] {
        [0, 1].map(|direction| {
            let file = self.0[direction].as_ref()?;
            file.content.downcast_ref::<Fits>()?[direction].as_ref()
        })
    }
}

pub(crate) fn read(case: &mut Case<'_>) -> Result<Dynamics, Diagnostic> {
    case.either(&[&MODES], &PARAMETERS[1..])?;
    case.either(ONE_MODE, &[&FRF_X, &FRF_Y, &FRF])?;
    case.either(&TAP_TESTS, &[&FRF])?;
    let table = file_of(case, &MODES);
    let tests = TapTests::of(case);
    let dynamics =
        if let Some(dynamics) = table.as_ref().and_then(|file| file.content.downcast_ref()) {
            Dynamics::clone(dynamics)
        } else if tests.fits().iter().any(Option::is_some) {
            let [x, y] = [0, 1].map(|direction| fitted_modes(case, direction, tests.fits()));
            Dynamics::new(x, y)?
        } else if is_given(case) {
            Dynamics::symmetric(Mode::new(
                case.get(&NATURAL_FREQUENCY)?,
                case.get(&DAMPING)?,
                case.get(&STIFFNESS)?,
            )?)
        } else {
            return Err(case.missing(&[&[&MODES], ONE_MODE, &TAP_TESTS, &[&FRF]]));
        };
    case.warn_all(&dynamics.warning());
    Ok(dynamics)
}

/// The fitted modes of one direction (0 is x, 1 is y), whose fit error and warnings it records. A
/// direction without a tap test is rigid.
fn fitted_modes(case: &mut Case<'_>, direction: usize, fits: [Option<&ModalFit>; 2]) -> Vec<Mode> {
    let flag = TAP_TESTS[direction].flag;
    let Some(fit) = fits[direction] else {
        let message = format!(
            "{flag} is not given, so that direction is taken as rigid, and the limiting depth \
             may be too large; {INPUT}frf uses one file for both"
        );
        case.warn(Diagnostic::warning("rigid-direction", message).about(flag));
        return Vec::new();
    };
    case.set(FIT_ERRORS[direction], 100.0 * fit.error);
    let name = match (fits[0] == fits[1], direction) {
        (true, 0) => "tap test",
        // One fit serves both directions, and its warnings were given for x.
        (true, _) => return fit.modes.clone(),
        (false, 0) => "tap test in x",
        (false, _) => "tap test in y",
    };
    for warning in fit.warnings() {
        case.warn(Diagnostic::of(Severity::Warning, warning).at(name));
    }
    fit.modes.clone()
}
