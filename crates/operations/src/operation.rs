//! An operation: what it declares, and the three ways to run it.

use std::path::Path;
use std::sync::{Mutex, PoisonError};

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use crate::batch::Batch;
use crate::calculation::Calculation;
use crate::declaration::{Field, Outcome, Parameter, Rule, Schema, flatten};
use crate::diagnostic::{Diagnostic, INPUT, Listener};
use crate::input::{Inputs, Jobs, OpenTable, Request, options, saved};
use crate::materials::Materials;
use crate::record::Record;
use crate::report::Report;

/// Something that shearplane can work out, such as `turn` or `calibrate`.
///
/// It serialises as all that its form needs: its [`Field`]s, [`Rule`]s, results and files.
#[derive(Debug)]
#[non_exhaustive]
pub struct Operation {
    /// Its name, which is its command.
    pub name: &'static str,
    /// What it gives, in a line.
    pub about: &'static str,
    /// The arguments of a command that runs it.
    pub example: &'static str,
    pub(crate) method: Method,
}

#[derive(Debug)]
pub(crate) enum Method {
    /// Each case stands alone, and gives one record.
    Calculation(&'static Calculation),
    /// All rows or files are read before any record is known.
    Study(&'static Study),
}

#[derive(Debug)]
pub(crate) struct Study {
    pub(crate) parameters: fn() -> Vec<&'static Parameter>,
    pub(crate) retired: &'static [&'static Parameter],
    pub(crate) reads: Reads,
    pub(crate) rules: &'static [Rule],
    pub(crate) outcomes: fn() -> Vec<&'static Outcome>,
    pub(crate) files: Files,
    pub(crate) run: fn(Request<'_>) -> Result<Report, Diagnostic>,
}

/// What a study's files hold.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Reads {
    Recordings,
    /// Another operation's cuts. The function says whose they may be, and how they are read.
    Cuts(Readings),
}

pub(crate) type Readings = fn(&OpenTable, &Inputs) -> Vec<(&'static Operation, Schema)>;

/// What an operation reads and makes beside its records, each as a line of help.
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Files {
    /// The files that [`Inputs::with_file`] gives, if it takes any.
    pub operand: Option<Operand>,
    /// Its table.
    pub table: &'static str,
    /// Its details, if it has any.
    pub details: Option<&'static str>,
    /// Its figure.
    pub figure: &'static str,
    /// The material that it makes, if it makes one.
    pub material: Option<&'static str>,
}

/// The files that an operation works on. They take the place of a table.
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Operand {
    /// The word that stands for one in a help text.
    pub placeholder: &'static str,
    /// What they are.
    pub help: &'static str,
    /// Whether there may be several.
    pub is_repeated: bool,
}

const CALCULATION_FILES: Files = Files {
    operand: None,
    table: "Run one case a row of this CSV, text or .xlsx file; - is standard input",
    details: Some("Write what lies behind one case to this CSV file"),
    figure: "Draw the case, the sweep, or the measurements over the prediction, in this .svg, .png or .pdf file",
    material: None,
};

/// A run whose inputs have been read.
#[allow(clippy::large_enum_variant, reason = "a run has one")]
pub enum Started<'a> {
    /// Its cases are still to be solved, in any order and on any thread.
    Batch(Batch<'a>, Jobs),
    /// It is done.
    Report(Report),
}

impl Operation {
    /// Its inputs.
    pub fn parameters(&self) -> Vec<&'static Parameter> {
        match self.method {
            Method::Calculation(calculation) => flatten(calculation.parameters),
            Method::Study(study) => (study.parameters)(),
        }
    }

    /// Inputs that an earlier release took. They are still accepted, with a warning that they have
    /// no effect, but no help or form should offer them.
    pub fn retired_parameters(&self) -> &'static [&'static Parameter] {
        match self.method {
            Method::Calculation(_) => &[],
            Method::Study(study) => study.retired,
        }
    }

    pub(crate) fn schema(&self) -> Schema {
        Schema::new(self.parameters(), &self.outcomes())
    }

    /// Its inputs, each with what this operation asks of it.
    pub fn fields(&self) -> Vec<Field> {
        let field = |parameter| Field::new(parameter, self.rules());
        self.parameters().into_iter().map(field).collect()
    }

    /// What it asks of its inputs. A table's column gives an input as a flag does.
    pub fn rules(&self) -> &'static [Rule] {
        match self.method {
            Method::Calculation(calculation) => calculation.rules,
            Method::Study(study) => study.rules,
        }
    }

    /// The inputs that say how its files are read.
    pub fn reading_options(&self) -> &'static [&'static Parameter] {
        match self
            .parameters()
            .iter()
            .any(|parameter| parameter.reader.is_some())
        {
            true => options::READING_TAP_TESTS,
            false => options::READING,
        }
    }

    /// The inputs that name saved setups, and a tool in a library. Only a calculation takes them.
    pub fn setup_options(&self) -> &'static [&'static Parameter] {
        if self.is_calculation() {
            saved::OPTIONS
        } else {
            &[]
        }
    }

    /// The text of a setup file that gives these inputs again, with those of their own setups and
    /// tool. `target` is where it will be written, since paths in it start from there.
    ///
    /// # Errors
    ///
    /// If a setup or a library cannot be read, or an input has a value for each case.
    pub fn setup_file(&self, inputs: &Inputs, target: &Path) -> Result<String, Diagnostic> {
        let request = Request {
            inputs,
            materials: &Materials::new(),
            listener: &|_| {},
        };
        let parameters = self.parameters();
        saved::to_toml(
            &parameters,
            saved::read(&parameters, request)?,
            inputs,
            target,
        )
    }

    /// The values that the setups and the library's tool in these inputs give this operation, each
    /// as its flag and its text. A value that the inputs replace is left out.
    ///
    /// # Errors
    ///
    /// If a setup or a library cannot be read, or the tool is not one for this operation.
    pub fn saved_values(
        &self,
        inputs: &Inputs,
        listener: Listener<'_>,
    ) -> Result<Vec<(String, String)>, Diagnostic> {
        let request = Request {
            inputs,
            materials: &Materials::new(),
            listener,
        };
        let saved = saved::read(&self.parameters(), request)?;
        Ok(saved.into_iter().map(|one| (one.flag, one.text)).collect())
    }

    /// The inputs that choose the columns of a sweep's figure.
    pub fn chart_options(&self) -> &'static [&'static Parameter] {
        if self.is_calculation() {
            options::CHART
        } else {
            &[]
        }
    }

    /// Its results. A record of `trace` also has some for each channel of the recording.
    pub fn outcomes(&self) -> Vec<&'static Outcome> {
        match self.method {
            Method::Calculation(calculation) => flatten(calculation.outcomes),
            Method::Study(study) => (study.outcomes)(),
        }
    }

    /// Its main results. Those of a study depend on its files, so it declares none.
    pub fn headline(&self) -> &'static [&'static Outcome] {
        match self.method {
            Method::Calculation(calculation) => calculation.headline,
            Method::Study(_) => &[],
        }
    }

    /// What it reads and makes beside its records.
    pub fn files(&self) -> Files {
        match self.method {
            Method::Calculation(_) => CALCULATION_FILES,
            Method::Study(study) => study.files,
        }
    }

    /// Whether each case stands alone and gives one record, so that inputs can be swept.
    pub fn is_calculation(&self) -> bool {
        matches!(self.method, Method::Calculation(_))
    }

    /// The record of one case.
    ///
    /// # Errors
    ///
    /// If an input is unknown, missing or unreadable, if the case has no solution, or if the inputs
    /// make several records.
    pub fn solve(&self, inputs: &Inputs, materials: &Materials) -> Result<Record, Diagnostic> {
        let records = match self.start(inputs, materials, &|_| {})? {
            Started::Batch(batch, mut jobs) => jobs
                .take(2)?
                .iter()
                .map(|job| batch.solve(job))
                .collect::<Result<_, _>>()?,
            Started::Report(report) => report.records,
        };

        match <[Record; 1]>::try_from(records) {
            Ok(
                [
                    Record {
                        error: Some(error), ..
                    },
                ],
            ) => Err(error),
            Ok([record]) => Ok(record),
            Err(_) => Err(Diagnostic::usage(
                "several-cases",
                "these inputs make several records; `run` gives them all",
            )),
        }
    }

    /// Every record, with all else that the run gives. Cases are solved in turn, on this thread.
    ///
    /// # Errors
    ///
    /// If the inputs or a file are unusable as a whole. A case that fails has its error in its record.
    pub fn run(&self, inputs: &Inputs, materials: &Materials) -> Result<Report, Diagnostic> {
        let heard = Mutex::new(Vec::new());
        let listener = |diagnostic| {
            heard
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .push(diagnostic)
        };

        let mut report = match self.start(inputs, materials, &listener)? {
            Started::Batch(batch, jobs) => solve_all(&batch, jobs)?,
            Started::Report(report) => report,
        };
        report.diagnostics = heard.into_inner().unwrap_or_else(PoisonError::into_inner);
        Ok(report)
    }

    /// Reads the inputs, and leaves a calculation's cases to the caller.
    ///
    /// # Errors
    ///
    /// If the inputs or a file are unusable as a whole.
    pub fn start<'a>(
        &self,
        inputs: &'a Inputs,
        materials: &'a Materials,
        listener: Listener<'a>,
    ) -> Result<Started<'a>, Diagnostic> {
        self.check_names(inputs)?;
        for retired in self.retired_parameters() {
            if inputs.get(*retired).is_some() {
                let message = format!("`{}` has no use for {INPUT}{}", self.name, retired.flag);
                listener(Diagnostic::warning("inputs-ignored", message).about(retired.flag));
            }
        }
        let request = Request {
            inputs,
            materials,
            listener,
        };

        match self.method {
            Method::Calculation(calculation) => {
                let (batch, jobs) = Batch::open(calculation, request)?;
                Ok(Started::Batch(batch, jobs))
            }
            Method::Study(study) => (study.run)(request).map(Started::Report),
        }
    }

    fn check_names(&self, inputs: &Inputs) -> Result<(), Diagnostic> {
        let name = self.name;
        let max_files = match self.files().operand {
            Some(operand) if inputs.table().is_none() => {
                if operand.is_repeated {
                    usize::MAX
                } else {
                    1
                }
            }
            _ => 0,
        };
        if let Some(extra) = inputs.files().get(max_files) {
            let cause = format!("`{name}` has no use for this file beside its other inputs");
            return Err(Diagnostic::usage("unknown-input", cause).at(extra.display()));
        }

        let known = [
            &self.parameters(),
            self.reading_options(),
            self.setup_options(),
            self.chart_options(),
        ]
        .concat();
        let flags = || known.iter().map(|parameter| parameter.flag);
        let is_retired = |given| (self.retired_parameters().iter()).any(|old| old.flag == given);
        let Some((unknown, _)) = inputs
            .values()
            .filter(|(given, _)| !is_retired(*given))
            .find(|(given, _)| flags().all(|flag| flag != *given))
        else {
            return Ok(());
        };
        let nearest = flags()
            .min_by_key(|flag| strsim::levenshtein(flag, unknown))
            .unwrap_or("");
        let message = format!("`{name}` has no input `{unknown}`; the nearest is `{nearest}`");
        Err(Diagnostic::usage("unknown-input", message).about(unknown))
    }
}

impl Serialize for Operation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let headline = self.headline().iter().map(|outcome| outcome.column().name);
        let mut fields = serializer.serialize_struct("Operation", 12)?;
        fields.serialize_field("name", self.name)?;
        fields.serialize_field("about", self.about)?;
        fields.serialize_field("example", self.example)?;
        fields.serialize_field("is_calculation", &self.is_calculation())?;
        fields.serialize_field("parameters", &self.fields())?;
        fields.serialize_field("rules", self.rules())?;
        fields.serialize_field("reading_options", self.reading_options())?;
        fields.serialize_field("setup_options", self.setup_options())?;
        fields.serialize_field("chart_options", self.chart_options())?;
        fields.serialize_field("outcomes", &self.outcomes())?;
        fields.serialize_field("headline", &Vec::from_iter(headline))?;
        fields.serialize_field("files", &self.files())?;
        fields.end()
    }
}

fn solve_all(batch: &Batch<'_>, mut jobs: Jobs) -> Result<Report, Diagnostic> {
    let jobs = jobs.take(usize::MAX)?;
    let records = jobs
        .iter()
        .map(|job| batch.solve(job))
        .collect::<Result<_, _>>()?;

    let mut report = Report::new(batch.layout().clone(), records);
    report.details = batch.details(&jobs, &report.records)?;
    report.figure = batch.figure(&jobs, &report.records)?;
    Ok(report)
}
