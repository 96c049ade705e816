//! The complete output of a run.

use std::path::PathBuf;

use serde::Serialize;
use shearplane_figures::Figure;
use shearplane_materials::{Material, MillingCoefficients};

use crate::diagnostic::Diagnostic;
use crate::layout::Layout;
use crate::listing::Listing;
use crate::record::Record;

/// The complete output of a run.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The column layout of the records.
    #[serde(skip)]
    pub layout: Layout,
    /// One record for each case, cut or row, in input order.
    pub records: Vec<Record>,
    /// The summary of a calibration.
    pub summary: Option<Summary>,
    /// The material or the milling coefficients that a calibration produced.
    #[serde(skip)]
    pub calibrated: Option<Calibrated>,
    /// The table of details, if it was requested.
    pub details: Option<Listing>,
    /// The figure, if it was requested and at least one case was solved.
    #[serde(skip)]
    pub figure: Option<Figure>,
    /// The diagnostics of the run as a whole, unless they were sent to a [`crate::Listener`].
    pub diagnostics: Vec<Diagnostic>,
    /// The recordings that `trace` read. [`crate::FilesRead`] has every file of any run.
    #[serde(skip)]
    pub files_read: Vec<PathBuf>,
}

impl Report {
    pub(crate) fn new(layout: Layout, records: Vec<Record>) -> Self {
        Self {
            layout,
            records,
            summary: None,
            calibrated: None,
            details: None,
            figure: None,
            diagnostics: Vec::new(),
            files_read: Vec::new(),
        }
    }
}

/// The results that describe a run as a whole, rather than one of its rows.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// A one-line title.
    pub title: String,
    /// Scalar results, as a table of one row.
    pub values: Listing,
    /// Results that are tables of their own.
    pub tables: Vec<Listing>,
    /// Notes on the assumptions that the run made.
    pub notes: Vec<Diagnostic>,
}

/// A calibrated material, or milling coefficients that belong to no material.
#[derive(Debug, Clone, PartialEq)]
pub struct Calibrated(pub(crate) Product);

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Product {
    Material {
        material: Box<Material>,
        description: String,
    },
    Coefficients {
        coefficients: MillingCoefficients,
        source: String,
    },
}

impl Calibrated {
    /// The calibrated material, renamed to `name`. Returns `None` for milling coefficients alone.
    pub fn material(&self, name: &str) -> Option<Material> {
        match &self.0 {
            Product::Material {
                material,
                description,
            } => Some(material.clone().renamed(name, description)),
            Product::Coefficients { .. } => None,
        }
    }

    /// The text of the material file, in which a material is renamed to `name`.
    pub fn to_toml(&self, name: &str) -> String {
        match &self.0 {
            Product::Material {
                material,
                description,
            } => material.clone().renamed(name, description).to_toml(),
            Product::Coefficients {
                coefficients,
                source,
            } => coefficients.to_toml(source),
        }
    }
}
