//! All that a whole run gives.

use std::path::PathBuf;

use serde::Serialize;
use shearplane_figures::Figure;
use shearplane_materials::{Material, MillingCoefficients};

use crate::diagnostic::Diagnostic;
use crate::layout::Layout;
use crate::listing::Listing;
use crate::record::Record;

/// All that a whole run gives.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The records' columns.
    #[serde(skip)]
    pub layout: Layout,
    /// One for each case, cut or row, in input order.
    pub records: Vec<Record>,
    /// What a calibration found.
    pub summary: Option<Summary>,
    /// What a calibration made.
    #[serde(skip)]
    pub calibrated: Option<Calibrated>,
    /// What lies behind the one case, if it was asked for.
    pub details: Option<Listing>,
    /// The figure, if it was asked for and anything was solved.
    #[serde(skip)]
    pub figure: Option<Figure>,
    /// What was said beside the records, unless a [`crate::Listener`] heard it.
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

/// What a run found over all its rows.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// What it is about, in a line.
    pub title: String,
    /// Single values, as one row.
    pub values: Listing,
    /// Tables.
    pub tables: Vec<Listing>,
    /// What was assumed.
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
    /// The material, under this name.
    pub fn material(&self, name: &str) -> Option<Material> {
        match &self.0 {
            Product::Material {
                material,
                description,
            } => Some(material.clone().renamed(name, description)),
            Product::Coefficients { .. } => None,
        }
    }

    /// The text of its file, with the material under this name.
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
