//! Does two jobs at once.

use std::{panic, thread};

/// Gives `side` a thread of its own. Where none can be started, it runs after `main`.
pub fn alongside<S: Send, M>(side: impl Fn() -> S + Sync, main: impl FnOnce() -> M) -> (S, M) {
    thread::scope(|scope| {
        let started = thread::Builder::new().spawn_scoped(scope, &side);
        let of_main = main();
        let of_side = match started {
            Ok(thread) => thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload)),
            Err(_) => side(),
        };
        (of_side, of_main)
    })
}
