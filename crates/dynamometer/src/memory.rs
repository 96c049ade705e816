//! Fallible allocation, because a `Vec::push` that runs out of memory aborts the process.

use crate::RecordingError;

/// The bytes kept free for messages, results and other small allocations. A rule of thumb, with no
/// source.
const HEADROOM_BYTES: usize = 2 << 20;

/// An empty vector with capacity for `count` samples.
pub(crate) fn try_with_capacity(count: usize) -> Result<Vec<f64>, RecordingError> {
    let mut samples = Vec::new();
    samples.try_reserve_exact(count)?;
    Ok(samples)
}

/// Checks that this many `f64` values would fit in memory, before work that allocates them piece by
/// piece.
pub(crate) fn check_memory(numbers: usize) -> Result<(), RecordingError> {
    let room = try_with_capacity(numbers.saturating_add(HEADROOM_BYTES / size_of::<f64>()))?;
    // The compiler may drop an allocation that nothing uses.
    std::hint::black_box(room);
    Ok(())
}
