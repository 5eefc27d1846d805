//! Times the first build of a program that reads one format, with our crate and with typify's types.

use std::{fs, time::Duration};

use super::{median, time};
use crate::{
    Error, peer, read, root,
    scratch::{self, Scratch},
};

const ROUNDS: usize = 3;

/// What typify's types for Maventa's schema need, and no more.
const PEER_DEPENDENCIES: &str = r#"chrono = { version = "0.4", default-features = false, features = ["serde", "std"] }
serde = { version = "1", features = ["derive"] }
"#;

/// Both programs, after a line that brings `Document` into scope.
const MAIN: &str = "
fn main() {
    let json = std::io::read_to_string(std::io::stdin()).unwrap();
    serde_json::from_str::<Document>(&json).unwrap();
}
";

pub(super) fn run() -> Result<(), Error> {
    let generated = format!(
        "termwise-generated = {{ path = {:?}, default-features = false, features = [\"maventa\"] }}\n",
        root().join("generated")
    );
    let ours =
        program("build-ours", &generated, "use termwise_generated::maventa::invoice::Document;")?;
    let theirs = program("build-peer", PEER_DEPENDENCIES, "mod peer;\nuse peer::Document;")?;
    let schema = read(&root().join("schemas/maventa/invoice.schema.json"))?;
    theirs.write("src/peer.rs", &peer::typify(&schema)?)?;

    // This also downloads what is missing, so that no download is timed.
    let (our_crates, their_crates) = (dependency_count(&ours)?, dependency_count(&theirs)?);
    let (mut our_times, mut their_times) = (Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        our_times.push(cold_build(&ours)?);
        their_times.push(cold_build(&theirs)?);
    }
    let [ours, theirs] = [our_times, their_times].map(|times| median(times).as_secs_f64());
    println!(
        "cold debug build of a program with Maventa alone, mappers included: {ours:.1} s for {our_crates} crates, {:.2}× the time of typify's types at {theirs:.1} s for {their_crates} crates",
        ours / theirs
    );
    Ok(())
}

fn program(name: &str, dependencies: &str, import: &str) -> Result<Scratch, Error> {
    let program = Scratch::new(name, &format!("{dependencies}serde_json = \"1\"\n"))?;
    program.write("src/main.rs", &format!("{import}\n{MAIN}"))?;
    Ok(program)
}

fn dependency_count(program: &Scratch) -> Result<usize, Error> {
    Ok(scratch::packages(&mut program.cargo(&["tree"]))?.len().saturating_sub(1))
}

/// Builds in an empty folder, without a compiler cache.
fn cold_build(program: &Scratch) -> Result<Duration, Error> {
    let target = program.folder.join("target");
    if target.exists() {
        fs::remove_dir_all(&target).map_err(|error| Error::Io(target.clone(), error))?;
    }
    let mut build = program.cargo(&["build", "--quiet"]);
    build.env("CARGO_TARGET_DIR", target).env("RUSTC_WRAPPER", "");
    time(build)
}
