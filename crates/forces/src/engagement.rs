//! The calculation that orthogonal cutting and turning share. The chip is solved as a whole on an
//! equivalent straight edge, and the flank forces are summed along the real edge.

use shearplane_geometry::Tool;
use shearplane_materials::Material;
use shearplane_units::{Angle, Area, Force, Length, Speed, StrainRate, Stress, Temperature};

use crate::chip::{PlaneCut, RakeLoad, ShearPlane, TrigAngle};
use crate::conditions::{ROOM_TEMPERATURE, check_solid};
use crate::{
    CutError, Forces, MerchantCut, Model, Prediction, Warning, auto, inputs, merchant, oxley,
};

/// A cut, reduced to its equivalent straight edge.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Engagement {
    pub(crate) tool: Tool,
    pub(crate) speed: Speed,
    pub(crate) work_temperature: Temperature,
    pub(crate) area: Area,
    pub(crate) thickness: Length,
    pub(crate) normal_rake: Angle,
    pub(crate) inclination: Angle,
    /// The direction of the edge's normal in plan view, measured from the feed axis.
    pub(crate) normal: Angle,
    pub(crate) flow_angle: Angle,
    /// The length of the engaged edge, in turning.
    pub(crate) edge_length: Option<Length>,
    /// Whether the cut is a slice of a milling cutter or a drill.
    pub(crate) rotates: bool,
}

/// A short segment of the real cutting edge.
#[derive(Debug, Clone, Copy)]
pub(crate) struct EdgeSegment {
    pub(crate) length: Length,
    pub(crate) thickness: Length,
    pub(crate) normal: Angle,
}

impl Engagement {
    /// A cut by a straight edge, with the workpiece at room temperature.
    pub(crate) fn straight(tool: Tool, speed: Speed, thickness: Length, width: Length) -> Self {
        Self {
            tool,
            speed,
            work_temperature: ROOM_TEMPERATURE,
            area: thickness * width,
            thickness,
            normal_rake: tool.rake(),
            inclination: tool.inclination(),
            normal: Angle::ZERO,
            flow_angle: tool.inclination(),
            edge_length: None,
            rotates: false,
        }
    }

    /// [`Self::predict`] for a straight edge of this width.
    pub(crate) fn predict_straight(
        &self,
        material: &Material,
        model: Model,
        width: Length,
    ) -> Result<Prediction, CutError> {
        let edge = EdgeSegment {
            length: width,
            thickness: self.thickness,
            normal: Angle::ZERO,
        };
        self.predict(material, model, [edge], |_| {})
    }

    /// Solves the chip and sums the flank forces. Under [`Model::Auto`], `on_flank_load` receives
    /// the flank force of each segment; the other models have no flank force.
    pub(crate) fn predict(
        &self,
        material: &Material,
        model: Model,
        edge: impl IntoIterator<Item = EdgeSegment>,
        mut on_flank_load: impl FnMut(Forces),
    ) -> Result<Prediction, CutError> {
        check_solid(material, self.work_temperature)?;
        let cut = PlaneCut {
            material,
            speed: self.speed.mm_per_second(),
            thickness: self.thickness.mm(),
            rake: TrigAngle::new(self.normal_rake.radians()),
            work_temperature: self.work_temperature.celsius(),
        };

        let mut warnings = Vec::from_iter(match model {
            Model::Auto => inputs::chamfer_warning(&self.tool),
            Model::Oxley => inputs::sharp_edge_warning("oxley", &self.tool),
            Model::Merchant { .. } | Model::MerchantAtStress { .. } => {
                inputs::sharp_edge_warning("merchant", &self.tool)
            }
        });
        // `auto` takes its strength from the hardness and the family, not from the published law.
        if model != Model::Auto {
            warnings.extend(Warning::about_material(material));
        }

        let mut flank = Forces::default();
        let mut assessment = None;
        let mut thrust_direction = Angle::ZERO;
        let mut load_bearing_share = 1.0;
        let chip = match model {
            Model::Oxley => oxley::solve(&cut)?,
            Model::Merchant { friction } => merchant::solve(&cut, friction, None)?,
            Model::MerchantAtStress {
                friction,
                shear_stress,
            } => merchant::solve(&cut, friction, Some(shear_stress))?,
            Model::Auto => {
                let skew = self.inclination - self.tool.inclination();
                let curved = self
                    .edge_length
                    .map(|length| auto::CurvedEdge { length, skew });
                let solution = auto::solve(&cut, &self.tool, curved, self.rotates)?;
                thrust_direction = solution.thrust_direction;
                load_bearing_share = solution.load_bearing_share;
                assessment = Some(solution.assess(
                    material,
                    self.speed,
                    self.thickness,
                    self.work_temperature,
                    &mut warnings,
                ));
                for segment in edge {
                    let load = (solution.flank.load(segment.thickness)? * segment.length.mm())
                        .rotated(segment.normal + thrust_direction);
                    on_flank_load(load);
                    flank = flank + load;
                }
                solution.chip
            }
        };

        let (rake, rake_friction) = on_inclined_edge(
            chip.rake,
            &chip.plane,
            &chip.load,
            chip.zone.stress,
            self.inclination,
        );
        let rake = rake * self.area.mm2();
        let in_normal_plane = self.in_normal_plane(rake);
        let rake = rake.rotated(self.normal + thrust_direction);

        Ok(Prediction {
            rake,
            flank,
            in_normal_plane,
            shear_angle: Angle::from_radians(chip.plane.angle.radians),
            effective_rake: Angle::from_radians(chip.rake.radians),
            flow_angle: self.flow_angle,
            uncut_thickness: self.thickness,
            chip_ratio: chip.plane.chip_ratio,
            contact_length: self.thickness * chip.load.contact,
            shear_stress: Stress::from_mpa(chip.zone.stress / load_bearing_share),
            load_bearing_share,
            shear_strain: chip.plane.shear_strain,
            strain_rate: StrainRate::from_per_second(chip.zone.strain_rate),
            shear_zone_temperature: Temperature::from_celsius(chip.zone.temperature),
            interface_temperature: Temperature::from_celsius(chip.interface_temperature),
            rake_friction,
            power: (rake + flank).cutting * self.speed,
            residual: chip.residual.abs(),
            assessment,
            warnings,
        })
    }

    /// Merchant's model of a straight edge with a given shear stress, which needs no material.
    pub(crate) fn merchant(
        &self,
        friction: f64,
        shear_stress: Stress,
    ) -> Result<MerchantCut, CutError> {
        let rake = TrigAngle::new(self.normal_rake.radians());
        let (plane, load) = merchant::shear_plane(rake, friction)?;
        let stress = merchant::check_stress(shear_stress)?;
        let (forces, rake_friction) =
            on_inclined_edge(rake, &plane, &load, stress, self.inclination);
        let forces = forces * self.area.mm2();
        Ok(MerchantCut {
            forces,
            in_normal_plane: self.in_normal_plane(forces),
            shear_angle: Angle::from_radians(plane.angle.radians),
            uncut_thickness: self.thickness,
            chip_ratio: plane.chip_ratio,
            contact_length: self.thickness * load.contact,
            shear_strain: plane.shear_strain,
            rake_friction,
            power: forces.cutting * self.speed,
            warnings: Vec::from_iter(inputs::sharp_edge_warning("merchant", &self.tool)),
        })
    }

    /// The cutting and the thrust component of a force, in the plane normal to the edge.
    fn in_normal_plane(&self, forces: Forces) -> [Force; 2] {
        let (sin, cos) = self.inclination.sin_cos();
        [forces.cutting * cos - forces.passive * sin, forces.feed]
    }
}

/// The force on the rake face for 1 mm² of uncut chip area, and the coefficient of friction.
///
/// This is Armarego and Brown's oblique cut. The orthogonal solution holds in the plane normal to
/// the edge. A force along the edge turns the friction into the chip flow direction of Stabler's
/// rule. The shear plane carries that force too, which leaves less of its strength in the normal
/// plane.
#[inline]
fn on_inclined_edge(
    rake: TrigAngle,
    plane: &ShearPlane,
    load: &RakeLoad,
    shear_stress_mpa: f64,
    inclination: Angle,
) -> (Forces, f64) {
    let TrigAngle {
        sin: sin_rake,
        cos: cos_rake,
        ..
    } = rake;
    let (sin, cos) = inclination.sin_cos();
    let along_edge = load.friction * sin / cos;
    let stress = shear_stress_mpa / (cos * (1.0 + (along_edge * plane.angle.sin).powi(2)).sqrt());
    let across_edge = load.normal * cos_rake + load.friction * sin_rake;
    let thrust = load.friction * cos_rake - load.normal * sin_rake;
    let cutting = across_edge * cos + along_edge * sin;
    let forces = Forces::from_newtons(cutting, thrust, along_edge * cos - across_edge * sin);
    (forces * stress, load.friction / (load.normal * cos))
}
