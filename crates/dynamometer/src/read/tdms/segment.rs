//! Walks the segments of a TDMS file and gathers each channel's raw values.

use std::collections::{BTreeMap, HashMap};

use super::object::{DataType, Object, read_string};
use crate::read::tdms::bytes::{Budget, Cursor, Fault, Parsed};

const LEAD_IN_BYTES: usize = 28;
const HAS_METADATA: u32 = 1 << 1;
const NEW_OBJECT_LIST: u32 = 1 << 2;
const HAS_RAW_DATA: u32 = 1 << 3;
const INTERLEAVED: u32 = 1 << 5;
const BIG_ENDIAN: u32 = 1 << 6;
const MAX_OBJECTS: usize = 10_000;

#[derive(Default)]
pub(super) struct Contents<'a> {
    pub(super) objects: Vec<Object>,
    pub(super) cut_short: bool,
    by_path: HashMap<&'a [u8], usize>,
    /// Each listed object's position in the current object list, by the object's index.
    positions: BTreeMap<usize, usize>,
    /// The indices of the objects that have values in the current segment, by their position.
    active: BTreeMap<usize, usize>,
    budget: Budget,
}

/// Where one channel's values lie in a chunk.
struct Run {
    object: usize,
    data_type: DataType,
    offset: usize,
    stride: usize,
    count: usize,
}

impl<'a> Contents<'a> {
    pub(super) fn read(mut file: &'a [u8]) -> Parsed<Self> {
        let mut contents = Self::default();
        while !file.is_empty() {
            // A writer that stops early can leave the space that it reserved filled with zeros.
            if file.len() < LEAD_IN_BYTES || file.iter().all(|&byte| byte == 0) {
                contents.cut_short = true;
                break;
            }
            file = contents.read_segment(file)?;
        }
        Ok(contents)
    }

    /// Reads one segment and returns what follows it.
    fn read_segment(&mut self, file: &'a [u8]) -> Parsed<&'a [u8]> {
        let mut cursor = Cursor {
            rest: file,
            big_endian: false,
        };
        if cursor.take(4)? != b"TDSm" {
            return Err(Fault::new(
                "it is damaged: a segment does not start where it should",
            ));
        }
        let flags = cursor.u32()?;
        cursor.big_endian = flags & BIG_ENDIAN != 0;
        let _version = cursor.u32()?;
        let length = cursor.size64()?;
        let metadata_length = cursor.size64()?;

        self.cut_short = length > cursor.rest.len();
        let body = cursor.take(length.min(cursor.rest.len()))?;
        let Some((metadata, data)) = body.split_at_checked(metadata_length) else {
            return if self.cut_short {
                Ok(&[])
            } else {
                Err(Fault::cut_short())
            };
        };

        if flags & HAS_METADATA != 0 {
            if flags & NEW_OBJECT_LIST != 0 {
                self.positions.clear();
                self.active.clear();
            }
            self.read_metadata(cursor.over(metadata))?;
        }
        if flags & HAS_RAW_DATA != 0 && !data.is_empty() {
            self.read_data(cursor.over(data), flags & INTERLEAVED != 0)?;
        }
        Ok(cursor.rest)
    }

    fn read_metadata(&mut self, mut cursor: Cursor<'a>) -> Parsed<()> {
        for _ in 0..cursor.u32()? {
            let path = read_string(&mut cursor)?;
            let index = *self.by_path.entry(path).or_insert_with(|| {
                self.objects.push(Object::new(path));
                self.objects.len() - 1
            });
            if index >= MAX_OBJECTS {
                return Err(Fault::TooLarge("10,000 channels and groups"));
            }

            let object = &mut self.objects[index];
            let has_data = object.read_layout(&mut cursor)?;
            object.read_properties(&mut cursor)?;

            let next_position = self.positions.len();
            let position = *self.positions.entry(index).or_insert(next_position);
            if has_data
                && object
                    .layout
                    .as_ref()
                    .is_some_and(|layout| layout.bytes > 0)
            {
                self.active.insert(position, index);
            } else {
                self.active.remove(&position);
            }
        }
        Ok(())
    }

    /// Where each channel's values lie in a chunk, and the chunk's size in bytes.
    fn chunk_layout(&self, interleaved: bool) -> Parsed<(Vec<Run>, usize)> {
        let layouts: Vec<_> = self
            .active
            .values()
            .filter_map(|&index| Some((index, self.objects[index].layout.as_ref()?)))
            .collect();
        let unequal = || Fault::new("the channels of a segment do not fit together");

        // DAQmx buffers follow one another, and each holds rows of its channels.
        let mut buffers = BTreeMap::new();
        for (_, layout) in &layouts {
            if let Some(location) = &layout.daqmx
                && *buffers.entry(location.buffer).or_insert(layout.bytes) != layout.bytes
            {
                return Err(unequal());
            }
        }
        let mut chunk_size = 0_usize;
        for bytes in buffers.values_mut() {
            let start = chunk_size;
            chunk_size = start.saturating_add(*bytes);
            *bytes = start;
        }

        let interleaved = interleaved && layouts.len() > 1;
        let row_size = layouts
            .iter()
            .map(|(_, layout)| layout.data_type.size())
            .sum();
        let mut offset_in_row = 0;
        let mut runs: Vec<Run> = Vec::new();
        for (object, layout) in layouts {
            let data_type = layout.data_type;
            let count = layout.count;
            let mut run = Run {
                object,
                data_type,
                offset: chunk_size,
                stride: data_type.size(),
                count,
            };
            match &layout.daqmx {
                Some(location) if location.buffers == buffers.len() => {
                    let start = buffers.get(&location.buffer).ok_or_else(unequal)?;
                    run.offset = start.saturating_add(location.offset);
                    run.stride = location.width;
                }
                None if buffers.is_empty() => {
                    if interleaved {
                        if data_type == DataType::Text
                            || runs.first().is_some_and(|first| first.count != count)
                        {
                            return Err(unequal());
                        }
                        run.offset = offset_in_row;
                        run.stride = row_size;
                        offset_in_row += data_type.size();
                    }
                    chunk_size = chunk_size.saturating_add(layout.bytes);
                }
                _ => return Err(unequal()),
            }
            runs.push(run);
        }
        Ok((runs, chunk_size))
    }

    fn read_data(&mut self, data: Cursor, interleaved: bool) -> Parsed<()> {
        let (mut runs, chunk_size) = self.chunk_layout(interleaved)?;
        if chunk_size == 0 {
            return Err(Fault::new("a segment holds values of no channel"));
        }
        // A complete segment may end in a partial chunk only if its data are whole rows.
        let in_rows = runs.iter().all(|run| {
            run.stride.checked_mul(run.count) == Some(chunk_size)
                && data.rest.len().is_multiple_of(run.stride)
        });
        if !self.cut_short && !in_rows && !data.rest.len().is_multiple_of(chunk_size) {
            return Err(Fault::new(
                "it is damaged: a segment's size does not fit its channels",
            ));
        }
        // Channels that share bytes, or lie past the end, would cost time for no values.
        if !self.cut_short && runs.len() > data.rest.len().saturating_mul(8) {
            return Err(Fault::cut_short());
        }
        runs.retain(|run| matches!(run.data_type, DataType::Number(_) | DataType::Timestamp));

        for chunk in data.rest.chunks(chunk_size) {
            for run in &runs {
                let values = chunk.get(run.offset..).unwrap_or_default();
                self.read_run(run, data.over(values))?;
            }
        }
        Ok(())
    }

    fn read_run(&mut self, run: &Run, values: Cursor) -> Parsed<()> {
        let Some(after_first) = values.rest.len().checked_sub(run.data_type.size()) else {
            return Ok(());
        };
        let count = run.count.min(after_first / run.stride + 1);
        let object = &mut self.objects[run.object];
        self.budget.reserve(&mut object.samples, count)?;

        for bytes in values.rest.chunks(run.stride).take(count) {
            let mut cursor = values.over(bytes);
            let value = match run.data_type {
                DataType::Number(number) => cursor.number(number)?,
                _ => {
                    // A timestamp is seconds since 1904 in 64.64 fixed point. That has too many
                    // digits for an `f64`, so the epoch is subtracted first.
                    let stamp = i128::from_le_bytes(cursor.little_endian()?);
                    let seconds = (stamp >> 64) as i64;
                    let epoch = *object.epoch.get_or_insert(seconds);
                    seconds.saturating_sub(epoch) as f64 + stamp as u64 as f64 / 2_f64.powi(64)
                }
            };
            object.samples.push(value);
        }
        Ok(())
    }
}
