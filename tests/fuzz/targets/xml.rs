//! Reads and checks bytes as UBL or CII. What is written from them must read back.

#![no_main]

use libfuzzer_sys::fuzz_target;
use termwise_generated::{ReadOptions, formats::find};
use termwise_rules::{
    check_document,
    gate::{self, Opened, Reading},
};

fuzz_target!(|bytes: &[u8]| {
    let formats = ["cii", "ubl"].map(|name| find(name).expect("the format is compiled in"));
    let reading = Reading { max_size: 1 << 20, ..Reading::default() };
    let Ok(Opened { text, format, .. }) = gate::open(&formats, bytes, &reading) else { return };
    let _ = check_document(format, &text, ReadOptions::default(), None);
    let read = format.read(&text, ReadOptions::default());
    let Ok((invoice, _)) = read.or_else(|_| format.read(&text, ReadOptions::lenient())) else {
        return;
    };
    for target in formats {
        let Ok((output, _)) = target.write(invoice.clone(), &[]) else { continue };
        let Ok(written) = output.to_compact() else { continue };
        let written = String::from_utf8(written).expect("the output is UTF-8");
        if let Err(error) = target.read(&written, ReadOptions::default()) {
            panic!("the written {} does not read back: {error}\n{written}", target.name());
        }
    }
});
