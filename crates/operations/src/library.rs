//! The material library, as tables.

use shearplane_materials::{CatalogueGroup, Material};
use shearplane_tables::Cell;

use crate::listing::{Listing, named_columns, text};

/// The built-in grades, one per row.
pub fn materials() -> Listing {
    list(Material::library())
}

/// The grades and the material families that [match](Material::matches) the query.
pub fn search(query: &str) -> Listing {
    let all = Material::library().chain(Material::families());
    list(all.filter(|material| material.matches(query)))
}

/// The catalogue groups that match the query. An empty query matches all of them.
pub fn groups(query: &str) -> Listing {
    let all = CatalogueGroup::all()
        .iter()
        .filter_map(|group| Material::built_in(&group.code).ok());
    list(all.filter(|material| material.matches(query)))
}

fn list<'a>(materials: impl Iterator<Item = &'a Material>) -> Listing {
    let row = |material: &Material| {
        let law = material.johnson_cook().provenance();
        vec![
            text(material.name()),
            text(material.class()),
            text(law.trust),
            text(material.description()),
            text(law.source),
            Cell::List(material.aliases().to_vec()),
            Cell::Number(material.hardness().vickers().round()),
            text(material.state()),
            text(&material.catalogue_group().code),
        ]
    };
    let columns = named_columns(&[
        "name",
        "class",
        "trust",
        "description",
        "source",
        "aliases",
        "hardness_hv",
        "state",
        "group",
    ]);
    Listing::new(columns, materials.map(row))
}

/// A material's constants, one per row, each with its source and its level of trust.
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
