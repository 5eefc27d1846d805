//! Creates and extends a user's project: the commands `init` and `add`, and the file handling that
//! they share.

mod add;
mod command_line;
mod init;
mod new_crate;
mod origin;
mod shipped;
mod site;
mod source;
mod start;
mod undo;

mod update;
mod vendor;

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

pub use add::{Added, add};
pub use init::{Init, init, init_bare};
pub(crate) use new_crate::NewCrate;
pub use origin::Origin;
pub(crate) use shipped::refuse_if_referred;
pub use shipped::{add_shipped, refer_to_shipped, shipped_files};
pub use start::starting;

pub use crate::upgrade::{Upgrade, upgrade};
use crate::{Error, inputs, shipped::is_record};

/// Files by their path from a project's root.
pub type Files = BTreeMap<String, Vec<u8>>;

/// The project that `folder` is in: the nearest folder at or above it that has `schemas/` or
/// `termwise.toml`. A vendor's own `schemas/`, within a project's, does not count.
pub fn root_around(folder: &Path) -> Option<PathBuf> {
    let start = std::path::absolute(folder).ok()?;
    let is_project = |candidate: &&Path| inputs::is_project(candidate) && !is_record(candidate);
    let is_vendors = |candidate: &Path| {
        let is_format =
            |above: &Path| above.parent().is_some_and(|parent| parent.ends_with("schemas"));
        candidate
            .ancestors()
            .any(|above| above.ends_with("vendor") && above.parent().is_some_and(is_format))
    };
    let found = start.ancestors().filter(is_project).find(|candidate| !is_vendors(candidate))?;
    Some(if found == start { folder.to_owned() } else { found.to_owned() })
}

/// Writes new files: all of them, or none. One that is there with the same content stays.
pub(crate) fn create(root: &Path, files: &Files) -> Result<(), Error> {
    let is_new = |(path, _): &(&String, &Vec<u8>)| root.join(path).symlink_metadata().is_err();
    let (new, there): (Vec<_>, Vec<_>) = files.iter().partition(is_new);
    if let Some((path, _)) = there
        .iter()
        .find(|(path, content)| fs::read(root.join(path)).ok().as_ref() != Some(content))
    {
        return Err(Error::Project(format!(
            "{} is there already; nothing was written",
            root.join(path).display()
        )));
    }
    for (done, (path, content)) in new.iter().enumerate() {
        let path = root.join(path);
        if let Err(error) = path
            .parent()
            .map_or(Ok(()), fs::create_dir_all)
            .and_then(|()| fs::write(&path, content))
        {
            // The first error is the one that is reported. Errors during the rollback are ignored.
            new[..=done].iter().for_each(|(path, _)| drop(fs::remove_file(root.join(path))));
            return Err(Error::io(&path)(error));
        }
    }
    Ok(())
}
