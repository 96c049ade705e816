//! The paper's closed forms meet the general construction once mended, and miss it as printed.

#![allow(clippy::unwrap_used)]

mod equations;

/// The midpoint rule's error over the mesh stays below this, in mm.
const INTEGRAL_TOLERANCE: f64 = 1e-3;
/// The mesh samples a′ a ten-millionth of each piece inside its ends.
const TOLERANCE: f64 = 1e-5;
const INTEGRALS: [&str; 4] = ["(11)", "(14)", "(15)", "(16)"];

#[test]
fn every_closed_form_meets_the_construction() {
    let gaps = equations::gaps().unwrap();
    assert_eq!(gaps.len(), 14);
    for gap in gaps {
        let tolerance = if INTEGRALS.contains(&gap.equation) {
            INTEGRAL_TOLERANCE
        } else {
            TOLERANCE
        };
        assert!(gap.ours < tolerance, "{}: {} mm", gap.equation, gap.ours);
    }
}

#[test]
fn every_mend_is_needed() {
    let mut misprinted = Vec::new();
    for gap in equations::gaps().unwrap() {
        if gap
            .printed
            .is_some_and(|miss| miss > 10.0 * INTEGRAL_TOLERANCE)
        {
            misprinted.push(gap.equation);
        }
    }
    assert_eq!(
        misprinted,
        [
            "(16)",
            "(21)",
            "(23)",
            "(24)",
            "(26)",
            "After (29), with (30)"
        ]
    );
}
