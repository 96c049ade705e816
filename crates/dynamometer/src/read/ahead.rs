//! Parses the plain rows of a long text on worker threads, while the calling thread stores them in
//! order. A plain row holds nothing but numbers in their simplest form.

use std::collections::VecDeque;
use std::io::{BufRead, Read};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::{self, Scope};

use shearplane_tables::NumberStyle;

use super::cells::{MAX_LINE_BYTES, plain_row};
use crate::RecordingError;

/// The size of a block of text, small enough to stay in the cache as it passes between threads.
const BLOCK_BYTES: u64 = 1 << 17;
/// The number of parsing threads. Storing a row takes half as long as parsing it, so more threads
/// would only wait.
const WORKERS: usize = 2;
/// The most blocks that are with the workers at one time, which bounds the memory used.
const MAX_BLOCKS_IN_FLIGHT: usize = 4 * WORKERS;

/// A block of whole lines, and the numbers parsed from its plain rows.
#[derive(Default)]
pub(super) struct Block {
    /// The line number of the block's first line, from 1.
    pub(super) first_line: usize,
    text: Vec<u8>,
    numbers: Vec<f64>,
    lines: Vec<LineEnd>,
}

/// Where a line ends in its block's text and numbers. A line that is not plain adds no numbers.
struct LineEnd {
    text: usize,
    numbers: usize,
}

impl Block {
    /// Reads the next block, extended to the end of its last line.
    fn fill(&mut self, text: &mut impl BufRead) -> Result<(), RecordingError> {
        self.text.clear();
        text.take(BLOCK_BYTES).read_to_end(&mut self.text)?;
        let rest = text
            .take(MAX_LINE_BYTES)
            .read_until(b'\n', &mut self.text)?;
        if rest as u64 == MAX_LINE_BYTES {
            return Err(RecordingError::TooLarge("1 MB in a line"));
        }
        self.text.extend(
            self.text
                .last()
                .filter(|last| **last != b'\n')
                .map(|_| b'\n'),
        );
        Ok(())
    }

    fn parse(&mut self, delimiter: u8, style: NumberStyle) {
        self.numbers.clear();
        self.lines.clear();
        let mut start = 0;
        for end in memchr::memchr_iter(b'\n', &self.text) {
            let before = self.numbers.len();
            if !plain_row(&self.text[start..end], delimiter, style, &mut self.numbers) {
                self.numbers.truncate(before);
            }
            self.lines.push(LineEnd {
                text: end,
                numbers: self.numbers.len(),
            });
            start = end + 1;
        }
    }

    /// The block's numbers in row-major order, if every line is plain and has `width` numbers.
    pub(super) fn table(&self, width: usize) -> Option<&[f64]> {
        let mut ends = self.lines.iter().zip(1..);
        ends.all(|(end, rows)| end.numbers == rows * width)
            .then_some(&self.numbers)
    }

    /// Each line's text and numbers. The numbers are empty if the line is not plain.
    pub(super) fn lines(&self) -> impl Iterator<Item = (&[u8], &[f64])> {
        let mut text_start = 0;
        let mut numbers_start = 0;
        self.lines.iter().map(move |end| {
            let text = &self.text[text_start..end.text];
            let numbers = &self.numbers[numbers_start..end.numbers];
            text_start = end.text + 1;
            numbers_start = end.numbers;
            (text, numbers)
        })
    }
}

struct Worker {
    unparsed: Sender<Block>,
    parsed: Receiver<Block>,
}

impl Worker {
    fn start<'s>(scope: &'s Scope<'s, '_>, delimiter: u8, style: NumberStyle) -> Option<Self> {
        let (unparsed, to_parse) = channel::<Block>();
        let (done, parsed) = channel();
        let work = move || {
            to_parse.into_iter().try_for_each(|mut block| {
                block.parse(delimiter, style);
                done.send(block).ok()
            })
        };
        thread::Builder::new().spawn_scoped(scope, work).ok()?;
        Some(Self { unparsed, parsed })
    }
}

/// Calls `take` with each parsed block of the text, in order.
pub(super) fn for_each_block(
    mut text: impl BufRead,
    delimiter: u8,
    style: NumberStyle,
    mut take: impl FnMut(&Block) -> Result<(), RecordingError>,
) -> Result<(), RecordingError> {
    let mut next_line = 1;
    let mut deliver = |block: &mut Block| {
        block.first_line = next_line;
        next_line += block.lines.len();
        take(block)
    };
    let stopped = || std::io::Error::other("a thread that parses rows has stopped");

    thread::scope(|scope| {
        let mut workers = Vec::new();
        let mut busy: VecDeque<usize> = VecDeque::new();
        let mut block = Block::default();
        for turn in 0.. {
            block.fill(&mut text)?;
            if block.text.is_empty() {
                break;
            }
            // The workers start at the second block, because a short text is parsed before they
            // would be ready.
            if turn == 1 {
                workers.extend((0..WORKERS).filter_map(|_| Worker::start(scope, delimiter, style)));
            }
            if workers.is_empty() {
                block.parse(delimiter, style);
                deliver(&mut block)?;
                continue;
            }

            let next = turn % workers.len();
            let sent = workers[next].unparsed.send(std::mem::take(&mut block));
            sent.map_err(|_| stopped())?;
            busy.push_back(next);
            if busy.len() == MAX_BLOCKS_IN_FLIGHT
                && let Some(first) = busy.pop_front()
            {
                block = workers[first].parsed.recv().map_err(|_| stopped())?;
                deliver(&mut block)?;
            }
        }
        busy.into_iter().try_for_each(|worker| {
            deliver(&mut workers[worker].parsed.recv().map_err(|_| stopped())?)
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_keep_their_order_and_numbers_across_blocks() {
        const ROWS: usize = 200_000;
        let is_damaged = |row: usize| row.is_multiple_of(1001);
        let line = |row: usize| format!("{row},{}", if is_damaged(row) { "x" } else { "-2.5" });
        let text = (1..=ROWS).map(line).collect::<Vec<_>>().join("\r\n");

        let mut seen = 0;
        let check = |block: &Block| {
            for ((text, numbers), row) in block.lines().zip(block.first_line..) {
                seen += 1;
                assert_eq!((text.trim_ascii_end(), row), (line(seen).as_bytes(), seen));
                let whole = [row as f64, -2.5];
                assert_eq!(numbers, if is_damaged(row) { &[][..] } else { &whole });
            }
            Ok(())
        };
        for_each_block(text.as_bytes(), b',', NumberStyle::default(), check).unwrap();
        assert_eq!(seen, ROWS);
    }
}
