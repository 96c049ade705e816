//! Reads numbers from a binary file, with every read checked against the file's end.

use crate::RecordingError;

/// The most values that one binary file may hold: 2 GB as `f64`.
const MAX_VALUES: usize = 250_000_000;

/// Why a binary file cannot be read. [`Fault::in_format`] adds the format's name.
pub(crate) enum Fault {
    Unreadable(String),
    TooLarge(&'static str),
    OutOfMemory,
}

pub(crate) type Parsed<T> = Result<T, Fault>;

impl Fault {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self::Unreadable(cause.into())
    }

    pub(crate) fn cut_short() -> Self {
        Self::new("it is damaged or cut short: a part is smaller than its stated size")
    }

    pub(crate) fn out_of_memory() -> Self {
        Self::OutOfMemory
    }

    pub(crate) fn in_format(self, format: &'static str) -> RecordingError {
        match self {
            Self::Unreadable(cause) => RecordingError::Format { format, cause },
            Self::TooLarge(limit) => RecordingError::TooLarge(limit),
            Self::OutOfMemory => RecordingError::OutOfMemory,
        }
    }
}

/// Counts the values of a file against [`MAX_VALUES`].
#[derive(Default)]
pub(crate) struct Budget {
    used: usize,
}

impl Budget {
    /// Reserves memory for `count` more samples, if the limit allows them.
    pub(crate) fn reserve(&mut self, samples: &mut Vec<f64>, count: usize) -> Parsed<()> {
        self.used = self.used.saturating_add(count);
        if self.used > MAX_VALUES {
            return Err(Fault::TooLarge("250 million values"));
        }
        samples
            .try_reserve(count)
            .map_err(|_| Fault::out_of_memory())
    }
}

/// How a number is stored.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Number {
    I8,
    I16,
    I32,
    I64,
    U8,
    U16,
    U32,
    U64,
    F32,
    F64,
}

impl Number {
    pub(crate) fn size(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::I64 | Self::U64 | Self::F64 => 8,
        }
    }
}

/// The bytes that are still to be read, and their byte order.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub(crate) rest: &'a [u8],
    pub(crate) big_endian: bool,
}

impl<'a> Cursor<'a> {
    pub(crate) fn take(&mut self, count: usize) -> Parsed<&'a [u8]> {
        let (taken, rest) = self
            .rest
            .split_at_checked(count)
            .ok_or_else(Fault::cut_short)?;
        self.rest = rest;
        Ok(taken)
    }

    /// A cursor over other bytes with the same byte order.
    pub(crate) fn over(self, rest: &[u8]) -> Cursor<'_> {
        Cursor {
            rest,
            big_endian: self.big_endian,
        }
    }

    /// The next `N` bytes, least significant first.
    pub(crate) fn little_endian<const N: usize>(&mut self) -> Parsed<[u8; N]> {
        let mut bytes = [0; N];
        bytes.copy_from_slice(self.take(N)?);
        if self.big_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }

    pub(crate) fn u32(&mut self) -> Parsed<u32> {
        self.little_endian().map(u32::from_le_bytes)
    }

    pub(crate) fn size32(&mut self) -> Parsed<usize> {
        Ok(usize::try_from(self.u32()?).unwrap_or(usize::MAX))
    }

    pub(crate) fn size64(&mut self) -> Parsed<usize> {
        Ok(usize::try_from(u64::from_le_bytes(self.little_endian()?)).unwrap_or(usize::MAX))
    }

    pub(crate) fn number(&mut self, kind: Number) -> Parsed<f64> {
        Ok(match kind {
            Number::I8 => i8::from_le_bytes(self.little_endian()?).into(),
            Number::I16 => i16::from_le_bytes(self.little_endian()?).into(),
            Number::I32 => i32::from_le_bytes(self.little_endian()?).into(),
            Number::I64 => i64::from_le_bytes(self.little_endian()?) as f64,
            Number::U8 => u8::from_le_bytes(self.little_endian()?).into(),
            Number::U16 => u16::from_le_bytes(self.little_endian()?).into(),
            Number::U32 => self.u32()?.into(),
            Number::U64 => u64::from_le_bytes(self.little_endian()?) as f64,
            Number::F32 => f32::from_le_bytes(self.little_endian()?).into(),
            Number::F64 => f64::from_le_bytes(self.little_endian()?),
        })
    }
}

/// A name or a unit as text: UTF-8, or else Latin-1, which older writers use.
pub(crate) fn label(bytes: &[u8]) -> String {
    match std::str::from_utf8(bytes) {
        Ok(text) => shorten(text.chars()),
        Err(_) => shorten(bytes.iter().copied().map(char::from)),
    }
}

/// Keeps a label short, because it is copied into columns and messages.
pub(crate) fn shorten(text: impl Iterator<Item = char>) -> String {
    const MAX_LABEL_LENGTH: usize = 256;
    text.take(MAX_LABEL_LENGTH).collect()
}
