//! Shares the channels of a long recording between two threads.

use std::thread;

/// With fewer samples per channel than this, a thread takes longer to start than it saves.
const MIN_PARALLEL_SAMPLES: usize = 100_000;

/// Applies `work` to each item, and returns the results in order. `samples` is the number of
/// samples that each item involves.
pub(crate) fn map<T: Sync, R: Send>(
    items: &[T],
    samples: usize,
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    let all = |items: &[T]| items.iter().map(&work).collect::<Vec<R>>();
    if samples < MIN_PARALLEL_SAMPLES {
        return all(items);
    }

    let (first, second) = items.split_at(items.len() / 2);
    thread::scope(|scope| {
        let other = thread::Builder::new().spawn_scoped(scope, || all(second));
        let mut results = all(first);
        let joined = other.ok().and_then(|other| other.join().ok());
        // If the second thread could not start or did not finish, this thread does its half.
        results.extend(joined.unwrap_or_else(|| all(second)));
        results
    })
}
