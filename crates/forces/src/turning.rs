//! Longitudinal turning with a nose radius, solved as an oblique cut on the uncut chip section.

use shearplane_geometry::{ChipSection, Edge, EdgeElement, RakePlane, Tool};
use shearplane_materials::Material;
use shearplane_units::{Angle, Force, Length, RemovalRate, Speed, Temperature};

use crate::conditions::{check_speed, check_work_temperature};
use crate::engagement::{EdgeSegment, Engagement};
use crate::{CutError, Finish, Forces, Insert, KienzleForces, Model, Prediction, ROOM_TEMPERATURE};

/// A turning cut. The tool's rake and inclination are γo and λs of the main edge.
///
/// All elements of the edge feed one chip, which has one shear angle and one flow direction. The
/// chip is solved on the chord between the ends of the engaged edge (Colwell's chord). It sticks
/// along the whole edge, thin parts included, so the measured thrust is perpendicular to that chord
/// rather than along the chip flow.
#[derive(Debug, Clone, PartialEq)]
pub struct TurningCut {
    engagement: Engagement,
    section: ChipSection,
    rake_plane: RakePlane,
    insert: Insert,
    feed: Length,
    depth: Length,
    /// Kienzle's uncut chip thickness, f sin κ.
    nominal_thickness: Length,
    /// Kienzle's width of cut, ap/sin κ.
    nominal_width: Length,
}

/// The load on one element of a turning tool's edge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ElementLoad {
    /// The geometry of the element.
    pub element: EdgeElement,
    /// The local normal rake angle.
    pub normal_rake: Angle,
    /// The local inclination angle.
    pub inclination: Angle,
    /// The element's part of the force on the rake face, in proportion to its uncut area.
    pub rake: Forces,
    /// The force on the element's rounded edge and flank.
    pub flank: Forces,
}

impl TurningCut {
    /// A cut at this feed per revolution and depth of cut, with the workpiece at 25 °C.
    ///
    /// # Errors
    ///
    /// If an input is out of range, the insert has no tip, or the feed is so high that the tool
    /// would leave a thread.
    pub fn new(
        tool: Tool,
        insert: Insert,
        speed: Speed,
        feed: Length,
        depth: Length,
    ) -> Result<Self, CutError> {
        let Insert {
            entering_angle,
            minor_angle,
            nose_radius,
        } = insert;
        let speed = check_speed(speed)?;
        let section = ChipSection::new(
            &Edge::insert(entering_angle, minor_angle, nose_radius)?,
            feed,
            depth,
        )?;
        let rake_plane =
            RakePlane::from_main_edge(tool.rake(), tool.inclination(), entering_angle)?;

        let normal = section.colwell_flow_angle();
        let engagement = Engagement {
            tool,
            speed,
            work_temperature: ROOM_TEMPERATURE,
            area: section.area(),
            thickness: Length::from_mm(section.area().mm2() / section.chord().mm()),
            normal_rake: rake_plane.normal_rake_across(normal),
            inclination: rake_plane.inclination_across(normal),
            normal,
            flow_angle: section.flow_angle(rake_plane),
            edge_length: Some(section.edge_length()),
            rotates: false,
        };

        let sin = entering_angle.radians().sin();
        Ok(Self {
            engagement,
            section,
            rake_plane,
            insert,
            feed,
            depth,
            nominal_thickness: feed * sin,
            nominal_width: depth / sin,
        })
    }

    /// The surface roughness that the cut leaves.
    pub fn finish(&self) -> Finish {
        Finish::new(self.insert, self.feed, self.section.cusp_height())
    }

    /// Sets the initial temperature of the workpiece.
    ///
    /// # Errors
    ///
    /// If the temperature is outside −200 to 3500 °C.
    pub fn with_work_temperature(mut self, temperature: Temperature) -> Result<Self, CutError> {
        self.engagement.work_temperature = check_work_temperature(temperature)?;
        Ok(self)
    }

    /// Checks that a workpiece of this diameter has room for the depth of cut.
    ///
    /// # Errors
    ///
    /// If the depth is more than half the diameter.
    pub fn check_diameter(&self, diameter: Length) -> Result<(), CutError> {
        let depth = self.depth;
        if depth * 2.0 > diameter {
            Err(CutError::DepthExceedsWork { depth, diameter })
        } else {
            Ok(())
        }
    }

    /// The uncut chip's section.
    pub fn section(&self) -> &ChipSection {
        &self.section
    }

    /// The predicted chip flow angle, in plan view from the feed axis.
    pub fn flow_angle(&self) -> Angle {
        self.engagement.flow_angle
    }

    /// The material removal rate.
    pub fn removal_rate(&self) -> RemovalRate {
        self.section.area() * self.engagement.speed
    }

    /// The tool.
    pub fn tool(&self) -> &Tool {
        &self.engagement.tool
    }

    /// The initial temperature of the workpiece.
    pub fn work_temperature(&self) -> Temperature {
        self.engagement.work_temperature
    }

    /// The cutting speed.
    pub fn speed(&self) -> Speed {
        self.engagement.speed
    }

    /// Kienzle's uncut chip thickness h = f sin κ and width of cut b = ap/sin κ.
    pub fn nominal_section(&self) -> (Length, Length) {
        (self.nominal_thickness, self.nominal_width)
    }

    /// Predicts the chip, the forces and the temperatures.
    ///
    /// # Errors
    ///
    /// If the workpiece is not solid, if Oxley's theory has no solution, or if Merchant's friction
    /// is out of range or leaves no shear plane.
    pub fn predict(&self, material: &Material, model: Model) -> Result<Prediction, CutError> {
        self.engagement
            .predict(material, model, self.edge(), |_| {})
    }

    /// The force distribution along the edge, from the cusp to the uncut surface. The loads add up
    /// to the forces of [`Self::predict`].
    ///
    /// # Errors
    ///
    /// As [`Self::predict`].
    pub fn distribution(
        &self,
        material: &Material,
        model: Model,
    ) -> Result<Vec<ElementLoad>, CutError> {
        let mut flank = Vec::new();
        let prediction = self
            .engagement
            .predict(material, model, self.edge(), |load| flank.push(load))?;

        let loads = self
            .section
            .elements()
            .iter()
            .enumerate()
            .map(|(index, &element)| ElementLoad {
                element,
                normal_rake: self.rake_plane.normal_rake_across(element.normal_angle),
                inclination: self.rake_plane.inclination_across(element.normal_angle),
                rake: prediction.rake * (element.area / self.section.area()),
                flank: flank.get(index).copied().unwrap_or_default(),
            });
        Ok(loads.collect())
    }

    /// The cutting force by Kienzle's formula with the constants of the material's catalogue group,
    /// to compare with a prediction. It is for a sharp tool of zero rake.
    pub fn catalogue_force(&self, material: &Material) -> Force {
        let (thickness, width) = self.nominal_section();
        crate::kienzle::force(material.catalogue_group().kienzle, thickness, width)
    }

    /// The forces by Kienzle's formula, with h = f sin κ and b = ap/sin κ.
    ///
    /// # Errors
    ///
    /// If the material has no Kienzle constants.
    pub fn kienzle(&self, material: &Material) -> Result<KienzleForces, CutError> {
        let (thickness, width) = self.nominal_section();
        KienzleForces::new(material, &self.engagement, thickness, width)
    }

    fn edge(&self) -> impl Iterator<Item = EdgeSegment> {
        self.section.elements().iter().map(|element| EdgeSegment {
            length: element.length,
            thickness: element.thickness,
            normal: element.normal_angle,
        })
    }
}
