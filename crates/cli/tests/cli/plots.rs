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
