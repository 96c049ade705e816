//! An end mill as a stepped cantilever in a compliant holder. Lengths are in mm and forces in N.

use std::f64::consts::{FRAC_PI_4, TAU};

use shearplane_geometry::{Cutter, GeometryError, InsertCode, MillEngagement, ToolMaterial};
use shearplane_materials::Process;
use shearplane_units::{Angle, Frequency, Length, RotationalSpeed, Stiffness, Stress, check};

use super::beam::{SteppedCantilever, second_moment, section_modulus};
use super::result::{Bending, ErrorPoint, largest_error};
use super::tool_body::{BodyMaterial, TOOLHOLDER_STEEL, check_length, interpolate};
use super::warning::BendingWarning;
use crate::CutError;

/// The fluted length bends as a round bar of this fraction of the diameter (Kops and Vo, 1990).
const EQUIVALENT_DIAMETER: f64 = 0.8;
/// The diameter and the flute length of end mills to DIN 6527, long, from Hoffmann's catalogue.
const FLUTE_LENGTHS: &[(f64, f64)] = &[
    (1.0, 3.0),
    (2.0, 5.0),
    (3.0, 8.0),
    (4.0, 11.0),
    (5.0, 13.0),
    (6.0, 13.0),
    (8.0, 19.0),
    (10.0, 22.0),
    (12.0, 26.0),
    (16.0, 32.0),
    (20.0, 38.0),
];
/// The smallest common shank diameter. A smaller cutter is assumed to have this shank.
const THINNEST_SHANK: Length = Length::from_mm(3.0);
/// The default stiffness of the holder. Budak measured 10 to 25 N/µm on holders for 19 to 25 mm.
/// Assumed for every size.
const USUAL_HOLDER_STIFFNESS: Stiffness = Stiffness::from_n_per_m(20e6);
/// A larger cutter is taken as a face mill, unless it is given a flute length or a stick-out.
const LARGEST_END_MILL: Length = Length::from_mm(40.0);
/// The stick-out of an indexable cutter, in diameters. Assumed.
const INDEXABLE_STICK_OUT: f64 = 3.0;
/// The usual deflection limit, as a fraction of the diameter. Four in five of the cuts that tool
/// makers recommend stay below it.
const USUAL_DEFLECTION: f64 = 0.015;
/// The effective mass at the tip of a uniform cantilever, as a fraction of its whole mass
/// (Rayleigh's method).
const EFFECTIVE_MASS_FRACTION: f64 = 0.243;
/// Ratio of tooth passing frequency to natural frequency above which a cut gets a warning. At this
/// ratio, the amplitude is a third larger than the static deflection.
const NEAR_RESONANCE: f64 = 0.5;
/// Smallest deflection at which straight teeth get a warning. A smaller one cannot hide a wall
/// error that matters at an ordinary tolerance.
const NOTABLE_DEFLECTION: Length = Length::from_mm(0.025);

/// The known dimensions of a milling cutter's body, and the stiffness of its holder and of the
/// workpiece. Defaults fill in the rest.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[must_use]
pub struct MillMounting {
    tool_material: ToolMaterial,
    insert: Option<InsertCode>,
    stick_out: Option<Length>,
    flute_length: Option<Length>,
    shank_diameter: Option<Length>,
    holder_stiffness: Option<Stiffness>,
    work_stiffness: Option<Stiffness>,
}

impl MillMounting {
    /// Sets the material of a solid cutter. The default is carbide.
    pub fn tool_material(self, tool_material: ToolMaterial) -> Self {
        Self {
            tool_material,
            ..self
        }
    }

    /// Makes the cutter an indexable one: a steel body that carries this insert.
    pub fn insert(self, insert: InsertCode) -> Self {
        Self {
            insert: Some(insert),
            ..self
        }
    }

    /// Sets the stick-out, from the holder's face to the tip. The default is the flute length plus
    /// one diameter.
    pub fn stick_out(self, stick_out: Length) -> Self {
        Self {
            stick_out: Some(stick_out),
            ..self
        }
    }

    /// Sets the length of the cutting edges. The default is that of DIN 6527, or the depth of a
    /// deeper cut.
    pub fn flute_length(self, flute_length: Length) -> Self {
        Self {
            flute_length: Some(flute_length),
            ..self
        }
    }

    /// Sets the shank diameter. The default is the cutter's diameter, and at least 3 mm.
    pub fn shank_diameter(self, shank_diameter: Length) -> Self {
        Self {
            shank_diameter: Some(shank_diameter),
            ..self
        }
    }

    /// Sets the radial stiffness of the holder and the spindle. The default is 20 N/µm.
    pub fn holder_stiffness(self, stiffness: Stiffness) -> Self {
        Self {
            holder_stiffness: Some(stiffness),
            ..self
        }
    }

    /// Sets the stiffness of the workpiece at the cut. By default the workpiece is rigid.
    pub fn work_stiffness(self, stiffness: Stiffness) -> Self {
        Self {
            work_stiffness: Some(stiffness),
            ..self
        }
    }

    /// The handbook's process for this cutter: end milling or face milling.
    pub fn process(&self, cutter: &Cutter) -> Process {
        match self.is_solid(cutter) {
            true => Process::Milling(cutter.diameter()),
            false => Process::FaceMilling(cutter.diameter()),
        }
    }

    fn is_solid(&self, cutter: &Cutter) -> bool {
        let is_end_mill =
            cutter.diameter() <= LARGEST_END_MILL && cutter.entering_angle().degrees() == 90.0;
        self.insert.is_none() && (self.flute_length.is_some() || is_end_mill)
    }

    /// The deepest cut that the given flutes or stick-out reach, if either is given.
    pub fn reach(&self) -> Option<Length> {
        self.flute_length.or(self.stick_out)
    }

    /// The largest depth of cut of one insert. There is none if a flute length is given, as that
    /// stands for a row of inserts.
    pub fn insert_depth(&self, cutter: &Cutter) -> Option<Length> {
        let insert = self.insert.filter(|_| self.flute_length.is_none())?;
        Some(insert.max_milling_depth(cutter.entering_angle()))
    }

    /// The warning for a cut that is deeper than the flutes or the insert's edge.
    pub fn depth_warning(&self, cut: &MillEngagement) -> Option<BendingWarning> {
        let flutes = self.flute_length.filter(|length| cut.depth() > *length);
        flutes
            .map(BendingWarning::DeeperThanFlutes)
            .or_else(|| BendingWarning::of_insert(cut.depth(), self.insert_depth(cut.cutter())?))
    }

    /// The beam model of the cutter. A face mill has none, unless its stick-out or a stiffness is
    /// given.
    ///
    /// # Errors
    ///
    /// If a size or a stiffness is out of range, or the flutes or the cut are longer than the
    /// stick-out.
    pub fn body(&self, cut: &MillEngagement) -> Result<Option<MillBody>, CutError> {
        let given_stick_out = check_length("stick-out", self.stick_out)?;
        let given_flutes = check_length("flute length", self.flute_length)?;
        let given_shank = check_length("shank diameter", self.shank_diameter)?;
        let holder_stiffness = check_stiffness(
            "holder stiffness",
            self.holder_stiffness.unwrap_or(USUAL_HOLDER_STIFFNESS),
        )?;
        let work_stiffness = self
            .work_stiffness
            .map(|given| check_stiffness("work stiffness", given))
            .transpose()?;

        let cutter = cut.cutter();
        let diameter = cutter.diameter();
        let is_solid = self.is_solid(cutter);
        let is_face_mill = !is_solid && diameter > LARGEST_END_MILL;
        let has_given_stiffness = self.holder_stiffness.is_some() || work_stiffness.is_some();
        if is_face_mill && given_stick_out.is_none() && !has_given_stiffness {
            return Ok(None);
        }

        let usual_flutes =
            Length::from_mm(interpolate(FLUTE_LENGTHS, diameter.mm())).max(cut.depth());
        let flutes =
            given_flutes.unwrap_or(usual_flutes.min(given_stick_out.unwrap_or(usual_flutes)));
        let stick_out = given_stick_out.unwrap_or(match (is_solid, given_flutes) {
            _ if is_face_mill => diameter.max(cut.depth()),
            (false, None) => (diameter * INDEXABLE_STICK_OUT).max(cut.depth()),
            _ => flutes.max(cut.depth()) + diameter,
        });
        GeometryError::check_within(("flute-length", flutes), ("stick-out", stick_out))?;
        GeometryError::check_within(("depth", cut.depth()), ("stick-out", stick_out))?;

        let shank_diameter = given_shank.unwrap_or(diameter.max(THINNEST_SHANK));
        let (material, front_diameter, front_length) = if is_solid {
            (
                BodyMaterial::of_solid_tool(self.tool_material),
                diameter * EQUIVALENT_DIAMETER,
                flutes,
            )
        } else {
            (TOOLHOLDER_STEEL, shank_diameter, stick_out)
        };
        let diameters = [shank_diameter.mm(), front_diameter.mm()];
        Ok(Some(MillBody {
            stick_out,
            flute_length: is_solid.then_some(flutes),
            shank_diameter,
            holder_stiffness,
            work_compliance: work_stiffness.map_or(0.0, mm_per_newton),
            cutter: *cutter,
            material,
            diameters,
            beam: SteppedCantilever {
                step: (stick_out - front_length).mm(),
                rigidities: diameters.map(|diameter| material.modulus * second_moment(diameter)),
            },
        }))
    }
}

fn check_stiffness(name: &'static str, stiffness: Stiffness) -> Result<Stiffness, CutError> {
    // A value this low was almost certainly meant in N/µm, so its error names the unit.
    if stiffness > Stiffness::ZERO && stiffness.n_per_m() < 5e3 {
        return Err(CutError::StiffnessInWrongUnit {
            parameter: name,
            stiffness,
        });
    }
    Ok(check(name, stiffness, 5e3..=1e15)?)
}

fn mm_per_newton(stiffness: Stiffness) -> f64 {
    1e3 / stiffness.n_per_m()
}

/// A milling cutter as a beam, with each size as it was given or assumed.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct MillBody {
    /// The stick-out, from the holder's face to the tip.
    pub stick_out: Length,
    /// The fluted length. An indexable cutter is a plain bar, and has none.
    pub flute_length: Option<Length>,
    /// The shank's diameter.
    pub shank_diameter: Length,
    /// The stiffness of the holder and the spindle.
    pub holder_stiffness: Stiffness,
    #[cfg_attr(feature = "serde", serde(skip))]
    work_compliance: f64,
    #[cfg_attr(feature = "serde", serde(skip))]
    cutter: Cutter,
    #[cfg_attr(feature = "serde", serde(skip))]
    material: BodyMaterial,
    /// The diameters of the shank and of the round bar that is equivalent to the fluted part, in
    /// mm.
    #[cfg_attr(feature = "serde", serde(skip))]
    diameters: [f64; 2],
    #[cfg_attr(feature = "serde", serde(skip))]
    beam: SteppedCantilever,
}

impl MillBody {
    /// The stiffness at the tip, of the cutter in its holder.
    pub fn tip_stiffness(&self) -> Stiffness {
        Stiffness::from_n_per_m(1e3 / (self.compliance(0.0, 0.0) - self.work_compliance))
    }

    /// An estimate of the cutter's first natural frequency. The spindle's own modes are often
    /// lower.
    pub fn natural_frequency(&self) -> Frequency {
        let cubic_metres = 1e-9 * FRAC_PI_4 * self.diameters[1].powi(2) * self.stick_out.mm();
        let mass = EFFECTIVE_MASS_FRACTION * self.material.density * cubic_metres;
        Frequency::from_hertz((self.tip_stiffness().n_per_m() / mass).sqrt() / TAU)
    }

    /// The deflection of the cutter relative to the workpiece at one height above the tip, under
    /// 1 N at the other height.
    pub(crate) fn compliance(&self, one: f64, other: f64) -> f64 {
        let length = self.stick_out.mm();
        self.beam.compliance(length - one, length - other)
            + mm_per_newton(self.holder_stiffness)
            + self.work_compliance
    }

    /// The influence coefficients of 1 N at this height: the tip's deflection, the stress in the
    /// shank at the holder, and the stress at the root of the flutes.
    pub(crate) fn influences(&self, height: f64) -> [f64; 3] {
        let lever = self.stick_out.mm() - height;
        [
            self.compliance(0.0, height),
            lever / section_modulus(self.diameters[0]),
            (lever - self.beam.step).max(0.0) / section_modulus(self.diameters[1]),
        ]
    }

    /// The bending result, from the peaks of the three [`Self::influences`] over a revolution.
    pub(crate) fn bent(
        self,
        [deflection, in_shank, in_flutes]: [f64; 3],
        walls: Vec<Vec<ErrorPoint>>,
        rotation: RotationalSpeed,
    ) -> MillBending {
        let bending = Bending {
            deflection: Length::from_mm(deflection),
            stress: Stress::from_mpa(in_shank.max(in_flutes)),
            allowable_stress: Stress::from_mpa(self.material.allowable_stress),
            usual_deflection_limit: Some(self.cutter.diameter() * USUAL_DEFLECTION),
            buckling: None,
        };
        let tooth_passing = self.cutter.teeth() as f64 / rotation.period().seconds();
        let resonates = tooth_passing > NEAR_RESONANCE * self.natural_frequency().hertz();
        let wall_error = largest_error(walls.iter().flatten()).map(Length::abs);
        let hides_error = self.cutter.helix() == Angle::ZERO
            && bending.deflection > NOTABLE_DEFLECTION
            && wall_error.is_some_and(|error| error < bending.deflection * 0.5);
        let warnings = [
            bending.warning(),
            resonates.then_some(BendingWarning::NearResonance),
            hides_error.then_some(BendingWarning::StraightTeeth),
        ];
        MillBending {
            body: self,
            bending,
            walls,
            warnings: warnings.into_iter().flatten().collect(),
        }
    }
}

/// The bending of a milling cutter over a revolution.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct MillBending {
    /// The beam model of the cutter.
    pub body: MillBody,
    /// The peak deflection of the tip relative to the workpiece, and the peak bending stress.
    pub bending: Bending,
    /// The error of each wall, from the tip upwards. A slot has two, the up-milled wall first, and
    /// a cutter in the middle of the work leaves none.
    pub walls: Vec<Vec<ErrorPoint>>,
    /// Reasons to read the result with care.
    pub warnings: Vec<BendingWarning>,
}

impl MillBending {
    /// The wall error of largest magnitude. It is positive where material is left.
    pub fn wall_error(&self) -> Option<Length> {
        largest_error(self.walls.iter().flatten())
    }

    /// The form error of a wall: its largest error less its smallest. In a slot, it is the larger
    /// of the two walls' values.
    pub fn wall_form(&self) -> Option<Length> {
        let range = |wall: &Vec<ErrorPoint>| {
            let errors = || wall.iter().map(|point| point.error);
            Some(errors().reduce(Length::max)? - errors().reduce(Length::min)?)
        };
        self.walls.iter().filter_map(range).reduce(Length::max)
    }
}
