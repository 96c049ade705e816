//! Places the point labels of a panel where they hide the least.

use plotters::style::text_anchor::HPos;

use crate::style::{Canvas, DrawResult, PX, Pixel, text_width, truncated, write};

const FONT_SIZE: i32 = 12;
/// The trial distances between a label's edge and its point, in pixels.
const DISTANCES: [i32; 3] = [3, 9, 16];
const DIRECTIONS: [Pixel; 8] = [
    (0, -1),
    (0, 1),
    (1, 0),
    (-1, 0),
    (1, -1),
    (-1, -1),
    (1, 1),
    (-1, 1),
];
/// The cost of overlapping another label or leaving the axes. Covering one pixel of a line costs 2.
const COLLISION_COST: usize = 1000;

/// A rectangle, given by its centre and its half width and half height.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub(crate) centre: Pixel,
    pub(crate) half: Pixel,
}

impl Frame {
    fn offsets(self, point: Pixel) -> Pixel {
        (
            (self.centre.0 - point.0).abs(),
            (self.centre.1 - point.1).abs(),
        )
    }

    fn contains(self, point: Pixel) -> bool {
        let (x, y) = self.offsets(point);
        x <= self.half.0 && y <= self.half.1
    }

    fn overlaps(self, other: Self) -> bool {
        let (x, y) = self.offsets(other.centre);
        x < self.half.0 + other.half.0 && y < self.half.1 + other.half.1
    }

    fn encloses(self, other: Self) -> bool {
        let (x, y) = self.offsets(other.centre);
        x + other.half.0 <= self.half.0 && y + other.half.1 <= self.half.1
    }
}

/// Points along a polyline, about one pixel apart.
pub(crate) fn points_along(path: &[Pixel]) -> impl Iterator<Item = Pixel> {
    path.windows(2).flat_map(|ends| {
        let (from, run, rise) = (ends[0], ends[1].0 - ends[0].0, ends[1].1 - ends[0].1);
        let steps = (run.abs().max(rise.abs()) / PX).max(1);
        (0..steps).map(move |step| (from.0 + run * step / steps, from.1 + rise * step / steps))
    })
}

/// Writes each label beside its point. Labels are placed in turn, where possible inside `axes` and
/// clear of `drawn_pixels` and of the earlier labels.
pub(crate) fn draw(
    canvas: &Canvas<'_>,
    labels: &[(&str, Pixel)],
    drawn_pixels: &[Pixel],
    axes: Frame,
) -> DrawResult {
    let mut taken: Vec<Frame> = Vec::new();
    for (text, point) in labels {
        let text = truncated(text, FONT_SIZE, 2 * axes.half.0);
        let half = (
            text_width(&text, FONT_SIZE) / 2 + PX,
            FONT_SIZE * PX / 2 + PX,
        );
        let candidates = DISTANCES.into_iter().flat_map(|distance| {
            DIRECTIONS.map(|(x, y)| {
                let centre = (
                    point.0 + x * (half.0 + distance * PX),
                    point.1 + y * (half.1 + distance * PX),
                );
                (distance as usize, Frame { centre, half })
            })
        });
        let cost = |(distance, frame): &(usize, Frame)| {
            let collisions = taken.iter().filter(|other| frame.overlaps(**other)).count()
                + usize::from(!axes.encloses(*frame));
            COLLISION_COST * collisions
                + 2 * drawn_pixels
                    .iter()
                    .filter(|pixel| frame.contains(**pixel))
                    .count()
                + distance
        };

        if let Some((_, frame)) = candidates.min_by_key(cost) {
            write(canvas, &text, FONT_SIZE, frame.centre, HPos::Center)?;
            taken.push(frame);
        }
    }
    Ok(())
}
