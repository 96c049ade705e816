//! Headings beyond a parameter's own names: ISO 13399 symbols, shop abbreviations and usual
//! prefixes. A column under one of them is read only if no other column gives the parameter.
//!
//! Each entry starts with a name that tells its parameter from others of the same flag: `γo` is the
//! orthogonal rake, and `cutter diameter` is not the work's.

const SYNONYMS: &[(&str, &[&str])] = &[
    ("cutting speed", &["vitesse de coupe"]),
    ("rpm", &["spindle rpm", "rotational speed"]),
    ("feed", &["feed per rev", "fpr", "avance"]),
    ("fz", &["fpt", "feed per flute"]),
    ("depth of cut", &["cut depth", "profondeur de passe"]),
    ("axial depth", &["adoc", "axial doc", "axial depth of cut"]),
    ("width of cut", &["woc"]),
    ("ae", &["rdoc", "radial doc", "radial depth of cut"]),
    ("diameter", &["dia", "diam", "ø", "durchmesser"]),
    ("teeth", &["zefp", "nof", "number of flutes", "no of teeth"]),
    ("helix", &["fha"]),
    ("γo", &["gamo", "orthogonal rake", "orthogonal rake angle"]),
    ("γn", &["gamn", "normal rake", "normal rake angle"]),
    ("inclination", &["lams"]),
    ("nose-radius", &["tip radius", "nose rad", "tnr"]),
    ("edge-radius", &["hone radius"]),
    ("chamfer-width", &["bn"]),
    ("wear", &["wear land", "flank wear width"]),
];

/// Units that head a column on their own.
const UNITS_AS_NAMES: &[(&str, &[&str])] = &[
    ("cutting speed", &["sfm", "sfpm", "smm", "m/min"]),
    ("rpm", &["rev/min", "tr/min", "u/min"]),
    ("feed", &["ipr", "mm/rev", "in/rev"]),
    ("fz", &["ipt", "mm/tooth", "in/tooth"]),
];

/// Words before a name that leave its meaning as it is. `Tool hardness` is not the work's.
const PREFIXES: &[(&[&str], &[&str])] = &[
    (
        &["tool", "insert", "cutter", "cutting tool"],
        &[
            "nose-radius",
            "edge-radius",
            "wear",
            "rake",
            "clearance",
            "inclination",
            "entering-angle",
            "minor-angle",
            "chamfer-width",
            "chamfer-angle",
            "helix",
            "teeth",
            "runout",
            "holder",
            "cutter diameter",
        ],
    ),
    (
        &["work", "workpiece", "part", "bar", "stock"],
        &["work material", "hardness", "work diameter"],
    ),
    (&["material"], &["hardness"]),
    (&["cutting", "tool"], &["feed", "fz"]),
    (&["cutting"], &["width", "diameter", "depth"]),
    (AVERAGES, &["wear", "hardness", "cutting speed", "depth"]),
];

pub(super) const AVERAGES: &[&str] = &["avg", "average", "mean"];

/// Names that mean a feed per minute whatever their unit.
pub(super) const FEED_SPEEDS: &[&str] = &["vf", "table feed", "feed speed", "feed per minute"];
/// Names that mean a feed per minute if their unit is a speed.
pub(super) const FEEDS: &[&str] = &["feed", "feed rate", "f", "подача", "vorschub", "avance"];

/// These names with their synonyms, each also after its usual prefixes.
pub(super) fn widen(names: &[String]) -> Vec<String> {
    let has = |key: &str| names.iter().any(|name| name == key);
    let is_meant = |key: &&str| match *key {
        "work diameter" => has("diameter") && !has("cutter diameter"),
        key => has(key),
    };

    let mut plain = names.to_vec();
    let synonyms = SYNONYMS.iter().filter(|(key, _)| has(key));
    plain.extend(synonyms.flat_map(|(_, more)| more.iter().map(|name| (*name).to_owned())));

    // After a prefix, one letter may mean anything: `Avg T`, `Part D`.
    let words = || plain.iter().filter(|name| name.chars().count() > 1);
    let prefixed = PREFIXES
        .iter()
        .filter(|(_, keys)| keys.iter().any(is_meant))
        .flat_map(|(prefixes, _)| *prefixes)
        .flat_map(|prefix| words().map(move |name| format!("{prefix} {name}")));
    prefixed.chain(plain.iter().cloned()).collect()
}

/// The units that stand for the parameter with these names.
pub(super) fn units_as_names(names: &[String]) -> &'static [&'static str] {
    UNITS_AS_NAMES
        .iter()
        .find(|(key, _)| names.iter().any(|name| name == key))
        .map_or(&[], |(_, units)| units)
}
