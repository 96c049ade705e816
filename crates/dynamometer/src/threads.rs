//! Shares the channels of a long recording between two threads.

use std::thread;

/// With fewer samples a channel, a thread takes longer to start than it saves.
const WORTH_A_THREAD: usize = 100_000;

/// The result for each item, in their order. Each is work on this many samples.
pub(crate) fn map<T: Sync, R: Send>(
    items: &[T],
    samples: usize,
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    let all = |items: &[T]| items.iter().map(&work).collect::<Vec<R>>();
    if samples < WORTH_A_THREAD {
        return all(items);
    }

    let (first, second) = items.split_at(items.len() / 2);
    thread::scope(|scope| {
        let other = thread::Builder::new().spawn_scoped(scope, || all(second));
        let mut results = all(first);
        let joined = other.ok().and_then(|other| other.join().ok());
        results.extend(joined.unwrap_or_else(|| all(second)));
        results
    })
}
