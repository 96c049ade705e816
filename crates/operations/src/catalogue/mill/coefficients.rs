//! The six coefficients of the linear milling force model.

use shearplane_materials::MillingCoefficients;
use shearplane_units::Dimension::{ForcePerLength, Stress};

use crate::case::Case;
use crate::catalogue::shared::{MATERIAL, show_state};
use crate::declaration::{Group, Parameter, Rule};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

pub(crate) static KTC: Parameter = Parameter::quantity(
    "ktc",
    Stress,
    "Tangential cutting coefficient; milling coefficients are an alternative to a material",
)
.never_zero()
.group(Group::Coefficients)
.within(-1e6..=1e6);
pub(crate) static KRC: Parameter = Parameter::quantity("krc", Stress, "Radial cutting coefficient")
    .group(Group::Coefficients)
    .within(-1e6..=1e6);
static KAC: Parameter = Parameter::quantity("kac", Stress, "Axial cutting coefficient")
    .default(0.0)
    .group(Group::Coefficients)
    .within(-1e6..=1e6);
static KTE: Parameter = Parameter::quantity("kte", ForcePerLength, "Tangential edge coefficient")
    .default(0.0)
    .group(Group::Coefficients)
    .within(-1e5..=1e5);
static KRE: Parameter = Parameter::quantity("kre", ForcePerLength, "Radial edge coefficient")
    .default(0.0)
    .group(Group::Coefficients)
    .within(-1e5..=1e5);
static KAE: Parameter = Parameter::quantity("kae", ForcePerLength, "Axial edge coefficient")
    .default(0.0)
    .group(Group::Coefficients)
    .within(-1e5..=1e5);
pub(crate) const COEFFICIENTS: &[&Parameter] = &[&KTC, &KRC, &KAC, &KTE, &KRE, &KAE];

pub(crate) const MATERIAL_OR_COEFFICIENTS: Rule = Rule::Either(&[&[&MATERIAL], &[&KTC, &KRC]]);
pub(crate) const NOT_BOTH: Rule = Rule::Exclusive(&[&[&MATERIAL], COEFFICIENTS]);

/// The milling coefficients from flags, columns or a calibrated file, if any of them gives some.
pub(crate) fn given_coefficients(
    case: &mut Case<'_>,
) -> Result<Option<MillingCoefficients>, Diagnostic> {
    case.either(&[&MATERIAL], COEFFICIENTS)?;
    if case.has(&MATERIAL) {
        return Ok(match case.value(&MATERIAL)? {
            Value::Coefficients(file) => Some(file.content),
            _ => {
                let material = case.material(&MATERIAL)?;
                let coefficients = material.milling_coefficients();
                if coefficients.is_some() {
                    show_state(case, &material);
                }
                coefficients
            }
        });
    }
    if COEFFICIENTS.iter().all(|parameter| !case.has(parameter)) {
        return Err(case.missing(&[&[&MATERIAL], &[&KTC, &KRC]]));
    }
    let cutting = [case.get(&KTC)?, case.get(&KRC)?, case.get(&KAC)?];
    Ok(Some(MillingCoefficients::new(
        cutting,
        [case.get(&KTE)?, case.get(&KRE)?, case.get(&KAE)?],
    )?))
}

/// Records the six coefficients as derived inputs, unless the user gave them.
pub(crate) fn show_coefficients(case: &mut Case<'_>, coefficients: MillingCoefficients) {
    COEFFICIENTS
        .iter()
        .zip(coefficients.cutting())
        .for_each(|(parameter, value)| case.derive(parameter, value));
    COEFFICIENTS[3..]
        .iter()
        .zip(coefficients.edge())
        .for_each(|(parameter, value)| case.derive(parameter, value));
}
