//! Solves a run's cases on all cores, while the caller's thread listens for Ctrl-C.
//!
//! The threads end with the run, so a process that forks later inherits none.

use std::num::NonZero;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use pyo3::prelude::*;
use shearplane_operations::{Batch, Diagnostic, Job, Jobs, StopSignal};

use crate::columns::Block;
use crate::messages::failure;

const MAX_BLOCK_SIZE: usize = 1024;
/// The number of cases in a block when they come from a table, whose length is not known in
/// advance.
const TABLE_BLOCK_SIZE: usize = 64;
/// The number of blocks to aim at for each thread, so that the threads finish at about the same
/// time.
const BLOCKS_PER_THREAD: usize = 8;
/// How often the calling thread checks for Ctrl-C.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(20);

struct Work<'a> {
    batch: &'a Batch<'a>,
    /// The remaining jobs, and the sequence number of the last block taken.
    queue: Mutex<(Jobs, usize)>,
    block_size: usize,
    is_stopped: AtomicBool,
}

impl Work<'_> {
    fn take(&self) -> Result<(usize, Vec<Job>), Diagnostic> {
        let mut queue = self.queue.lock().unwrap_or_else(PoisonError::into_inner);
        queue.1 += 1;
        Ok((queue.1, queue.0.take(self.block_size)?))
    }

    /// Solves blocks until none is left, and returns them with their sequence numbers.
    fn run(&self) -> Result<Vec<(usize, Block)>, Diagnostic> {
        let mut blocks = Vec::new();
        loop {
            let (number, jobs) = self.take()?;
            let mut block = Block::default();
            for job in jobs
                .iter()
                .take_while(|_| !self.is_stopped.load(Ordering::Relaxed))
            {
                block.push(self.batch.solve(job)?, jobs.len());
            }
            if block.count == 0 {
                return Ok(blocks);
            }
            blocks.push((number, block));
        }
    }
}

/// Solves all jobs, and returns their blocks in order. The caller must have released the global
/// interpreter lock (GIL).
pub(crate) fn solve(batch: &Batch<'_>, jobs: Jobs) -> PyResult<Vec<Block>> {
    let total = jobs.total();
    // `available_parallelism` reads files, which takes longer than solving a single case.
    let threads = match total {
        Some(1) => 1,
        _ => thread::available_parallelism()
            .map_or(1, NonZero::get)
            .min(total.unwrap_or(usize::MAX)),
    };
    let work = Work {
        batch,
        queue: Mutex::new((jobs, 0)),
        block_size: total.map_or(TABLE_BLOCK_SIZE, |total| {
            (total / (threads * BLOCKS_PER_THREAD)).clamp(1, MAX_BLOCK_SIZE)
        }),
        is_stopped: AtomicBool::new(false),
    };

    let mut blocks = match total {
        Some(1) => work.run().map_err(failure)?,
        _ => on_threads(&work, threads)?,
    };
    blocks.sort_by_key(|(number, _)| *number);
    Ok(blocks.into_iter().map(|(_, block)| block).collect())
}

fn on_threads(work: &Work<'_>, threads: usize) -> PyResult<Vec<(usize, Block)>> {
    thread::scope(|scope| {
        let (done, results) = channel();
        for done in vec![done; threads] {
            scope.spawn(move || done.send(work.run()).ok());
        }

        let mut blocks = Vec::new();
        let ended = loop {
            match results.recv_timeout(SIGNAL_INTERVAL) {
                Ok(Ok(solved)) => blocks.extend(solved),
                Ok(Err(error)) => break Err(failure(error)),
                Err(RecvTimeoutError::Disconnected) => break Ok(blocks),
                Err(RecvTimeoutError::Timeout) => {
                    if let Err(interrupt) = Python::attach(|py| py.check_signals()) {
                        break Err(interrupt);
                    }
                }
            }
        };
        work.is_stopped.store(true, Ordering::Relaxed);
        ended
    })
}

/// Runs `work` on another thread. On Ctrl-C it raises `stop` and returns at once, and the worker
/// ends when it next checks that signal. The caller must have released the GIL.
pub(crate) fn interruptibly<T: Send + 'static>(
    stop: &StopSignal,
    work: impl FnOnce() -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    let (done, result) = channel();
    let worker = thread::Builder::new().spawn(move || done.send(work()).ok())?;
    loop {
        match result.recv_timeout(SIGNAL_INTERVAL) {
            Err(RecvTimeoutError::Timeout) => {
                Python::attach(|py| py.check_signals()).inspect_err(|_| stop.raise())?;
            }
            received => {
                drop(worker.join());
                return received.map_err(|_| {
                    pyo3::exceptions::PyRuntimeError::new_err("the run ended without a result")
                })?;
            }
        }
    }
}
