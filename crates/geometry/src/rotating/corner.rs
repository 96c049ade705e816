//! The arc between a mill's end and its side: a corner radius, a round insert or a ball.

use shearplane_units::{Angle, Length};

use super::{EdgeSlice, OutlinePoint, sliced};

/// With so many, a ball's mean forces are within 0.1 % of their closed form.
const SLICES: usize = 32;

#[derive(Clone, Copy)]
pub(crate) struct Corner {
    radius: Length,
    /// The radius of the flat end, where the arc starts.
    flat: Length,
    /// The lead angle at which it joins the side.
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

    /// Where it joins the side.
    pub(crate) fn end(self) -> OutlinePoint {
        self.point(self.last_lead)
    }

    /// The lead angle at this height; above the arc, the side's.
    pub(crate) fn lead_at(self, height: Length) -> Angle {
        if height >= self.end().height {
            return self.last_lead;
        }
        Angle::from_radians(2.0 * (0.5 * (height / self.radius)).sqrt().asin())
    }

    /// Its highest point within this depth.
    pub(crate) fn top(self, depth: Length) -> OutlinePoint {
        self.point(self.lead_at(depth))
    }

    pub(crate) fn slices(self, depth: Length) -> impl Iterator<Item = EdgeSlice> {
        let count = if self.radius > Length::ZERO {
            SLICES
        } else {
            0
        };
        let lead = self.lead_at(depth);
        sliced(count, move |share| self.point(lead * share))
    }
}
