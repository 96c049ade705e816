//! Decodes bytes in any common encoding to UTF-8 with Unix line ends.

use std::io::{self, Cursor, Read};

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::TableError;
use crate::dos::DosPage;

/// Number of bytes at the start of a file from which its encoding and layout are detected.
pub(crate) const HEAD_BYTES: u64 = 1 << 20;
const MAX_LINE_BYTES: usize = 1 << 20;

/// A character encoding.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Encoding(Family);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Family {
    Web(&'static encoding_rs::Encoding),
    Dos(DosPage),
}

impl Encoding {
    /// The encoding with this WHATWG label, such as `windows-1251` or `utf-16le`, or one of the
    /// DOS code pages `cp437`, `cp850`, `cp852` and `cp866`.
    pub fn named(label: &str) -> Option<Self> {
        let web = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let dos = || DosPage::named(label).map(Family::Dos);
        web.map(Family::Web).or_else(dos).map(Self)
    }

    /// The encoding's standard name.
    pub fn name(self) -> &'static str {
        match self.0 {
            Family::Web(encoding) => encoding.name(),
            Family::Dos(page) => page.name,
        }
    }
}

/// A stream of text. Reading it gives UTF-8 without a byte-order mark, and every line ends in `\n`.
pub struct Text<'a> {
    decoded: Box<dyn Read + Send + 'a>,
    guess: Option<Encoding>,
    last_byte: u8,
    line_length: usize,
}

impl<'a> Text<'a> {
    /// Opens a stream, and detects its encoding from the first megabyte unless one is given. A
    /// byte-order mark overrides both.
    ///
    /// # Errors
    ///
    /// If reading fails, or the file is not text.
    pub fn open(
        mut source: impl Read + Send + 'a,
        given: Option<Encoding>,
    ) -> Result<Self, TableError> {
        let mut head = Vec::new();
        source.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
        let marked = encoding_rs::Encoding::for_bom(&head).map(|(encoding, _)| encoding);
        let known = marked.map(Family::Web).or(given.map(|encoding| encoding.0));
        let family = known.map_or_else(|| detect(&head).map(Family::Web), Ok)?;
        let guess = (known.is_none() && matches!(family, Family::Web(web) if web.is_single_byte()))
            .then_some(Encoding(family));

        let bytes = Cursor::new(head).chain(source);
        let decoded: Box<dyn Read + Send + 'a> = match family {
            Family::Dos(page) => Box::new(page.decode(bytes)),
            Family::Web(encoding) => Box::new(
                DecodeReaderBytesBuilder::new()
                    .encoding((encoding != UTF_8).then_some(encoding))
                    .utf8_passthru(true)
                    .strip_bom(true)
                    .build(bytes),
            ),
        };
        Ok(Self {
            decoded,
            guess,
            last_byte: b'\n',
            line_length: 0,
        })
    }

    /// The code page that was guessed, if the encoding was neither marked nor given and is not
    /// Unicode.
    pub fn guessed_encoding(&self) -> Option<Encoding> {
        self.guess
    }

    /// Rewrites line ends in place, and returns the new length.
    fn unify_line_ends(&mut self, bytes: &mut [u8]) -> usize {
        let mut kept = 0;
        let mut next = usize::from(self.last_byte == b'\r' && bytes[0] == b'\n');
        self.last_byte = bytes[bytes.len() - 1];
        while next < bytes.len() {
            let end = memchr::memchr(b'\r', &bytes[next..]).map_or(bytes.len(), |at| next + at);
            bytes.copy_within(next..end, kept);
            kept += end - next;
            if end < bytes.len() {
                bytes[kept] = b'\n';
                kept += 1;
            }
            next = end + 1 + usize::from(bytes.get(end + 1) == Some(&b'\n'));
        }
        kept
    }
}

impl Read for Text<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while !buffer.is_empty() {
            let read = self.decoded.read(buffer)?;
            if read == 0 {
                let unfinished = !b"\r\n".contains(&self.last_byte);
                (buffer[0], self.last_byte) = (b'\n', b'\n');
                return Ok(usize::from(unfinished));
            }
            let kept = self.unify_line_ends(&mut buffer[..read]);
            let tail = buffer[..kept].iter().rev().position(|byte| *byte == b'\n');
            self.line_length = tail.unwrap_or(self.line_length + kept);
            if self.line_length > MAX_LINE_BYTES {
                return Err(io::Error::other("a line is past the limit of 1 MB"));
            }
            if kept > 0 {
                return Ok(kept);
            }
        }
        Ok(0)
    }
}

/// Detects the encoding of a file that has no byte-order mark. UTF-16 shows as zeros in every
/// second byte.
fn detect(head: &[u8]) -> Result<&'static encoding_rs::Encoding, TableError> {
    let zeros = |offset| {
        head.iter()
            .skip(offset)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    let even = zeros(0);
    let odd = zeros(1);
    let most = head.len() / 8;
    // A crashed logger pads a text file with zeros at its end.
    let padding = head.iter().rev().take_while(|byte| **byte == 0).count();
    match (even > most, odd > most) {
        (false, true) => return Ok(UTF_16LE),
        (true, false) => return Ok(UTF_16BE),
        _ if even + odd - padding > 1 + head.len() / 500 => return Err(TableError::NotText),
        _ => {}
    }
    // A stray byte in UTF-8, or a character cut in two at the end of `head`, must not make the file
    // count as a single-byte code page.
    let mut valid = 0;
    let mut invalid = 0;
    for chunk in head.utf8_chunks() {
        valid += chunk
            .valid()
            .chars()
            .filter(|letter| !letter.is_ascii())
            .count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    Ok(
        if invalid > valid + usize::from(head.len() as u64 == HEAD_BYTES) {
            code_page(head)
        } else {
            UTF_8
        },
    )
}

/// Chooses between Windows-1251 and Windows-1252. Accented Latin letters occur next to ASCII
/// letters, whereas Cyrillic letters occur next to each other.
fn code_page(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    const CYRILLIC_NEWTON: u8 = 0xCD;
    let mut cyrillic = 0i64;
    for (index, &byte) in bytes.iter().enumerate().filter(|(_, byte)| **byte >= 0xC0) {
        let beside =
            [index.wrapping_sub(1), index + 1].map(|at| bytes.get(at).copied().unwrap_or(b' '));
        if beside.iter().any(u8::is_ascii_alphabetic) {
            cyrillic -= 1;
        } else if byte == CYRILLIC_NEWTON || beside.iter().any(|other| *other >= 0xC0) {
            cyrillic += 1;
        }
    }
    if cyrillic > 0 {
        WINDOWS_1251
    } else {
        WINDOWS_1252
    }
}

/// Decodes one cell. A file that starts as plain ASCII can turn out to be in a code page far below
/// the part from which its encoding was detected.
pub(crate) fn cell_text(bytes: &[u8]) -> std::borrow::Cow<'_, str> {
    match str::from_utf8(bytes) {
        Ok(text) => text.into(),
        // A stray byte must not garble the valid UTF-8 beside it.
        Err(_) if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) => {
            String::from_utf8_lossy(bytes)
        }
        Err(_) => code_page(bytes).decode_without_bom_handling(bytes).0,
    }
}
