//! Runs the binary from the workspace's root.

use std::path::{Path, PathBuf};

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

pub(crate) struct Run {
    pub(crate) code: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

pub(crate) fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The files in a folder of the workspace and below it.
pub(crate) fn files_in(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(root().join(&folder))
        .unwrap()
        .map(|entry| folder.as_ref().join(entry.unwrap().file_name()));
    paths
        .flat_map(|path| {
            if root().join(&path).is_dir() {
                files_in(path)
            } else {
                vec![path]
            }
        })
        .collect()
}

pub(crate) fn binary() -> assert_cmd::Command {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_shearplane"));
    // Only a hang takes this long.
    command
        .current_dir(root())
        .timeout(std::time::Duration::from_secs(300));
    command
}

pub(crate) fn run_command(
    mut command: assert_cmd::Command,
    arguments: &str,
    input: impl AsRef<[u8]>,
) -> Run {
    let output = command
        .args(shlex::split(arguments).unwrap())
        .write_stdin(input.as_ref())
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        code: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

pub(crate) fn run_with(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    run_command(binary(), arguments, input)
}

pub(crate) fn run(arguments: &str) -> Run {
    run_with(arguments, "")
}

impl Run {
    #[track_caller]
    pub(crate) fn records(&self) -> Vec<Value> {
        serde_json::from_str(&self.out)
            .unwrap_or_else(|_| panic!("no JSON: {}{}", self.out, self.err))
    }

    /// Asserts that the run gave finite results, or failed with a message and without a panic.
    #[track_caller]
    pub(crate) fn is_finite_or_explained(&self) {
        assert!(
            self.code == 0 || (self.code <= 2 && self.err.contains("error: ")),
            "exit {}: {}",
            self.code,
            self.err
        );
        assert!(!self.err.contains("panicked"), "{}", self.err);
        for word in [":NaN", " NaN", ":inf", " inf ", ":-inf", ":null"] {
            assert!(
                !self.out.contains(word) && !self.err.contains(word),
                "{}{}",
                self.out,
                self.err
            );
        }
    }

    /// Asserts the exit code, and that standard error contains each of these messages.
    #[track_caller]
    pub(crate) fn ends(&self, code: i32, messages: &[&str]) -> &Self {
        assert_eq!(self.code, code, "{}", self.err);
        for message in messages {
            assert!(
                self.err.contains(message),
                "no `{message}` in: {}",
                self.err
            );
        }
        self
    }
}

/// The records of a run that must succeed.
#[track_caller]
pub(crate) fn records(arguments: &str) -> Vec<Value> {
    run(&format!("{arguments} --format json"))
        .ends(0, &[])
        .records()
}

#[track_caller]
pub(crate) fn number(record: &Value, column: &str) -> f64 {
    record[column]
        .as_f64()
        .unwrap_or_else(|| panic!("no {column} in {record}"))
}

#[track_caller]
pub(crate) fn column(records: &[Value], name: &str) -> Vec<f64> {
    records.iter().map(|record| number(record, name)).collect()
}

/// The commands that take parameters. A test checks this list against `--help`.
pub(crate) const CALCULATIONS: [&str; 14] = [
    "turn",
    "orthogonal",
    "mill",
    "drill",
    "groove",
    "chatter",
    "chip",
    "section",
    "shear-angle",
    "split",
    "plough",
    "oblique-turn",
    "trace",
    "calibrate",
];

/// What a command's `--help` says.
pub(crate) struct Help {
    /// Each parameter's flag, its unit or kind, and its description.
    pub(crate) parameters: Vec<[String; 3]>,
    /// The example's arguments, from the command's name on.
    pub(crate) example: String,
}

pub(crate) fn help(command: &str) -> Help {
    let text = run(&format!("{command} --help")).ends(0, &[]).out.clone();
    let section = text
        .split_once("Parameters:")
        .map_or("", |(_, rest)| rest.split_once("Table:").unwrap().0);
    let parameter = |entry: &str| {
        let (flag, rest) = entry.split_once(" <")?;
        let (unit, description) = rest.split_once('>')?;
        Some(
            [
                flag,
                unit,
                &description.split_whitespace().collect::<Vec<_>>().join(" "),
            ]
            .map(str::to_owned),
        )
    };
    Help {
        parameters: section.split("\n      --").filter_map(parameter).collect(),
        example: text
            .split_once("Example:\n  shearplane ")
            .unwrap()
            .1
            .replace("\\\n", " "),
    }
}

pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A scratch folder.
pub(crate) struct Scratch(tempfile::TempDir);

impl Scratch {
    pub(crate) fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// A scratch folder with a copy of the fixtures, so that commands from the docs can run in it.
    pub(crate) fn with_fixtures() -> Self {
        let scratch = Self::new();
        std::fs::create_dir_all(scratch.0.path().join("docs/figures")).unwrap();
        for file in files_in("fixtures") {
            let copy = scratch.0.path().join(&file);
            std::fs::create_dir_all(copy.parent().unwrap()).unwrap();
            std::fs::copy(root().join(file), copy).unwrap();
        }
        scratch
    }

    /// Runs the binary in this folder.
    pub(crate) fn run(&self, arguments: &str) -> Run {
        let mut command = binary();
        command.current_dir(self.0.path());
        run_command(command, arguments, "")
    }

    pub(crate) fn file(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// A file's path, quoted for a command line.
    pub(crate) fn path(&self, name: &str) -> String {
        format!("'{}'", self.0.path().join(name).display())
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        std::fs::write(self.0.path().join(name), content).unwrap();
        self.path(name)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    pub(crate) fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.path().join(name)).unwrap()
    }
}
