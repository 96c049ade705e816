//! Lists the data files, so that a new grade needs no Rust.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, error::Error, fs, io};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=data/grades");
    println!("cargo::rerun-if-changed=data/families");

    let mut folders = sorted_entries(Path::new("data/grades"))?;
    folders.retain(|path| path.is_dir());
    folders.push("data/families".into());

    let mut code = String::from("&[\n");
    for folder in folders {
        for file in sorted_entries(&folder)? {
            if file.extension().is_some_and(|ending| ending == "toml") {
                writeln!(
                    code,
                    "DataFile {{ name: {:?}, folder: {:?}, \
                     text: include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {:?})) }},",
                    file.file_stem().unwrap_or_default(),
                    folder.file_name().unwrap_or_default(),
                    file,
                )?;
            }
        }
    }
    code.push(']');

    fs::write(Path::new(&env::var("OUT_DIR")?).join("files.rs"), code)?;
    Ok(())
}

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = entries.collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
