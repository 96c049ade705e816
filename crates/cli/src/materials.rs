//! `materials`: lists the library, shows one material with its sources, or exports it.

use std::io::{self, Write};

use clap::{Arg, ArgMatches};
use shearplane_materials::Material;
use shearplane_operations::{Materials, library};
use shearplane_tables::{Encoder, printable};

use crate::arguments;
use crate::failure::{Failure, Status, tell};
use crate::output::Output;
use crate::people::write_grid;
use crate::sink::{encode, format_of};

/// People see this many of the list's columns.
const LISTED_COLUMNS: usize = 4;

pub(crate) fn grammar() -> clap::Command {
    arguments::subcommand(
        "materials",
        "List the built-in materials, or show one with its sources",
        "c45 --output my-steel.toml",
    )
    .arg(Arg::new("name").help("A built-in name or a .toml file"))
    .arg(arguments::format_option())
    .arg(
        arguments::file(
            "output",
            "Write here; a .toml file gets the material, to edit and use with --material",
        )
        .short('o'),
    )
}

pub(crate) fn run(matches: &ArgMatches) -> Result<Status, Failure> {
    let output = arguments::path(matches, "output");
    let format = format_of(matches, output)?;
    let export = output.filter(|_| format.is_none() && !matches.contains_id("format"));

    let name = matches.get_one::<String>("name");
    let material = name
        .map(|name| Materials::new().get(name, &|note| tell(&note)))
        .transpose()?;
    if material.is_none()
        && export.is_some_and(|file| file.extension().is_some_and(|ending| ending == "toml"))
    {
        let cause = "name the material to export, as in `shearplane materials c45`";
        return Err(Failure::at("--output", cause));
    }

    let listing = material
        .as_deref()
        .map_or_else(library::materials, library::constants);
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
            write_grid(&mut out, &listing.columns[..LISTED_COLUMNS], &listing.rows)?;
            let hint = "`shearplane materials NAME` shows a material's other names, constants and sources.";
            writeln!(out, "\n{hint}")?;
        }
    }
    out.finish()?;
    Ok(Status::Solved)
}

fn show(out: &mut dyn Write, material: &Material) -> io::Result<()> {
    let mut line = |text: String| writeln!(out, "{}", printable(&text));
    line(format!("{}: {}", material.name(), material.description()))?;
    line(format!("Class: {}", material.class()))?;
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
