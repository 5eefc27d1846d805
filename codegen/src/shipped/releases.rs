//! The shipped files of the earlier releases, by which `upgrade` knows a copy that has no original.
//!
//! The input is the archives that `cargo xtask hold-api` writes. They are unpacked on first use.

use std::{
    cmp::Reverse,
    io::{self, Read},
    sync::LazyLock,
};

use flate2::read::GzDecoder;

use super::{
    Texts,
    store::{self, Folder},
};
use crate::project::Files;

/// The files of each release. The latest is first.
pub(crate) fn all() -> &'static [Texts] {
    static ALL: LazyLock<Vec<Texts>> = LazyLock::new(|| {
        let archives = store::read(Folder::Released);
        let mut all: Vec<_> = archives.values().filter_map(|bytes| unpack(bytes).ok()).collect();
        all.sort_by_key(|(time, _)| Reverse(*time));
        all.into_iter().map(|(_, files)| super::texts(files)).collect()
    });
    ALL.as_slice()
}

/// The time of a release's commit, which git gives to each entry, and the release's files.
fn unpack(bytes: &[u8]) -> io::Result<(u64, Files)> {
    let mut archive = tar::Archive::new(GzDecoder::new(bytes));
    let (mut time, mut files) = (0, Files::new());
    for entry in archive.entries()? {
        let (mut entry, mut content) = (entry?, Vec::new());
        if entry.header().entry_type().is_file() {
            time = entry.header().mtime()?;
            entry.read_to_end(&mut content)?;
            files.insert(entry.path()?.to_string_lossy().into_owned(), content);
        }
    }
    Ok((time, files))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_archive_is_read_and_the_first_release_is_last() {
        assert_eq!(all().len(), store::read(Folder::Released).len());
        let has_cii: Vec<_> =
            all().iter().rev().map(|files| files.contains_key("mappings/cii.toml")).collect();
        assert_eq!(has_cii[..2], [false, true]);
    }
}
