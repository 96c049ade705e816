//! Column headings that workshops use for the shared parameters, besides the parameters' own names.

use crate::declaration::{AVERAGES, Doubt, Headings};
use crate::diagnostic::input_mark;

const TOOL: &[&str] = &["tool", "insert", "cutter", "cutting tool"];
const WORK: &[&str] = &["work", "workpiece", "part", "bar", "stock"];
const CUTTING: &[&str] = &["cutting"];

/// The headings of a tool dimension that has no synonyms: only a prefix such as `tool` is accepted.
pub(super) const OF_TOOL: Headings = Headings {
    prefixes: &[TOOL],
    ..Headings::NONE
};

pub(super) const MATERIAL: Headings = Headings {
    prefixes: &[WORK],
    ..Headings::NONE
};
pub(super) const HARDNESS: Headings = Headings {
    prefixes: &[WORK, &["material"], AVERAGES],
    doubts: &[Doubt {
        names: &["hb", "hbw", "hrc", "hv"],
        advice: "if it is the workpiece's hardness, name it `hardness_hb`, `hardness_hrc` or \
                 `hardness_hv`",
    }],
    ..Headings::NONE
};

pub(super) const SPEED: Headings = Headings {
    synonyms: &["vitesse de coupe"],
    prefixes: &[AVERAGES],
    units: &["sfm", "sfpm", "smm", "m/min"],
    ..Headings::NONE
};
pub(super) const RPM: Headings = Headings {
    synonyms: &["spindle rpm", "rotational speed"],
    units: &["rev/min", "tr/min", "u/min"],
    ..Headings::NONE
};
pub(super) const FEED: Headings = Headings {
    synonyms: &["feed per rev", "fpr", "avance"],
    prefixes: &[&["cutting", "tool"]],
    units: &["ipr", "mm/rev", "in/rev"],
    is_feed: true,
    ..Headings::NONE
};
pub(super) const FEED_PER_TOOTH: Headings = Headings {
    synonyms: &["fpt", "feed per flute"],
    units: &["ipt", "mm/tooth", "in/tooth"],
    doubts: &[Doubt {
        names: &["f", "fn", "feed", "feed rate", "ipr"],
        advice: "a feed may be per tooth, per revolution or per minute; \
                 if it is per tooth, name it `fz`, and if per minute, `vf`",
    }],
    ..FEED
};

pub(super) const DEPTH: Headings = Headings {
    synonyms: &["cut depth", "profondeur de passe"],
    prefixes: &[CUTTING, AVERAGES],
    ..Headings::NONE
};
pub(super) const AXIAL_DEPTH: Headings = Headings {
    synonyms: &[
        "cut depth",
        "profondeur de passe",
        "adoc",
        "axial doc",
        "axial depth of cut",
    ],
    ..DEPTH
};
pub(super) const WIDTH: Headings = Headings {
    synonyms: &["woc"],
    prefixes: &[CUTTING],
    ..Headings::NONE
};
pub(super) const RADIAL_DEPTH: Headings = Headings {
    synonyms: &["woc", "rdoc", "radial doc", "radial depth of cut"],
    ..Headings::NONE
};

const RADIUS_FOR_DIAMETER: Doubt = Doubt {
    names: &[
        "radius",
        "tool radius",
        "cutter radius",
        "work radius",
        "workpiece radius",
    ],
    advice: "give twice the radius as `diameter`",
};
pub(super) const DIAMETER: Headings = Headings {
    synonyms: &["dia", "diam", "ø", "durchmesser"],
    prefixes: &[WORK, CUTTING],
    doubts: &[RADIUS_FOR_DIAMETER],
    ..Headings::NONE
};
pub(super) const CUTTER_DIAMETER: Headings = Headings {
    prefixes: &[TOOL, CUTTING],
    doubts: &[
        Doubt {
            names: &["dcx", "dcn"],
            advice: "give the cutting diameter as `DC`",
        },
        RADIUS_FOR_DIAMETER,
    ],
    ..DIAMETER
};
pub(super) const TEETH: Headings = Headings {
    synonyms: &["zefp", "nof", "number of flutes", "no of teeth"],
    doubts: &[Doubt {
        names: &["zeff", "cict"],
        advice: "give the number of effective peripheral teeth as `ZEFP`",
    }],
    ..OF_TOOL
};
pub(super) const DIRECTION: Headings = Headings {
    synonyms: &["milling mode", "up down", "climb conventional"],
    prefixes: &[&["milling", "cut", "cutting"]],
    ..Headings::NONE
};
pub(super) const HELIX: Headings = Headings {
    synonyms: &["fha"],
    ..OF_TOOL
};

const ORTHOGONAL_RAKES: &[&str] = &["gamo", "orthogonal rake", "orthogonal rake angle"];
const NORMAL_RAKES: &[&str] = &["gamn", "normal rake", "normal rake angle"];
const OTHER_RAKES: Doubt = Doubt {
    names: &[
        "gamf",
        "gamp",
        "gan",
        "side rake",
        "back rake",
        "radial rake",
        "axial rake",
    ],
    advice: "it is measured in another plane than `rake`, or on the insert alone",
};
pub(super) const ORTHOGONAL_RAKE: Headings = Headings {
    synonyms: ORTHOGONAL_RAKES,
    doubts: &[
        Doubt {
            names: NORMAL_RAKES,
            advice: "`rake` is the orthogonal rake here, and tan γo = tan γn / cos λs",
        },
        OTHER_RAKES,
    ],
    ..OF_TOOL
};
const ORTHOGONAL_FOR_NORMAL: Doubt = Doubt {
    names: ORTHOGONAL_RAKES,
    advice: "`rake` is the normal rake here, and tan γn = tan γo · cos λs",
};
pub(super) const NORMAL_RAKE: Headings = Headings {
    synonyms: NORMAL_RAKES,
    doubts: &[ORTHOGONAL_FOR_NORMAL, OTHER_RAKES],
    ..OF_TOOL
};
pub(super) const RAKE_OF_MEASURED_CHIP: Headings = Headings {
    doubts: &[
        Doubt {
            names: &["α", "alpha"],
            advice: "α is the rake in American textbooks and the clearance in ISO 3002; if it is \
                     the rake, name it `rake`",
        },
        ORTHOGONAL_FOR_NORMAL,
        OTHER_RAKES,
    ],
    ..NORMAL_RAKE
};
pub(super) const THICKNESS_OF_MEASURED_CUT: Headings = Headings {
    doubts: &[Doubt {
        names: &["f", "feed", "feed rate"],
        advice: "the uncut chip thickness is the feed times the sine of the entering angle; if \
                 that angle is 90°, name the column `thickness`",
    }],
    ..Headings::NONE
};
pub(super) const CLEARANCE: Headings = Headings {
    doubts: &[Doubt {
        names: &["an", "alp"],
        advice: "give the clearance angle of the main edge, as mounted in the holder, as \
                 `clearance_deg`",
    }],
    ..OF_TOOL
};
pub(super) const INCLINATION: Headings = Headings {
    synonyms: &["lams"],
    ..OF_TOOL
};
pub(super) const ENTERING_ANGLE: Headings = Headings {
    complements: &["psir"],
    doubts: &[
        Doubt {
            names: &["approach angle", "lead angle", "side cutting edge angle"],
            advice: "catalogues measure it from either axis, \
                     so give the angle to the feed as `entering_angle_deg`, \
                     or 90° less that angle as `PSIR`",
        },
        Doubt {
            names: &["krins"],
            advice: "it is the angle of the insert alone, so give the holder's entering angle as \
                     `KAPR`",
        },
    ],
    ..OF_TOOL
};
pub(super) const NOSE_RADIUS: Headings = Headings {
    synonyms: &["tip radius", "nose rad", "tnr"],
    doubts: &[Doubt {
        names: &["radius", "tool radius"],
        advice: "if it is the nose radius, name it `nose_radius`",
    }],
    ..OF_TOOL
};
pub(super) const EDGE_RADIUS: Headings = Headings {
    synonyms: &["hone radius"],
    ..OF_TOOL
};
pub(super) const CHAMFER_WIDTH: Headings = Headings {
    synonyms: &["bn"],
    ..OF_TOOL
};
pub(super) const CHAMFER_ANGLE: Headings = Headings {
    doubts: &[Doubt {
        names: &["gb"],
        advice: "give the angle from the rake face, as a positive number, in `chamfer_angle_deg`",
    }],
    ..OF_TOOL
};
pub(super) const WEAR: Headings = Headings {
    synonyms: &["wear land", "flank wear width"],
    prefixes: &[TOOL, AVERAGES],
    ..Headings::NONE
};

const AXES: &[&str] = &["fx", "fy", "fz"];
pub(super) const AXES_IN_TURNING: &[Doubt] = &[
    Doubt {
        names: AXES,
        advice: concat!(
            "dynamometers differ in their axes, so name the forces `Fc`, `Ff` and `Fp`, \
             or give each its role with ",
            input_mark!(),
            "column NAME=cutting-force, feed-force or passive-force"
        ),
    },
    AMBIGUOUS_FT,
];
pub(super) const TANGENTIAL_OR_THRUST: &[Doubt] = &[AMBIGUOUS_FT];
const AMBIGUOUS_FT: Doubt = Doubt {
    names: &["ft"],
    advice: concat!(
        "it may be the tangential force or the thrust, so give its role with \
             ",
        input_mark!(),
        "column Ft=cutting-force, feed-force or passive-force"
    ),
};
pub(super) const AXES_IN_MILLING: &[Doubt] = &[Doubt {
    names: AXES,
    advice: concat!(
        "dynamometers differ in their axes, so give each force its role with \
             ",
        input_mark!(),
        "column NAME=mean-feed-force, mean-normal-force or mean-axial-force"
    ),
}];
