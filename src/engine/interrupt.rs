//! Holds an interrupt back while a file is being swapped.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

struct Signals {
    may_stop: Arc<AtomicBool>,
    /// The signal that came meanwhile, or 0.
    pending: Arc<AtomicUsize>,
}

static SIGNALS: LazyLock<Signals> = LazyLock::new(|| {
    let signals = Signals { may_stop: Arc::new(true.into()), pending: Arc::default() };
    for signal in [SIGINT, SIGTERM] {
        // Without a handler the signal only stops the program sooner.
        if flag::register_conditional_default(signal, signals.may_stop.clone()).is_ok() {
            flag::register_usize(signal, signals.pending.clone(), signal as usize).ok();
        }
    }
    signals
});

pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    SIGNALS.may_stop.store(false, Ordering::SeqCst);
    let outcome = work();
    SIGNALS.may_stop.store(true, Ordering::SeqCst);
    if let signal @ 1.. = SIGNALS.pending.load(Ordering::SeqCst) {
        low_level::emulate_default_handler(signal as i32).ok();
    }
    outcome
}
