//! Compiles the first line as a pattern, and matches the rest against it.

#![no_main]

use libfuzzer_sys::fuzz_target;
use termwise_runtime::strict::pattern::{Matcher, is_undecided};

fuzz_target!(|bytes: &[u8]| {
    let Ok(input) = str::from_utf8(bytes) else { return };
    let (pattern, text) = input.split_once('\n').unwrap_or((input, ""));
    let compiled = Matcher::new(pattern);
    // The generator only validates a pattern, and generated code then compiles it.
    assert_eq!(Matcher::validate(pattern).is_ok(), compiled.is_ok(), "{pattern}");
    if let Ok(matcher) = compiled
        && let Err(violation) = matcher.try_matches(pattern, text)
    {
        assert!(is_undecided(&violation), "{violation}");
    }
});
