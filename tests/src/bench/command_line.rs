//! The measurements of the `termwise` program.

use std::{
    io::Read,
    process::{Command, Stdio},
};

use super::{inputs, race};

/// The release binary's time and peak memory on large invoices.
pub(super) fn run() {
    let [small, medium, large] = [1000, 10_000, 100_000].map(|lines| {
        let path = xtask::target().join(format!("scratch/bench/{lines}.json"));
        xtask::write(&path, &inputs::basware_invoice(lines)).expect("a scratch file");
        path
    });
    let command = |input: &std::path::Path, to: &str| {
        let mut command = Command::new(xtask::target().join("release/termwise"));
        command
            .env_remove(xtask::bench::WARM_ALLOCATOR.0)
            .args(["convert", "--to", to, "--report"])
            .arg(input.with_extension("report"))
            .arg(input)
            .stderr(Stdio::null());
        command
    };
    let convert = |input| {
        assert!(
            command(input, "maventa").stdout(Stdio::null()).status().expect("the binary").success()
        )
    };
    let times = race(5, [&|| convert(&small), &|| convert(&medium), &|| convert(&large)]);
    println!(
        "ten times the lines: {:.1}× the time to 10,000, and {:.1}× to 100,000 at {:.2} s (target: at most 12×)",
        times[1] / times[0],
        times[2] / times[1],
        times[2]
    );
    for to in ["maventa", "ubl"] {
        // The binary writes last, and waits at the full pipe while its peak is read.
        let mut child = command(&large, to).stdout(Stdio::piped()).spawn().expect("the binary");
        let mut stdout = child.stdout.take().expect("a pipe");
        stdout.read_exact(&mut [0]).expect("a document");
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        std::io::copy(&mut stdout, &mut std::io::sink())
            .and_then(|_| child.wait())
            .expect("the rest");
        let peak = status.lines().find_map(|line| {
            line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<f64>().ok()
        });
        let size = large.metadata().expect("the input").len() as f64;
        match peak {
            Some(kib) => println!(
                "peak memory, 100,000 lines to {to}: {:.0} MiB, {:.1}× the input (target: under 5×)",
                kib / 1024.0,
                kib * 1024.0 / size
            ),
            None => println!("peak memory is measured on Linux only"),
        }
    }
}
