//! Results as figures. Only drawing happens here: every value comes from a model.

pub(crate) mod chart;
pub(crate) mod cut;
pub(crate) mod edge;
pub(crate) mod revolution;
pub(crate) mod signal;
pub(crate) mod surface;
pub(crate) mod zone;

use std::path::Path;

use clap::ArgMatches;
use shearplane_plot::{Figure, Point};
use shearplane_units::Angle;

use crate::failure::Failure;
use crate::report::write_file;

/// The file that `--plot` names, if it can take an SVG.
pub(crate) fn target(matches: &ArgMatches) -> Result<Option<&Path>, Failure> {
    let path = crate::arguments::path(matches, "plot");
    match path.and_then(Path::extension) {
        Some(ending) if !ending.eq_ignore_ascii_case("svg") => Err(Failure::at(
            "--plot",
            "plots are SVG; name a file that ends in .svg",
        )),
        _ => Ok(path),
    }
}

pub(crate) fn write(path: &Path, figure: &Figure) -> Result<(), Failure> {
    write_file(
        path,
        figure
            .to_svg()
            .map_err(|error| Failure::at("--plot", error))?
            .as_bytes(),
    )
}

/// The point this far from `from`, anticlockwise from the x axis.
fn towards(from: Point, distance: f64, angle: Angle) -> Point {
    let (sin, cos) = angle.sin_cos();
    (from.0 + distance * cos, from.1 + distance * sin)
}

fn circle(centre: Point, radius: f64) -> impl Iterator<Item = Point> {
    (0..=72).map(move |step| towards(centre, radius, Angle::from_degrees(5.0 * f64::from(step))))
}
