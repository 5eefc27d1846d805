//! Extracts the invoice from a PDF, within a small size limit.

#![no_main]

use std::panic;

use libfuzzer_sys::fuzz_target;
use termwise_generated::formats::FORMATS;
use termwise_rules::gate::{self, Reading};

const MAX_SIZE: u64 = 64 << 10;

// libfuzzer-sys's hook aborts on every panic, even one of lopdf that the gate catches. With the
// default hook, only a panic that leaves the gate is a failure.
fuzz_target!(init: drop(panic::take_hook()), |bytes: &[u8]| {
    let reading = Reading { max_size: MAX_SIZE, ..Reading::default() };
    if let Ok(opened) = gate::open(FORMATS, bytes, &reading) {
        // Decoding makes at most one character of each byte.
        assert!(opened.text.chars().count() as u64 <= MAX_SIZE, "the size limit was passed");
    }
});
