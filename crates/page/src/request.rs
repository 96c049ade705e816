//! From the JSON body of a request to the inputs of an operation.

use std::fmt;
use std::marker::PhantomData;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::de::{Error, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;
use shearplane_operations::{Given, Inputs, Kind, Operation, Parameter, StopSignal};
use shearplane_plot::Size;
use shearplane_tables::shortened;

use crate::limits::{MAX_CASES, MAX_ENTRIES, MAX_TEXT_BYTES};
use crate::reply::Refusal;

/// A request's body, as it is written.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Body {
    inputs: Entries<Value>,
    table: Option<String>,
    files: Vec<String>,
    /// The content of each file, in Base64.
    uploads: Entries<String>,
    figure: bool,
    plot_size: Option<String>,
    name: Option<String>,
    format: Option<String>,
}

/// The members of a JSON object in their written order, which is the order of a sweep.
struct Entries<T>(Vec<(String, T)>);

impl<T> Default for Entries<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(EntriesVisitor(PhantomData))
    }
}

struct EntriesVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for EntriesVisitor<T> {
    type Value = Entries<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut entries: Vec<(String, T)> = Vec::new();
        while let Some(name) = map.next_key::<String>()? {
            if entries.len() == MAX_ENTRIES {
                return Err(A::Error::custom(format!(
                    "an object exceeds the limit of {MAX_ENTRIES} members"
                )));
            }
            if entries.iter().any(|(earlier, _)| *earlier == name) {
                return Err(A::Error::custom(format!(
                    "`{}` is given twice",
                    shortened(&name)
                )));
            }
            entries.push((name, map.next_value()?));
        }
        Ok(Entries(entries))
    }
}

/// What a request asks for.
pub(crate) struct Order {
    /// The uploaded files and the limits, without any input. Every run starts from this, so none
    /// can reach the disk.
    pub(crate) uploads: Inputs,
    values: Vec<(String, Value)>,
    table: Option<String>,
    pub(crate) files: Vec<String>,
    pub(crate) wants_figure: bool,
    pub(crate) plot_size: Option<Size>,
    /// The name of the material that is calibrated or looked up.
    pub(crate) name: Option<String>,
    /// The kind of file to export.
    pub(crate) format: Option<String>,
}

impl Order {
    pub(crate) fn read(body: &[u8], stop: &StopSignal) -> Result<Self, Refusal> {
        let body: Body = serde_json::from_slice(body).map_err(|error| {
            let example = r#"{"inputs": {"feed": 0.2}}"#;
            Refusal::bad_request(
                "bad-request",
                format!("the body must be JSON such as {example}: {error}"),
            )
        })?;
        body.check_sizes()?;

        let mut uploads = Inputs::new()
            .without_disk()
            .with_max_cases(MAX_CASES)
            .stopped_by(stop);
        for (name, text) in body.uploads.0 {
            let bytes = STANDARD.decode(text).map_err(|error| {
                let message = format!(
                    "the upload `{}` is not in Base64: {error}",
                    shortened(&name)
                );
                Refusal::bad_request("bad-request", message)
            })?;
            uploads = uploads.with_content(name, bytes);
        }
        let plot_size = body.plot_size.as_deref().map(str::parse).transpose();
        Ok(Self {
            uploads,
            values: body.inputs.0,
            table: body.table,
            files: body.files,
            wants_figure: body.figure,
            plot_size: plot_size.map_err(|error| {
                Refusal::bad_request("bad-value", format!("plot_size: {error}"))
            })?,
            name: body.name,
            format: body.format,
        })
    }

    /// The named inputs and the uploads, without the table and the files to work on.
    pub(crate) fn values(&self, known: &[&Parameter]) -> Result<Inputs, Refusal> {
        let mut inputs = self.uploads.clone();
        for (name, value) in &self.values {
            let flag = name.replace('_', "-");
            let parameter = known.iter().find(|known| known.flag == flag);
            let is_repeated = parameter.is_some_and(|known| known.is_repeated);
            let is_name = parameter.is_some_and(|known| !matches!(known.kind, Kind::Quantity(_)));
            let given = match value {
                Value::Null => continue,
                Value::Bool(is_on) => Some(Given::Switch(*is_on)),
                // A material such as 4140, or a tool, may be named by a number.
                Value::Number(number) if is_name => Some(Given::Text(number.to_string())),
                Value::Number(number) => number.as_f64().map(Given::Number),
                Value::String(text) => Some(Given::Text(text.clone())),
                Value::Array(items) => joined(items, if is_repeated { "\n" } else { "," }),
                Value::Object(_) => None,
            };
            let message = || {
                format!(
                    "`{}` takes a text, a number, true or false, or a list of texts and numbers",
                    shortened(name)
                )
            };
            inputs = inputs.with(
                &flag,
                given.ok_or_else(|| Refusal::bad_request("wrong-kind", message()))?,
            );
        }
        Ok(inputs)
    }

    /// All that the request gives this operation.
    pub(crate) fn inputs(&self, operation: &Operation) -> Result<Inputs, Refusal> {
        let options = [
            operation.reading_options(),
            operation.setup_options(),
            operation.chart_options(),
        ];
        let inputs = self.values(&[operation.parameters(), options.concat()].concat())?;
        let inputs = self.table.iter().fold(inputs, Inputs::with_table);
        Ok(self.files.iter().fold(inputs, Inputs::with_file))
    }
}

impl Body {
    fn check_sizes(&self) -> Result<(), Refusal> {
        let names = (self.inputs.0.iter().map(|(name, _)| name))
            .chain(self.uploads.0.iter().map(|(name, _)| name))
            .chain(&self.files)
            .chain(
                [&self.table, &self.name, &self.plot_size]
                    .into_iter()
                    .flatten(),
            );
        let values = self
            .inputs
            .0
            .iter()
            .map(|(_, value)| value.to_string().len());
        let message = if self.files.len() > MAX_ENTRIES {
            format!("the request exceeds the limit of {MAX_ENTRIES} files")
        } else if names
            .map(String::len)
            .chain(values)
            .any(|length| length > MAX_TEXT_BYTES)
        {
            format!("a name or a value exceeds the limit of {MAX_TEXT_BYTES} bytes")
        } else {
            return Ok(());
        };
        Err(Refusal::bad_request("past-limit", message))
    }
}

/// The items as one text, if each is a text or a number.
fn joined(items: &[Value], separator: &str) -> Option<Given> {
    let text = |item: &Value| match item {
        Value::String(text) => Some(text.clone()),
        // With a decimal point, `[1, 5]` cannot be taken for 1,5 with a decimal comma.
        Value::Number(number) => Some(format!("{:?}", number.as_f64()?)),
        _ => None,
    };
    let texts: Vec<String> = items.iter().map(text).collect::<Option<_>>()?;
    Some(Given::Text(texts.join(separator)))
}
