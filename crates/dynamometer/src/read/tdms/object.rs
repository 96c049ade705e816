//! The objects of a TDMS file, and the metadata that describe them.

use std::collections::HashMap;

use crate::read::tdms::bytes::{Cursor, Fault, Number, Parsed, label};

const NO_DATA: u32 = 0xFFFF_FFFF;
const SAME_AS_BEFORE: u32 = 0;
const DAQMX_ANALOGUE: u32 = 0x1269;
const DAQMX_DIGITAL: u32 = 0x126A;
const DAQMX_TYPE: u32 = 0xFFFF_FFFF;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum DataType {
    Number(Number),
    Timestamp,
    Text,
    /// A boolean or a complex number, which is not read as a signal, with its size in bytes.
    Other(usize),
}

impl DataType {
    fn from_code(code: u32) -> Parsed<Self> {
        Ok(match code {
            0 => Self::Other(0),
            1 => Self::Number(Number::I8),
            2 => Self::Number(Number::I16),
            3 => Self::Number(Number::I32),
            4 => Self::Number(Number::I64),
            5 => Self::Number(Number::U8),
            6 => Self::Number(Number::U16),
            7 => Self::Number(Number::U32),
            8 => Self::Number(Number::U64),
            9 | 0x19 => Self::Number(Number::F32),
            10 | 0x1A => Self::Number(Number::F64),
            11 | 0x1B => {
                return Err(Fault::new(
                    "extended precision is not supported; save as DBL",
                ));
            }
            0x20 => Self::Text,
            0x21 => Self::Other(1),
            0x44 => Self::Timestamp,
            0x08_000C => Self::Other(8),
            0x10_000D => Self::Other(16),
            _ => return Err(Fault::new(format!("data type {code:#x} is not supported"))),
        })
    }

    fn from_daqmx_code(code: u32) -> Parsed<Self> {
        use Number::{F32, F64, I8, I16, I32, I64, U8, U16, U32, U64};
        [U8, I8, U16, I16, U32, I32, U64, I64, F32, F64]
            .get(code as usize)
            .map(|&number| Self::Number(number))
            .ok_or_else(|| Fault::new(format!("DAQmx data type {code:#x} is not supported")))
    }

    /// The size of one value in bytes; 0 for text, whose size varies.
    pub(super) fn size(self) -> usize {
        match self {
            Self::Number(number) => number.size(),
            Self::Timestamp => 16,
            Self::Text => 0,
            Self::Other(size) => size,
        }
    }
}

/// Where a channel's values lie in one chunk of a segment.
#[derive(Clone)]
pub(super) struct Layout {
    pub(super) data_type: DataType,
    pub(super) count: usize,
    pub(super) bytes: usize,
    pub(super) daqmx: Option<DaqmxLocation>,
}

/// A channel's location in the buffers that the acquisition cards filled.
#[derive(Clone)]
pub(super) struct DaqmxLocation {
    pub(super) buffer: usize,
    pub(super) offset: usize,
    /// The size of one row of the channel's buffer, in bytes.
    pub(super) width: usize,
    pub(super) buffers: usize,
    /// The number by which scales refer to the raw values; `None` if the values are typed data.
    pub(super) scale_id: Option<u32>,
}

#[derive(PartialEq)]
enum Property {
    Number(f64),
    Text(String),
}

/// The file, a group or a channel.
#[derive(Default)]
pub(super) struct Object {
    /// The object's path: empty for the file, a group's name, or a group's and a channel's name.
    pub(super) path: Vec<String>,
    pub(super) layout: Option<Layout>,
    pub(super) samples: Vec<f64>,
    /// The whole second from which a channel of timestamps counts.
    pub(super) epoch: Option<i64>,
    /// The property or type that changed after samples were read, so that no single value of it
    /// applies to all samples.
    pub(super) changed: Option<String>,
    properties: HashMap<String, Property>,
}

impl Object {
    pub(super) fn new(path: &[u8]) -> Self {
        Self {
            path: split_path(&label(path)),
            ..Self::default()
        }
    }

    pub(super) fn name(&self) -> &str {
        self.path.last().map_or("", String::as_str)
    }

    pub(super) fn number(&self, name: &str) -> Option<f64> {
        match self.properties.get(name)? {
            Property::Number(number) => Some(*number),
            Property::Text(_) => None,
        }
    }

    pub(super) fn text(&self, name: &str) -> Option<&str> {
        match self.properties.get(name)? {
            Property::Text(text) => Some(text),
            Property::Number(_) => None,
        }
    }

    /// Reads the raw data index, and says whether the segment has values of this object.
    pub(super) fn read_layout(&mut self, cursor: &mut Cursor) -> Parsed<bool> {
        let header = cursor.u32()?;
        match header {
            NO_DATA => return Ok(false),
            SAME_AS_BEFORE if self.layout.is_some() => return Ok(true),
            SAME_AS_BEFORE => {
                return Err(Fault::new(format!(
                    "`{}` refers to a layout that was never given",
                    self.name()
                )));
            }
            _ => {}
        }

        let code = cursor.u32()?;
        if cursor.u32()? != 1 {
            return Err(Fault::new(format!(
                "`{}` is not one-dimensional",
                self.name()
            )));
        }
        let count = cursor.size64()?;

        let layout = if matches!(header, DAQMX_ANALOGUE | DAQMX_DIGITAL) {
            self.read_daqmx(cursor, header, code, count)?
        } else {
            let data_type = DataType::from_code(code)?;
            let bytes = match data_type {
                DataType::Text => cursor.size64()?,
                _ => count.saturating_mul(data_type.size()),
            };
            Layout {
                data_type,
                count,
                bytes,
                daqmx: None,
            }
        };

        let before = self.layout.as_ref().map(|old| old.data_type);
        if !self.samples.is_empty() && before != Some(layout.data_type) {
            self.changed = Some("data type".into());
        }
        self.layout = Some(layout);
        Ok(true)
    }

    fn read_daqmx(
        &self,
        cursor: &mut Cursor,
        header: u32,
        code: u32,
        count: usize,
    ) -> Parsed<Layout> {
        if cursor.u32()? != 1 {
            return Err(Fault::new(format!(
                "`{}` has several DAQmx raw streams, which is not supported; save it scaled",
                self.name()
            )));
        }
        let stored = DataType::from_daqmx_code(cursor.u32()?)?;
        let buffer = cursor.size32()?;
        let offset = cursor.size32()?;
        let digital = header == DAQMX_DIGITAL;
        let _sample_format = cursor.take(if digital { 1 } else { 4 })?;
        let scale_id = cursor.u32()?;

        let buffers = cursor.size32()?;
        let widths = cursor.take(buffers.saturating_mul(4))?;
        let mut widths = cursor.over(widths);
        widths.take(buffer.saturating_mul(4))?;
        let width = widths.size32()?;
        if !digital && offset.saturating_add(stored.size()) > width {
            return Err(Fault::new(format!(
                "`{}` lies outside its DAQmx buffer",
                self.name()
            )));
        }

        Ok(Layout {
            data_type: if digital { DataType::Other(1) } else { stored },
            count,
            bytes: count.saturating_mul(width),
            daqmx: Some(DaqmxLocation {
                buffer,
                offset,
                width,
                buffers,
                scale_id: (code == DAQMX_TYPE).then_some(scale_id),
            }),
        })
    }

    pub(super) fn read_properties(&mut self, cursor: &mut Cursor) -> Parsed<()> {
        for _ in 0..cursor.u32()? {
            let name = label(read_string(cursor)?);
            let value = match DataType::from_code(cursor.u32()?)? {
                DataType::Text => Property::Text(label(read_string(cursor)?)),
                DataType::Number(number) => Property::Number(cursor.number(number)?),
                other => {
                    cursor.take(other.size())?;
                    continue;
                }
            };

            let governs_samples = matches!(name.as_str(), "wf_increment" | "unit_string")
                || name.starts_with("NI_Scal");
            if !governs_samples
                && !matches!(
                    name.as_str(),
                    "wf_start_offset" | "wf_xunit_string" | "NI_Number_Of_Scales"
                )
            {
                continue;
            }
            let differs = self.properties.get(&name).is_some_and(|old| *old != value);
            if governs_samples && differs && !self.samples.is_empty() {
                self.changed = Some(name.clone());
            }
            // Each appended waveform may restate its own start; the first is the channel's.
            if name == "wf_start_offset" && differs && !self.samples.is_empty() {
                continue;
            }
            self.properties
                .try_reserve(1)
                .map_err(|_| Fault::out_of_memory())?;
            self.properties.insert(name, value);
        }
        Ok(())
    }
}

pub(super) fn read_string<'a>(cursor: &mut Cursor<'a>) -> Parsed<&'a [u8]> {
    let length = cursor.size32()?;
    cursor.take(length)
}

/// Splits a path such as `/'group'/'channel'`, in which a quote is escaped by doubling it.
fn split_path(path: &str) -> Vec<String> {
    let mut names = Vec::new();
    let mut characters = path.chars().peekable();
    while characters.any(|character| character == '\'') {
        let mut name = String::new();
        while let Some(character) = characters.next() {
            if character == '\'' && characters.next_if_eq(&'\'').is_none() {
                break;
            }
            name.push(character);
        }
        names.push(name);
    }
    names
}
