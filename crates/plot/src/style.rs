//! The colours, dash patterns, markers and fonts of a figure.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

pub(crate) type Canvas<'a> = DrawingArea<SVGBackend<'a>, Shift>;
pub(crate) type DrawResult = Result<(), DrawingAreaErrorKind<std::io::Error>>;
/// A point or a size in canvas units, of which [`PX`] make one pixel.
pub(crate) type Pixel = (i32, i32);

/// Canvas units per pixel. plotters draws on integer coordinates, so a finer grid keeps curves
/// smooth.
pub(crate) const PX: i32 = 5;
pub(crate) const GREY: RGBColor = RGBColor(120, 120, 120);
pub(crate) const PALE: RGBColor = RGBColor(228, 228, 228);

/// Okabe and Ito's palette, without its yellow, which is too faint on white.
const COLOURS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
];

/// The style of a legend sample that represents several colours: grey, solid and round.
pub(crate) const NEUTRAL: usize = usize::MAX;

pub(crate) fn colour(style: usize) -> RGBColor {
    if style == NEUTRAL {
        GREY
    } else {
        COLOURS[style % COLOURS.len()]
    }
}

/// The lengths of dash and gap, in pixels; `None` is a solid line.
pub(crate) fn dashes(style: usize) -> Option<(i32, i32)> {
    [None, Some((9, 3)), Some((3, 2))][style % 3]
}

/// A marker's shape, which is a regular polygon.
#[derive(Clone, Copy)]
struct Marker {
    corners: i32,
    /// The polygon's rotation, as a fraction of the angle between two corners.
    rotation: f64,
    /// The distance from the centre to a corner, in pixels.
    radius: f64,
}

const MARKERS: [Marker; 5] = [
    Marker {
        corners: 10,
        rotation: 0.0,
        radius: 3.2,
    },
    Marker {
        corners: 4,
        rotation: 0.5,
        radius: 4.0,
    },
    Marker {
        corners: 3,
        rotation: 0.0,
        radius: 4.4,
    },
    Marker {
        corners: 4,
        rotation: 0.0,
        radius: 4.0,
    },
    Marker {
        corners: 3,
        rotation: 0.5,
        radius: 4.4,
    },
];

/// A marker's corners around its centre.
pub(crate) fn marker(style: usize, (x, y): Pixel) -> Vec<Pixel> {
    let Marker {
        corners,
        rotation,
        radius,
    } = MARKERS[style % MARKERS.len()];

    let corner = |index: i32| {
        let (sin, cos) =
            (std::f64::consts::TAU * (f64::from(index) + rotation) / f64::from(corners)).sin_cos();
        let canvas_radius = radius * f64::from(PX);
        (
            x + (canvas_radius * sin).round() as i32,
            y - (canvas_radius * cos).round() as i32,
        )
    };
    (0..corners).map(corner).collect()
}

/// A font of this size in pixels. plotters expects the line height, which is 1.24 times the size.
pub(crate) fn font(pixels: i32) -> TextStyle<'static> {
    (
        "Helvetica, Arial, sans-serif",
        1.24 * f64::from(pixels * PX),
    )
        .into_font()
        .color(&BLACK)
}

/// A generous estimate of a text's width in canvas units. The true width is unknown, since the
/// viewer picks the font.
pub(crate) fn text_width(text: &str, pixels: i32) -> i32 {
    let tenths = |letter: char| match letter {
        ' ' | '.' | ',' | 'i' | 'l' | 't' | 'f' | 'j' | 'r' | '(' | ')' | '/' => 4,
        'm' | 'w' => 9,
        'a'..='z' | '0'..='9' => 6,
        '\u{2e80}'.. => 10,
        _ => 8,
    };
    text.chars().map(tenths).sum::<i32>() * pixels * PX / 10
}

/// The text cut to `max_width` with an ellipsis, and without the characters that XML forbids.
/// plotters escapes the markup.
pub(crate) fn truncated(text: &str, pixels: i32, max_width: i32) -> String {
    let allowed =
        |letter: &char| !letter.is_control() && !matches!(letter, '\u{fffe}' | '\u{ffff}');
    let mut text: String = text.chars().filter(allowed).take(300).collect();
    if text_width(&text, pixels) > max_width {
        while text_width(&text, pixels) + pixels * PX > max_width && text.pop().is_some() {}
        text.push('…');
    }
    text
}

/// The text wrapped into at most four lines of `max_width`. The last line is truncated if
/// necessary.
pub(crate) fn wrapped(text: &str, pixels: i32, max_width: i32) -> Vec<String> {
    const MAX_LINES: usize = 4;
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ').filter(|word| !word.is_empty()).take(200) {
        let is_full = lines.len() == MAX_LINES;
        match lines.last_mut() {
            Some(line) if is_full || text_width(&format!("{line} {word}"), pixels) <= max_width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
        .iter()
        .map(|line| truncated(line, pixels, max_width))
        .collect()
}

pub(crate) fn write(
    canvas: &Canvas<'_>,
    text: &str,
    pixels: i32,
    at: Pixel,
    side: HPos,
) -> DrawResult {
    if text.is_empty() {
        Ok(())
    } else {
        canvas.draw_text(text, &font(pixels).pos(Pos::new(side, VPos::Center)), at)
    }
}
