//! Parses `--axes`, which maps the channels of a recording to force components.

use shearplane_dynamometer::Channel;
use shearplane_units::Dimension;

/// The names that `--axes` accepts: the forces of turning, those that only milling has, and those
/// of drilling. The torque must be last, because the analysis takes it from the end.
const FORCES: &[&str] = &[
    "cutting", "feed", "passive", "normal", "axial", "thrust", "torque",
];
const SIGNS: [char; 3] = ['+', '-', '−'];

/// Each mapped force, in the order of [`FORCES`], with the text that names its channels.
pub(super) struct Axes(Vec<(&'static str, String)>);

impl Axes {
    /// Reads `cutting=Fz,feed=Fx,passive=-2.5*Fy`, or sums such as `cutting=Fz1+Fz2`.
    pub(super) fn parse(text: &str) -> Result<Self, String> {
        let mut axes: Vec<(&str, String)> = Vec::new();
        for entry in text.split(',') {
            let fault = |cause: &str| format!("axes: `{}` {cause}", entry.trim());
            let (force, source) = entry
                .split_once('=')
                .ok_or_else(|| fault("should read like cutting=Fz, feed=-Fx or passive=2.5*Fy"))?;
            let known = FORCES
                .iter()
                .find(|known| known.eq_ignore_ascii_case(force.trim()));
            let force = known.ok_or_else(|| {
                fault(&format!(
                    "names no force; choose from {}",
                    FORCES.join(", ")
                ))
            })?;
            if source.contains('*') && !source.contains(SIGNS) && term(source).is_none() {
                return Err(fault("has a gain that is not a number"));
            }
            if axes.iter().any(|(known, ..)| known == force) {
                return Err(fault("maps a force for the second time"));
            }
            axes.push((force, source.trim().to_owned()));
        }
        axes.sort_by_key(|(force, ..)| FORCES.iter().position(|known| known == force));
        let axes = Self(axes);
        if axes.is_milling()
            && (axes.index_of("cutting").is_some() || axes.index_of("passive").is_some())
        {
            let cause = "axes: turning has cutting, feed and passive; \
                         milling has feed, normal and axial; these are mixed";
            return Err(cause.to_owned());
        }
        Ok(axes)
    }

    /// Whether every force is mapped with a gain.
    pub(super) fn has_gains(&self) -> bool {
        self.0.iter().all(|(_, source)| source.contains('*'))
    }

    pub(super) fn is_milling(&self) -> bool {
        self.index_of("normal").or(self.index_of("axial")).is_some()
    }

    /// The index of a force among the selected channels.
    pub(super) fn index_of(&self, force: &str) -> Option<usize> {
        self.0.iter().position(|(known, ..)| *known == force)
    }

    /// For each force, the channels to add and their gains.
    pub(super) fn sums(&self, channels: &[Channel]) -> Vec<Vec<(&str, f64)>> {
        let is_channel = |name: &str| {
            let is_named = |channel: &Channel| channel.name().to_lowercase() == name.to_lowercase();
            let is_number = name.bytes().all(|byte| byte.is_ascii_digit());
            channels.iter().any(is_named) || (is_number && !name.is_empty())
        };
        self.0
            .iter()
            .map(|(_, source)| terms(source, is_channel))
            .collect()
    }

    pub(super) fn names(&self) -> Vec<Name> {
        let name = |(force, ..): &(&str, String)| Name {
            stem: match *force {
                "thrust" | "torque" => (*force).to_owned(),
                _ => format!("{force}_force"),
            },
            dimension: if *force == "torque" {
                Dimension::Torque
            } else {
                Dimension::Force
            },
            bare_mean: !self.is_milling(),
        };
        self.0.iter().map(name).collect()
    }
}

/// Splits a sum of channels at its signs. A channel's own name may contain a sign, as Kistler's
/// `Fx1+2` does, so the longest name wins. Text that names no channel stays whole, for the error to
/// quote.
fn terms(mut source: &str, is_channel: impl Fn(&str) -> bool) -> Vec<(&str, f64)> {
    let mut terms = Vec::new();
    while !source.is_empty() || terms.is_empty() {
        let signs = source.rmatch_indices(SIGNS).map(|(offset, _)| offset);
        let known = [source.len()].into_iter().chain(signs).find_map(|end| {
            let term = term(&source[..end]).filter(|(name, _)| is_channel(name))?;
            Some((term, end))
        });

        let (term, end) = known.unwrap_or((term(source).unwrap_or((source, 1.0)), source.len()));
        terms.push(term);
        source = &source[end..];
    }
    terms
}

/// The channel and the gain of `Fz`, `-Fz`, `2.5*Fz` or `Fz*2.5`.
fn term(text: &str) -> Option<(&str, f64)> {
    let text = text.trim();
    let (sign, text) = match text.strip_prefix(['-', '−']) {
        Some(rest) => (-1.0, rest),
        None => (1.0, text.trim_start_matches('+')),
    };

    let gain = |text: &str| Dimension::Ratio.parse(text).ok();
    let (channel, gain) = match text.split_once('*') {
        None => (text, 1.0),
        Some((left, right)) => {
            (gain(left).map(|gain| (right, gain))).or(gain(right).map(|gain| (left, gain)))?
        }
    };
    Some((channel.trim(), sign * gain))
}

/// The name and the dimension of a channel's result columns.
#[derive(Clone, PartialEq)]
pub(super) struct Name {
    pub(super) stem: String,
    pub(super) dimension: Dimension,
    /// Whether the mean's column has no `mean_` prefix, so that in turning and drilling it matches
    /// the column of the predicting commands.
    bare_mean: bool,
}

impl Name {
    /// The channels' own names, made unique. The name of a channel that is not a force ends in its
    /// unit.
    pub(super) fn of_channels(channels: &[Channel]) -> Vec<Self> {
        let mut names: Vec<Self> = Vec::new();
        for (index, channel) in channels.iter().enumerate() {
            let text = format!(
                "{} {}",
                channel.name(),
                if channel.is_force() {
                    ""
                } else {
                    channel.unit()
                }
            )
            .to_lowercase();
            let mut stem = text
                .split(|letter: char| !letter.is_alphanumeric())
                .filter(|word| !word.is_empty())
                .collect::<Vec<_>>()
                .join("_");
            while stem.is_empty() || names.iter().any(|name| name.stem == stem) {
                stem += &format!("_{}", index + 1);
            }
            names.push(Self {
                stem,
                dimension: if channel.is_force() {
                    Dimension::Force
                } else {
                    Dimension::Ratio
                },
                bare_mean: false,
            });
        }
        names
    }

    /// The column stems of the channel's mean, standard deviation, minimum and maximum.
    pub(super) fn statistics(&self) -> [String; 4] {
        [
            if self.bare_mean { "" } else { "mean_" },
            "spread_",
            "min_",
            "max_",
        ]
        .map(|prefix| format!("{prefix}{}", self.stem))
    }
}
