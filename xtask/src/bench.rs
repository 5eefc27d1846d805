//! Runs `cargo xtask bench`: generates typify's code for comparison, and takes the measurements
//! that need cargo. The others are in `tests/src/bench/`, which a scratch crate links with typify's
//! types.

use std::{
    process::Command,
    time::{Duration, Instant},
};

use crate::{
    Error, history, peer, read, root,
    scratch::{self, Scratch, local},
    target,
};

const PEER_DEPENDENCIES: &str = "regress = \"0.12\"\nserde = { version = \"1\", features = [\"derive\"] }\nserde_json = \"1\"\n";
const UBL_PEERS: &str = "en16931 = \"0.8\"\nen16931-formats = \"0.8\"\n";
const MAIN: &str = "#[allow(warnings)]
mod peer;

fn main() {
    termwise_tests::bench::run::<peer::Document>(|text| {
        en16931::validate(&en16931_formats::read(text.as_bytes()).unwrap().invoice).is_valid()
    });
}
";
const ROUNDS: usize = 7;

/// Stops glibc's allocator from returning memory to the system, so that page faults do not distort
/// times.
pub const WARM_ALLOCATOR: (&str, &str) =
    ("GLIBC_TUNABLES", "glibc.malloc.trim_threshold=4294967296:glibc.malloc.mmap_max=0");

/// Prints each measurement. `material` is the folder that `conformance` takes.
pub fn run(material: Option<&std::path::Path>) -> Result<(), Error> {
    let peer_code = |document: &str| {
        peer::typify(&read(&root().join(format!("schemas/basware/{document}.schema.json")))?)
    };
    let (post, get) = (peer_code("invoice-post")?, peer_code("invoice-get")?);
    eprintln!("Building in release mode, which takes some minutes the first time.");
    scratch::output(&mut scratch::cargo(&[
        "build",
        "--quiet",
        "--release",
        "--package",
        "termwise",
    ]))?;
    let bench =
        Scratch::new("bench", &(local("termwise-tests", "tests") + PEER_DEPENDENCIES + UBL_PEERS))?;
    bench.write("src/peer.rs", &post)?;
    bench.write("src/main.rs", MAIN)?;
    scratch::output(&mut bench.cargo(&["build", "--quiet", "--release"]))?;
    let mut measure = Command::new(target().join("release/scratch-bench"));
    measure.env(WARM_ALLOCATOR.0, WARM_ALLOCATOR.1);
    if !scratch::status(measure.args(material).env("CARGO_MANIFEST_DIR", root().join("tests")))? {
        return Err(Error::Program("the benchmark".to_owned(), String::new()));
    }
    material.map(diff_time).transpose()?;
    check_times(&post, &get)?;
    let regen = || time(scratch::cargo(&["xtask", "regen", "--check"]));
    let times = (0..ROUNDS).map(|_| regen()).collect::<Result<_, _>>()?;
    println!(
        "a warm `cargo xtask regen`: {:.2} s (target: about 1 s)",
        median(times).as_secs_f64()
    );
    Ok(())
}

/// Times `diff` on the largest specification of the history, beside `regen --check` on the same files.
fn diff_time(material: &std::path::Path) -> Result<(), Error> {
    let folder = material.join("history");
    let folder = folder.canonicalize().map_err(|error| Error::Io(folder, error))?;
    let Some(project) = history::Project::first(&folder, "xero")? else { return Ok(()) };
    scratch::output(&mut scratch::cargo(&[
        "build",
        "--quiet",
        "--release",
        "--package",
        "termwise-codegen",
    ]))?;
    let seconds = |arguments: &[&str]| {
        let run = |_| {
            let mut command = Command::new(target().join("release/termwise-codegen"));
            command.args(arguments).current_dir(&project.root);
            time(command)
        };
        Ok::<_, Error>(median((0..ROUNDS).map(run).collect::<Result<_, _>>()?).as_secs_f64())
    };
    let check = seconds(&["regen", "--check"])?;
    history::patches(&folder.join("xero"))?.iter().try_for_each(|patch| project.apply(patch))?;
    let diff = seconds(&["diff"])?;
    println!(
        "`diff` on Xero's specification: {diff:.2} s, {:.1}× its `regen --check` (target: under 2 s)",
        diff / check
    );
    Ok(())
}

fn time(mut command: Command) -> Result<Duration, Error> {
    let start = Instant::now();
    scratch::output(&mut command)?;
    Ok(start.elapsed())
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}

/// Times `cargo check` on our code and on typify's, alternately, with the dependencies already
/// built.
fn check_times(post: &str, get: &str) -> Result<(), Error> {
    let ours = Scratch::new(
        "check-ours",
        &(local("termwise-runtime", "runtime")
            + "\n[features]\ndefault = [\"basware\"]\nbasware = []\n"),
    )?;
    let source = root().join("generated/src");
    for path in crate::files(&source)? {
        ours.write(
            std::path::Path::new("src").join(path.strip_prefix(&source).unwrap_or(&path)),
            &read(&path)?,
        )?;
    }
    let theirs = Scratch::new("check-peer", PEER_DEPENDENCIES)?;
    theirs.write("src/post.rs", post)?;
    theirs.write("src/get.rs", get)?;
    let crates = [
        (&ours, read(&source.join("lib.rs"))?),
        (&theirs, "pub mod get;\npub mod post;\n".to_owned()),
    ];
    let mut times = [Vec::new(), Vec::new()];
    for round in 0..=ROUNDS {
        for ((scratch, root), times) in crates.iter().zip(&mut times) {
            scratch.write("src/lib.rs", &format!("{root}// Round {round}.\n"))?;
            let mut check = scratch.cargo(&["check", "--quiet"]);
            check.env("CARGO_INCREMENTAL", "0");
            times.extend(Some(time(check)?).filter(|_| round > 0));
        }
    }
    let [ours, theirs] = times.map(|times| median(times).as_secs_f64());
    println!(
        "cargo check of the Basware feature: {ours:.2} s, {:.2}× the time of typify's two invoice schemas at {theirs:.2} s (target: at most 0.5×)",
        ours / theirs
    );
    Ok(())
}
