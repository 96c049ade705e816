//! Exports a figure as PNG or PDF. Both are rendered from the SVG with the bundled font DejaVu
//! Sans, so they are the same on every machine.

use std::collections::BTreeSet;
use std::fmt;
use std::path::Path;

use krilla::Document;
use krilla::page::PageSettings;
use krilla_svg::{SurfaceExt, SvgSettings};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Options, Tree};

use crate::{Figure, PlotError};

/// The resolution of an SVG, in pixels per inch.
const SVG_DPI: f32 = 96.0;
/// The resolution of a PNG of a figure with a size on paper, in pixels per inch.
const PRINT_DPI: f32 = 600.0;
/// The resolution of a PNG of any other figure, in pixels per inch.
const SCREEN_DPI: f32 = 192.0;
const POINTS_PER_INCH: f32 = 72.0;
/// The most pixels in a PNG. A larger figure is rendered at a lower resolution.
const MAX_PIXELS: f32 = 25e6;
const INCHES_PER_METRE: f32 = 39.370_08;
const MAX_LISTED_GLYPHS: usize = 20;

/// The file format of a figure.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Vector graphics whose text stays text, in the viewer's font.
    Svg,
    /// A raster image.
    Png,
    /// Vector graphics with the font embedded.
    Pdf,
}

impl Format {
    /// The format that a path's extension names. A path with no extension is SVG.
    ///
    /// # Errors
    ///
    /// If the extension is not `svg`, `png` or `pdf`.
    pub fn of(path: &Path) -> Result<Self, PlotError> {
        let extension = path
            .extension()
            .map(|extension| extension.to_string_lossy().to_lowercase());
        match extension.as_deref() {
            None | Some("svg") => Ok(Self::Svg),
            Some("png") => Ok(Self::Png),
            Some("pdf") => Ok(Self::Pdf),
            Some(_) => Err(PlotError::new(
                "name a file that ends in .svg, .png or .pdf",
            )),
        }
    }
}

impl Figure {
    /// The figure as the bytes of a file in this format.
    ///
    /// # Errors
    ///
    /// As [`Figure::to_svg`].
    pub fn to_bytes(&self, format: Format) -> Result<Vec<u8>, PlotError> {
        let svg = self.to_svg()?;
        match format {
            Format::Svg => Ok(svg.into_bytes()),
            Format::Png => png(
                &tree(&svg)?,
                if self.size.is_some() {
                    PRINT_DPI
                } else {
                    SCREEN_DPI
                },
            ),
            Format::Pdf => pdf(&tree(&svg)?),
        }
    }

    /// The characters of the figure's text that this format cannot show, if there are any. An SVG
    /// shows all, since it uses the viewer's fonts.
    pub fn missing_glyphs(&self, format: Format) -> Option<MissingGlyphs> {
        if format == Format::Svg {
            return None;
        }
        let font = ttf_parser::Face::parse(dejavu::sans::regular(), 0).ok()?;
        let svg = self.to_svg().ok()?;
        let is_missing = |letter: &char| !letter.is_ascii() && font.glyph_index(*letter).is_none();
        let missing: BTreeSet<char> = svg.chars().filter(is_missing).collect();
        (!missing.is_empty()).then_some(MissingGlyphs(missing))
    }
}

/// Characters that the font of a PNG or a PDF lacks. It displays as a warning for the user.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct MissingGlyphs(BTreeSet<char>);

impl fmt::Display for MissingGlyphs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let listed: String = self.0.iter().take(MAX_LISTED_GLYPHS).collect();
        let more = if self.0.len() > MAX_LISTED_GLYPHS {
            "…"
        } else {
            ""
        };
        write!(
            f,
            "the font of PNG and PDF figures has no glyph for `{listed}{more}`, so that text is \
             not shown correctly; an SVG figure uses the viewer's fonts"
        )
    }
}

fn tree(svg: &str) -> Result<Tree, PlotError> {
    let mut options = Options::default();
    let fonts = options.fontdb_mut();
    fonts.load_font_data(dejavu::sans::regular().to_vec());
    fonts.set_sans_serif_family("DejaVu Sans");
    Tree::from_str(svg, &options).map_err(PlotError::new)
}

fn pdf(tree: &Tree) -> Result<Vec<u8>, PlotError> {
    let [width, height] =
        [tree.size().width(), tree.size().height()].map(|side| side * POINTS_PER_INCH / SVG_DPI);
    let size = krilla::geom::Size::from_wh(width, height)
        .ok_or_else(|| PlotError::new("the figure has no area"))?;

    let mut document = Document::new();
    let mut page = document.start_page_with(PageSettings::new(size));
    let mut surface = page.surface();
    surface.draw_svg(tree, size, SvgSettings::default());
    surface.finish();
    page.finish();
    document
        .finish()
        .map_err(|error| PlotError::new(format!("{error:?}")))
}

fn png(tree: &Tree, dpi: f32) -> Result<Vec<u8>, PlotError> {
    let size = tree.size();
    let scale = (dpi / SVG_DPI).min((MAX_PIXELS / (size.width() * size.height())).sqrt());
    let [width, height] = [size.width(), size.height()].map(|side| (side * scale).round() as u32);
    let mut pixmap =
        Pixmap::new(width, height).ok_or_else(|| PlotError::new("the figure has no area"))?;
    pixmap.fill(resvg::tiny_skia::Color::WHITE);
    resvg::render(
        tree,
        Transform::from_scale(scale, scale),
        &mut pixmap.as_mut(),
    );

    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    let per_metre = (scale * SVG_DPI * INCHES_PER_METRE).round() as u32;
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: png::Unit::Meter,
    }));
    let colours: Vec<u8> = pixmap
        .pixels()
        .iter()
        .flat_map(|pixel| [pixel.red(), pixel.green(), pixel.blue()])
        .collect();
    let mut writer = encoder.write_header().map_err(PlotError::new)?;
    writer
        .write_image_data(&colours)
        .and_then(|()| writer.finish())
        .map_err(PlotError::new)?;
    Ok(file)
}
