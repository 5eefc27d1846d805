//! What reaches standard error, a pipe and a terminal.

use std::io::Write;

use crate::support::{BINARY, Folder, TERMS, run, with_lines};

#[test]
fn a_thousand_lines_make_a_short_summary() {
    let stderr = run("convert --to basware --verbose", with_lines(1000)).done().stderr;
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

/// What the binary shows when its standard error is a terminal.
#[cfg(target_os = "linux")]
fn on_terminal(no_color: &str) -> String {
    use rustix::pty;

    let folder = Folder::new();
    ["in/a.json", "in/b.json"].iter().for_each(|name| folder.put(name, TERMS));
    let flags = pty::OpenptFlags::RDWR | pty::OpenptFlags::NOCTTY | pty::OpenptFlags::CLOEXEC;
    let screen = pty::openpt(flags).unwrap();
    pty::unlockpt(&screen).unwrap();
    let mut command = folder.command(BINARY);
    command
        .args(["convert", "--to", "basware", "--out-dir", "out", "in"])
        .env("TERM", "xterm")
        .env("NO_COLOR", no_color);
    let mut child =
        command.stderr(pty::ioctl_tiocgptpeer(&screen, flags).unwrap()).spawn().unwrap();
    drop(command);
    let mut shown = Vec::new();
    // Reading ends with an error once the other side is closed.
    let _ = std::io::Read::read_to_end(&mut std::fs::File::from(screen), &mut shown);
    assert!(child.wait().unwrap().success());
    String::from_utf8(shown).unwrap()
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_a_progress_bar_and_colour_unless_no_color_is_set() {
    let shown = on_terminal("");
    assert!(shown.contains("\x1b[33mlost") && shown.contains("0/2"), "{shown:?}");
    let plain = on_terminal("1");
    assert!(plain.contains("lost: ") && !plain.contains("\x1b[33m"), "{plain:?}");
}
