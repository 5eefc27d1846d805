//! Parses text as each kind of number and date. Printing and parsing again must give the same value.

#![no_main]

use std::{
    fmt::{Debug, Display},
    str::FromStr,
};

use libfuzzer_sys::fuzz_target;
use termwise_runtime::{Date, DateTime, Decimal, Duration, Integer, PlainInteger, Time, Violation};

fn round_trip<T: FromStr<Err = Violation> + Display + Debug + PartialEq>(text: &str) {
    let Ok(value) = text.parse::<T>() else { return };
    let printed = value.to_string();
    let again: T = printed.parse().expect("a printed value parses");
    assert_eq!(again, value);
    // `1.0` equals `1.00`, so only the text shows a lost digit.
    assert_eq!(again.to_string(), printed);
}

fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = str::from_utf8(bytes) else { return };
    round_trip::<Decimal>(text);
    round_trip::<Integer>(text);
    round_trip::<PlainInteger>(text);
    round_trip::<Date>(text);
    round_trip::<DateTime>(text);
    round_trip::<Time>(text);
    round_trip::<Duration>(text);
});
