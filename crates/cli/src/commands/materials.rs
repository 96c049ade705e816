//! `materials`: lists the library, shows one material with its sources, or exports it.

use std::io::{self, Write};

use clap::{Arg, ArgMatches};
use shearplane_materials::Material;
use shearplane_tables::{Cell, Column, Grid, printable};

use crate::arguments;
use crate::failure::{Failure, Status};
use crate::input::values;
use crate::parameter::{Kind, Value};
use crate::report::{Output, Records, Sink, View, format_of, write_file};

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
    let named = matches
        .get_one::<String>("name")
        .map(|name| values::word(Kind::Material, name));
    let material = match named.transpose().map_err(Failure::Unusable)? {
        Some(Value::Material(material, _)) => Some(material),
        Some(Value::Coefficients(_, file)) => {
            return Err(Failure::at(
                file,
                "it holds only milling coefficients; `mill --material` shows them",
            ));
        }
        _ => None,
    };
    let (columns, rows) = material.map_or_else(library, constants);
    match (material, export) {
        (Some(material), Some(file)) => write_file(file, material.to_toml().as_bytes())?,
        (None, Some(file)) if file.extension().is_some_and(|ending| ending == "toml") => {
            return Err(Failure::at(
                "--output",
                "name the material to export, as in `shearplane materials c45`",
            ));
        }
        _ if format.is_some() => {
            let mut sink = Sink::open(format, output, &columns, View::default())?;
            sink.write(Records::Plain(rows))?;
            sink.finish(true)?;
        }
        _ => {
            let mut out = Output::open(output)?;
            match material {
                Some(material) => show(&mut out, material)?,
                None => {
                    let grid = Grid::new(&columns[..4], &rows);
                    grid.write_heading(&mut out)?;
                    rows.iter()
                        .try_for_each(|row| grid.write_row(&mut out, row))?;
                    writeln!(
                        out,
                        "\n`shearplane materials NAME` shows a material's other names, constants and sources."
                    )?;
                }
            }
            out.finish()?;
        }
    }
    Ok(Status::Solved)
}

type Listing = (Vec<Column>, Vec<Vec<Cell>>);

fn text(text: impl ToString) -> Cell {
    Cell::Text(text.to_string().into())
}

fn columns(names: &[&str]) -> Vec<Column> {
    names.iter().map(|name| Column::named(name, "")).collect()
}

fn library() -> Listing {
    let row = |material: &Material| {
        let law = material.johnson_cook().provenance();
        let about = [
            text(material.name()),
            text(material.class()),
            text(law.trust),
            text(material.description()),
        ];
        [
            &about[..],
            &[text(law.source), Cell::List(material.aliases().to_vec())],
        ]
        .concat()
    };
    (
        columns(&["name", "class", "trust", "description", "source", "aliases"]),
        Material::library().map(row).collect(),
    )
}

fn constants(material: &Material) -> Listing {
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
            let (source, note) = (text(group.provenance.source), text(group.provenance.note));
            rows.push(vec![
                text(material.name()),
                text(group.title),
                text(&constant.key),
                value,
                source,
                trust,
                note,
            ]);
        }
    }
    (
        columns(&[
            "material", "group", "key", "value", "source", "trust", "note",
        ]),
        rows,
    )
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
