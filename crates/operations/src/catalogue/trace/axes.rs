//! `--axes`: which channel is which force.

use shearplane_dynamometer::Channel;
use shearplane_units::Dimension;

/// The forces of turning, then those that only milling has.
const FORCES: [&str; 5] = ["cutting", "feed", "passive", "normal", "axial"];

/// Each mapped force, in the order of [`FORCES`], with its channel and gain.
pub(super) struct Axes(Vec<(&'static str, String, f64)>);

impl Axes {
    /// Reads `cutting=Fz,feed=Fx,passive=-2.5*Fy`.
    pub(super) fn parse(text: &str) -> Result<Self, String> {
        let mut axes: Vec<(&str, String, f64)> = Vec::new();
        for entry in text.split(',') {
            let fault = |cause: &str| format!("axes: `{}` {cause}", entry.trim());
            let (force, source) = entry
                .split_once('=')
                .ok_or_else(|| fault("should read like cutting=Fz, feed=-Fx or passive=2.5*Fy"))?;
            let known = FORCES
                .into_iter()
                .find(|known| known.eq_ignore_ascii_case(force.trim()));
            let force = known.ok_or_else(|| {
                fault(&format!(
                    "names no force; choose from {}",
                    FORCES.join(", ")
                ))
            })?;
            let (sign, source) = source
                .trim()
                .strip_prefix(['-', '−'])
                .map_or((1.0, source.trim().trim_start_matches('+')), |rest| {
                    (-1.0, rest)
                });
            let gain = |text: &str| Dimension::Ratio.parse(text).ok();
            let (channel, gain) = match source.split_once('*') {
                None => Some((source, 1.0)),
                Some((left, right)) => gain(left)
                    .map(|gain| (right, gain))
                    .or(gain(right).map(|gain| (left, gain))),
            }
            .ok_or_else(|| fault("has a gain that is not a number"))?;
            if axes.iter().any(|(known, ..)| *known == force) {
                return Err(fault("maps a force for the second time"));
            }
            axes.push((force, channel.trim().to_owned(), sign * gain));
        }
        axes.sort_by_key(|(force, ..)| FORCES.iter().position(|known| known == force));
        let axes = Self(axes);
        if axes.is_milling() && (axes.place("cutting").is_some() || axes.place("passive").is_some())
        {
            let cause = "axes: turning has cutting, feed and passive; \
                         milling has feed, normal and axial; these are mixed";
            return Err(cause.to_owned());
        }
        Ok(axes)
    }

    fn is_milling(&self) -> bool {
        self.place("normal").or(self.place("axial")).is_some()
    }

    /// The place of a force among the selected channels.
    pub(super) fn place(&self, force: &str) -> Option<usize> {
        self.0.iter().position(|(known, ..)| *known == force)
    }

    pub(super) fn choices(&self) -> Vec<(&str, f64)> {
        self.0
            .iter()
            .map(|(_, channel, gain)| (channel.as_str(), *gain))
            .collect()
    }

    pub(super) fn names(&self) -> Vec<Name> {
        let name = |(force, ..): &(&str, String, f64)| Name {
            stem: format!("{force}_force"),
            is_force: true,
            bare_mean: !self.is_milling(),
        };
        self.0.iter().map(name).collect()
    }
}

/// What a channel's columns are called.
#[derive(Clone, PartialEq)]
pub(super) struct Name {
    pub(super) stem: String,
    pub(super) is_force: bool,
    /// In turning, the mean is the column that the predicting commands have.
    bare_mean: bool,
}

impl Name {
    /// The channels' own names, made unique. A channel that is no force ends in its own unit.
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
                is_force: channel.is_force(),
                bare_mean: false,
            });
        }
        names
    }

    /// The stems of its mean, spread, lowest and highest value.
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
