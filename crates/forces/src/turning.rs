//! Longitudinal turning with a nose radius: the chip section joined to the oblique cut.

use shearplane_geometry::{ChipSection, Edge, EdgeElement, RakePlane, Tool};
use shearplane_materials::Material;
use shearplane_units::{Angle, Force, Length, RemovalRate, Speed, Temperature};

use crate::conditions::{check_speed, check_work_temperature};
use crate::engagement::{EdgeSegment, Engagement};
use crate::{CutError, Finish, Forces, Insert, KienzleForces, Model, Prediction, ROOM_TEMPERATURE};

/// A turning cut. The tool's rake and inclination are γo and λs of the main edge.
///
/// All elements of the edge feed one chip, which has one shear angle and one flow direction. It is
/// solved on the chord between the working edge's ends. The chip sticks along the whole edge, thin
/// parts too, so the measured thrust is square to that chord rather than along the flow.
#[derive(Debug, Clone, PartialEq)]
pub struct TurningCut {
    engagement: Engagement,
    section: ChipSection,
    rake_plane: RakePlane,
    insert: Insert,
    feed: Length,
    depth: Length,
    /// Kienzle's thickness, f sin κ.
    nominal_thickness: Length,
    /// Kienzle's width, ap/sin κ.
    nominal_width: Length,
}

/// The load on one element of a turning tool's edge.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ElementLoad {
    /// The element.
    pub element: EdgeElement,
    /// Its own normal rake.
    pub normal_rake: Angle,
    /// Its own inclination.
    pub inclination: Angle,
    /// Its share of the chip's force.
    pub rake: Forces,
    /// The force on its rounded edge and flank.
    pub flank: Forces,
}

impl TurningCut {
    /// A cut at this feed per revolution and depth, in work at 25 °C.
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

    /// The roughness that it leaves.
    pub fn finish(&self) -> Finish {
        Finish::new(self.insert, self.feed, self.section.cusp_height())
    }

    /// Heats or cools the work.
    ///
    /// # Errors
    ///
    /// If the temperature is outside −200 to 3500 °C.
    pub fn with_work_temperature(mut self, temperature: Temperature) -> Result<Self, CutError> {
        self.engagement.work_temperature = check_work_temperature(temperature)?;
        Ok(self)
    }

    /// Checks that work of this diameter has room for the depth of cut.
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

    /// The predicted flow angle, in plan from the feed axis.
    pub fn flow_angle(&self) -> Angle {
        self.engagement.flow_angle
    }

    /// The volume removed in unit time.
    pub fn removal_rate(&self) -> RemovalRate {
        self.section.area() * self.engagement.speed
    }

    /// The tool.
    pub fn tool(&self) -> &Tool {
        &self.engagement.tool
    }

    /// The work's temperature.
    pub fn work_temperature(&self) -> Temperature {
        self.engagement.work_temperature
    }

    /// The cutting speed.
    pub fn speed(&self) -> Speed {
        self.engagement.speed
    }

    /// Kienzle's thickness h and width b: f sin κ and ap/sin κ.
    pub fn nominal_section(&self) -> (Length, Length) {
        (self.nominal_thickness, self.nominal_width)
    }

    /// The chip, the forces and the temperatures.
    ///
    /// # Errors
    ///
    /// If the work is not solid, if Oxley's theory has no solution, or if Merchant's friction is
    /// out of range or leaves no shear plane.
    pub fn predict(&self, material: &Material, model: Model) -> Result<Prediction, CutError> {
        self.engagement
            .predict(material, model, self.edge(), |_| {})
    }

    /// The forces along the edge, from the cusp to the uncut surface. They add up to the prediction's.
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
