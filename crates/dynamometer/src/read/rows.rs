//! Gathers rows of delimited numbers into columns.

use shearplane_tables::{NumberError, NumberStyle};

use super::ahead::Block;
use super::cells::{self, Pairing};
use super::clock::{clock_seconds, count_from_start};
use super::fold::FOLD_LENGTH;
use super::gaps::{BadRows, Lines};
use super::group::{Group, MAX_VALUES, RawColumn};
use crate::{RecordingError, Warning};

/// How a column's cells are read.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Number,
    Clock,
    Skipped,
}

pub(super) struct RowReader {
    columns: Vec<RawColumn>,
    /// The kind of each column, up to the last one that is read.
    kinds: Vec<Kind>,
    /// Whether no column holds times of day, so that plain rows can take the fast path.
    is_plain: bool,
    delimiter: u8,
    pub(super) style: NumberStyle,
    /// The index of the time column, whose times restart with each of DynoWare's cycles.
    time: Option<usize>,
    /// The offset that makes the current cycle's times follow those of the previous cycle.
    time_shift: f64,
    /// Whether the time column is known for certain, and is evenly spaced so far.
    folds_time: bool,
    row: Vec<f64>,
    count: usize,
    next_line: usize,
    in_header: bool,
    /// The number of bad rows since the last good one.
    pending: usize,
    bad_rows: BadRows,
    /// For each column, its cells that hold no number in rows that are otherwise good.
    bad_cells: Vec<BadRows>,
    /// The rows whose commas were paired in the likeliest of several ways.
    paired: Lines,
}

impl RowReader {
    pub(super) fn new(
        columns: Vec<RawColumn>,
        mut kinds: Vec<Kind>,
        time: Option<usize>,
        is_time_certain: bool,
        delimiter: u8,
        style: NumberStyle,
    ) -> Self {
        while kinds.pop_if(|kind| *kind == Kind::Skipped).is_some() {}
        Self {
            is_plain: !kinds.contains(&Kind::Clock),
            bad_cells: kinds.iter().map(|_| BadRows::default()).collect(),
            time: time.filter(|at| kinds.get(*at) == Some(&Kind::Number)),
            columns,
            kinds,
            delimiter,
            style,
            time_shift: 0.0,
            folds_time: is_time_certain,
            row: Vec::new(),
            count: 0,
            next_line: 0,
            in_header: false,
            pending: 0,
            bad_rows: BadRows::default(),
            paired: Lines::default(),
        }
    }

    /// Reads the block's lines from `first_line` on.
    pub(super) fn take_block(
        &mut self,
        block: &Block,
        first_line: usize,
    ) -> Result<(), RecordingError> {
        let is_contiguous = self.is_plain && block.first_line == self.next_line;
        if let Some(table) = block.table(self.kinds.len()).filter(|_| is_contiguous) {
            return self.take_table(table);
        }
        (block.lines().zip(block.first_line..))
            .filter(|(_, number)| *number >= first_line)
            .try_for_each(|((line, plain), number)| self.take(line, number, plain))
    }

    /// Stores plain rows that directly follow a good row, one column at a time.
    fn take_table(&mut self, table: &[f64]) -> Result<(), RecordingError> {
        let width = self.kinds.len();
        self.check_size()?;
        self.fold_time();

        for (at, (column, kind)) in self.columns.iter_mut().zip(&self.kinds).enumerate() {
            let shift = if self.time == Some(at) {
                self.time_shift
            } else {
                0.0
            };
            if *kind != Kind::Skipped {
                column.extend(table.chunks_exact(width).map(|row| row[at] + shift))?;
            }
        }
        self.count += table.len() / width;
        self.next_line += table.len() / width;
        Ok(())
    }

    fn check_size(&self) -> Result<(), RecordingError> {
        if self.count * self.kinds.len() > MAX_VALUES {
            return Err(RecordingError::TooLarge("400 million values"));
        }
        Ok(())
    }

    fn fold_time(&mut self) {
        if let Some(column) = self.time.map(|at| &mut self.columns[at])
            && self.folds_time
            && column.samples.len() >= FOLD_LENGTH
        {
            self.folds_time = column.fold.extend(&mut column.samples);
        }
    }

    /// Reads one line. `plain` has the line's numbers if it is a plain row, and is empty otherwise.
    pub(super) fn take(
        &mut self,
        line: &[u8],
        number: usize,
        plain: &[f64],
    ) -> Result<(), RecordingError> {
        let width = self.kinds.len();
        if self.is_plain && plain.len() == width {
            self.row.clear();
            self.row.extend_from_slice(plain);
        } else {
            let faults = self.read_cells(line, number)?;
            if let Err(cause) = self.repair_row(line, number, faults) {
                return self.take_non_data_line(line, number, cause);
            }
        }
        self.check_size()?;

        if let Some(at) = self.time {
            let time = self.row[at] + self.time_shift;
            if let [.., before, last] = self.columns[at].samples[..]
                && self.in_header
                && time < last
            {
                // The new cycle starts one sample interval after the previous one ended.
                self.time_shift += 2.0 * last - before - time;
            }
            self.row[at] += self.time_shift;
        }
        self.fold_time();
        if number != self.next_line {
            self.bridge(number)?;
        }
        for ((column, kind), value) in self.columns.iter_mut().zip(&self.kinds).zip(&self.row) {
            if *kind != Kind::Skipped {
                column.push(*value)?;
            }
        }
        self.count += 1;
        self.next_line = number + 1;
        self.in_header = false;
        Ok(())
    }

    /// Fills in the bad rows before this line, so that later samples keep their times. Times are
    /// interpolated, and channels repeat their last sample.
    fn bridge(&mut self, line: usize) -> Result<(), RecordingError> {
        let pending = std::mem::take(&mut self.pending);
        for (at, (column, kind)) in self.columns.iter_mut().zip(&self.kinds).enumerate() {
            if let Some(&last) = column.samples.last() {
                let rises = self.time == Some(at) || *kind == Kind::Clock;
                let rise = if rises {
                    (self.row[at] - last).max(0.0)
                } else {
                    0.0
                };
                for gap in 1..=pending {
                    column.push(last + rise * gap as f64 / (pending + 1) as f64)?;
                }
            }
            column.mark_line(line);
        }
        self.count += pending;
        Ok(())
    }

    /// Handles a line that holds no samples: a heading, a blank line or a damaged row.
    fn take_non_data_line(
        &mut self,
        line: &[u8],
        number: usize,
        cause: String,
    ) -> Result<(), RecordingError> {
        if self.reorders_names(line) {
            return Err(RecordingError::Line {
                line: number,
                cause: "the columns come in another order; save each part as a file".to_owned(),
            });
        }
        // DynoWare repeats its header for each cycle.
        let starts = [&b"Channels"[..], b"Cycle No", b"#"];
        self.in_header |= starts.iter().any(|start| line.starts_with(start));
        let first = line
            .iter()
            .find(|byte| !b" \t\r\n;,|\"\0\x1a".contains(byte));
        if first.is_some_and(|first| !self.in_header || first.is_ascii_digit()) {
            self.pending += 1;
            self.bad_rows.add(number, cause, self.count)?;
        }
        Ok(())
    }

    /// Whether the line repeats the headings in another order.
    fn reorders_names(&self, line: &[u8]) -> bool {
        let is_heading = |cell: &[u8], column: &RawColumn| column.heading.as_bytes() == cell;
        let cells = cells::split(line, self.delimiter).zip(&self.columns);
        let moved = cells.filter(|(cell, own)| {
            !cell.is_empty()
                && !is_heading(cell, own)
                && self.columns.iter().any(|other| is_heading(cell, other))
        });
        moved.count() > 1
    }

    /// Fills `self.row` with one number per column. Returns the column index and the fault of each
    /// cell that holds no number.
    fn read_cells(
        &mut self,
        line: &[u8],
        number: usize,
    ) -> Result<Vec<(usize, String)>, RecordingError> {
        self.row.clear();
        let mut faults = Vec::new();
        let cells = cells::split(line, self.delimiter).zip(&self.columns);
        for (kind, (cell, column)) in self.kinds.iter().zip(cells) {
            let value = match kind {
                Kind::Number => cells::styled_number(cell, column.style).map_err(|error| {
                    let cell = if let NumberError::Ambiguous(cell) = error {
                        cell
                    } else {
                        String::new()
                    };
                    RecordingError::AmbiguousNumber { line: number, cell }
                })?,
                Kind::Clock => clock_seconds(cell),
                Kind::Skipped => Some(0.0),
            };
            faults.extend(
                value
                    .is_none()
                    .then(|| (self.row.len(), cells::fault(cell))),
            );
            // The previous sample replaces a missing one.
            self.row
                .push(value.or(column.samples.last().copied()).unwrap_or(f64::NAN));
        }
        Ok(faults)
    }

    /// Accepts a row in which only some channels lack a number, and pairs the pieces of one whose
    /// commas are also decimal marks. An error says why the whole row is unusable.
    fn repair_row(
        &mut self,
        line: &[u8],
        number: usize,
        faults: Vec<(usize, String)>,
    ) -> Result<(), String> {
        let width = self.kinds.len();
        let first = self.kinds.iter().position(|kind| *kind != Kind::Skipped);
        let is_clock =
            |at: usize| [first, self.time].contains(&Some(at)) || self.kinds[at] == Kind::Clock;
        let channels = (0..width).filter(|at| self.kinds[*at] != Kind::Skipped && !is_clock(*at));
        let mut cells = cells::split(line, self.delimiter).skip(width);
        if let Some((_, cause)) = faults.first() {
            let is_complete =
                self.row.len() == width && cells.all(<[u8]>::is_empty) && !self.in_header;
            if !is_complete
                || faults.len() >= channels.count()
                || faults.iter().any(|(at, _)| is_clock(*at))
            {
                return Err(cause.clone());
            }
            for (at, cause) in faults {
                self.bad_cells[at].note(number, cause);
            }
            return Ok(());
        }
        if self.row.len() < width {
            return Err(format!("it has {} of {width} cells", self.row.len()));
        }

        let columns = self.columns.len();
        let may_pair = self.delimiter == b',' && !line.contains(&b'.') && self.is_plain;
        if !cells.any(|cell| cells::number(cell).is_some()) || (columns > width && !may_pair) {
            return Ok(());
        }
        if !may_pair {
            return Err(format!("it has more than {width} cells"));
        }
        let pieces: Vec<&[u8]> = cells::split(line, b',')
            .take_while(|piece| cells::number(piece).is_some())
            .collect();
        if pieces.len() <= columns && columns > width && cells::split(line, b',').count() <= columns
        {
            return Ok(());
        }
        self.row.clear();
        let is_numeric = |column: &&RawColumn| !column.is_text;
        let numbers = self.columns.iter().filter(is_numeric).count().max(width);
        match cells::pair(&pieces, numbers, &mut self.row) {
            Pairing::Certain => Ok(()),
            Pairing::Likeliest => {
                self.paired.add(number);
                Ok(())
            }
            Pairing::Ambiguous => Err(
                "it is ambiguous, since its commas are both separators and decimal marks, \
                 and pair in more than one way"
                    .to_owned(),
            ),
            Pairing::Impossible => Err(format!("its commas do not make {numbers} numbers")),
        }
    }

    /// Refuses a column whose commas seem to group thousands, where another column's commas are
    /// decimal marks.
    fn check_commas(&self) -> Result<(), RecordingError> {
        let columns = self
            .columns
            .iter()
            .filter(|column| column.style.has_guessed_comma() && column.fold.count == 0);
        for column in columns {
            if let Some(at) = cells::misread_thousands(&column.samples) {
                return Err(RecordingError::AmbiguousNumber {
                    line: column.line_of(at).unwrap_or(0),
                    cell: column.samples[at].to_string().replace('.', ","),
                });
            }
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> Result<Group, RecordingError> {
        self.check_commas()?;
        let mut warnings = Vec::from_iter(self.bad_rows.finish(self.count)?);
        for (column, bad_cells) in self.columns.iter_mut().zip(self.bad_cells) {
            match bad_cells.finish(self.count) {
                Ok(warning) => {
                    warnings.extend(warning.filter(|warning| !warnings.contains(warning)))
                }
                Err(error) => {
                    column.samples = Vec::new();
                    column.fault = Some(error.to_string());
                }
            }
        }
        if self.paired.count > 0 {
            warnings.push(Warning::CommasPaired {
                lines: self.paired.first,
                count: self.paired.count,
            });
        }
        for (column, kind) in self.columns.iter_mut().zip(&self.kinds) {
            if *kind == Kind::Clock {
                count_from_start(&mut column.samples);
                column.unit = Some("s".to_owned());
                column.unit_origin = None;
            }
        }
        Ok(Group {
            name: String::new(),
            columns: self.columns,
            warnings,
        })
    }
}
