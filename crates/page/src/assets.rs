//! The page's own files, which are compiled into the program.

use crate::reply::Content;

/// Pairs the name of each file in this folder of the crate with its content.
macro_rules! embedded {
    ($folder:literal: $($name:literal),+ $(,)?) => {
        &[$(($name, include_str!(concat!("../", $folder, "/", $name)))),+]
    };
}

static ASSETS: &[(&str, &str)] = embedded!("assets":
    "index.html",
    "icon.svg",
    "base.css",
    "form.css",
    "results.css",
    "main.js",
    "answer.js",
    "api.js",
    "calibration.js",
    "catalogue.js",
    "dom.js",
    "dropping.js",
    "equivalents.js",
    "field.js",
    "files.js",
    "form.js",
    "grid.js",
    "kept.js",
    "library.js",
    "materials.js",
    "messages.js",
    "quantities.js",
    "quantity-field.js",
    "reading.js",
    "setups.js",
    "sheet.js",
    "takeaway.js",
    "workbench.js",
);

/// The files of the examples. They are copies of fixtures, since a packaged crate holds only its
/// own folder.
static SAMPLES: &[(&str, &str)] = embedded!("samples":
    "shaturov-speed.csv",
    "six-cuts.csv",
    "synthetic-feed-stop.csv",
);

pub(crate) fn sample_names() -> impl Iterator<Item = &'static str> {
    SAMPLES.iter().map(|(name, _)| *name)
}

/// The file at this path of the page's address.
pub(crate) fn find(path: &str) -> Option<Content> {
    let (files, wanted) = match path.strip_prefix("/samples/") {
        Some(name) => (SAMPLES, name),
        None if path == "/" => (ASSETS, "index.html"),
        None => (ASSETS, path.strip_prefix('/')?),
    };
    let (name, text) = files.iter().find(|(name, _)| *name == wanted)?;
    let media_type = match name.rsplit_once('.')?.1 {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "svg" => "image/svg+xml",
        _ => "text/csv; charset=utf-8",
    };
    Some(Content::new(media_type, *text))
}
