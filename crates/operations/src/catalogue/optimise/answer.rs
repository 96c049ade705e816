//! What people see of one chosen cut. The answer comes first.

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
        title: "What limits it",
        picks: Picks::Labelled(&["binding limits", "not checked"]),
    },
    Section {
        title: "Loads, with forces at the high end of their interval",
        picks: Picks::Loads,
    },
    Section {
        title: "To expect",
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
