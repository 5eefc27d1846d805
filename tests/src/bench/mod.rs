//! The measurements of `cargo xtask bench` that run in one process.

mod command_line;
pub mod inputs;
mod rules;

use std::{hint::black_box, time::Instant};

use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;
use termwise_generated::{ReadOptions, basware::invoice_post::Document, formats};
use xtask::bench::Part;

/// The median seconds for one run of each task. They take turns, so that noise hits all alike.
fn race<const N: usize>(rounds: usize, tasks: [&dyn Fn(); N]) -> [f64; N] {
    let time = |task: &dyn Fn(), runs: usize| {
        let start = Instant::now();
        (0..runs).for_each(|_| task());
        start.elapsed().as_secs_f64() / runs as f64
    };
    let runs = tasks.map(|task| (0.02 / time(task, 1).min(time(task, 1))).ceil() as usize);
    let mut times = [const { Vec::new() }; N];
    for _ in 0..rounds {
        (0..N).for_each(|index| times[index].push(time(tasks[index], runs[index])));
    }
    times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[rounds / 2]
    })
}

fn parse<T: DeserializeOwned>(json: &str) {
    black_box(serde_json::from_str::<T>(json).expect("a valid invoice"));
}

/// Bytes to bytes, with the report of both steps.
fn convert(json: &[u8]) {
    let [from, to] = ["basware", "maventa"].map(|name| formats::find(name).expect("a format"));
    let (invoice, read) = from
        .read(std::str::from_utf8(json).expect("UTF-8"), ReadOptions::default())
        .expect("a valid invoice");
    let (document, written) = to.write(invoice, &[]).expect("a complete invoice");
    black_box((document.to_compact().expect("JSON"), read.then(written)));
}

fn generate(schema: &str) {
    black_box(
        xtask::trial::generate(&[("invoice.schema.json".to_owned(), schema.to_owned())], true)
            .expect("a sound schema"),
    );
}

/// Prints each ratio of the part that the program's first argument names. `Peer` is plain typify's
/// type for a Basware invoice. `peer` reads UBL with other crates, and says whether it meets EN 16931.
pub fn run<Peer: DeserializeOwned>(peer: fn(&str) -> bool) {
    match std::env::args().nth(1).and_then(|name| Part::named(&name)) {
        Some(Part::Parse) => parsing::<Peer>(),
        Some(Part::Generate) => generating(),
        Some(Part::Rules) => rules::run(peer),
        Some(Part::CommandLine) => command_line::run(),
        other => panic!("this program does not measure {other:?}"),
    }
}

fn basware_schema() -> String {
    xtask::read(&xtask::root().join("schemas/basware/invoice-post.schema.json"))
        .expect("the schema")
}

fn parsing<Peer: DeserializeOwned>() {
    let schema = basware_schema();
    let validator =
        jsonschema::validator_for(&serde_json::from_str(&schema).expect("JSON")).expect("a schema");
    for lines in [20, 1000] {
        let json = inputs::basware_invoice(lines);
        let validate = || assert!(validator.is_valid(&serde_json::from_str(&json).expect("JSON")));
        let rewrite = || {
            drop(black_box(serde_json::to_vec(
                &serde_json::from_slice::<Value>(json.as_bytes()).expect("JSON"),
            )))
        };
        let [ours, typify, validated, floor, converted, rewritten] = race(
            41,
            [
                &|| parse::<Document>(&json),
                &|| parse::<Peer>(&json),
                &validate,
                &|| parse::<IgnoredAny>(&json),
                &|| convert(json.as_bytes()),
                &rewrite,
            ],
        );
        println!("{lines} lines, {} bytes", json.len());
        println!(
            "  strict parse: {:.0} µs, {:.2}× the speed of typify's lax types (target: at least 1.3×)",
            ours * 1e6,
            typify / ours
        );
        println!(
            "  strict parse: {:.2}× the speed of Value and jsonschema (target: at least 2×)",
            validated / ours
        );
        println!("  the floor, IgnoredAny: {:.2}× the speed of typify's lax types", typify / floor);
        println!(
            "  Basware to Maventa: {:.0} µs, {:.2}× the time of Value and back (target: at most 1×)",
            converted * 1e6,
            converted / rewritten
        );
    }
}

fn generating() {
    let schema = basware_schema();
    let (one, ten) = (inputs::widened(&schema, 1), inputs::widened(&schema, 10));
    let [ours, typify, one, ten] = race(
        15,
        [
            &|| generate(&schema),
            &|| drop(black_box(xtask::peer::typify(&schema))),
            &|| generate(&one),
            &|| generate(&ten),
        ],
    );
    println!(
        "generating Basware POST's types: {:.1} ms, {:.2}× the time of typify (target: at most 2×)",
        ours * 1e3,
        ours / typify
    );
    println!("ten times the schema: {:.1}× the time (target: at most 12×)", ten / one);
    specifications();
}

/// How long each published specification takes, if the program is given their folder.
fn specifications() {
    let Some(operators) =
        std::env::args_os().nth(2).map(|folder| std::path::Path::new(&folder).join("operators"))
    else {
        return println!("published specifications: skipped; name the folder of outside material");
    };
    for specification in xtask::operators::SPECIFICATIONS {
        let files = specification.files(&operators).expect("the specification");
        let [time] = race(
            3,
            [&|| drop(black_box(xtask::trial::generate(&files, true).expect("a sound schema")))],
        );
        println!("specification {}: {time:.2} s (target: under 2 s)", specification.folder);
    }
}
