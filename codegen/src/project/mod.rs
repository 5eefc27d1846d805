//! A project of one's own: `init` and `add`.

mod add;
mod init;
mod origin;
mod vendor;

use std::{collections::BTreeMap, fs, path::Path};

pub use add::{Added, add, add_shipped};
pub use init::init;
pub use origin::Origin;

use crate::Error;

/// Files by their path from a project's root.
pub type Files = BTreeMap<String, Vec<u8>>;

/// Writes new files: all of them, or none. One that is there with the same content stays.
fn create(root: &Path, files: &Files) -> Result<(), Error> {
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
            // The first error is the one to tell; undoing goes as far as it can.
            new[..=done].iter().for_each(|(path, _)| drop(fs::remove_file(root.join(path))));
            return Err(Error::io(&path)(error));
        }
    }
    Ok(())
}
