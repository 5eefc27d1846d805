//! Runs git, and reads a commit's files as a checkout would have them: through links and submodules.

use std::{
    collections::{BTreeMap, BTreeSet},
    io::Write,
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

use crate::{
    inputs::MAX_LINKS,
    schema::folders::document_of,
    shipped::{is_record, refer},
};

/// How many links may follow one another in one path.
const MAX_LINKS_IN_PATH: usize = 40;

/// Why git gave no answer.
#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error("git does not run: {0}")]
    NotRun(#[from] std::io::Error),
    #[error("{0}")]
    Refused(String),
    #[error(
        "the submodule {0} does not have its commit {1}; run `git submodule update --init`, or fetch in it"
    )]
    Submodule(String, String),
}

/// What git prints in `folder`, given `input`.
pub(super) fn run(folder: &Path, arguments: &[&str], input: &str) -> Result<Vec<u8>, Failure> {
    let mut command = Command::new("git");
    // In a hook, git sets these. They would make it take `folder` for the top of the repository.
    for variable in ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR"] {
        command.env_remove(variable);
    }
    let mut child = (command.arg("-C").arg(folder).args(arguments))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let stdin = child.stdin.take();
    let output = std::thread::scope(|scope| {
        // If git stops reading, its exit status says why.
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(input.as_bytes())));
        child.wait_with_output()
    })?;
    match output.status.success() {
        true => Ok(output.stdout),
        false => Err(Failure::Refused(String::from_utf8_lossy(&output.stderr).trim().to_owned())),
    }
}

/// The one line that git prints.
pub(super) fn line(folder: &Path, arguments: &[&str]) -> Result<String, Failure> {
    Ok(String::from_utf8_lossy(&run(folder, arguments, "")?)
        .trim_end_matches(['\r', '\n'])
        .to_owned())
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    File,
    Link,
    Submodule,
}

/// An entry of a commit.
#[derive(Clone)]
pub(super) struct Object {
    kind: Kind,
    id: String,
    /// The folder of the repository or the submodule that has it.
    repository: PathBuf,
}

/// The files under a folder of a commit, by the paths that a checkout would show.
#[derive(Default)]
pub(super) struct Listing {
    pub files: BTreeMap<String, Object>,
    /// The links that lead to nothing that the commit has.
    pub dead_links: Vec<String>,
}

/// A commit's entries, by their paths from the top of the repository.
pub(super) struct Commit {
    top: PathBuf,
    entries: BTreeMap<String, Object>,
}

impl Commit {
    pub fn read(top: &Path, id: &str) -> Result<Self, Failure> {
        let mut commit = Self { top: top.to_owned(), entries: BTreeMap::new() };
        commit.add("", top.to_owned(), id)?;
        Ok(commit)
    }

    /// Adds the entries of the commit `id` of `repository`, as if they were in `folder`.
    fn add(&mut self, folder: &str, repository: PathBuf, id: &str) -> Result<(), Failure> {
        let listing = run(&repository, &["ls-tree", "-rz", "--full-tree", id], "")?;
        for row in String::from_utf8_lossy(&listing).split('\0') {
            let Some((head, path)) = row.split_once('\t') else { continue };
            let kind = match head.split(' ').next() {
                Some("120000") => Kind::Link,
                Some("160000") => Kind::Submodule,
                _ => Kind::File,
            };
            let id = head.rsplit(' ').next().unwrap_or_default().to_owned();
            self.entries
                .insert(join(folder, path), Object { kind, id, repository: repository.clone() });
        }
        Ok(())
    }

    /// A submodule that has been moved or removed since is still in git's own folder.
    fn add_submodule(&mut self, folder: &str, id: &str) -> Result<(), Failure> {
        self.add(folder, self.top.join(folder), id).or_else(|_| {
            let stored =
                line(&self.top, &["rev-parse", "--git-path", &format!("modules/{folder}")])?;
            self.add(folder, self.top.join(stored), id)
        })
    }

    /// The folders that have a `schemas/` with a format in it, or a `termwise.toml`. Each is empty, or
    /// ends in a slash.
    pub fn projects(&self) -> BTreeSet<&str> {
        let schemas = self
            .entries
            .keys()
            .filter(|path| document_of(path).is_some() && !path.contains("/vendor/"));
        let owning =
            schemas.filter_map(|path| path.rsplitn(3, '/').nth(2)?.strip_suffix("schemas"));
        let referring = self.entries.keys().filter_map(|path| path.strip_suffix(refer::FILE));
        let referring = referring.filter(|folder| folder.is_empty() || folder.ends_with('/'));
        owning.filter(|folder| !is_record(Path::new(folder))).chain(referring).collect()
    }

    /// The path without links that `path` leads to, unless it leaves the repository. The submodules
    /// on the way are opened.
    fn resolve(&mut self, path: &str) -> Result<Option<String>, Failure> {
        let mut waiting: Vec<_> = path.rsplit('/').map(str::to_owned).collect();
        let (mut steps, mut links) = (Vec::new(), 0);
        while let Some(step) = waiting.pop() {
            match step.as_str() {
                "" | "." => continue,
                ".." if steps.pop().is_some() => continue,
                ".." => return Ok(None),
                _ => steps.push(step),
            }
            let here = steps.join("/");
            match self.entries.get(&here).cloned() {
                Some(Object { kind: Kind::Submodule, id, .. }) => {
                    self.entries.remove(&here);
                    self.add_submodule(&here, &id).map_err(|_| Failure::Submodule(here, id))?;
                }
                Some(Object { kind: Kind::Link, id, repository }) => {
                    let mut target = PathBuf::from(line(&repository, &["cat-file", "blob", &id])?);
                    steps.pop();
                    links += 1;
                    if let Ok(inside) = target.strip_prefix(&self.top) {
                        (target, steps) = (inside.to_owned(), Vec::new());
                    }
                    if target.is_absolute() || links > MAX_LINKS_IN_PATH {
                        return Ok(None);
                    }
                    waiting.extend(target.to_string_lossy().rsplit('/').map(str::to_owned));
                }
                _ => {}
            }
        }
        Ok(Some(steps.join("/")))
    }

    /// Adds the files at or under `path` to the listing, as if they were at `shown`.
    pub fn list(&mut self, path: &str, shown: &str, listing: &mut Listing) -> Result<(), Failure> {
        self.list_within(path, shown, MAX_LINKS + 1, listing).map(drop)
    }

    /// Says whether there is anything at `path`.
    fn list_within(
        &mut self,
        path: &str,
        shown: &str,
        links: usize,
        listing: &mut Listing,
    ) -> Result<bool, Failure> {
        let Some(real) = self.resolve(path)? else {
            listing.dead_links.push(shown.to_owned());
            return Ok(true);
        };
        if let Some(file) = self.entries.get(&real) {
            listing.files.insert(shown.to_owned(), file.clone());
            return Ok(true);
        }
        let prefix = join(&real, "");
        let within =
            self.entries.range(prefix.clone()..).take_while(|(own, _)| own.starts_with(&prefix));
        let within: Vec<_> = within.map(|(own, object)| (own.clone(), object.clone())).collect();
        for (own, object) in within.iter().filter(|_| links > 0) {
            let shown = join(shown, &own[prefix.len()..]);
            let links = links - usize::from(object.kind == Kind::Link);
            if object.kind == Kind::File {
                listing.files.insert(shown, object.clone());
            } else if !self.list_within(own, &shown, links, listing)? {
                listing.dead_links.push(shown);
            }
        }
        Ok(!within.is_empty())
    }
}

fn join(folder: &str, path: &str) -> String {
    if folder.is_empty() { path.to_owned() } else { format!("{folder}/{path}") }
}

/// The content of each file. git is run once for each repository.
pub(super) fn contents(
    files: &BTreeMap<String, Object>,
) -> Result<BTreeMap<String, Vec<u8>>, Failure> {
    let mut by_repository = BTreeMap::<&Path, Vec<_>>::new();
    for (path, object) in files {
        by_repository.entry(&object.repository).or_default().push((path, &object.id));
    }
    let mut contents = BTreeMap::new();
    for (repository, files) in by_repository {
        let ids: String = files.iter().map(|(_, id)| format!("{id}\n")).collect();
        let output = run(repository, &["cat-file", "--batch"], &ids)?;
        let mut rest = &output[..];
        for (path, _) in files {
            let missing = || Failure::Refused(format!("git does not have the content of {path}"));
            let (content, after) = first_object(rest).ok_or_else(missing)?;
            contents.insert(path.clone(), content.to_vec());
            rest = after;
        }
    }
    Ok(contents)
}

/// Splits the output of `cat-file --batch`, which has `ID TYPE SIZE`, the content, and a line break.
fn first_object(output: &[u8]) -> Option<(&[u8], &[u8])> {
    let (head, rest) = output.split_at(output.iter().position(|byte| *byte == b'\n')? + 1);
    let size = str::from_utf8(head).ok()?.trim_end().rsplit(' ').next()?.parse().ok()?;
    Some((rest.get(..size)?, rest.get(size + 1..)?))
}
