//! The DOS code pages that the WHATWG Encoding Standard leaves out.

use std::io::{self, Cursor, Read};

use oem_cp::code_table::{DECODING_TABLE_CP437, DECODING_TABLE_CP850, DECODING_TABLE_CP852};

const CHUNK_BYTES: u64 = 1 << 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct DosPage {
    pub(crate) name: &'static str,
    upper_half: &'static [char; 128],
}

impl DosPage {
    /// The page that `cp850`, `IBM-850` or `850` names.
    pub(crate) fn named(label: &str) -> Option<Self> {
        let label = label.trim().to_lowercase();
        let mut prefixes = ["cp", "ibm", "dos", "oem", ""].into_iter();
        let number = prefixes.find_map(|prefix| label.strip_prefix(prefix))?;
        let (name, upper_half) = match number.trim_start_matches(['-', '_']) {
            "437" => ("IBM437", &DECODING_TABLE_CP437),
            "850" => ("IBM850", &DECODING_TABLE_CP850),
            "852" => ("IBM852", &DECODING_TABLE_CP852),
            _ => return None,
        };
        Some(Self { name, upper_half })
    }

    /// Wraps `source` in a reader that gives its text in UTF-8.
    pub(crate) fn decode<R: Read>(self, source: R) -> Decoder<R> {
        Decoder {
            page: self,
            source,
            decoded: Cursor::default(),
        }
    }
}

pub(crate) struct Decoder<R> {
    page: DosPage,
    source: R,
    decoded: Cursor<String>,
}

impl<R: Read> Read for Decoder<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.decoded.position() == self.decoded.get_ref().len() as u64 {
            let mut bytes = Vec::new();
            self.source
                .by_ref()
                .take(CHUNK_BYTES)
                .read_to_end(&mut bytes)?;
            let text = oem_cp::decode_string_complete_table(&bytes, self.page.upper_half);
            self.decoded = Cursor::new(text);
        }
        self.decoded.read(buffer)
    }
}
