//! Whatever passes the gate means the same, and the library's call agrees with the command line.

mod facts;
mod invoices;

use std::collections::BTreeSet;

use fastrand::Rng;
use termwise_generated::formats::FORMATS;
use termwise_rules::gate::{self, Options};

use crate::support::{Folder, json};

const NAMES: [&str; 6] = ["basware", "bpc", "cii", "maventa", "oxygen", "ubl"];

fn drawn(format: &str, count: usize, rng: &mut Rng) -> Vec<String> {
    std::iter::repeat_with(|| invoices::draw(format, rng)).flatten().take(count).collect()
}

#[test]
fn between_each_pair_of_formats_what_passes_the_gate_says_the_same() {
    let mut rng = Rng::with_seed(18);
    for from in NAMES {
        let sources = drawn(from, 60, &mut rng);
        for to in NAMES {
            // Basware wants an address, which the BPC's invoices lack, and Oxygen a project, which Basware's lack.
            let options = match (from, to) {
                ("bpc", "basware") => Options::to(to).fill("sendTo.id", "003700000099"),
                (_, "oxygen") => Options::to(to).fill("BT-11", "P-1"),
                _ => Options::to(to),
            };
            let (mut passed, mut refusals) = (0, BTreeSet::new());
            for source in &sources {
                let result = match gate::convert(FORMATS, source.as_bytes(), &options) {
                    Ok(result) => result,
                    Err(refusal) => {
                        refusals.insert(refusal.to_string());
                        continue;
                    }
                };
                let (before, mut after) = (
                    facts::of(from, source),
                    facts::of(to, str::from_utf8(&result.bytes).unwrap()),
                );
                after.remove(&("address", "003700000099".to_owned()));
                assert!(before.len() >= 9, "too few facts are read from {from}: {before:?}");
                assert_eq!(after, before, "{from} to {to}: {source}");
                passed += 1;
            }
            assert!(
                (3..sources.len()).contains(&passed),
                "{from} to {to}: {passed} pass; {refusals:#?}"
            );
        }
    }
}

#[test]
fn the_call_and_the_command_line_agree() {
    let (folder, mut rng) = (Folder::new(), Rng::with_seed(5));
    let sources: Vec<_> = NAMES.iter().flat_map(|from| drawn(from, 20, &mut rng)).collect();
    sources
        .iter()
        .enumerate()
        .for_each(|(number, source)| folder.put(&format!("in/{number}.json"), source));
    let token = "0b5c7a52-6f0e-4c57-9d0e-3f1f6f1f0a01";
    for (to, flags, options) in [
        ("ubl", String::new(), Options::to("ubl")),
        ("oxygen", " --accept BG-10".to_owned(), Options::to("oxygen").accept("BG-10")),
        (
            "basware",
            format!(" --fill clientToken={token}"),
            Options::to("basware").fill("clientToken", token),
        ),
    ] {
        folder.run(&format!("convert --to {to} --deny material,invalid --report {to}.json --out-dir {to} in{flags}"), "");
        let (report, mut passed) = (json(&folder.get(&format!("{to}.json"))), 0);
        for (number, source) in sources.iter().enumerate() {
            let called = gate::convert(FORMATS, source.as_bytes(), &options).ok();
            let path =
                folder.path(&format!("{to}/{number}.{}", if to == "ubl" { "xml" } else { "json" }));
            assert_eq!(
                std::fs::read(path).ok().as_ref(),
                called.as_ref().map(|own| &own.bytes),
                "to {to}: {source}"
            );
            let Some(called) = called else { continue };
            let file = format!("in/{number}.json");
            let listed =
                report["entries"].as_array().unwrap().iter().filter(|entry| entry["file"] == *file);
            assert_eq!(listed.count(), called.assessment.report.entries().len());
            passed += 1;
        }
        assert!((20..100).contains(&passed), "to {to}: {passed} pass");
    }
}
