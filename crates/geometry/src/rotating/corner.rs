//! The arc between a mill's end and its side: a corner radius, a round insert or a ball.

use shearplane_units::{Angle, Length};

use super::{EdgeSlice, OutlinePoint, sliced};

/// Slices of a corner's arc. With this many, a ball end mill's mean forces are within 0.1 % of
/// their closed form.
const SLICES: usize = 32;

/// The corner arc in a mill's outline.
#[derive(Clone, Copy)]
pub(crate) struct Corner {
    radius: Length,
    /// The radius of the flat end, where the arc starts.
    flat: Length,
    /// The lead angle at which the arc joins the side.
    last_lead: Angle,
}

impl Corner {
    /// The arc that rounds a sharp corner at `sharp_radius` from the axis.
    pub(crate) fn new(radius: Length, sharp_radius: Length, entering_angle: Angle) -> Self {
        Self {
            radius,
            flat: sharp_radius - radius * (entering_angle * 0.5).tan(),
            last_lead: entering_angle,
        }
    }

    fn point(self, lead: Angle) -> OutlinePoint {
        let half_sine = (lead * 0.5).sin();
        OutlinePoint {
            radius: self.flat + self.radius * lead.sin(),
            height: self.radius * (2.0 * half_sine * half_sine),
        }
    }

    /// The point at which the arc joins the side.
    pub(crate) fn end(self) -> OutlinePoint {
        self.point(self.last_lead)
    }

    /// The lead angle at this height; above the arc, the side's lead angle.
    pub(crate) fn lead_at(self, height: Length) -> Angle {
        if height >= self.end().height {
            return self.last_lead;
        }
        Angle::from_radians(2.0 * (0.5 * (height / self.radius)).sqrt().asin())
    }

    /// The arc's highest point within this axial depth.
    pub(crate) fn top(self, depth: Length) -> OutlinePoint {
        self.point(self.lead_at(depth))
    }

    /// The arc up to this axial depth, as slices. A sharp corner has none.
    pub(crate) fn slices(self, depth: Length) -> impl Iterator<Item = EdgeSlice> {
        let count = if self.radius > Length::ZERO {
            SLICES
        } else {
            0
        };
        let lead = self.lead_at(depth);
        sliced(count, move |fraction| self.point(lead * fraction))
    }
}
