//! Lists the files that the arguments name, and reads each within the size limit.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use termwise_rules::gate::InputError;

use crate::failure::Failure;

/// One document to read.
pub struct Input {
    /// `None` is standard input.
    pub path: Option<PathBuf>,
    /// Its path within the folder that was named, or else its file name.
    pub relative: PathBuf,
    /// For the first document of a folder that was named, how many files of other kinds that
    /// folder has. Otherwise zero.
    pub other_files: usize,
}

impl Input {
    pub fn name(&self) -> String {
        self.path.as_ref().map_or("standard input".to_owned(), |path| path.display().to_string())
    }

    /// Reads the input, and fails if it has more than `limit` bytes.
    pub fn bytes(&self, limit: u64) -> Result<Vec<u8>, Failure> {
        let too_large = || Failure::Refused(InputError::TooLarge(limit).to_string());
        let (source, size): (Box<dyn Read>, _) = match &self.path {
            Some(path) => {
                let file = File::open(path).map_err(Failure::Read)?;
                let size = file.metadata().map_err(Failure::Read)?.len();
                (Box::new(file), size)
            }
            None => (Box::new(io::stdin()), 0),
        };
        if size > limit {
            return Err(too_large());
        }
        let (mut bytes, mut source) = (Vec::new(), source.take(limit.saturating_add(1)));
        let reserved = bytes.try_reserve_exact(size as usize + 1).map_err(io::Error::from);
        match reserved.and_then(|()| source.read_to_end(&mut bytes)) {
            Ok(_) if source.limit() > 0 => Ok(bytes),
            // After running out of memory, read on: if the input is also over the limit, report
            // that.
            Err(error)
                if error.kind() != io::ErrorKind::OutOfMemory
                    || io::copy(&mut source, &mut io::sink()).is_err()
                    || source.limit() > 0 =>
            {
                Err(Failure::Read(error))
            }
            _ => Err(too_large()),
        }
    }
}

/// The documents that the arguments name. A folder stands for the JSON, XML and PDF files within it.
pub fn list(files: &[PathBuf], out_dir: Option<&Path>) -> Result<Vec<Input>, Failure> {
    let (mut inputs, out_dir) = (Vec::new(), out_dir.and_then(|dir| dir.canonicalize().ok()));
    for path in files {
        if path.is_dir() {
            let before = inputs.len();
            let other_files =
                walk(path, Path::new(""), out_dir.as_deref(), &mut inputs).map_err(|error| {
                    Failure::Refused(format!("cannot list {}: {error}", path.display()))
                })?;
            let Some(first) = inputs.get_mut(before) else {
                return Err(Failure::Refused(format!(
                    "{} has no .json or .xml files, and no PDF",
                    path.display()
                )));
            };
            first.other_files = other_files;
        } else {
            let relative = path.file_name().map(PathBuf::from).unwrap_or_default();
            inputs.push(Input {
                path: (path != Path::new("-")).then(|| path.clone()),
                relative,
                other_files: 0,
            });
        }
    }
    if files.is_empty() {
        inputs.push(Input { path: None, relative: PathBuf::new(), other_files: 0 });
    }
    Ok(inputs)
}

/// Adds the documents within a folder, and returns the number of other files that are not hidden.
fn walk(
    folder: &Path,
    relative: &Path,
    out_dir: Option<&Path>,
    inputs: &mut Vec<Input>,
) -> io::Result<usize> {
    let mut other_files = 0;
    let mut entries = folder.read_dir()?.collect::<Result<Vec<_>, _>>()?;
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in
        entries.iter().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
    {
        let (path, relative) = (entry.path(), relative.join(entry.file_name()));
        if !entry.file_type()?.is_dir() {
            let is_document = path.extension().is_some_and(|end| {
                ["json", "xml", "pdf"].iter().any(|known| end.eq_ignore_ascii_case(known))
            });
            if is_document {
                inputs.push(Input { path: Some(path), relative, other_files: 0 });
            } else {
                other_files += 1;
            }
        } else if path.canonicalize().ok().as_deref() != out_dir {
            other_files += walk(&path, &relative, out_dir, inputs)?;
        }
    }
    Ok(other_files)
}
