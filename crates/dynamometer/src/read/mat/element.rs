//! The data elements of a MAT-file of version 5 to 7, as a tree of values.

use std::io::Read;

use flate2::bufread::ZlibDecoder;

use crate::read::tdms::bytes::{Budget, Cursor, Fault, Number, Parsed, label, shorten};

const MAX_DEPTH: usize = 16;
const MAX_ARRAYS: usize = 100_000;
const MAX_INFLATED_BYTES: usize = 2_000_000_000;

const MATRIX: u32 = 14;
const COMPRESSED: u32 = 15;
const UTF8: u32 = 16;
const COMPLEX_FLAG: u32 = 0x800;
const LOGICAL_FLAG: u32 = 0x200;

pub(crate) enum Value {
    /// A real matrix, in column-major order.
    Numbers {
        rows: usize,
        values: Vec<f64>,
    },
    /// A complex matrix, in column-major order.
    Complex {
        rows: usize,
        real: Vec<f64>,
        imaginary: Vec<f64>,
        /// Whether the array has a third dimension, whose pages are laid side by side as columns.
        is_stack: bool,
    },
    /// The rows of a char array.
    Text(Vec<String>),
    Cells(Vec<Value>),
    /// The fields of each element of a struct array.
    Structs(Vec<Vec<Variable>>),
    /// A value that cannot be read as a signal, with its description for a message.
    Unsupported(String),
    Empty,
}

pub(crate) struct Variable {
    pub(crate) name: String,
    pub(crate) value: Value,
}

struct Element<'a> {
    kind: u32,
    data: Cursor<'a>,
}

impl<'a> Element<'a> {
    fn read(cursor: &mut Cursor<'a>) -> Parsed<Self> {
        let tag = cursor.u32()?;
        // In the small element format, the tag holds the size, and up to four bytes of data follow.
        let packed_size = (tag >> 16) as usize;
        if packed_size > 0 {
            let data = cursor
                .take(4)?
                .get(..packed_size)
                .ok_or_else(Fault::cut_short)?;
            return Ok(Self {
                kind: tag & 0xFFFF,
                data: cursor.over(data),
            });
        }

        let size = cursor.size32()?;
        let data = cursor.take(size)?;
        if tag != COMPRESSED {
            let padding = size.next_multiple_of(8) - size;
            cursor.take(padding.min(cursor.rest.len()))?;
        }
        Ok(Self {
            kind: tag,
            data: cursor.over(data),
        })
    }

    /// How the element's numbers are stored, which may be narrower than their array's class.
    fn number(&self) -> Parsed<Number> {
        Ok(match self.kind {
            1 => Number::I8,
            2 => Number::U8,
            3 => Number::I16,
            4 | 17 => Number::U16,
            5 => Number::I32,
            6 | 18 => Number::U32,
            7 => Number::F32,
            9 => Number::F64,
            12 => Number::I64,
            13 => Number::U64,
            kind => {
                return Err(Fault::new(format!(
                    "it is damaged: {kind} is not a numeric data type"
                )));
            }
        })
    }
}

/// Reads variables, and counts their size against the limits.
#[derive(Default)]
pub(super) struct Parser {
    budget: Budget,
    arrays: usize,
    inflated: usize,
}

impl Parser {
    pub(super) fn variables(&mut self, mut cursor: Cursor) -> Parsed<Vec<Variable>> {
        let mut variables = Vec::new();
        while !cursor.rest.is_empty() {
            let element = Element::read(&mut cursor)?;
            let variable = if element.kind == COMPRESSED {
                let inflated = self.inflate(element.data.rest)?;
                self.array(Element::read(&mut cursor.over(&inflated))?, 0)?
            } else {
                self.array(element, 0)?
            };
            // The nameless variable holds the internal data of objects.
            if !variable.name.is_empty() {
                variables.push(variable);
            }
        }
        Ok(variables)
    }

    fn inflate(&mut self, compressed: &[u8]) -> Parsed<Vec<u8>> {
        let mut decoder = ZlibDecoder::new(compressed);
        let mut inflated = Vec::new();
        let mut block = [0; 16_384];
        loop {
            let count = decoder
                .read(&mut block)
                .map_err(|_| Fault::new("a compressed variable is damaged"))?;
            if count == 0 {
                return Ok(inflated);
            }
            self.inflated += count;
            if self.inflated > MAX_INFLATED_BYTES {
                return Err(Fault::TooLarge("2 GB after decompression"));
            }
            inflated
                .try_reserve(count)
                .map_err(|_| Fault::out_of_memory())?;
            inflated.extend_from_slice(&block[..count]);
        }
    }

    fn count_arrays(&mut self, count: usize) -> Parsed<()> {
        self.arrays = self.arrays.saturating_add(count);
        if self.arrays > MAX_ARRAYS {
            return Err(Fault::TooLarge(
                "100,000 variables, fields, cells and lines of text",
            ));
        }
        Ok(())
    }

    fn array(&mut self, element: Element, depth: usize) -> Parsed<Variable> {
        self.count_arrays(1)?;
        if depth > MAX_DEPTH {
            return Err(Fault::TooLarge("16 levels of structs and cells"));
        }
        if element.kind != MATRIX {
            return Err(Fault::new("it is damaged: a variable is not an array"));
        }
        let mut cursor = element.data;
        if cursor.rest.is_empty() {
            return Ok(Variable {
                name: String::new(),
                value: Value::Empty,
            });
        }

        let flags = Element::read(&mut cursor)?.data.u32()?;
        let class = flags & 0xFF;
        if class == 17 {
            // An object has no dimensions: its name, its type system and its class follow.
            let name = read_label(&mut cursor)?;
            let _type_system = read_label(&mut cursor)?;
            let value = Value::Unsupported(format!("a MATLAB {}", read_label(&mut cursor)?));
            return Ok(Variable { name, value });
        }

        let mut dimensions = Element::read(&mut cursor)?.data;
        let rows = dimensions.size32()?;
        let mut count = rows;
        let mut long_sides = usize::from(rows > 1);
        while !dimensions.rest.is_empty() {
            let side = dimensions.size32()?;
            count = count.saturating_mul(side);
            long_sides += usize::from(side > 1);
        }
        let name = read_label(&mut cursor)?;

        let unsupported = |what: &str| Value::Unsupported(what.into());
        // The format's classes: 1 is a cell array, 2 a struct, 4 a char array, 5 a sparse matrix,
        // and 6 to 15 are numeric.
        let value = match class {
            _ if count == 0 => Value::Empty,
            1 => Value::Cells(
                (0..count)
                    .map(|_| self.child(&mut cursor, depth))
                    .collect::<Parsed<_>>()?,
            ),
            2 => self.structs(cursor, count, depth)?,
            4 => self.text(cursor, rows, count)?,
            5 => unsupported("a sparse matrix"),

            6..=15 if flags & LOGICAL_FLAG != 0 => unsupported("logical"),
            6..=15
                if (long_sides > 2 && flags & COMPLEX_FLAG == 0)
                    || (long_sides > 1 && rows == 1) =>
            {
                unsupported("an array of more than two dimensions")
            }
            6..=15 => {
                let mut part = || match self.numbers(Element::read(&mut cursor)?)? {
                    values if values.len() == count => Ok(values),
                    _ => Err(Fault::new(format!(
                        "it is damaged: `{name}` does not have its stated size"
                    ))),
                };
                match flags & COMPLEX_FLAG {
                    0 => Value::Numbers {
                        rows,
                        values: part()?,
                    },
                    _ => Value::Complex {
                        rows,
                        real: part()?,
                        imaginary: part()?,
                        is_stack: long_sides > 2,
                    },
                }
            }
            _ => unsupported("an object or a function"),
        };
        Ok(Variable { name, value })
    }

    fn child(&mut self, cursor: &mut Cursor, depth: usize) -> Parsed<Value> {
        Ok(self.array(Element::read(cursor)?, depth + 1)?.value)
    }

    fn numbers(&mut self, mut element: Element) -> Parsed<Vec<f64>> {
        let number = element.number()?;
        let count = element.data.rest.len() / number.size();
        let mut values = Vec::new();
        self.budget.reserve(&mut values, count)?;
        for _ in 0..count {
            let value = element.data.number(number)?;
            values.push(if value.is_finite() { value } else { f64::NAN });
        }
        Ok(values)
    }

    fn text(&mut self, mut cursor: Cursor, rows: usize, count: usize) -> Parsed<Value> {
        const MAX_CHARACTERS: usize = 1 << 20;
        self.count_arrays(rows)?;
        let element = Element::read(&mut cursor)?;
        if element.data.rest.len() > MAX_CHARACTERS {
            return Ok(Value::Empty);
        }
        let characters: Vec<char> = if element.kind == UTF8 {
            String::from_utf8_lossy(element.data.rest).chars().collect()
        } else {
            self.numbers(element)?
                .into_iter()
                .map(|code| char::from_u32(code as u32).unwrap_or(char::REPLACEMENT_CHARACTER))
                .collect()
        };

        let lines = (0..rows).map(|row| {
            let line = shorten(
                characters
                    .iter()
                    .copied()
                    .take(count)
                    .skip(row)
                    .step_by(rows),
            );
            line.trim_matches([' ', '\0']).to_owned()
        });
        Ok(Value::Text(lines.collect()))
    }

    fn structs(&mut self, mut cursor: Cursor, count: usize, depth: usize) -> Parsed<Value> {
        let name_length = Element::read(&mut cursor)?.data.size32()?;
        let names = Element::read(&mut cursor)?.data.rest;
        if name_length == 0 || names.is_empty() {
            return Ok(Value::Empty);
        }

        let mut elements = Vec::new();
        for _ in 0..count {
            let mut fields = Vec::new();
            for padded in names.chunks(name_length) {
                let name = label(padded.split(|&byte| byte == 0).next().unwrap_or_default());
                fields.push(Variable {
                    name,
                    value: self.child(&mut cursor, depth)?,
                });
            }
            elements.push(fields);
        }
        Ok(Value::Structs(elements))
    }
}

fn read_label(cursor: &mut Cursor) -> Parsed<String> {
    Ok(label(Element::read(cursor)?.data.rest))
}
