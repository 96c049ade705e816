//! Places the labels of a panel where they cover least.

use plotters::style::text_anchor::HPos;

use crate::style::{Canvas, Drawn, PX, Pixel, fitted, text_width, write};

const TEXT: i32 = 12;
/// How far a label's edge may stand from its point, in pixels.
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
/// Covering another label, or leaving the axes, costs as much as covering so many pixels of line.
const COLLISION: usize = 1000;

/// A rectangle, by its centre and half its sides.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub(crate) centre: Pixel,
    pub(crate) half: Pixel,
}

impl Frame {
    fn gaps(self, point: Pixel) -> Pixel {
        (
            (self.centre.0 - point.0).abs(),
            (self.centre.1 - point.1).abs(),
        )
    }

    fn contains(self, point: Pixel) -> bool {
        let (x, y) = self.gaps(point);
        x <= self.half.0 && y <= self.half.1
    }

    fn overlaps(self, other: Self) -> bool {
        let (x, y) = self.gaps(other.centre);
        x < self.half.0 + other.half.0 && y < self.half.1 + other.half.1
    }

    fn encloses(self, other: Self) -> bool {
        let (x, y) = self.gaps(other.centre);
        x + other.half.0 <= self.half.0 && y + other.half.1 <= self.half.1
    }
}

/// The points of a path, a pixel apart.
pub(crate) fn along(path: &[Pixel]) -> impl Iterator<Item = Pixel> {
    path.windows(2).flat_map(|ends| {
        let (from, run, rise) = (ends[0], ends[1].0 - ends[0].0, ends[1].1 - ends[0].1);
        let steps = (run.abs().max(rise.abs()) / PX).max(1);
        (0..steps).map(move |step| (from.0 + run * step / steps, from.1 + rise * step / steps))
    })
}

/// Writes each label beside its point, inside `axes`, and off the `ink` and the other labels.
pub(crate) fn draw(
    canvas: &Canvas<'_>,
    labels: &[(&str, Pixel)],
    ink: &[Pixel],
    axes: Frame,
) -> Drawn {
    let mut taken: Vec<Frame> = Vec::new();
    for (text, point) in labels {
        let text = fitted(text, TEXT, 2 * axes.half.0);
        let half = (text_width(&text, TEXT) / 2 + PX, TEXT * PX / 2 + PX);
        let places = DISTANCES.into_iter().flat_map(|distance| {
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
            COLLISION * collisions
                + 2 * ink.iter().filter(|pixel| frame.contains(**pixel)).count()
                + distance
        };

        if let Some((_, frame)) = places.min_by_key(cost) {
            write(canvas, &text, TEXT, frame.centre, HPos::Center)?;
            taken.push(frame);
        }
    }
    Ok(())
}
