//! A checked material and its properties.

use shearplane_units::{
    Conductivity, Density, Hardness, SpecificHeat, StrainRate, Stress, Temperature,
};

use crate::file::{HardnessTable, MaterialFile};
use crate::{
    CatalogueGroup, Ductility, JohnsonCook, KienzleLaw, MaterialClass, MaterialError, Provenance,
    Trust,
};

/// A work material whose constants have been checked.
#[derive(Debug, Clone, PartialEq)]
pub struct Material {
    pub(crate) file: MaterialFile,
    hardness: Hardness,
    usual_group: &'static CatalogueGroup,
    catalogue_group: &'static CatalogueGroup,
}

impl Material {
    /// Checks a whole file, and derives the hardness and the catalogue group if the file omits
    /// them.
    pub(crate) fn from_file(mut file: MaterialFile) -> Result<Self, MaterialError> {
        file.check()?;
        let hardness = file.settle_hardness()?;
        // A flow-stress law that was scaled to the hardness may have left its allowed range.
        file.check()?;

        let usual_group = file.named_group()?.unhardened();
        Ok(Self {
            catalogue_group: usual_group.at_hardness(file.class, hardness),
            usual_group,
            hardness,
            file,
        })
    }

    /// A copy of the material at another hardness. A steel counts as hardened from 45 HRC up.
    ///
    /// Unless the hardness is within 2 % of its own, the flow stress and the strengths are scaled
    /// in proportion and marked as borrowed, and a published Kienzle law gives way to the
    /// catalogue group's. What a calibration fitted is kept.
    ///
    /// # Errors
    ///
    /// [`MaterialError::OutOfRange`] if no metal of its family has this hardness.
    pub fn with_hardness(&self, hardness: Hardness) -> Result<Self, MaterialError> {
        self.with_hardness_from(HardnessTable::new(
            hardness.vickers(),
            "as given",
            Trust::Measured,
        ))
    }

    /// As [`Material::with_hardness`], for a hardness that comes with its source.
    pub(crate) fn with_hardness_from(&self, table: HardnessTable) -> Result<Self, MaterialError> {
        let hardness = Hardness::from_vickers(table.hv);
        let mut file = self.file.clone();
        file.change_hardness(self.hardness, table)?;
        file.check()?;

        Ok(Self {
            catalogue_group: self.usual_group.at_hardness(file.class, hardness),
            usual_group: self.usual_group,
            hardness,
            file,
        })
    }

    /// The text of the material's file, in the current format.
    pub fn to_toml(&self) -> String {
        // Strings, finite numbers and tables of them always serialise.
        toml::to_string(&self.file).unwrap_or_default()
    }

    /// The material's short name.
    pub fn name(&self) -> &str {
        &self.file.name
    }

    /// The grade and its condition, in words.
    pub fn description(&self) -> &str {
        &self.file.description
    }

    /// The material's other names.
    pub fn aliases(&self) -> &[String] {
        &self.file.aliases
    }

    /// The family of alloys that the material belongs to.
    pub fn class(&self) -> MaterialClass {
        self.file.class
    }

    /// The hardness, as the file states it, or else estimated from the strength or the flow stress.
    #[inline]
    pub fn hardness(&self) -> Hardness {
        self.hardness
    }

    /// The condition that the material is taken to be in, such as `normalised` or `T6`.
    #[inline]
    pub fn state(&self) -> &str {
        if self.file.state.is_empty() {
            "state not given"
        } else {
            &self.file.state
        }
    }

    /// The built-in grade that this material is, at whatever hardness and under whatever name. It
    /// is `None` for an edited copy, a family, a catalogue group and a user's own metal.
    #[inline]
    pub fn grade(&self) -> Option<&str> {
        self.file.grade.as_deref()
    }

    /// The catalogue's group for this metal at its present hardness.
    #[inline]
    pub fn catalogue_group(&self) -> &CatalogueGroup {
        self.catalogue_group
    }

    /// The material's catalogue group regardless of its hardness; for a steel, an unhardened group.
    #[inline]
    pub(crate) fn usual_group(&self) -> &CatalogueGroup {
        self.usual_group
    }

    /// The published flow-stress law.
    #[inline]
    pub fn johnson_cook(&self) -> &JohnsonCook {
        &self.file.johnson_cook
    }

    /// The equivalent flow stress, by [`JohnsonCook`].
    #[inline]
    pub fn flow_stress(&self, strain: f64, rate: StrainRate, temperature: Temperature) -> Stress {
        self.johnson_cook().flow_stress(strain, rate, temperature)
    }

    /// The density.
    #[inline]
    pub fn density(&self) -> Density {
        Density::from_kg_per_m3(self.file.density.kg_m3)
    }

    /// The thermal conductivity at this temperature. It is constant beyond the ends of its data.
    #[inline]
    pub fn conductivity(&self, temperature: Temperature) -> Conductivity {
        Conductivity::from_w_per_m_k(self.file.conductivity.w_mk.at(temperature.celsius()))
    }

    /// The specific heat at this temperature. It is constant beyond the ends of its data.
    #[inline]
    pub fn specific_heat(&self, temperature: Temperature) -> SpecificHeat {
        SpecificHeat::from_j_per_kg_k(self.file.specific_heat.j_kgk.at(temperature.celsius()))
    }

    /// The yield strength, if the file has it.
    pub fn yield_strength(&self) -> Option<Stress> {
        self.file.strength.as_ref()?.yield_mpa.map(Stress::from_mpa)
    }

    /// The tensile strength, if the file has it.
    pub fn tensile_strength(&self) -> Option<Stress> {
        self.file
            .strength
            .as_ref()
            .map(|table| Stress::from_mpa(table.tensile_mpa))
    }

    /// Sb, the true stress at necking, if the file has it.
    pub fn true_strength(&self) -> Option<(Stress, Provenance<'_>)> {
        let table = self.file.true_strength.as_ref()?;
        Some((Stress::from_mpa(table.sb_mpa), table.provenance()))
    }

    /// The shear stress τ = τ₁ εᶜ at this shear strain, if the file gives τ₁ and c.
    pub fn power_law_shear_stress(&self, shear_strain: f64) -> Option<Stress> {
        let law = self.file.shear_power_law.as_ref()?;
        Some(Stress::from_mpa(
            law.stress_mpa * shear_strain.powf(law.exponent),
        ))
    }

    /// Kienzle's laws for the cutting, feed and passive force, where the file has them.
    /// Calibrated ones come before published ones, and those before the catalogue group's.
    ///
    /// # Errors
    ///
    /// None: every material has a catalogue group.
    pub fn kienzle(&self) -> Result<([Option<KienzleLaw>; 3], Provenance<'_>), MaterialError> {
        let table = self
            .file
            .fitted_kienzle
            .as_ref()
            .or(self.file.kienzle.as_ref());

        let group = self.catalogue_group;
        Ok(match table {
            Some(table) => (table.laws(), table.provenance()),
            None => ([Some(group.kienzle), None, None], group.provenance()),
        })
    }

    /// The series of ductility tests whose description contains `specimen`; for `None`, the first
    /// series.
    ///
    /// # Errors
    ///
    /// [`MaterialError::Missing`] if the file has no series, and [`MaterialError::UnknownSpecimen`]
    /// if `specimen` matches none or several.
    pub fn ductility(&self, specimen: Option<&str>) -> Result<&Ductility, MaterialError> {
        let all = &self.file.ductility;
        let first = all.first().ok_or_else(|| self.missing("ductility"))?;
        let Some(name) = specimen else {
            return Ok(first);
        };

        let wanted = name.trim().to_lowercase();
        let exact = all
            .iter()
            .find(|series| series.specimen.to_lowercase() == wanted);
        let mut partial = all
            .iter()
            .filter(|series| series.specimen.to_lowercase().contains(&wanted));
        let only_partial = partial.next().filter(|_| partial.next().is_none());

        exact.or(only_partial).ok_or_else(|| {
            let known = all.iter().map(|series| series.specimen.clone()).collect();
            MaterialError::UnknownSpecimen {
                name: name.to_owned(),
                known,
            }
        })
    }

    /// The first group of constants behind the flow stress and the heat balance that is borrowed or
    /// unverified, with its title.
    pub fn doubtful_constants(&self) -> Option<(&'static str, Provenance<'_>)> {
        let groups = [
            ("Johnson-Cook", self.file.johnson_cook.provenance()),
            ("density", self.file.density.provenance()),
            ("conductivity", self.file.conductivity.provenance()),
            ("specific heat", self.file.specific_heat.provenance()),
        ];
        groups
            .into_iter()
            .find(|(_, provenance)| provenance.trust.is_doubtful())
    }

    /// Returns the material under another name and description, without its aliases.
    #[must_use]
    pub fn renamed(mut self, name: &str, description: &str) -> Self {
        if !name.trim().is_empty() {
            self.file.name = name.to_owned();
        }
        self.file.description = description.to_owned();
        self.file.aliases.clear();
        self
    }

    fn missing(&self, table: &'static str) -> MaterialError {
        MaterialError::Missing {
            material: self.name().to_owned(),
            table,
        }
    }
}

/// A material is written as its file.
#[cfg(feature = "serde")]
impl serde::Serialize for Material {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.file.serialize(serializer)
    }
}
