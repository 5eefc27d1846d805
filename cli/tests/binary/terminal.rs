//! What reaches standard error, a pipe and a terminal.

use std::io::Write;

use crate::support::{BINARY, Folder, TERMS, finish, run, with_lines};

#[test]
fn a_thousand_lines_make_a_short_summary() {
    let stderr = run("convert --to basware", with_lines(1000)).done().stderr;
    assert!(
        stderr.contains(
            "lost: BT-133 Invoice line Buyer accounting reference = \"4000\" and 999 more"
        ),
        "{stderr}"
    );
    assert!(stderr.lines().count() < 25 && !stderr.contains('\x1b'), "{stderr}");
}

#[test]
fn a_documents_text_is_escaped_and_cut() {
    let hostile = TERMS.replacen(
        '{',
        &format!("{{\"\\u001b[2J\\u009b{}\": \"\\u202e{}\",", "k".repeat(5000), "v".repeat(5000)),
        1,
    );
    for arguments in ["convert --to ubl", "convert --to ubl --lenient"] {
        let stderr = run(arguments, &hostile).stderr;
        assert!(
            stderr.contains("\\u{1b}[2J\\u{9b}")
                && stderr.len() < 500
                && !stderr.contains(['\x1b', '\u{9b}', '\u{202e}']),
            "{stderr}"
        );
    }
}

#[test]
fn a_closed_pipe_is_no_panic() {
    let folder = Folder::new();
    let mut child = folder.command(BINARY).args(["convert", "--to", "basware"]).spawn().unwrap();
    drop((child.stdout.take(), child.stderr.take()));
    child.stdin.take().unwrap().write_all(with_lines(100).as_bytes()).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(0));
}

/// util-linux's `script` gives the binary a terminal.
#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_a_progress_bar_and_colour_unless_no_color_is_set() {
    let folder = Folder::new();
    ["in/a.json", "in/b.json"].iter().for_each(|name| folder.put(name, TERMS));
    let on_terminal = |no_color: &str| {
        let line = format!("{no_color} '{BINARY}' convert --to basware --out-dir out in");
        finish(
            folder.command("script").env("TERM", "xterm").args(["-qec", &line, "/dev/null"]),
            b"",
        )
        .done()
        .stdout
    };
    let shown = on_terminal("");
    assert!(shown.contains("\x1b[33mlost") && shown.contains("0/2"), "{shown:?}");
    assert!(!on_terminal("NO_COLOR=1").contains("\x1b[33m"));
}
