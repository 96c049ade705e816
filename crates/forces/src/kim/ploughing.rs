//! A rounded edge pressed into the workpiece: its plastic zone and its forces.

use shearplane_geometry::Tool;
use shearplane_units::{Angle, Force, ForcePerLength, Length, Stress, check};

use crate::CutError;
use crate::chip::SQRT_3;

/// The default plastic friction factor μ on the edge. A mid-range value, assumed.
pub const USUAL_PLASTIC_FRICTION: f64 = 0.3;
/// The default coefficient of sliding friction μ₁ behind the edge. Assumed.
pub const USUAL_SLIDING_FRICTION: f64 = 0.2;
/// The Lode factor β of plane strain, 2/√3.
pub const PLANE_STRAIN_LODE: f64 = 2.0 / SQRT_3;

/// A rounded edge pressed into the workpiece, no deeper than its radius.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Ploughing {
    tool: Tool,
    thickness: f64,
    width: f64,
    /// The sine and cosine of the helix angle ω.
    pub(super) helix: (f64, f64),
    pub(super) plastic_friction: f64,
    pub(super) sliding_friction: f64,
    pub(super) recovery_length: f64,
    pub(super) lode: f64,
}

/// The size of the plastic zone.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Zone {
    /// The radial extent R − ρ of the zone from the edge.
    pub depth: Length,
    /// The extent B − b of the zone beyond the width of cut. It has no effect on a straight tooth.
    pub overhang: Length,
}

impl Ploughing {
    /// A straight tooth at this uncut chip thickness a and width b, with the default friction, in
    /// plane strain, and with no elastic contact behind the edge. The tool gives the edge radius ρ,
    /// the rake and the clearance.
    ///
    /// # Errors
    ///
    /// If the edge radius or the width is out of range, or as [`Self::with_thickness`].
    pub fn new(tool: &Tool, thickness: Length, width: Length) -> Result<Self, CutError> {
        check("edge radius", tool.edge_radius(), 1e-4..=1.0)?;
        Self::usual(tool, check("width", width, 1e-3..=10_000.0)?.mm()).with_thickness(thickness)
    }

    /// The ploughing of 1 mm of edge under a cut of any uncut chip thickness h. The ploughed layer
    /// is hρ/(h + ρ) thick: all of a very thin cut, and never more than the edge radius. Returns
    /// `None` if the edge is sharp or out of contact.
    pub(crate) fn under_chip(tool: &Tool, thickness: Length) -> Option<Self> {
        let thickness = 1.0 / (1.0 / thickness.mm() + 1.0 / tool.edge_radius().mm());
        (thickness > 1e-12).then_some(Self {
            thickness,
            ..Self::usual(tool, 1.0)
        })
    }

    fn usual(tool: &Tool, width: f64) -> Self {
        Self {
            tool: *tool,
            thickness: 0.0,
            width,
            helix: (0.0, 1.0),
            plastic_friction: USUAL_PLASTIC_FRICTION,
            sliding_friction: USUAL_SLIDING_FRICTION,
            recovery_length: 0.0,
            lode: PLANE_STRAIN_LODE,
        }
    }

    /// The same edge at another uncut chip thickness.
    ///
    /// # Errors
    ///
    /// If the thickness is below 10⁻⁷ mm, or above the edge radius, where a chip forms.
    pub fn with_thickness(self, thickness: Length) -> Result<Self, CutError> {
        let edge_radius = self.edge_radius();
        if thickness > edge_radius && thickness.mm().is_finite() {
            return Err(CutError::ChipForms {
                thickness,
                edge_radius,
            });
        }
        Ok(Self {
            thickness: check("thickness", thickness, 1e-7..=edge_radius.mm())?.mm(),
            ..self
        })
    }

    /// Gives the tooth a helix ω.
    ///
    /// # Errors
    ///
    /// If the helix is outside 0° to 75°.
    pub fn with_helix(self, helix: Angle) -> Result<Self, CutError> {
        Ok(Self {
            helix: check("helix", helix, 0.0..=75.0)?.sin_cos(),
            ..self
        })
    }

    /// Sets the plastic friction factor μ on the edge and the sliding friction μ₁ behind it.
    ///
    /// # Errors
    ///
    /// If the plastic friction is outside 0.01 to 0.5, or the sliding friction outside 0 to 2.
    pub fn with_friction(self, plastic: f64, sliding: f64) -> Result<Self, CutError> {
        let plastic_friction = check("plastic friction", plastic, 0.01..=0.5)?;
        Ok(Self {
            plastic_friction,
            sliding_friction: check("sliding friction", sliding, 0.0..=2.0)?,
            ..self
        })
    }

    /// Sets l₂, the length of elastic contact behind the edge.
    ///
    /// # Errors
    ///
    /// If the length is outside 0 to 10 mm.
    pub fn with_recovery_length(self, length: Length) -> Result<Self, CutError> {
        Ok(Self {
            recovery_length: check("recovery length", length, 0.0..=10.0)?.mm(),
            ..self
        })
    }

    /// Estimates the elastic recovery length l₂, which the paper does not give. The zone springs
    /// back by (R − ρ) β σs/E, and the contact ends where the edge's arc, or the flank beyond it,
    /// has risen that far.
    ///
    /// # Errors
    ///
    /// If the modulus is outside 10 to 1000 GPa.
    pub fn with_estimated_recovery(
        self,
        flow_stress: Stress,
        modulus: Stress,
    ) -> Result<Self, CutError> {
        let strain = self.lode * (flow_stress / check("elastic modulus", modulus, 1e4..=1e6)?);
        let spring_back = self.first_estimate().depth.mm() * strain;
        let radius = self.edge_radius().mm();
        let (sin, cos) = self.tool.clearance().sin_cos();
        let on_arc = spring_back.min(radius * (1.0 - cos));
        let recovery_length =
            (on_arc * (2.0 * radius - on_arc)).sqrt() + (spring_back - on_arc) * cos / sin;
        Ok(Self {
            recovery_length,
            ..self
        })
    }

    /// Sets the Lode factor β, from 1 to 2/√3.
    ///
    /// # Errors
    ///
    /// If the factor is outside 1 to 1.16.
    pub fn with_lode(self, lode: f64) -> Result<Self, CutError> {
        Ok(Self {
            lode: check("lode", lode, 1.0..=1.16)?,
            ..self
        })
    }

    /// The tool.
    pub fn tool(&self) -> &Tool {
        &self.tool
    }

    /// The edge radius ρ.
    pub fn edge_radius(&self) -> Length {
        self.tool.edge_radius()
    }

    /// The uncut chip thickness a.
    pub fn thickness(&self) -> Length {
        Length::from_mm(self.thickness)
    }

    /// l₂, the length of elastic contact behind the edge.
    pub fn recovery_length(&self) -> Length {
        Length::from_mm(self.recovery_length)
    }

    /// Whether the tooth has a helix, so that the zone has an overhang.
    pub fn is_helical(&self) -> bool {
        self.helix.0 > 0.0
    }

    /// l₁ = √(a(2ρ − a)), the length of contact ahead of the edge's lowest point.
    pub fn contact_length(&self) -> Length {
        Length::from_mm((self.thickness * (2.0 * self.edge_radius().mm() - self.thickness)).sqrt())
    }

    /// ν, the angle from the cutting speed to the wedge's axis of symmetry.
    pub fn wedge_axis(&self) -> Angle {
        self.tool.wedge_angle() * 0.5 + self.tool.rake()
    }

    /// The zone of eq. (10): R − ρ = 2 l₁ √μ and B − b = ρ √(μ/(4 + √μ − 2μ)).
    pub fn first_estimate(&self) -> Zone {
        let mu = self.plastic_friction;
        Zone {
            depth: self.contact_length() * (2.0 * mu.sqrt()),
            overhang: self.edge_radius() * (mu / (4.0 + mu.sqrt() - 2.0 * mu)).sqrt(),
        }
    }

    /// The zone of eq. (10) as printed, whose radicand has two signs flipped.
    pub fn printed_estimate(&self) -> Zone {
        let mu = self.plastic_friction;
        let overhang =
            (2.0 * mu * mu + 4.0 * mu - mu * mu.sqrt()).sqrt() / (mu.sqrt() - 2.0 * mu + 4.0);
        Zone {
            overhang: self.edge_radius() * overhang,
            ..self.first_estimate()
        }
    }

    /// The cutting and the thrust force per unit width, on a straight edge with the zone of eq.
    /// (10). The paper gives no directions, so P_d is taken as the cutting force (the drag), and
    /// the pressure σr on the edge times l₁ + l₂ as the thrust.
    pub(crate) fn edge_load(&self, flow_stress: Stress) -> [ForcePerLength; 2] {
        let zone = self.first_estimate();
        let pressure = flow_stress
            * (self.lode * (1.0 + self.sliding_friction * self.recovery_length / zone.depth.mm()));
        let drag =
            ForcePerLength::from_n_per_mm(self.force(zone, flow_stress).newtons() / self.width);
        [
            drag,
            pressure * (self.contact_length() + self.recovery_length()),
        ]
    }

    /// The force P_d = β σs √((b P cos ω)² + (Q sin ω)²) that deforms this zone, eq. (9).
    ///
    /// The paper prints it without the root, and with signs in Q that leave it no minimum.
    pub fn force(&self, zone: Zone, flow_stress: Stress) -> Force {
        let mu = self.plastic_friction;
        let l1 = self.contact_length().mm();
        let radius = self.edge_radius().mm();
        let x = zone.depth.mm();
        let y = zone.overhang.mm();
        let (sin, cos) = self.helix;
        let sliding = self.sliding_friction * self.recovery_length;
        let across = mu * l1 * l1 / x + x / 4.0 + mu * l1 + sliding;
        let along = if self.is_helical() {
            mu * radius * radius * l1 / (2.0 * y)
                + y * l1 * (2.0 + mu * l1 / x - mu)
                + sliding * self.width
        } else {
            0.0
        };
        Force::from_newtons(
            self.lode * flow_stress.mpa() * (self.width * across * cos).hypot(along * sin),
        )
    }
}
