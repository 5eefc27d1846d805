//! The measurements of reading UBL and checking it.

use termwise_generated::{ReadOptions, formats};
use termwise_rules::{Profile, check, check_document};

use super::{
    inputs::{cii_invoice, ubl_invoice, with_unknown_elements, with_vat_rates},
    race,
};

pub(super) fn run(peer: fn(&str) -> bool) {
    let (ubl, options) = (formats::find("ubl").expect("a format"), ReadOptions::default());
    let verdict = |text: &str, profile| {
        check_document(ubl, text, options, Some(profile)).expect("UBL").findings
    };
    for lines in [20, 1000] {
        let text = ubl_invoice(lines);
        let by_terms = || check(&ubl.read(&text, options).expect("UBL").0, Profile::En16931);
        let [checked, read, theirs] = race(
            21,
            [
                &|| assert!(verdict(&text, Profile::En16931).is_empty()),
                &|| assert!(by_terms().is_empty()),
                &|| assert!(peer(&text)),
            ],
        );
        println!(
            "checking UBL of {lines} lines: {:.0} µs, {:.2}× the time of the en16931 crates (target: at most 2×); {:.2}× by way of its terms",
            checked * 1e6,
            checked / theirs,
            read / theirs
        );
    }
    let (small, large) = (ubl_invoice(1000), ubl_invoice(10_000));
    for profile in Profile::ALL.iter().copied() {
        let [small, large] =
            race(9, [&|| drop(verdict(&small, profile)), &|| drop(verdict(&large, profile))]);
        println!(
            "checking ten times the lines by {}: {:.1}× the time (target: at most 12×)",
            profile.name(),
            large / small
        );
    }
    growth("lines of CII", "cii", cii_invoice);
    growth("unknown elements", "ubl", with_unknown_elements);
    growth("VAT rates", "ubl", with_vat_rates);
}

/// Compares the time to check a document of 10,000 parts with that for 1,000.
fn growth(parts: &str, format: &str, document: fn(usize) -> String) {
    let format = formats::find(format).expect("a format");
    let check =
        |text: &str| drop(check_document(format, text, ReadOptions::default(), None).expect("XML"));
    let (small, large) = (document(1000), document(10_000));
    let [small, large] = race(9, [&|| check(&small), &|| check(&large)]);
    println!(
        "checking ten times the {parts}: {:.1}× the time (target: at most 12×)",
        large / small
    );
}
