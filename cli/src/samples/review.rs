//! Compares and updates snapshots, with insta's file format, `.snap.new` files and environment
//! variables.
//!
//! insta's macros panic, and would write the path of this source file into each snapshot. So this
//! module writes the files itself, in a form that `cargo insta review` accepts.

use std::{env, fs, io, path::Path};

use super::{Error, snapshot::Snapshot, write};

/// What to do with a snapshot that is missing or differs.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Update {
    /// Write it.
    Always,
    /// Write it if it is missing, and else as [`Update::Pending`].
    Unseen,
    /// Write it to a `.snap.new` file, and fail.
    Pending,
    /// Write nothing, and fail.
    Never,
}

fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !["", "0", "false"].contains(&value.as_str()))
}

impl Update {
    fn chosen() -> Self {
        let is_ci = variable("CI").or(variable("TF_BUILD")).is_some();
        match variable("INSTA_UPDATE").as_deref() {
            _ if env::var_os("UPDATE_SNAPSHOTS").is_some() => Self::Always,
            Some("always" | "1" | "force") => Self::Always,
            Some("unseen") => Self::Unseen,
            Some("new") => Self::Pending,
            Some("no") => Self::Never,
            _ if is_ci => Self::Never,
            _ => Self::Unseen,
        }
    }
}

/// The text of a file after insta's header. The first release wrote its files without one.
fn after_header(file: &str) -> Option<&str> {
    Some(file.strip_prefix("---\n")?.split_once("\n---\n")?.1)
}

/// Compares a snapshot with the file at `path`, and returns a message if the test should fail.
/// `source` is the sample's path from the project's root.
pub(super) fn review(
    path: &Path,
    source: &str,
    snapshot: &Snapshot,
) -> Result<Option<String>, Error> {
    let stored = match fs::read_to_string(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        read => {
            Some(read.map_err(|error| Error::Io(path.to_owned(), error))?.replace("\r\n", "\n"))
        }
    };
    let old = stored.as_deref().map(|file| after_header(file).unwrap_or(file));
    let (update, pending) = (Update::chosen(), path.with_extension("snap.new"));
    let is_of_first_release = stored.as_deref().is_some_and(|file| after_header(file).is_none());
    let is_same = old.is_some_and(|old| match update {
        // Accepting all also brings the reasons up to date.
        Update::Always => old.trim_end() == snapshot.text.trim_end(),
        _ => snapshot.matches(old, is_of_first_release),
    });
    let file =
        format!("---\nsource: {}\n---\n{}\n", serde_json::json!(source), snapshot.text.trim_end());
    if is_same || update == Update::Always || (update == Update::Unseen && old.is_none()) {
        // Most often there is no pending file to remove.
        let _ = fs::remove_file(pending);
        return if is_same { Ok(None) } else { write(path, &file).map(|()| None) };
    }
    if update != Update::Never {
        write(&pending, &file)?;
    }
    let fault = if old.is_some() { "has changed" } else { "is missing" };
    let diff = similar::TextDiff::from_lines(old.unwrap_or_default(), &snapshot.text)
        .unified_diff()
        .to_string();
    let message = format!(
        "{} {fault}. If this is right, accept it with `cargo insta review` or `INSTA_UPDATE=always cargo test`.\n{diff}",
        path.display()
    );
    // `cargo insta test` sets this, so that it can gather all pending snapshots.
    Ok(Some(message).filter(|_| variable("INSTA_FORCE_PASS").is_none()))
}
