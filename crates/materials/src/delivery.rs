//! The delivery states of steel, such as the `+QT` of `42CrMo4+QT`, and the hardness of each.

use std::sync::{LazyLock, OnceLock};

use crate::file::HardnessTable;
use crate::hardness::TENSILE_MPA_PER_HV;
use crate::{CatalogueGroup, Material, MaterialError, Trust};

/// The start of each state's symbol, with its meaning. The first that fits is taken.
const MEANINGS: [(&str, &str); 12] = [
    ("AR", "as rolled"),
    ("AT", "solution annealed"),
    ("AC", "spheroidise annealed"),
    ("A", "soft annealed"),
    ("N", "normalised"),
    ("M", "thermomechanically rolled"),
    ("U", "untreated"),
    ("C", "cold drawn"),
    ("QT", "quenched and tempered"),
    ("FP", "ferritic-pearlitic"),
    ("TH", "treated to a hardness range"),
    ("P", "precipitation hardened"),
];

/// One grade in one state, from `data/delivery-states.csv`.
struct Delivery {
    grade: &'static str,
    symbol: &'static str,
    hardness: &'static str,
    source: &'static str,
    material: OnceLock<Result<Box<Material>, MaterialError>>,
}

static DELIVERIES: LazyLock<Vec<Delivery>> = LazyLock::new(|| {
    let lines = include_str!("../data/delivery-states.csv").lines();
    let mut deliveries = Vec::new();
    for line in lines.filter(|line| !line.starts_with('#')).skip(1) {
        // Only the last cell may hold a comma.
        let mut cells = line.splitn(4, ',');
        let [grades, symbols, hardness, source] =
            std::array::from_fn(|_| cells.next().unwrap_or(""));
        for grade in grades.split(' ') {
            deliveries.extend(symbols.split(' ').map(|symbol| Delivery {
                grade,
                symbol,
                hardness,
                source: source.trim_matches('"'),
                material: OnceLock::new(),
            }));
        }
    }
    deliveries
});

/// A built-in grade in the delivery state with this symbol.
pub(crate) fn in_state(grade: &Material, symbol: &str) -> Result<&'static Material, MaterialError> {
    let known = || {
        DELIVERIES
            .iter()
            .filter(|known| known.grade == grade.name())
    };
    let wanted = match &*symbol.trim().to_lowercase() {
        "annealed" => "A",
        "normalised" | "normalized" => "N",
        _ => symbol.trim(),
    };
    let delivery = known()
        .find(|known| known.symbol.eq_ignore_ascii_case(wanted))
        .ok_or_else(|| MaterialError::UnknownState {
            grade: grade.name().to_owned(),
            state: symbol.to_owned(),
            known: known().map(|known| known.symbol).collect(),
        })?;
    let material = delivery
        .material
        .get_or_init(|| delivery.build(grade).map(Box::new));
    material.as_deref().map_err(Clone::clone)
}

impl Delivery {
    /// The grade's name and the state. The state replaces the ending of a name such as `h13-hard`.
    fn name(&self) -> String {
        format!("{}+{}", self.grade.trim_end_matches("-hard"), self.symbol)
    }

    fn build(&self, grade: &Material) -> Result<Material, MaterialError> {
        let mut material = match self.hardness_table() {
            Some(table) => grade.with_hardness_from(table)?,
            None => grade.clone(),
        };
        let meaning = MEANINGS
            .iter()
            .find(|(start, _)| self.symbol.starts_with(start));
        let file = &mut material.file;
        file.name = self.name();
        let meaning = meaning.map_or("", |(_, words)| words);
        file.state = format!("{meaning} (+{})", self.symbol);
        // After a comma, the grade's description gives the grade's own state or hardness.
        let kind = grade.description().split(',').next().unwrap_or_default();
        file.description = format!("{kind}, {meaning}");
        file.aliases.clear();
        Ok(material)
    }

    /// The state's hardness with its source, or `None` if it is the grade's own.
    fn hardness_table(&self) -> Option<HardnessTable> {
        let number = |unit| self.hardness.strip_suffix(unit)?.parse::<f64>().ok();
        if let Some(hv) = number(" HV") {
            return Some(HardnessTable::new(hv, self.source, Trust::Borrowed));
        }
        if let Some(mpa) = number(" MPa") {
            let source = format!(
                "estimated as in DIN 50150 from {}: {}",
                self.hardness, self.source
            );
            return Some(HardnessTable::assumed(
                (mpa / TENSILE_MPA_PER_HV).round(),
                &source,
            ));
        }
        let group = &CatalogueGroup::all()[CatalogueGroup::position(self.hardness)?];
        let source = format!("that of the catalogue's group {}", group.code);
        Some(HardnessTable::assumed(group.hardness.vickers(), &source))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_names_a_grade_and_a_hardness() {
        for delivery in DELIVERIES.iter() {
            let name = delivery.name();
            let material = Material::built_in(&name).unwrap();
            assert_eq!(material.name(), name);
            assert_eq!(material.grade(), Some(delivery.grade));
            assert!(!material.state().starts_with(' '), "{name} has no meaning");
            assert_eq!(
                delivery.hardness_table().is_none(),
                delivery.hardness == "own",
                "{name}"
            );

            let saved = Material::from_toml(&material.to_toml()).unwrap();
            assert_eq!(
                (saved.hardness(), saved.state()),
                (material.hardness(), material.state())
            );
        }
    }
}
