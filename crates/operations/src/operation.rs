//! An operation's declaration, and the three ways to run it: `solve`, `run` and `start`.

use std::path::Path;
use std::sync::{Mutex, PoisonError};

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use crate::batch::Batch;
use crate::calculation::Calculation;
use crate::declaration::{Field, Outcome, Parameter, Rule, Schema, flatten};
use crate::diagnostic::{Diagnostic, INPUT, Listener};
use crate::drawing::with_given_title;
use crate::input::{Inputs, Jobs, OpenTable, Request, options, saved};
use crate::materials::Materials;
use crate::record::Record;
use crate::report::Report;
use crate::suggestion::{likely_inputs, tip};

/// A calculation or a study that shearplane offers, such as `turn` or `calibrate`.
///
/// An operation serialises as everything that an input form needs: its [`Field`]s, [`Rule`]s,
/// results and files.
#[derive(Debug)]
#[non_exhaustive]
pub struct Operation {
    /// The operation's name, which is also its command.
    pub name: &'static str,
    /// A one-line description of what the operation computes.
    pub about: &'static str,
    /// The command-line arguments of an example run.
    pub example: &'static str,
    pub(crate) method: Method,
}

/// How an operation turns its inputs into records.
#[derive(Debug)]
pub(crate) enum Method {
    /// Each case is independent of the others, and gives one record.
    Calculation(&'static Calculation),
    /// All rows or files are read before any record is known.
    Study(&'static Study),
}

/// The declaration of an operation that works on whole files, such as `trace` or `calibrate`.
#[derive(Debug)]
pub(crate) struct Study {
    pub(crate) parameters: fn() -> Vec<&'static Parameter>,
    /// Inputs that an earlier release took, which are accepted with a warning.
    pub(crate) retired: &'static [&'static Parameter],
    pub(crate) reads: Reads,
    pub(crate) rules: &'static [Rule],
    pub(crate) outcomes: fn() -> Vec<&'static Outcome>,
    pub(crate) files: Files,
    pub(crate) run: fn(Request<'_>) -> Result<Report, Diagnostic>,
}

/// The kind of data in a study's input files.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Reads {
    /// Force recordings from a dynamometer.
    Recordings,
    /// Measured cuts of another operation, such as `turn`.
    Cuts(Readings),
}

/// Lists the operations that a table of measured cuts may belong to, each with the schema by which
/// the table is then read.
pub(crate) type Readings = fn(&OpenTable, &Inputs) -> Vec<(&'static Operation, Schema)>;

/// The help texts for the files that an operation reads and produces in addition to its records.
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Files {
    /// The input files that [`Inputs::with_file`] gives, if the operation takes any.
    pub operand: Option<Operand>,
    /// The help text for the input table.
    pub table: &'static str,
    /// The help text for the table of details, if the operation has one.
    pub details: Option<&'static str>,
    /// The help text for the figure.
    pub figure: &'static str,
    /// The help text for the material file, if the operation produces one.
    pub material: Option<&'static str>,
}

/// The input files of an operation, which are given instead of a table.
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Operand {
    /// The placeholder for one file in a help text.
    pub placeholder: &'static str,
    /// A description of the files.
    pub help: &'static str,
    /// Whether the operation takes several files.
    pub is_repeated: bool,
}

const CALCULATION_FILES: Files = Files {
    operand: None,
    table: "Table with one case per row: a CSV, text or .xlsx file, or - for standard input",
    details: Some("Write the detailed results of a single case to this CSV file"),
    figure: "Plot the case, the sweep, or measured and predicted values, in this .svg, .png or .pdf file",
    material: None,
};

/// A run whose inputs have been read.
#[allow(clippy::large_enum_variant, reason = "a run has one")]
pub enum Started<'a> {
    /// A calculation whose cases are still to be solved, in any order and on any thread.
    Batch(Batch<'a>, Jobs),
    /// A study that has run to its end.
    Report(Report),
}

impl Operation {
    /// The operation's input parameters.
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

    /// The input parameters, each with this operation's requirements and bounds.
    pub fn fields(&self) -> Vec<Field> {
        let field = |parameter| Field::new(parameter, self.rules());
        self.parameters().into_iter().map(field).collect()
    }

    /// The rules that the inputs must satisfy. An input counts as given whether it comes from a
    /// flag or from a table's column.
    pub fn rules(&self) -> &'static [Rule] {
        match self.method {
            Method::Calculation(calculation) => calculation.rules,
            Method::Study(study) => study.rules,
        }
    }

    /// The options that control how the operation's files are read.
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

    /// The options that name setup files and a tool in a tool library. Only a calculation takes
    /// them.
    pub fn setup_options(&self) -> &'static [&'static Parameter] {
        if self.is_calculation() {
            saved::OPTIONS
        } else {
            &[]
        }
    }

    /// The text of a setup file that reproduces these inputs, including the values from their own
    /// setup files and library tool. `target` is the path at which the file will be written, which
    /// is needed because paths in a setup file are relative to its folder.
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

    /// The values that this operation takes from the setup files and the library tool that `inputs`
    /// names, as pairs of flag and text. A value that `inputs` overrides is left out.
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

    /// The options of the figure: its title, and for a calculation the columns to plot of a sweep.
    pub fn chart_options(&self) -> &'static [&'static Parameter] {
        if self.is_calculation() {
            options::CHART
        } else {
            options::STUDY_CHART
        }
    }

    /// The operation's results. A record of `trace` also has results for each channel of the
    /// recording.
    pub fn outcomes(&self) -> Vec<&'static Outcome> {
        match self.method {
            Method::Calculation(calculation) => flatten(calculation.outcomes),
            Method::Study(study) => (study.outcomes)(),
        }
    }

    /// The operation's main results. A study declares none, because they depend on its files.
    pub fn headline(&self) -> &'static [&'static Outcome] {
        match self.method {
            Method::Calculation(calculation) => calculation.headline,
            Method::Study(_) => &[],
        }
    }

    /// The help texts for the files that the operation reads and produces.
    pub fn files(&self) -> Files {
        match self.method {
            Method::Calculation(_) => CALCULATION_FILES,
            Method::Study(study) => study.files,
        }
    }

    /// Whether each case is independent and gives one record, so that inputs can be swept.
    pub fn is_calculation(&self) -> bool {
        matches!(self.method, Method::Calculation(_))
    }

    /// Solves a single case and returns its record.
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
                "these inputs describe several cases, and `solve` returns one record; use `run`",
            )),
        }
    }

    /// Runs the operation and returns every record, with the details, figure and diagnostics. The
    /// cases are solved one after another on the calling thread.
    ///
    /// # Errors
    ///
    /// If the inputs or a file are unusable as a whole. A case that fails has its error in its
    /// record.
    pub fn run(&self, inputs: &Inputs, materials: &Materials) -> Result<Report, Diagnostic> {
        let diagnostics = Mutex::new(Vec::new());
        let listener = |diagnostic| {
            diagnostics
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .push(diagnostic)
        };

        let mut report = match self.start(inputs, materials, &listener)? {
            Started::Batch(batch, jobs) => solve_all(&batch, jobs)?,
            Started::Report(report) => report,
        };
        report.diagnostics = diagnostics
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner);
        Ok(report)
    }

    /// Reads the inputs. A study runs at once, whereas the caller solves a calculation's cases.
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
                let message = format!("`{}` ignores the input {INPUT}{}", self.name, retired.flag);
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
            Method::Study(study) => {
                let mut report = (study.run)(request)?;
                report.figure = with_given_title(report.figure, inputs)?;
                Ok(Started::Report(report))
            }
        }
    }

    /// Rejects an input that the operation does not declare, and more files than it takes.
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
            let cause = format!("`{name}` cannot take this file together with its other inputs");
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
        let tip = tip(&likely_inputs(unknown, &known, &[]));
        let message = format!("`{name}` has no input `{unknown}`{tip}");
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
