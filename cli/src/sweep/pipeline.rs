//! Work on all cores, with results in input order and bounded memory.
//!
//! ```text
//! reader thread ── jobs ──▶ rayon's pool ── one result each ──┐
//!       └──────── receipts, in order (bounded) ──▶ caller ◀───┘
//! ```

use std::{
    fmt::Display,
    num::NonZeroUsize,
    sync::{
        Arc, OnceLock,
        mpsc::{Receiver, sync_channel},
    },
    thread,
};

use crate::problem::Problem;

/// Starts rayon's threads, by default one for each core, unless they run. Returns their number.
pub fn start_threads(wanted: Option<NonZeroUsize>) -> Result<usize, Problem> {
    static STARTED: OnceLock<Result<usize, Problem>> = OnceLock::new();
    let start = || {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(wanted.map_or(0, usize::from));
        pool.build_global().map_err(no_threads)?;
        Ok(rayon::current_num_threads())
    };
    STARTED.get_or_init(start).clone()
}

fn no_threads(error: impl Display) -> Problem {
    Problem::bad_input(format!("cannot start threads: {error}")).remedy("ask for fewer with --jobs")
}

/// `jobs.map(work)` in parallel. Each result comes as soon as it and all before it are ready.
/// At most `backlog` jobs for each thread are under way.
///
/// The reader is never joined: when the caller stops early, it may be waiting on a silent pipe.
pub fn map_in_order<J: Send + 'static, R: Send + 'static>(
    jobs: impl Iterator<Item = J> + Send + 'static,
    backlog: usize,
    work: impl Fn(J) -> R + Send + Sync + 'static,
) -> Result<impl Iterator<Item = R>, Problem> {
    let threads = start_threads(None)?;
    let (receipts, in_order) = sync_channel::<Receiver<R>>(backlog * threads);
    let work = Arc::new(work);
    let reader = thread::Builder::new().spawn(move || {
        for job in jobs {
            let (result, receipt) = sync_channel(1);
            if receipts.send(receipt).is_err() {
                return;
            }
            let work = Arc::clone(&work);
            rayon::spawn_fifo(move || _ = result.send(work(job)));
        }
    });
    let mut reader = Some(reader.map_err(no_threads)?);
    Ok(std::iter::from_fn(move || match in_order.recv() {
        Ok(receipt) => Some(receipt.recv().expect("rayon aborts if a job panics")),
        Err(_) => {
            // A reader that panicked must not pass for the end of the input.
            let ended = reader.take()?.join();
            ended.map_or_else(|panic| std::panic::resume_unwind(panic), |()| None)
        }
    }))
}

#[cfg(test)]
mod tests {
    use std::{
        sync::atomic::{AtomicUsize, Ordering},
        time::Duration,
    };

    use super::*;

    #[test]
    fn slow_jobs_keep_their_place() {
        let work = |job: u64| {
            thread::sleep(Duration::from_micros(job % 3 * 500));
            job
        };
        assert!(map_in_order(0..100, 4, work).unwrap().eq(0..100));
    }

    #[test]
    fn the_reader_stays_a_bounded_way_ahead() {
        static READ: AtomicUsize = AtomicUsize::new(0);
        let endless = std::iter::repeat_with(|| READ.fetch_add(1, Ordering::SeqCst));
        let lead = 4 * start_threads(None).unwrap() + 2;
        for job in map_in_order(endless, 4, |job| job).unwrap().take(500) {
            assert!(READ.load(Ordering::SeqCst) <= job + lead);
        }
    }
}
