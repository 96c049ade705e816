//! A figure's size on paper.

use std::str::FromStr;

use shearplane_units::{Dimension, Length, Unit, check, split_number};

use crate::PlotError;

/// A figure's width on paper, and optionally its height. It parses from `90x70mm`, `3.5x2.8in` or
/// `90mm`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Size {
    pub(crate) width: Length,
    pub(crate) height: Option<Length>,
}

impl Size {
    /// A size with this width and height. Without a height, the figure is as tall as its panels
    /// need.
    ///
    /// # Errors
    ///
    /// If the width is outside 50 to 1000 mm, or the height outside 40 to 1000 mm.
    pub fn new(width: Length, height: Option<Length>) -> Result<Self, PlotError> {
        Ok(Self {
            width: check("the figure's width", width, 50.0..=1000.0).map_err(PlotError::new)?,
            height: (height
                .map(|height| check("the figure's height", height, 40.0..=1000.0))
                .transpose())
            .map_err(PlotError::new)?,
        })
    }
}

impl FromStr for Size {
    type Err = PlotError;

    fn from_str(text: &str) -> Result<Self, PlotError> {
        let unreadable = || PlotError::new("a size reads like 90x70mm, or 90mm for a width alone");
        let parts: Vec<&str> = text.split(['x', 'X', '×']).map(str::trim).collect();
        let (_, symbol) = parts
            .last()
            .and_then(|last| split_number(last))
            .ok_or_else(unreadable)?;
        let unit = match symbol {
            "" => Unit::workshop(Dimension::Length),
            _ => Dimension::Length.unit(symbol).map_err(|_| unreadable())?,
        };

        let length = |part: &str| {
            unit.parse(part)
                .map(Length::from_mm)
                .map_err(|_| unreadable())
        };
        match parts[..] {
            [width] => Self::new(length(width)?, None),
            [width, height] => Self::new(length(width)?, Some(length(height)?)),
            _ => Err(unreadable()),
        }
    }
}
