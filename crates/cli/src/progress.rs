//! A progress bar on standard error, for long runs.

use std::io::IsTerminal;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const SHOW_AFTER: Duration = Duration::from_millis(500);

/// The progress of a run. The bar stays hidden when standard error is not a terminal, or when the
/// records themselves are printed to the terminal.
pub(crate) struct Progress {
    started: Instant,
    done: usize,
    total: Option<usize>,
    is_wanted: bool,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub(crate) fn new(total: Option<usize>, to_file: bool) -> Self {
        Self {
            started: Instant::now(),
            done: 0,
            total,
            is_wanted: to_file || !std::io::stdout().is_terminal(),
            bar: None,
        }
    }

    pub(crate) fn advance(&mut self, cases: usize) {
        self.done += cases;
        if self.is_wanted && self.started.elapsed() >= SHOW_AFTER {
            self.bar
                .get_or_insert_with(|| bar(self.total))
                .set_position(self.done as u64);
        }
    }
}

fn bar(total: Option<usize>) -> ProgressBar {
    let (bar, template) = match total {
        Some(total) => (
            ProgressBar::new(total as u64),
            "{wide_bar} {human_pos} of {human_len} cases, {eta} left",
        ),
        None => (ProgressBar::no_length(), "{spinner} {human_pos} cases"),
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}
