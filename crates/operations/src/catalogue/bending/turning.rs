//! The workholding or the boring bar of a turning cut, and the resulting diameter error.

use shearplane_forces::Forces;
use shearplane_forces::bending::{
    BendingWarning, BoringBar, Support, TurningBending, TurningSetup, Workholding,
};
use shearplane_geometry::BarMaterial;
use shearplane_materials::Material;

use super::{BENDING_STRESS, DEFLECTION, LENGTHS, STICK_OUT_ALIASES, in_micrometres, length};
use crate::case::Case;
use crate::catalogue::shared::{
    DEPTH, DIAMETER, ENTERING_ANGLE, FEED, HOLDER, INSERT, NOSE_RADIUS,
};
use crate::declaration::{Group, Outcome, Parameter, outcomes};
use crate::diagnostic::Diagnostic;
use crate::value::Value;

static LENGTH: Parameter = length(
    "length",
    "Unsupported length of the workpiece, from the chuck or between the centres",
)
.aliases(&["unsupported length"])
.computed_default("three workpiece diameters")
.within(LENGTHS);
static SUPPORT: Parameter = Parameter::choice(
    "support",
    &["chuck", "tailstock", "centres"],
    "How the workpiece is held (tailstock means a chuck and a tailstock)",
)
.or_label()
.group(Group::Mounting);
static BAR_DIAMETER: Parameter = length(
    "bar-diameter",
    "Diameter of the boring bar. Giving it selects boring, where the workpiece diameter is that \
     of the bore",
)
.aliases(&["boring bar diameter"])
.narrowed(LENGTHS, "less than the bore");
static BAR_MATERIAL: Parameter = Parameter::choice(
    "bar-material",
    &["steel", "carbide", "damped"],
    "Material or type of the boring bar",
)
.or_label()
.group(Group::Mounting);
static STICK_OUT: Parameter = length("stick-out", "Overhang of the boring bar")
    .aliases(STICK_OUT_ALIASES)
    .computed_default("four bar diameters")
    .within(LENGTHS);

pub(crate) static HOLDING: &[&Parameter] = &[&LENGTH, &SUPPORT];
pub(crate) static PARAMETERS: &[&Parameter] =
    &[&LENGTH, &SUPPORT, &BAR_DIAMETER, &BAR_MATERIAL, &STICK_OUT];

outcomes! {
    "Bending and strength" {
        /// Diameter error of largest magnitude along the workpiece; positive where material is left
        DIAMETER_ERROR: "diameter_error", Roughness;
    }
}

pub(crate) static OUTCOMES: &[&Outcome] = &[&DEFLECTION, &DIAMETER_ERROR, &BENDING_STRESS];

pub(crate) fn setup(case: &mut Case<'_>) -> Result<TurningSetup, Diagnostic> {
    let coded_bar = match case.given(&HOLDER) {
        Some(Value::Holder(holder)) => holder.content.bar(),
        _ => None,
    };
    if let Some(bar) = coded_bar {
        case.derive(&BAR_DIAMETER, bar.diameter);
        case.derive_value(&BAR_MATERIAL, Value::Word(bar.material.name()));
    }
    if coded_bar.is_some() || case.has(&BAR_DIAMETER) {
        let name = case.word(&BAR_MATERIAL)?;
        let material = BarMaterial::ALL.iter().find(|known| known.name() == name);
        let bar = BoringBar::new(
            case.get(&BAR_DIAMETER)?,
            material.copied().unwrap_or_default(),
        );
        let stick_out = case.optional(&STICK_OUT);
        return Ok(TurningSetup::Boring(
            stick_out.map_or(bar, |length| bar.stick_out(length)),
        ));
    }

    // Without a diameter the workholding inputs are not read, so the case reports them as unused.
    Ok(TurningSetup::External(match case.has(&DIAMETER) {
        true => holding(case)?,
        false => Workholding::default(),
    }))
}

pub(crate) fn holding(case: &mut Case<'_>) -> Result<Workholding, Diagnostic> {
    let holding = Workholding::default().support(match case.word(&SUPPORT)? {
        "tailstock" => Support::Tailstock,
        "centres" => Support::Centres,
        _ => Support::Chuck,
    });
    Ok(case
        .optional(&LENGTH)
        .map_or(holding, |length| holding.length(length)))
}

/// Computes and records the bending of the workpiece or the boring bar, with the length that was
/// assumed. Also warns of a depth or a feed that is too large for the insert.
pub(crate) fn solve(
    case: &mut Case<'_>,
    material: &Material,
    forces: Forces,
) -> Result<Option<TurningBending>, Diagnostic> {
    if let Some(Value::Insert(insert)) = case.given(&INSERT) {
        let max_depth = insert.content.max_depth(case.get(&ENTERING_ANGLE)?);
        let too_deep = BendingWarning::of_insert(case.get(&DEPTH)?, max_depth);
        case.warn_all(&too_deep);
        let too_coarse = BendingWarning::of_nose(case.get(&FEED)?, case.get(&NOSE_RADIUS)?);
        case.warn_all(&too_coarse);
    }

    let setup = setup(case)?;
    let diameter = case
        .has(&DIAMETER)
        .then(|| case.get(&DIAMETER))
        .transpose()?;
    let Some(bent) = setup.bend(diameter, material, forces)? else {
        return Ok(None);
    };
    let is_boring = matches!(setup, TurningSetup::Boring(_));
    case.estimate(if is_boring { &STICK_OUT } else { &LENGTH }, bent.length);
    case.set(&DEFLECTION, in_micrometres(bent.bending.deflection));
    case.set(&DIAMETER_ERROR, in_micrometres(bent.diameter_error()));
    case.set(&BENDING_STRESS, bent.bending.stress);
    case.warn_all(&bent.warnings);
    Ok(Some(bent))
}
