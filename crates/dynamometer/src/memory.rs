//! Asking for memory in a way that can fail, since a failed `Vec::push` aborts the process.

use crate::RecordingError;

/// Enough for messages, results and the other small things that a run allocates.
const HEADROOM_BYTES: usize = 2 << 20;

/// An empty vector with room for so many samples.
pub(crate) fn with_room(count: usize) -> Result<Vec<f64>, RecordingError> {
    let mut samples = Vec::new();
    samples.try_reserve_exact(count)?;
    Ok(samples)
}

/// Checks that so many numbers would fit, before work that allocates them piece by piece.
pub(crate) fn check_room(numbers: usize) -> Result<(), RecordingError> {
    let room = with_room(numbers.saturating_add(HEADROOM_BYTES / size_of::<f64>()))?;
    // The compiler may drop an allocation that nothing uses.
    std::hint::black_box(room);
    Ok(())
}
