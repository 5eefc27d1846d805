//! Gives the bytes of the shipped files, from the folders that `build.rs` has found.
//!
//! The feature `embed-shipped` compiles them into the library. Without it they are read from the
//! package's source on use, so that an edit of one does not compile the library again.

use crate::project::Files;

#[derive(Clone, Copy)]
pub(super) enum Folder {
    Schemas,
    Mappings,
    /// The archives that `cargo xtask hold-api` writes.
    Released,
}

/// The files in a folder, by their paths from it.
#[cfg(feature = "embed-shipped")]
pub(super) fn read(folder: Folder) -> Files {
    use include_dir::{Dir, include_dir};

    static SCHEMAS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/$TERMWISE_SCHEMAS");
    static MAPPINGS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/$TERMWISE_MAPPINGS");
    static RELEASED: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/$TERMWISE_RELEASED");

    let top = match folder {
        Folder::Schemas => &SCHEMAS,
        Folder::Mappings => &MAPPINGS,
        Folder::Released => &RELEASED,
    };
    let (mut files, mut waiting) = (Files::new(), vec![top]);
    while let Some(inner) = waiting.pop() {
        waiting.extend(inner.dirs());
        for file in inner.files() {
            let path = file.path().to_string_lossy().replace('\\', "/");
            files.insert(path, file.contents().to_vec());
        }
    }
    files
}

/// The files in a folder, by their paths from it. There are none if the source is gone.
#[cfg(not(feature = "embed-shipped"))]
pub(super) fn read(folder: Folder) -> Files {
    use std::{fs, path::Path};

    let top = Path::new(env!("CARGO_MANIFEST_DIR")).join(match folder {
        Folder::Schemas => env!("TERMWISE_SCHEMAS"),
        Folder::Mappings => env!("TERMWISE_MAPPINGS"),
        Folder::Released => env!("TERMWISE_RELEASED"),
    });
    let file = |path: String| {
        let path = path.strip_prefix("./")?;
        Some((path.to_owned(), fs::read(top.join(path)).ok()?))
    };
    crate::inputs::list(&top, ".", 0).unwrap_or_default().into_iter().filter_map(file).collect()
}
