//! The material library, as tables.

use shearplane_materials::Material;
use shearplane_tables::Cell;

use crate::listing::{Listing, named_columns, text};

/// The built-in materials, one a row.
pub fn materials() -> Listing {
    let row = |material: &Material| {
        let law = material.johnson_cook().provenance();
        vec![
            text(material.name()),
            text(material.class()),
            text(law.trust),
            text(material.description()),
            text(law.source),
            Cell::List(material.aliases().to_vec()),
        ]
    };
    let columns = named_columns(&["name", "class", "trust", "description", "source", "aliases"]);
    Listing::new(columns, Material::library().map(row))
}

/// A material's constants, one a row, each with its source and trust.
pub fn constants(material: &Material) -> Listing {
    let mut rows = Vec::new();
    for group in material.constants() {
        for constant in &group.constants {
            let value = constant
                .value
                .parse()
                .map_or_else(|_| text(&constant.value), Cell::Number);
            let trust = if constant.assumed {
                text("assumed")
            } else {
                text(group.provenance.trust)
            };
            rows.push(vec![
                text(material.name()),
                text(group.title),
                text(&constant.key),
                value,
                text(group.provenance.source),
                trust,
                text(group.provenance.note),
            ]);
        }
    }
    Listing::new(
        named_columns(&[
            "material", "group", "key", "value", "source", "trust", "note",
        ]),
        rows,
    )
}
