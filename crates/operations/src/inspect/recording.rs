//! How a recording is read.

use std::io::BufReader;
use std::path::Path;

use shearplane_dynamometer::Recording;
use shearplane_tables::Text;

use super::inspection::Inspection;
use crate::diagnostic::Diagnostic;
use crate::input::options::read_options;
use crate::input::{Inputs, open};

pub(super) fn inspect(path: &Path, inputs: &Inputs) -> Result<Inspection, Diagnostic> {
    let read = || -> Result<Recording, Diagnostic> {
        let text = Text::open(open(path, u64::MAX)?, read_options(inputs)?.encoding)?;
        Ok(Recording::read(BufReader::new(text), None)?)
    };
    let recording = read().map_err(|cause| cause.at(path.display()))?;

    let mut inspection = Inspection::new();
    inspection.note("a recording, as `trace` reads it; --for names another command");
    for (index, channel) in recording.channels().iter().enumerate() {
        let role = if channel.is_force() {
            "force"
        } else {
            "channel"
        };
        inspection.add(index, [channel.name(), "", role, "", channel.unit(), ""]);
    }
    Ok(inspection)
}
