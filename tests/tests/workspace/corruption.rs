//! Cut and corrupted input is refused or handled, but never a panic or a hang.

use std::{sync::mpsc, time::Duration};

use fastrand::Rng;
use termwise_generated::{
    ReadOptions,
    formats::{self, FORMATS},
};
use termwise_rules::Profile;

use crate::{
    diagnostics::mini,
    support::{fixture, inputs_of, invoice, one_format, write},
};

const SPLINTERS: [&str; 24] = [
    "\"",
    "{",
    "}",
    "[",
    "]",
    ",",
    ":",
    "<",
    ">",
    "&",
    "\\",
    "\n",
    "ä",
    "\0",
    "-",
    ".",
    "=",
    "null",
    "0",
    "e999",
    "99999999999999999999999999",
    "[]",
    "\\ud800",
    "*",
];

fn corrupted(text: &str, rng: &mut Rng) -> String {
    let mut place = || text.floor_char_boundary(rng.usize(..text.len()));
    let (at, other) = (place(), place());
    let end = text.floor_char_boundary(at + rng.usize(..12));
    // Swapping words, or dropping a line, often leaves text that parses and so reaches further.
    let word = |at: usize| {
        let is_edge = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '-';
        text[..at].rfind(is_edge).map_or(0, |start| start + 1)
            ..text[at..].find(is_edge).map_or(text.len(), |end| at + end)
    };
    match rng.u8(..8) {
        0 => text[..at].to_owned(),
        1 => [&text[..at], &text[end..]].concat(),
        2 | 3 => [&text[..at], SPLINTERS[rng.usize(..SPLINTERS.len())], &text[at..]].concat(),
        4 => [
            &text[..text[..at].rfind('\n').unwrap_or(0)],
            &text[text[at..].find('\n').map_or(text.len(), |end| at + end)..],
        ]
        .concat(),
        _ => [&text[..word(at).start], &text[word(other)], &text[word(at).end..]].concat(),
    }
}

/// Runs `rounds` trials, each of which says whether its input was accepted. The time limit only
/// turns a hang into a failure.
fn survives(rounds: u64, trial: impl Fn(&mut Rng) -> bool + Send + 'static) {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        (0..rounds).for_each(|seed| sender.send(trial(&mut Rng::with_seed(seed))).unwrap())
    });
    let outcome = |seed| {
        receiver
            .recv_timeout(Duration::from_secs(120))
            .unwrap_or_else(|_| panic!("seed {seed} panics or hangs"))
    };
    let accepted = (0..rounds).filter(|seed| outcome(*seed)).count() as u64;
    assert!(0 < accepted && accepted < rounds, "{accepted} of {rounds} were accepted");
}

#[test]
fn documents() {
    for format in ["basware", "bpc", "maventa", "oxygen", "terms", "ubl"]
        .map(|name| formats::find(name).unwrap())
    {
        let text = write(
            format.name(),
            invoice(if format.name() == "bpc" { "one-rate" } else { "credit-note" }),
        )
        .unwrap()
        .0;
        survives(600, move |rng| {
            let text = corrupted(&text, rng);
            let _ = (formats::detect(&text), format.positions(&text, &["/a/0", ""]));
            let Ok((invoice, _)) = format.read(&text, ReadOptions::lenient()) else { return false };
            termwise_rules::check_in(format, invoice.clone(), Profile::Peppol);
            let target = FORMATS[rng.usize(..FORMATS.len())];
            if let Ok((written, _)) = write(target.name(), invoice) {
                target.check_schema(&written, ReadOptions::default()).unwrap();
            }
            true
        });
    }
}

fn generates(inputs: &termwise_codegen::Inputs) -> bool {
    let outcome = termwise_codegen::generate(inputs, true);
    assert!(!matches!(outcome, Err(termwise_codegen::Error::Internal(_))), "{outcome:?}");
    outcome.is_ok()
}

#[test]
fn tables_and_overlays() {
    survives(300, |rng| {
        let (mut inputs, path) = (
            mini(),
            ["mappings/mini.toml", "mappings/terms.toml", "schemas/mini/invoice.schema.json"]
                [rng.usize(..3)],
        );
        inputs.insert(path, corrupted(&fixture(&format!("mini/{path}")), rng));
        let _ = termwise_codegen::compare(&mini(), &inputs);
        generates(&inputs)
    });
    for format in ["basware", "ubl"] {
        survives(25, move |rng| {
            let mut files = one_format(format);
            let ending =
                [format!("{format}.toml"), "overlay.toml".to_owned(), "terms.toml".to_owned()]
                    [rng.usize(..3)]
                .clone();
            files
                .iter_mut()
                .filter(|(path, _)| path.ends_with(&ending))
                .for_each(|(_, text)| *text = corrupted(text, rng));
            generates(&inputs_of(&files))
        });
    }
}

#[test]
fn schemas() {
    let mut paths = xtask::files(&xtask::root().join("tests/fixtures/schemas")).unwrap();
    paths.retain(|path| path.ends_with("case.schema.json"));
    survives(2000, move |rng| {
        let text = corrupted(&xtask::read(&paths[rng.usize(..paths.len())]).unwrap(), rng);
        generates(&inputs_of(&[("schemas/a/b.schema.json".to_owned(), text)]))
    });
}
