//! Columns that pass through, but look as if they were meant to be read.

use shearplane_tables::{Header, shortened};
use shearplane_units::Unit;

use super::synonyms::AVERAGES;
use super::vocabulary::Meaning;
use crate::diagnostic::Diagnostic;

/// Headings that mean different things in different workshops, or nearly a parameter.
struct Ambiguous {
    names: &'static [&'static str],
    /// A name of the meaning that they come near.
    near: &'static str,
    advice: &'static str,
}

const AXES: &[&str] = &["fx", "fy", "fz"];

const AMBIGUOUS: &[Ambiguous] = &[
    Ambiguous {
        names: &["hb", "hbw", "hrc", "hv"],
        near: "hardness",
        advice: "if it is the work's, name it `hardness_hb`, `hardness_hrc` or `hardness_hv`",
    },
    Ambiguous {
        names: &["approach angle", "lead angle", "side cutting edge angle"],
        near: "entering-angle",
        advice: "catalogues measure it from either axis, \
                 so give the angle to the feed as `entering_angle_deg`, \
                 or 90° less that angle as `PSIR`",
    },
    Ambiguous {
        names: &["krins"],
        near: "entering-angle",
        advice: "it is the insert's, so give the holder's as `KAPR`",
    },
    Ambiguous {
        names: AXES,
        near: "cutting_force",
        advice: "dynamometers differ in their axes, so name the forces `Fc`, `Ff` and `Fp`, \
                 or give each its role with --column NAME=cutting-force, feed-force or passive-force",
    },
    Ambiguous {
        names: AXES,
        near: "mean_feed_force",
        advice: "dynamometers differ in their axes, so give each force its role with \
                 --column NAME=mean-feed-force, mean-normal-force or mean-axial-force",
    },
    Ambiguous {
        names: &["f", "fn", "feed", "feed rate", "ipr"],
        near: "feed-per-tooth",
        advice: "a feed may be per tooth, per revolution or per minute; \
                 if it is per tooth, name it `fz`, and if per minute, `vf`",
    },
    Ambiguous {
        names: &["gamn", "normal rake", "normal rake angle"],
        near: "γo",
        advice: "`rake` is the orthogonal rake here, and tan γo = tan γn / cos λs",
    },
    Ambiguous {
        names: &["gamo", "orthogonal rake", "orthogonal rake angle"],
        near: "γn",
        advice: "`rake` is the normal rake here, and tan γn = tan γo · cos λs",
    },
    Ambiguous {
        names: &[
            "gamf",
            "gamp",
            "gan",
            "side rake",
            "back rake",
            "radial rake",
            "axial rake",
        ],
        near: "rake",
        advice: "it is measured in another plane than `rake`, or on the insert alone",
    },
    Ambiguous {
        names: &["an", "alp"],
        near: "clearance",
        advice: "give the main edge's clearance in the holder as `clearance_deg`",
    },
    Ambiguous {
        names: &["gb"],
        near: "chamfer-angle",
        advice: "give the angle from the rake face, as a magnitude, as `chamfer_angle_deg`",
    },
    Ambiguous {
        names: &["zeff", "cict"],
        near: "teeth",
        advice: "give the teeth that cut on the circumference as `ZEFP`",
    },
    Ambiguous {
        names: &["dcx", "dcn"],
        near: "cutter diameter",
        advice: "give the diameter that cuts as `DC`",
    },
    Ambiguous {
        names: &["radius", "tool radius"],
        near: "nose-radius",
        advice: "if it is the nose's, name it `nose_radius`",
    },
    Ambiguous {
        names: &[
            "radius",
            "tool radius",
            "cutter radius",
            "work radius",
            "workpiece radius",
        ],
        near: "diameter",
        advice: "give twice the radius as `diameter`",
    },
];

/// Words that make a heading another thing than the parameter that it mentions.
const OTHER_THINGS: &[&str] = &[
    "force", "error", "percent", "min", "max", "std", "sd", "chip", "hole", "id", "code", "level",
];

/// A heading's name and unit, without a word such as `Avg`.
pub(super) fn without_average(header: &Header) -> Header {
    let key = header.key();
    let words: Vec<&str> = key
        .split('_')
        .filter(|word| !AVERAGES.contains(word))
        .collect();
    Header::new(&words.join("_"))
}

pub(super) fn not_read(header: &Header, meant: &Meaning, advice: &str) -> Diagnostic {
    let message = format!(
        "column `{}` is not read and only passes through; {advice}",
        shortened(header.text())
    );
    Diagnostic::warning("column-not-read", message).about(&meant.flag())
}

/// A warning if the heading comes near one of these meanings, which no column gives.
pub(super) fn about_unread(header: &Header, unclaimed: &[&Meaning]) -> Option<Diagnostic> {
    let unclaimed = || unclaimed.iter().copied();
    let bare = without_average(header);
    let ambiguous = AMBIGUOUS
        .iter()
        .filter(|known| bare.reading(known.names).is_some())
        .find_map(|known| {
            let meant = unclaimed().find(|meaning| meaning.has_name(known.near))?;
            Some(not_read(header, meant, known.advice))
        });
    let misspelt = || {
        let meant = unclaimed().find(|meaning| resembles(header, meaning))?;
        let advice = match header.unit() {
            // The name is right, so the fault is in a row of units or a group's heading.
            Some(unit) if header.text() == meant.column => {
                format!("its unit, `{}`, does not fit its name", shortened(unit))
            }
            _ => format!("did you mean `{}`?", meant.column),
        };
        Some(not_read(header, meant, &advice))
    };
    let mentioned = || {
        let meant = unclaimed().find(|meaning| mentions(header, meaning))?;
        let advice = format!(
            "if it is the {}, say so with --column '{}={}', and if not, --ignore it",
            meant.stem.replace('_', " "),
            shortened(header.text()),
            meant.flag()
        );
        Some(not_read(header, meant, &advice))
    };
    ambiguous.or_else(misspelt).or_else(mentioned)
}

/// Whether a parameter's name stands among other words, with no unit of another kind.
fn mentions(header: &Header, meaning: &Meaning) -> bool {
    let key = header.key();
    let padded = format!("_{key}_");
    let has = |name: &str| padded.contains(&format!("_{}_", name.replace([' ', '-'], "_")));

    let stated = header.reading(&[&key]).and_then(|unit| Unit::find(&unit));
    let is_tools = has("tool") && (meaning.is_hardness() || meaning.stem == "diameter");
    meaning.parameter.is_some()
        && meaning.dimension.is_some()
        && stated.is_none_or(|unit| Some(unit.dimension()) == meaning.dimension)
        && !is_tools
        && !OTHER_THINGS.iter().any(|word| has(word))
        && (meaning.names.iter())
            // `speed` and `feed` are also aliases of other parameters.
            .filter(|name| **name == meaning.names[0] || name.contains(' '))
            .any(|name| has(name))
}

/// Whether a heading is a slip of the pen away from this meaning, or has it with an unknown unit.
fn resembles(header: &Header, meaning: &Meaning) -> bool {
    // Comparing spellings takes time, and no name comes near this length.
    const MAX_KEY_BYTES: usize = 200;
    let key = header.key();
    if key.len() > MAX_KEY_BYTES {
        return false;
    }

    let words: Vec<&str> = key.split('_').collect();
    (words.len().saturating_sub(2).max(1)..=words.len()).any(|end| {
        let name = words[..end].join("_");
        let rest = words[end..].join("_");
        let slips = strsim::damerau_levenshtein(&name, &meaning.stem);
        let has_unit = rest.is_empty()
            || Unit::find(&rest).is_some_and(|unit| Some(unit.dimension()) == meaning.dimension);
        let odd_unit = slips == 0 && end + 1 == words.len() && meaning.dimension.is_some();
        odd_unit
            || (has_unit && name.len() > 2 && slips <= if meaning.stem.len() > 7 { 2 } else { 1 })
    })
}
