//! The constants of the default cutting model, which stand apart from the published ones.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use shearplane_units::{Angle, Length, Speed, Temperature, check};

use crate::file::KienzleTable;
use crate::provenance::cited;
use crate::{KienzleLaw, Material, MaterialClass, MaterialError, Trust};

cited! {
    pub(crate) struct FittedTable {
        strength: f64,
        friction_deg: f64,
        friction_softening_deg: f64,
        shear_lag_deg: f64,
        edge_drag: f64,
        edge_pressure: f64,
        wear_pressure: f64,
        built_up_edge_c: f64,
        built_up_edge_effect: f64,
        cutting_error_percent: f64,
        thrust_error_percent: f64,
        #[serde(default)]
        cuts: usize,
        speed_m_min: Option<[f64; 2]>,
        thickness_mm: Option<[f64; 2]>,
        rake_deg: Option<[f64; 2]>,
        wear_mm: Option<[f64; 2]>,
        edge_radius_mm: Option<[f64; 2]>,
        work_temperature_c: Option<[f64; 2]>,
    }
}

/// What the default cutting model needs beyond the published constants.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct CuttingConstants {
    /// A factor on the flow stress.
    pub strength: f64,
    /// The friction angle at zero rake, with the contact at 70 % of the absolute melting point.
    pub friction: Angle,
    /// How far that angle falls as the contact's absolute temperature rises by a factor of e.
    pub friction_softening: Angle,
    /// How far the shear angle stays below Merchant's.
    pub shear_lag: Angle,
    /// A factor on the rounded edge's force along the cutting speed.
    pub edge_drag: f64,
    /// A factor on the rounded edge's force out of the work.
    pub edge_pressure: f64,
    /// The pressure on a wear land, over the flow stress.
    pub wear_pressure: f64,
    /// Below this contact temperature, unhardened steel cuts with a built-up edge.
    pub built_up_edge: Temperature,
    /// A factor on how much that edge lowers the forces. It depends on the tool.
    pub built_up_edge_effect: f64,
}

/// The measured cuts behind a set of [`CuttingConstants`].
#[derive(Debug, Clone, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Backing {
    /// How many there are.
    pub cuts: usize,
    /// What they cover.
    pub coverage: Option<Coverage>,
    /// The mean error to expect in the cutting force within that, as a share.
    pub cutting_error: f64,
    /// The same for the feed and the passive force.
    pub thrust_error: f64,
}

/// The conditions that a set of cuts covers.
#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Coverage {
    /// Cutting speeds.
    pub speed: RangeInclusive<Speed>,
    /// Mean uncut thicknesses.
    pub thickness: RangeInclusive<Length>,
    /// Effective rakes.
    pub rake: RangeInclusive<Angle>,
    /// Wear lands.
    pub wear: RangeInclusive<Length>,
    /// Edge radii.
    pub edge_radius: RangeInclusive<Length>,
    /// Temperatures of the work.
    pub work_temperature: RangeInclusive<Temperature>,
}

/// A material's `[fitted]` table, before it is checked.
#[derive(Debug, Clone, PartialEq)]
pub struct Fit(FittedTable);

impl Fit {
    /// Records constants, what backs them, and in `source` what they were fitted to. `held` names
    /// the keys that the cuts said nothing about. Numbers are kept to five digits.
    pub fn new(
        constants: CuttingConstants,
        backing: &Backing,
        source: &str,
        held: &[&str],
    ) -> Self {
        let kept = |value: f64| shearplane_units::round_to_digits(value, 5);
        let span = |ends: fn(&Coverage) -> [f64; 2]| {
            backing
                .coverage
                .as_ref()
                .map(|coverage| ends(coverage).map(kept))
        };
        Self(FittedTable {
            strength: kept(constants.strength),
            friction_deg: kept(constants.friction.degrees()),
            friction_softening_deg: kept(constants.friction_softening.degrees()),
            shear_lag_deg: kept(constants.shear_lag.degrees()),
            edge_drag: kept(constants.edge_drag),
            edge_pressure: kept(constants.edge_pressure),
            wear_pressure: kept(constants.wear_pressure),
            built_up_edge_c: kept(constants.built_up_edge.celsius()),
            built_up_edge_effect: kept(constants.built_up_edge_effect),
            cutting_error_percent: (1000.0 * backing.cutting_error).round() / 10.0,
            thrust_error_percent: (1000.0 * backing.thrust_error).round() / 10.0,
            cuts: backing.cuts,
            speed_m_min: span(|all| [all.speed.start().m_per_min(), all.speed.end().m_per_min()]),
            thickness_mm: span(|all| [all.thickness.start().mm(), all.thickness.end().mm()]),
            rake_deg: span(|all| [all.rake.start().degrees(), all.rake.end().degrees()]),
            wear_mm: span(|all| [all.wear.start().mm(), all.wear.end().mm()]),
            edge_radius_mm: span(|all| [all.edge_radius.start().mm(), all.edge_radius.end().mm()]),
            work_temperature_c: span(|all| {
                [
                    all.work_temperature.start().celsius(),
                    all.work_temperature.end().celsius(),
                ]
            }),
            source: source.to_owned(),
            trust: Trust::Fitted,
            assumed: held.iter().map(|key| (*key).to_owned()).collect(),
            note: String::new(),
        })
    }

    /// The table's keys and values, as a material file has them.
    pub fn to_toml(&self) -> String {
        toml::to_string(&self.0).unwrap_or_default()
    }
}

impl FittedTable {
    pub(crate) fn check(&self) -> Result<(), MaterialError> {
        check("fitted.strength", self.strength, 0.02..=50.0)?;
        check("fitted.friction_deg", self.friction_deg, 0.0..=65.0)?;
        check(
            "fitted.friction_softening_deg",
            self.friction_softening_deg,
            -60.0..=90.0,
        )?;
        check("fitted.shear_lag_deg", self.shear_lag_deg, -20.0..=25.0)?;
        check("fitted.edge_drag", self.edge_drag, 0.01..=100.0)?;
        check("fitted.edge_pressure", self.edge_pressure, 0.01..=100.0)?;
        check("fitted.wear_pressure", self.wear_pressure, 0.01..=100.0)?;
        check("fitted.built_up_edge_c", self.built_up_edge_c, 0.0..=1500.0)?;
        check(
            "fitted.built_up_edge_effect",
            self.built_up_edge_effect,
            -1.0..=1.2,
        )?;
        check(
            "fitted.cutting_error_percent",
            self.cutting_error_percent,
            0.0..=1e9,
        )?;
        check(
            "fitted.thrust_error_percent",
            self.thrust_error_percent,
            0.0..=1e9,
        )?;
        for (key, span, least) in [
            ("fitted.speed_m_min", self.speed_m_min, 1e-9),
            ("fitted.thickness_mm", self.thickness_mm, 1e-9),
            ("fitted.rake_deg", self.rake_deg, -90.0),
            ("fitted.wear_mm", self.wear_mm, 0.0),
            ("fitted.edge_radius_mm", self.edge_radius_mm, 0.0),
            ("fitted.work_temperature_c", self.work_temperature_c, -273.0),
        ] {
            if let Some([low, high]) = span {
                check(key, low, least..=check(key, high, least..=1e6)?)?;
            }
        }
        Ok(())
    }

    fn constants(&self) -> CuttingConstants {
        CuttingConstants {
            strength: self.strength,
            friction: Angle::from_degrees(self.friction_deg),
            friction_softening: Angle::from_degrees(self.friction_softening_deg),
            shear_lag: Angle::from_degrees(self.shear_lag_deg),
            edge_drag: self.edge_drag,
            edge_pressure: self.edge_pressure,
            wear_pressure: self.wear_pressure,
            built_up_edge: Temperature::from_celsius(self.built_up_edge_c),
            built_up_edge_effect: self.built_up_edge_effect,
        }
    }

    fn coverage(&self) -> Option<Coverage> {
        fn span<Q>(ends: Option<[f64; 2]>, quantity: fn(f64) -> Q) -> Option<RangeInclusive<Q>> {
            ends.map(|[low, high]| quantity(low)..=quantity(high))
        }
        Some(Coverage {
            speed: span(self.speed_m_min, Speed::from_m_per_min)?,
            thickness: span(self.thickness_mm, Length::from_mm)?,
            rake: span(self.rake_deg, Angle::from_degrees)?,
            wear: span(self.wear_mm, Length::from_mm)?,
            edge_radius: span(self.edge_radius_mm, Length::from_mm)?,
            work_temperature: span(self.work_temperature_c, Temperature::from_celsius)?,
        })
    }
}

#[allow(
    clippy::expect_used,
    reason = "the file is compiled in, and a test reads it"
)]
static CLASSES: LazyLock<BTreeMap<MaterialClass, FittedTable>> = LazyLock::new(|| {
    let files = [
        include_str!("../data/classes/assumed.toml"),
        include_str!("../data/classes/fitted.toml"),
    ];
    files
        .into_iter()
        .flat_map(|file| toml::from_str::<BTreeMap<_, _>>(file).expect("valid class constants"))
        .collect()
});
#[allow(
    clippy::expect_used,
    reason = "the file is compiled in, and a test reads it"
)]
static SHARED: LazyLock<FittedTable> = LazyLock::new(|| {
    toml::from_str(include_str!("../data/classes/shared.toml")).expect("valid shared constants")
});

impl CuttingConstants {
    /// The values that every fit starts from, and that a class with no measured cuts keeps.
    pub fn shared() -> Self {
        SHARED.constants()
    }
}

impl Material {
    /// The material's own table, or else its class's, or else the shared one.
    pub(crate) fn fitted_table(&self) -> &FittedTable {
        self.file
            .fitted
            .as_ref()
            .or_else(|| CLASSES.get(&self.class()))
            .unwrap_or_else(|| &SHARED)
    }

    /// The constants of the default cutting model: the material's own, or else its class's.
    pub fn cutting_constants(&self) -> CuttingConstants {
        self.fitted_table().constants()
    }

    /// The measured cuts behind those constants. Only cuts of this very material are counted.
    pub fn backing(&self) -> Backing {
        let table = self.fitted_table();
        Backing {
            cuts: self.file.fitted.as_ref().map_or(0, |own| own.cuts),
            coverage: table.coverage(),
            cutting_error: table.cutting_error_percent / 100.0,
            thrust_error: table.thrust_error_percent / 100.0,
        }
    }

    /// The same material with these fitted constants. The published ones stay as they are.
    pub fn with_fit(&self, fit: Fit) -> Result<Self, MaterialError> {
        fit.0.check()?;
        let mut material = self.clone();
        material.file.fitted = Some(fit.0);
        Ok(material)
    }

    /// The same material with trial constants, every digit kept, and nothing to back them.
    pub fn with_cutting_constants(
        &self,
        constants: CuttingConstants,
    ) -> Result<Self, MaterialError> {
        self.with_fit(Fit(FittedTable {
            strength: constants.strength,
            friction_deg: constants.friction.degrees(),
            friction_softening_deg: constants.friction_softening.degrees(),
            shear_lag_deg: constants.shear_lag.degrees(),
            edge_drag: constants.edge_drag,
            edge_pressure: constants.edge_pressure,
            wear_pressure: constants.wear_pressure,
            built_up_edge_c: constants.built_up_edge.celsius(),
            built_up_edge_effect: constants.built_up_edge_effect,
            cutting_error_percent: SHARED.cutting_error_percent,
            thrust_error_percent: SHARED.thrust_error_percent,
            ..FittedTable::default()
        }))
    }

    /// The same material with Kienzle laws from a calibration, for the cutting, feed and passive
    /// force. They take the place of the published ones, which stay in the file.
    pub fn with_fitted_kienzle(
        &self,
        cutting: KienzleLaw,
        thrust: [Option<KienzleLaw>; 2],
        source: &str,
    ) -> Result<Self, MaterialError> {
        let kept = |value: f64| shearplane_units::round_to_digits(value, 5);
        let [feed, passive] = thrust.map(|law| {
            law.map(|law| (kept(law.specific_force.mpa()), kept(law.exponent)))
                .unzip()
        });
        let table = KienzleTable {
            kc11_mpa: kept(cutting.specific_force.mpa()),
            mc: kept(cutting.exponent),
            kf11_mpa: feed.0,
            mf: feed.1,
            kp11_mpa: passive.0,
            mp: passive.1,
            source: source.to_owned(),
            trust: Trust::Fitted,
            ..KienzleTable::default()
        };
        table.check()?;
        let mut material = self.clone();
        material.file.fitted_kienzle = Some(table);
        Ok(material)
    }

    /// The same material under another name and description, without its aliases.
    #[must_use]
    pub fn renamed(mut self, name: &str, description: &str) -> Self {
        if !name.trim().is_empty() {
            self.file.name = name.to_owned();
        }
        self.file.description = description.to_owned();
        self.file.aliases.clear();
        self
    }
}
