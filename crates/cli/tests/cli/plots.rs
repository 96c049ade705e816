//! What a plot shows, and its formats.

use crate::support::*;

#[test]
fn measurements_and_predicted_curves_share_one_panel() {
    let scratch = Scratch::new();
    scratch.write(
        "cuts.csv",
        "feed,Fc,Ff\n0.1,500,300\n0.1,540,340\n0.2,900,420\n0.3,1300,520\n",
    );
    scratch
        .run("turn --table cuts.csv --material c45 --speed 200 --depth 2 --plot cuts.svg")
        .ends(0, &[]);
    let svg = scratch.read("cuts.svg").replace('\u{a0}', " ");
    for text in [
        "Feed, mm",
        "Measured",
        "90 % prediction interval",
        "c45, speed 200 m/min, depth 2 mm",
    ] {
        assert_eq!(svg.matches(text).count(), 1, "{text}");
    }
}

#[test]
fn the_extension_chooses_the_format() {
    let scratch = Scratch::new();
    let sweep =
        "turn --material c45 --speed 150,200 --feed 0.2 --depth 2 --plot-size 90x70mm --plot";
    for (file, opening) in [
        ("a.png", &b"\x89PNG"[..]),
        ("a.PDF", b"%PDF"),
        ("a.svg", b"<svg width=\"90mm\" height=\"70mm\""),
    ] {
        scratch.run(&format!("{sweep} {file}")).ends(0, &[]);
        assert!(scratch.bytes(file).starts_with(opening), "{file}");
    }
    scratch
        .run(&format!("{sweep} a.gif"))
        .ends(2, &[".svg, .png or .pdf"]);
}

/// The text of the SVG figure that these arguments draw.
fn drawn(arguments: &str) -> String {
    let scratch = Scratch::with_fixtures();
    scratch
        .run(&format!("{arguments} --plot a.svg"))
        .ends(0, &[]);
    scratch.read("a.svg")
}

const CUT: &str = "turn --material c45 --speed 200 --feed 0.2 --depth 2";
const SLOT: &str = "trace fixtures/recordings/synthetic-slot-100.csv";

#[test]
fn a_title_is_replaced_or_removed() {
    for (arguments, own_title) in [(CUT, "model auto"), (SLOT, "synthetic-slot")] {
        assert!(drawn(arguments).contains(own_title));
        let replaced = drawn(&format!("{arguments} --plot-title 'Bar <7>'"));
        assert!(replaced.contains("Bar &lt;7&gt;") && !replaced.contains(own_title));
        assert!(!drawn(&format!("{arguments} --plot-title ''")).contains(own_title));
    }
}

#[test]
fn a_title_names_a_file_without_its_folder() {
    let sweep = "turn --material fixtures/materials/format-2-turning.toml --speed 150,200 --feed 0.2 --depth 2";
    for (arguments, name) in [
        (sweep, "format-2-turning.toml"),
        (SLOT, "synthetic-slot-100.csv"),
    ] {
        let svg = drawn(arguments);
        assert!(svg.contains(name) && !svg.contains("fixtures"), "{name}");
    }
}

#[test]
fn a_sweep_of_a_straight_cut_shows_the_shear_angle() {
    let svg =
        drawn("orthogonal --material c45 --speed 200 --thickness 0.2 --width 2 --rake -10:20:5");
    assert!(svg.contains("Shear angle, °") && svg.contains("Cutting force"));
}

#[test]
fn a_milling_recording_shows_one_revolution_and_its_spectrum() {
    let svg = drawn(&format!("{SLOT} --rpm 1200"));
    assert!(svg.contains("One revolution") && svg.contains("Frequency, Hz"));
    assert!(!drawn("trace fixtures/recordings/synthetic-feed-stop.csv").contains("Frequency, Hz"));
}

#[test]
fn a_glyph_that_the_font_lacks_gets_a_warning() {
    let scratch = Scratch::new();
    let warnings = |title: &str, file: &str| {
        scratch
            .run(&format!("{CUT} --plot-title {title} --plot {file}"))
            .ends(0, &[])
            .err
            .clone()
    };
    assert!(warnings("切削", "a.png").contains("no glyph for `切削`"));
    assert_eq!(
        warnings("切削", "a.svg") + &warnings("Сталь-φ", "a.pdf"),
        ""
    );
}
