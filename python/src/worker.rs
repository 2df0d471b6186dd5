//! Work that lets other Python threads run, stops on Ctrl-C, and cannot unwind into Python.

use std::{
    ops::ControlFlow,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
        mpsc::{RecvTimeoutError, channel},
    },
    thread,
    time::Duration,
};

use outer_rac::Watch;
use pyo3::prelude::*;

use crate::errors;

const SIGNAL_INTERVAL: Duration = Duration::from_millis(20);

/// Set once nobody waits for the work.
#[derive(Clone, Default)]
pub struct Abandoned(Arc<AtomicBool>);

impl Abandoned {
    pub fn get(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    pub fn watch<T>(&self, work: impl FnOnce(Watch) -> T) -> T {
        work(Watch::new(&|_, _| match self.get() {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }))
    }
}

/// Runs `work` on a thread of its own. Ctrl-C thus returns at once, also from a step that never
/// looks at its watch, and the thread ends at its next look.
pub fn run<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(&Abandoned) -> T + Send + 'static,
) -> PyResult<T> {
    let (sender, receiver) = channel();
    let abandoned = Abandoned::default();
    let flag = abandoned.clone();
    let worker = thread::Builder::new().spawn(move || sender.send(work(&flag)).is_ok())?;
    py.detach(move || {
        loop {
            match receiver.recv_timeout(SIGNAL_INTERVAL) {
                Ok(result) => return Ok(result),
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(errors::panicked(worker.join().err()));
                }
                Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())
                    .inspect_err(|_| abandoned.0.store(true, Ordering::Relaxed))?,
            }
        }
    })
}

/// As [`run`], for work that can fail.
pub fn attempt<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(&Abandoned) -> Result<T, outer_rac::Error> + Send + 'static,
) -> PyResult<T> {
    run(py, work)?.map_err(errors::raise)
}
