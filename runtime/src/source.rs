//! Embeds this crate's source files, so that the generator can give another project the matching
//! runtime.

use include_dir::{Dir, include_dir};

static SOURCE: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/src");

/// Each file's path within the package, and its text.
pub fn files() -> Vec<(String, &'static str)> {
    let mut files = vec![("Cargo.toml".to_owned(), include_str!("../Cargo.toml"))];
    let mut folders = vec![&SOURCE];
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        files.extend(folder.files().filter_map(|file| {
            let path = file.path().to_str()?.replace('\\', "/");
            Some((format!("src/{path}"), file.contents_utf8()?))
        }));
    }
    files
}
