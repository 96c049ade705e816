//! The kinds of cut that a material is calibrated to.

use shearplane_forces::drilling::DrillingCut;
use shearplane_forces::geometry::Tool;
use shearplane_forces::{
    CutError, Forces, Model, OrthogonalCut, Prediction, ROOM_TEMPERATURE, TurningCut,
};
use shearplane_materials::Material;
use shearplane_units::{Force, Length, Speed, Temperature, Torque};

/// A cut of any kind that a calibration can use.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
#[allow(
    clippy::large_enum_variant,
    reason = "a table holds one kind, so boxing saves nothing"
)]
pub enum Cut {
    /// A cut with one straight edge.
    Straight(OrthogonalCut),
    /// A turning cut.
    Turning(TurningCut),
    /// A drilling cut, always predicted by the default model. Its feed force is the thrust, and its
    /// cutting force is the torque divided by [`Cut::lever`].
    Drilling(DrillingCut),
}

impl Cut {
    /// Predicts the chip, the forces and the temperatures of the cut.
    ///
    /// # Errors
    ///
    /// As [`OrthogonalCut::predict`] or [`TurningCut::predict`].
    pub fn predict(&self, material: &Material, model: Model) -> Result<Prediction, CutError> {
        match self {
            Self::Straight(cut) => cut.predict(material, model),
            Self::Turning(cut) => cut.predict(material, model),
            Self::Drilling(cut) => {
                let drilling = cut.predict(material)?;
                let mut prediction = drilling.typical;
                prediction.rake = Forces {
                    cutting: on_lever(drilling.torque, cut),
                    feed: drilling.thrust,
                    passive: Force::ZERO,
                };
                prediction.flank = Forces::default();
                prediction.power = drilling.power;
                Ok(prediction)
            }
        }
    }

    /// The lever arm of a drill's torque: the mean radius of its cutting edge. It is `None` for
    /// other cuts.
    pub fn lever(&self) -> Option<Length> {
        match self {
            Self::Drilling(cut) => Some(lever(cut)),
            _ => None,
        }
    }

    /// The nominal uncut chip thickness h and width of cut b, as in Kienzle's formula.
    pub fn nominal_section(&self) -> (Length, Length) {
        self.conditions().nominal
    }

    /// The cutting force by the catalogue's formula for the material's group.
    pub fn catalogue_force(&self, material: &Material) -> Force {
        match self {
            Self::Straight(cut) => cut.catalogue_force(material),
            Self::Turning(cut) => cut.catalogue_force(material),
            Self::Drilling(cut) => cut.catalogue_force(material),
        }
    }

    pub(super) fn conditions(&self) -> Conditions {
        match self {
            Self::Straight(cut) => Conditions {
                speed: cut.speed(),
                tool: *cut.tool(),
                work_temperature: cut.work_temperature(),
                nominal: cut.nominal_section(),
            },
            Self::Turning(cut) => Conditions {
                speed: cut.speed(),
                tool: *cut.tool(),
                work_temperature: cut.work_temperature(),
                nominal: cut.nominal_section(),
            },
            Self::Drilling(cut) => Conditions {
                speed: cut.typical_speed(),
                tool: *cut.tool(),
                work_temperature: ROOM_TEMPERATURE,
                nominal: cut.nominal_section(),
            },
        }
    }
}

fn lever(cut: &DrillingCut) -> Length {
    (cut.drill().diameter() + cut.drill().pilot_diameter()) * 0.25
}

/// The cutting force that gives `torque` at the drill's lever arm.
pub(super) fn on_lever(torque: Torque, cut: &DrillingCut) -> Force {
    torque / lever(cut)
}

/// The conditions that every kind of cut has.
pub(super) struct Conditions {
    pub(super) speed: Speed,
    pub(super) tool: Tool,
    pub(super) work_temperature: Temperature,
    /// The nominal uncut chip thickness and width of cut, as in Kienzle's formula.
    pub(super) nominal: (Length, Length),
}
