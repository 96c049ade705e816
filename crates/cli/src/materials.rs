//! `materials`: lists the library, shows one material with its sources, or exports it.

use std::io::{self, Write};
use std::path::Path;

use clap::{Arg, ArgAction, ArgMatches};
use shearplane_materials::Material;
use shearplane_materials::units::Hardness;
use shearplane_operations::{FilesRead, Listing, Materials, library};
use shearplane_tables::{Encoder, printable};

use crate::arguments;
use crate::failure::{Failure, Status, tell};
use crate::output::{Output, refuse_overwriting};
use crate::sink::{encode, format_of};
use crate::text_table::write_grid;

/// The columns of the readable list of grades. CSV and JSON have every column.
const GRADE_COLUMNS: &[&str] = &["name", "class", "hardness_hv", "state", "description"];
/// The columns of the readable list of catalogue groups.
const GROUP_COLUMNS: &[&str] = &["name", "class", "hardness_hv", "description"];

pub(crate) fn grammar() -> clap::Command {
    arguments::subcommand(
        "materials",
        "List or search the built-in materials, or show one with its sources",
        "c45 --output my-steel.toml",
    )
    .arg(Arg::new("name").help("A built-in name or a .toml file to show, or a word to search for"))
    .arg(
        Arg::new("search")
            .long("search")
            .value_name("words")
            .conflicts_with("name")
            .help("List the materials with these words in their names, description or state"),
    )
    .arg(
        Arg::new("groups")
            .long("groups")
            .action(ArgAction::SetTrue)
            .help("List the tool catalogues' material groups instead of the grades"),
    )
    .arg(arguments::format_option())
    .arg(
        arguments::file(
            "output",
            "Write to this file; a .toml file gets the material, which you can edit and use \
             with --material",
        )
        .short('o'),
    )
}

pub(crate) fn run(matches: &ArgMatches) -> Result<Status, Failure> {
    let output = arguments::path(matches, "output");
    let format = format_of(matches, output)?;
    let export = output.filter(|_| format.is_none() && !matches.contains_id("format"));

    let wants_file = export.is_some_and(|file| file.extension().is_some_and(|end| end == "toml"));

    let name = matches.get_one::<String>("name");
    let query = name.or(matches.get_one("search")).map(String::as_str);
    let groups = matches.get_flag("groups");

    let shown = name.filter(|name| !groups && (wants_file || !is_search(name)));
    let read = FilesRead::new();
    let material = shown
        .map(|name| Materials::new().get_noting(name, &read, &|note| tell(&note)))
        .transpose()?;
    refuse_overwriting(matches, &read)?;
    if material.is_none() && wants_file {
        let cause = "name the material to export, as in `shearplane materials c45`";
        return Err(Failure::at("--output", cause));
    }

    let listing = match (&material, query) {
        (Some(material), _) => library::constants(material),
        (None, _) if groups => library::groups(query.unwrap_or("")),
        (None, Some(query)) => library::search(query),
        (None, None) => library::materials(),
    };
    if listing.rows.is_empty() {
        let cause = format!("no material matches `{}`", printable(query.unwrap_or("")));
        return Err(Failure::at("--search", cause));
    }

    let mut out = Output::open(output)?;
    match (material, format) {
        (_, Some(format)) => out.write_all(&encode(
            &Encoder::new(format, &listing.columns),
            &listing.rows,
        ))?,
        (Some(material), None) if export.is_some() => {
            out.write_all(material.to_toml().as_bytes())?
        }
        (Some(material), None) => show(&mut out, &material)?,
        (None, None) => {
            let columns = if groups { GROUP_COLUMNS } else { GRADE_COLUMNS };
            write_list(&mut out, &listing, columns)?;
            let hint = "`shearplane materials NAME` shows a material's other names, constants and sources.";
            writeln!(out, "\n{hint}")?;
        }
    }
    out.finish()?;
    Ok(Status::Solved)
}

/// Whether to search for `name` instead of showing one material. That is so if it names a material
/// family, or if it names neither a material nor a file but the search finds it.
fn is_search(name: &str) -> bool {
    match Material::built_in(name) {
        Ok(found) => Material::families().any(|family| family.name() == found.name()),
        Err(_) => !Path::new(name).is_file() && !library::search(name).rows.is_empty(),
    }
}

fn write_list(out: &mut dyn Write, listing: &Listing, names: &[&str]) -> io::Result<()> {
    let index_of = |name: &&str| {
        listing
            .columns
            .iter()
            .position(|column| column.name == *name)
    };
    let indices: Vec<usize> = names.iter().filter_map(index_of).collect();

    let columns: Vec<_> = indices
        .iter()
        .map(|&index| listing.columns[index].clone())
        .collect();
    let rows: Vec<Vec<_>> = listing
        .rows
        .iter()
        .map(|row| indices.iter().map(|&index| row[index].clone()).collect())
        .collect();
    write_grid(out, &columns, &rows)
}

fn show(out: &mut dyn Write, material: &Material) -> io::Result<()> {
    let mut line = |text: String| writeln!(out, "{}", printable(&text));
    line(format!("{}: {}", material.name(), material.description()))?;
    line(format!("Class: {}", material.class()))?;
    line(format!(
        "State: {}, {}",
        material.state(),
        hardness_on_every_scale(material.hardness())
    ))?;
    let group = material.catalogue_group();
    line(format!(
        "Catalogue group: {}, {}; kc1.1 {} MPa, mc {}",
        group.code,
        group.description,
        group.kienzle.specific_force.mpa(),
        group.kienzle.exponent
    ))?;
    if !material.aliases().is_empty() {
        line(format!("Also: {}", material.aliases().join(", ")))?;
    }
    for group in material.constants() {
        line(String::new())?;
        line(group.title.to_owned())?;
        for constant in &group.constants {
            line(format!(
                "  {:<28}{}{}",
                constant.key,
                constant.value,
                if constant.assumed { "  (assumed)" } else { "" }
            ))?;
        }
        line(format!(
            "  Source: {} ({})",
            group.provenance.source, group.provenance.trust
        ))?;
        if !group.provenance.note.is_empty() {
            line(format!("  Note: {}", group.provenance.note))?;
        }
    }
    Ok(())
}

fn hardness_on_every_scale(hardness: Hardness) -> String {
    let scales = [
        (Some(hardness.vickers()), "HV"),
        (hardness.brinell(), "HB"),
        (hardness.rockwell_c(), "HRC"),
    ];
    let numbers: Vec<String> = scales
        .into_iter()
        .filter_map(|(number, scale)| Some(format!("{:.0} {scale}", number?)))
        .collect();
    numbers.join(" ≈ ")
}
