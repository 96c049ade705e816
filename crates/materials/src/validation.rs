//! The allowed range of each constant in a material file. They catch a wrong unit or a mistyped
//! digit.

use shearplane_units::check;

use crate::MaterialError;
use crate::constants::FittedTable;
use crate::file::MaterialFile;
use crate::kienzle::KienzleTable;
use crate::parse::check_version;

impl MaterialFile {
    pub(crate) fn check(&self) -> Result<(), MaterialError> {
        check_version(self.format_version)?;
        if self.name.trim().is_empty() {
            return Err(MaterialError::Malformed("name is empty".to_owned()));
        }

        let law = &self.johnson_cook;
        check("johnson_cook.a_mpa", law.a_mpa, 5.0..=6000.0)?;
        check("johnson_cook.b_mpa", law.b_mpa, 0.0..=6000.0)?;
        check("johnson_cook.n", law.n, 0.0..=1.5)?;
        check("johnson_cook.c", law.c, 0.0..=0.3)?;
        check("johnson_cook.m", law.m, 0.1..=6.0)?;
        check(
            "johnson_cook.reference_rate_per_s",
            law.reference_rate_per_s,
            1e-6..=1e5,
        )?;
        check(
            "johnson_cook.reference_temperature_c",
            law.reference_temperature_c,
            -200.0..=200.0,
        )?;
        check(
            "johnson_cook.melting_temperature_c",
            law.melting_temperature_c,
            300.0..=3500.0,
        )?;

        check("density.kg_m3", self.density.kg_m3, 1000.0..=23000.0)?;
        self.conductivity
            .w_mk
            .check("conductivity.w_mk", 1.0..=500.0)?;
        self.specific_heat
            .j_kgk
            .check("specific_heat.j_kgk", 100.0..=3000.0)?;

        if let Some(strength) = &self.strength {
            check("strength.tensile_mpa", strength.tensile_mpa, 5.0..=6000.0)?;
            if let Some(yield_mpa) = strength.yield_mpa {
                check("strength.yield_mpa", yield_mpa, 5.0..=strength.tensile_mpa)?;
            }
        }
        if let Some(strength) = &self.true_strength {
            check("true_strength.sb_mpa", strength.sb_mpa, 5.0..=8000.0)?;
        }
        if let Some(law) = &self.shear_power_law {
            check("shear_power_law.stress_mpa", law.stress_mpa, 5.0..=6000.0)?;
            check("shear_power_law.exponent", law.exponent, 0.0..=1.0)?;
        }
        for series in &self.ductility {
            let elongation = &series.elongation_percent;
            let reduction = &series.reduction_of_area_percent;
            elongation.check("ductility.elongation_percent", 1.0..=500.0)?;
            reduction.check("ductility.reduction_of_area_percent", 1.0..=100.0)?;
        }

        if let Some(table) = &self.milling {
            table.coefficients()?;
        }
        self.fitted.iter().try_for_each(FittedTable::check)?;
        self.kienzle
            .iter()
            .chain(&self.fitted_kienzle)
            .try_for_each(KienzleTable::check)
    }
}
