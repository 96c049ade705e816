//! MATLAB's MAT-files, version 5 to 7.
//!
//! The crate `matfile` 0.5 reads no structs, cells or text, in which recordings keep their channels
//! and names, so the format is read here.

mod element;
mod labels;
mod layout;
#[cfg(test)]
mod tests;

use super::group::Group;
use super::tdms::bytes::{Cursor, Fault, Parsed};
use crate::error::RecordingError;
pub(crate) use element::{Value, Variable};

const FORMAT: &str = "MATLAB";
const HEADER_BYTES: usize = 128;
const SAVE_AGAIN: &str = "save it again with save(file, '-v7')";

/// Whether the file starts as a MAT-file of any version does.
pub(crate) fn is_mat(file: &[u8]) -> bool {
    header(file).is_some() || is_version_4(file)
}

/// Reads each set of vectors that belong together as a group.
pub(super) fn read(file: &[u8]) -> Result<Vec<Group>, RecordingError> {
    layout::groups(variables(file)?).map_err(|fault| fault.in_format(FORMAT))
}

/// The variables at the top of the file.
pub(crate) fn variables(file: &[u8]) -> Result<Vec<Variable>, RecordingError> {
    parse(file).map_err(|fault| fault.in_format(FORMAT))
}

fn parse(file: &[u8]) -> Parsed<Vec<Variable>> {
    match header(file) {
        Some((1, body)) => element::Parser::default().variables(body),
        Some(_) => Err(Fault::new(format!(
            "version 7.3 (HDF5) is not supported; {SAVE_AGAIN}"
        ))),
        None => Err(Fault::new(format!(
            "version 4 is not supported; {SAVE_AGAIN}"
        ))),
    }
}

/// The header's version (1 for 5 to 7, and 2 for 7.3), and what follows the header.
fn header(file: &[u8]) -> Option<(u8, Cursor<'_>)> {
    let (header, rest) = file.split_at_checked(HEADER_BYTES)?;
    match *header {
        [.., 0, version @ (1 | 2), b'I', b'M'] => Some((
            version,
            Cursor {
                rest,
                big_endian: false,
            },
        )),
        [.., version @ (1 | 2), 0, b'M', b'I'] => Some((
            version,
            Cursor {
                rest,
                big_endian: true,
            },
        )),
        _ => None,
    }
}

/// Whether the file looks like version 4, which has no signature: it starts with five integers and
/// a variable's name.
fn is_version_4(file: &[u8]) -> bool {
    let starts_with_matrix = |big_endian| -> Parsed<bool> {
        let mut cursor = Cursor {
            rest: file,
            big_endian,
        };
        let kind = cursor.u32()?;
        let _rows_and_columns = cursor.take(8)?;
        let imaginary = cursor.u32()?;
        let name_length = cursor.size32()?;
        let name = cursor.take(name_length)?;
        Ok(kind < 1053
            && imaginary <= 1
            && matches!(name, [first, .., 0] if first.is_ascii_alphabetic()))
    };
    [false, true]
        .into_iter()
        .any(|order| starts_with_matrix(order).unwrap_or(false))
}
