//! Runs `cargo xtask bench`: generates typify's code for comparison, and takes the measurements
//! that need cargo. The others are in `tests/src/bench/`, which a scratch crate links with typify's
//! types.

mod cold_build;

use std::{
    path::Path,
    process::Command,
    sync::Once,
    time::{Duration, Instant},
};

use clap::ValueEnum;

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

/// A group of measurements that can be taken alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Part {
    /// Time the parsing and conversion of an invoice
    Parse,
    /// Time the generation of types
    Generate,
    /// Time the business rules on UBL and CII documents
    Rules,
    /// Measure the time and memory of `termwise convert`
    CommandLine,
    /// Time `diff` on a large specification. This needs DIR
    Diff,
    /// Time `cargo check` on generated code
    Check,
    /// Time a clean build of a program that uses one format
    Build,
    /// Time `cargo xtask regen` when xtask is already built
    Regen,
}

impl Part {
    /// The part that `--only` knows by this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::from_str(name, false).ok()
    }
}

/// Prints each measurement, or only those of some parts. `material` is the folder that
/// `conformance` takes.
pub fn run(material: Option<&Path>, only: &[Part]) -> Result<(), Error> {
    for part in Part::value_variants().iter().filter(|part| only.is_empty() || only.contains(part))
    {
        match (part, material) {
            (Part::Parse | Part::Generate | Part::Rules, _) => run_linked(*part, material)?,
            (Part::CommandLine, _) => {
                build_release(&mut scratch::cargo(&["build", "--package", "termwise"]))?;
                run_linked(*part, material)?;
            }
            (Part::Diff, Some(material)) => diff_time(material)?,
            (Part::Diff, None) => println!("`diff`: skipped; name the folder of outside material"),
            (Part::Check, _) => {
                check_times(&peer_code("invoice-post")?, &peer_code("invoice-get")?)?
            }
            (Part::Build, _) => cold_build::run()?,
            (Part::Regen, _) => regen_time()?,
        }
    }
    Ok(())
}

/// typify's code for one of Basware's documents.
fn peer_code(document: &str) -> Result<String, Error> {
    peer::typify(&read(&root().join(format!("schemas/basware/{document}.schema.json")))?)
}

/// Runs a `cargo build` in release mode.
fn build_release(build: &mut Command) -> Result<(), Error> {
    static NOTICE: Once = Once::new();
    NOTICE.call_once(|| {
        eprintln!("Building in release mode, which takes some minutes the first time.")
    });
    scratch::output(build.args(["--quiet", "--release"])).map(drop)
}

/// Runs one of the parts in `tests/src/bench/`.
fn run_linked(part: Part, material: Option<&Path>) -> Result<(), Error> {
    let bench =
        Scratch::new("bench", &(local("termwise-tests", "tests") + PEER_DEPENDENCIES + UBL_PEERS))?;
    bench.write("src/peer.rs", &peer_code("invoice-post")?)?;
    bench.write("src/main.rs", MAIN)?;
    build_release(&mut bench.cargo(&["build"]))?;
    let mut measure = Command::new(target().join("release/scratch-bench"));
    measure.args(part.to_possible_value().map(|name| name.get_name().to_owned())).args(material);
    measure.env(WARM_ALLOCATOR.0, WARM_ALLOCATOR.1).env("CARGO_MANIFEST_DIR", root().join("tests"));
    if !scratch::status(&mut measure)? {
        return Err(Error::Program("the benchmark".to_owned(), String::new()));
    }
    Ok(())
}

fn regen_time() -> Result<(), Error> {
    let regen = || time(scratch::cargo(&["xtask", "regen", "--check"]));
    let times = (0..ROUNDS).map(|_| regen()).collect::<Result<_, _>>()?;
    println!(
        "a warm `cargo xtask regen`: {:.2} s (target: about 1 s)",
        median(times).as_secs_f64()
    );
    Ok(())
}

/// Times `diff` on the largest specification of the history, beside `regen --check` on the same files.
fn diff_time(material: &Path) -> Result<(), Error> {
    let folder = material.join("history");
    let folder = folder.canonicalize().map_err(|error| Error::Io(folder, error))?;
    let Some(project) = history::Project::first(&folder, "xero")? else { return Ok(()) };
    build_release(&mut scratch::cargo(&["build", "--package", "termwise-codegen"]))?;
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
            Path::new("src").join(path.strip_prefix(&source).unwrap_or(&path)),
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
