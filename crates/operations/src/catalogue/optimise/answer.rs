//! The sections in which the table for people shows one optimised cut, the settings first.

use crate::layout::{Picks, Section};

pub(super) static ANSWER: &[Section] = &[
    Section {
        title: "Set on the machine",
        picks: Picks::Labelled(&[
            "rpm",
            "feed per minute",
            "speed",
            "feed",
            "feed per tooth",
            "depth",
            "radial depth",
            "direction",
        ]),
    },
    Section {
        title: "What limits the removal rate",
        picks: Picks::Labelled(&["binding limits", "not checked"]),
    },
    Section {
        title: "Loads, with forces at their upper prediction bound",
        picks: Picks::Loads,
    },
    Section {
        title: "Predicted results",
        picks: Picks::Labelled(&[
            "removal rate",
            "power",
            "torque",
            "mean torque",
            "cutting force",
            "peak force",
            "thrust",
            "roughness ra",
            "deflection",
            "diameter error",
            "wall error",
            "limit depth",
            "verdict",
        ]),
    },
];
