//! Cancellation of a run from another thread.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// A cancellation signal for [`crate::Inputs::stopped_by`]. Clones share one state.
///
/// A run checks the signal between cases, between recordings and while it reads a file. The fit of
/// a calibration is not interrupted.
#[derive(Debug, Clone, Default)]
pub struct StopSignal(Arc<AtomicBool>);

impl StopSignal {
    /// A signal that is not raised.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks every run that has this signal to stop.
    pub fn raise(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether the signal has been raised.
    pub fn is_raised(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// Wraps a reader so that reading fails once the signal is raised.
    pub(crate) fn watch(self, source: impl Read + Send) -> impl Read + Send {
        StoppableReader {
            source,
            signal: self,
        }
    }
}

/// Two signals are equal if they share one state.
impl PartialEq for StopSignal {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

struct StoppableReader<R> {
    source: R,
    signal: StopSignal,
}

impl<R: Read> Read for StoppableReader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.signal.is_raised() {
            true => Err(io::Error::other("the run was stopped")),
            false => self.source.read(buffer),
        }
    }
}
