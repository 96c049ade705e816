//! Reads TOML, with errors that name the line.

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::{FORMAT_VERSION, MaterialError};

/// Most characters of the faulty line that an error quotes.
const MAX_QUOTED_CHARS: usize = 60;

/// Reads a file of the current format or an earlier one.
pub(crate) fn parse<T: DeserializeOwned>(
    text: &str,
    version_of: fn(&T) -> i64,
) -> Result<T, MaterialError> {
    #[derive(Deserialize)]
    struct Version {
        format_version: i64,
    }

    match toml::from_str(text) {
        Ok(file) => {
            check_version(version_of(&file))?;
            Ok(file)
        }
        Err(error) => {
            // A later format fails on its new keys; the version is then the better message.
            if let Ok(Version { format_version }) = toml::from_str(text) {
                check_version(format_version)?;
            }
            Err(malformed(text, &error))
        }
    }
}

pub(crate) fn parse_table(text: &str) -> Result<toml::Table, MaterialError> {
    text.parse().map_err(|error| malformed(text, &error))
}

pub(crate) fn check_version(version: i64) -> Result<(), MaterialError> {
    if (1..=FORMAT_VERSION).contains(&version) {
        Ok(())
    } else {
        Err(MaterialError::UnknownVersion(version))
    }
}

fn malformed(text: &str, error: &toml::de::Error) -> MaterialError {
    let start = error.span().map_or(0, |span| span.start);
    let before = text.bytes().take(start);
    let index = before.filter(|byte| *byte == b'\n').count();

    let line = text.lines().nth(index).unwrap_or("");
    let quoted: String = line.chars().take(MAX_QUOTED_CHARS).collect();
    let cause = look_alike(line).unwrap_or_else(|| error.message().to_owned());
    MaterialError::Malformed(format!("line {} (`{}`): {cause}", index + 1, quoted.trim()))
}

/// Names a look-alike character in the line, such as a word processor or a web page puts in place
/// of a plain one. Strings and comments are skipped, since such a character is no fault there.
fn look_alike(line: &str) -> Option<String> {
    let outside_strings = line.split('"').step_by(2).flat_map(str::chars);
    let mut code = outside_strings.take_while(|letter| *letter != '#');

    code.find_map(|letter| {
        let (what, advice) = match letter {
            '\u{a0}' | '\u{202f}' => ("a no-break space", "type a plain space"),
            '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => {
                ("an invisible character", "type the line again")
            }
            '“' | '”' | '„' | '«' | '»' | '‘' | '’' => {
                ("a typographic quote", "type a straight \"")
            }
            '−' | '–' | '—' => ("a long dash", "type a plain -"),
            _ if letter.is_whitespace() && !letter.is_ascii() => {
                ("a special space", "type a plain space")
            }
            _ => return None,
        };
        Some(format!(
            "it has {what} (U+{:04X}); {advice}",
            u32::from(letter)
        ))
    })
}
