//! One pair of axes, and what is drawn on it.

use std::ops::RangeInclusive;

/// A point in a panel's own units: x, then y.
pub type Point = (f64, f64);

/// The way in which a layer's points are drawn.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Mark {
    Line,
    LineWithMarkers,
    Markers,
    /// A thin solid line.
    Signal,
    /// A black line.
    Overlay,
    /// A wide, pale grey line.
    Underlay,
    /// Black markers.
    Dots,
    Arrow,
    Area,
    /// A thin grey line.
    Guide,
    /// A grey shape.
    Body,
    /// A tint between the x values of two points, over the whole height of the axes.
    Band,
    /// A tinted shape with no outline.
    Shade,
    /// A vertical line between two points, with a cap at each end.
    ErrorBar,
    /// A thin black line that marks an angle.
    Arc,
}

impl Mark {
    pub(crate) fn is_coloured(self) -> bool {
        !matches!(
            self,
            Self::Guide | Self::Body | Self::Overlay | Self::Underlay | Self::Dots | Self::Arc
        )
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Layer {
    pub(crate) mark: Mark,
    pub(crate) name: String,
    pub(crate) points: Vec<Point>,
    /// The layer's index in the cycle of colours, dash patterns and markers.
    pub(crate) style: usize,
}

/// A scalar field: quadrilateral cells with their values, and the label of the colour bar.
#[derive(Debug, Clone)]
pub(crate) struct Field {
    pub(crate) label: String,
    pub(crate) cells: Vec<([Point; 4], f64)>,
}

/// One pair of axes. Layers are drawn in the order in which they are added. Those that share a name
/// share a style and a legend entry, and an empty name has no entry. Points that are not finite are
/// left out.
#[derive(Debug, Clone)]
#[must_use]
pub struct Panel {
    pub(crate) title: String,
    pub(crate) x_label: String,
    pub(crate) y_label: String,
    pub(crate) to_scale: bool,
    pub(crate) from_zero: bool,
    pub(crate) layers: Vec<Layer>,
    pub(crate) field: Option<Field>,
    pub(crate) labels: Vec<(String, Point)>,
}

macro_rules! marks {
    ($($(#[$doc:meta])* $method:ident: $mark:ident;)*) => {$(
        $(#[$doc])*
        pub fn $method(self, name: &str, points: impl IntoIterator<Item = Point>) -> Self {
            self.layer(Mark::$mark, name, points)
        }
    )*};
}

impl Panel {
    /// A panel with empty axes. Each label should end in its unit.
    pub fn new(x_label: &str, y_label: &str) -> Self {
        let x_label = x_label.to_owned();
        let y_label = y_label.to_owned();
        Self {
            title: String::new(),
            x_label,
            y_label,
            to_scale: false,
            from_zero: false,
            layers: Vec::new(),
            field: None,
            labels: Vec::new(),
        }
    }

    /// Adds a title above the axes.
    pub fn titled(self, title: &str) -> Self {
        Self {
            title: title.to_owned(),
            ..self
        }
    }

    /// Gives both axes the same scale, so that shapes and angles are true.
    pub fn true_to_scale(self) -> Self {
        Self {
            to_scale: true,
            ..self
        }
    }

    /// Makes the y axis include zero.
    pub fn including_zero(self) -> Self {
        Self {
            from_zero: true,
            ..self
        }
    }

    marks! {
        /// A curve.
        line: Line;
        /// A curve with a marker at each point.
        marked_line: LineWithMarkers;
        /// Separate points.
        markers: Markers;
        /// A thin, solid curve, for a noisy signal.
        signal: Signal;
        /// A black curve, for a fit over signals.
        overlay: Overlay;
        /// A wide, pale curve, for a fit that is drawn before its signals and must not hide them.
        underlay: Underlay;
        /// Black dots, to mark points on other layers.
        dots: Dots;
        /// A filled shape.
        area: Area;
        /// A thin grey line, for constructions and references.
        guide: Guide;
        /// A grey shape, for a body that is not the subject.
        body: Body;
        /// A thin black line, to mark an angle.
        arc: Arc;
    }

    /// An arrow.
    pub fn arrow(self, name: &str, from: Point, to: Point) -> Self {
        self.layer(Mark::Arrow, name, [from, to])
    }

    /// Shades a range of y at each x, in the colour of the previous layer.
    pub fn interval(
        self,
        name: &str,
        ranges: impl IntoIterator<Item = (f64, RangeInclusive<f64>)>,
    ) -> Self {
        let (lows, highs): (Vec<Point>, Vec<Point>) = (ranges.into_iter())
            .map(|(x, range)| ((x, *range.start()), (x, *range.end())))
            .unzip();
        self.layer_in_last_style(
            Mark::Shade,
            name,
            lows.into_iter().chain(highs.into_iter().rev()),
        )
    }

    /// Adds measured points in the colour of the previous layer. Each comes with the half length of
    /// its error bar, or zero for none.
    pub fn measured(self, name: &str, points: &[(Point, f64)]) -> Self {
        let with_bar = |panel: Self, ((x, y), error): &(Point, f64)| {
            panel.layer_in_last_style(Mark::ErrorBar, "", [(*x, y - error), (*x, y + error)])
        };
        let panel = points
            .iter()
            .filter(|(_, error)| *error > 0.0)
            .fold(self, with_bar);
        panel.layer_in_last_style(Mark::Markers, name, points.iter().map(|(point, _)| *point))
    }

    /// Adds a short text beside a point, on the side where it hides the least.
    pub fn label(mut self, text: &str, point: Point) -> Self {
        self.labels
            .extend(is_finite(&point).then(|| (text.to_owned(), point)));
        self
    }

    fn layer_in_last_style(
        mut self,
        mark: Mark,
        name: &str,
        points: impl IntoIterator<Item = Point>,
    ) -> Self {
        self.layers.push(Layer {
            mark,
            name: name.to_owned(),
            points: points.into_iter().filter(is_finite).collect(),
            style: self.layers.last().map_or(0, |last| last.style),
        });
        self
    }

    /// Shades a range of the x axis.
    pub fn band(self, name: &str, from: f64, to: f64) -> Self {
        self.layer(Mark::Band, name, [(from, 0.0), (to, 0.0)])
    }

    /// Adds quadrilaterals coloured by their values, under all layers, with a labelled colour bar.
    pub fn field(self, label: &str, cells: impl IntoIterator<Item = ([Point; 4], f64)>) -> Self {
        let finite = |(corners, value): &([Point; 4], f64)| {
            value.is_finite() && corners.iter().all(is_finite)
        };
        Self {
            field: Some(Field {
                label: label.to_owned(),
                cells: cells.into_iter().filter(finite).collect(),
            }),
            ..self
        }
    }

    fn layer(mut self, mark: Mark, name: &str, points: impl IntoIterator<Item = Point>) -> Self {
        let coloured = || self.layers.iter().filter(|layer| layer.mark.is_coloured());
        let next = coloured().map(|layer| layer.style + 1).max().unwrap_or(0);
        let style = coloured()
            .find(|layer| layer.name == name)
            .map_or(next, |layer| layer.style);
        self.layers.push(Layer {
            mark,
            name: name.to_owned(),
            points: points.into_iter().filter(is_finite).collect(),
            style,
        });
        self
    }
}

fn is_finite((x, y): &Point) -> bool {
    x.abs() < 1e100 && y.abs() < 1e100
}
