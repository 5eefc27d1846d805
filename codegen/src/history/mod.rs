//! A project as it was at a git revision, and its comparison with the working tree.
//!
//! The input is a project's root and a revision as the user writes it. The output is a [`Diff`],
//! with remarks on what git could not give.

mod git;

use std::{
    collections::BTreeMap,
    fs, mem,
    path::{Path, PathBuf},
};

use git::{Commit, Failure, Listing};

use crate::{
    Diff, Error, Inputs,
    analysis::{Analysis, Understood},
    header, inputs, lock,
    output::is_same_text,
    project::Files,
    shipped::{self, Texts, mirror, refer},
};

const GENERATED: &str = "generated/src";

/// The text of each generated file, by its path from the project's root.
type Code = BTreeMap<String, Vec<u8>>;

/// One side of the comparison.
#[derive(Default)]
struct Side {
    inputs: Inputs,
    code: Code,
    /// The links among the inputs that lead to nothing in git.
    dead_links: Vec<String>,
    /// The shipped files that a commit has recorded. The working tree uses those of this version.
    mirror: Option<Texts>,
}

/// What a revision means: the commits to compare. `None` is an empty project for the old one, and the
/// working tree for the new one.
struct Range {
    old: Option<String>,
    new: Option<String>,
    remark: Option<String>,
}

struct Repository {
    top: PathBuf,
    /// The project's path from `top`. It is empty, or ends in a slash.
    prefix: String,
}

pub(crate) fn diff(root: &Path, revision: &str) -> Result<Diff, Error> {
    let working = Side::of_working_tree(root)?;
    let failure =
        |cause: Failure| Error::Git { revision: revision.to_owned(), cause: cause.to_string() };
    let repository = Repository::around(root).map_err(failure)?;
    let range = repository.range(revision).map_err(failure)?;
    let side = |commit: &Option<String>| {
        commit.as_ref().map(|id| repository.side(id)).transpose().map_err(failure)
    };
    let (mut old, committed) = (side(&range.old)?.unwrap_or_default(), side(&range.new)?);
    let unversioned = repository.unversioned(root, &old, &working.inputs);
    let mut new = committed.unwrap_or_else(|| Side {
        inputs: working.inputs.clone(),
        code: working.code,
        ..Side::default()
    });
    for path in &unversioned {
        for side in [&mut old, &mut new] {
            side.inputs.copy(path, &working.inputs);
        }
    }
    let mut unmirrored = old.add_shipped_files();
    unmirrored.extend(new.add_shipped_files());
    unmirrored.sort();
    unmirrored.dedup();

    let before = Understood::new(&old.inputs).map_err(|error| match error {
        Error::Faults(faults) => Error::Git {
            revision: revision.to_owned(),
            cause: format!("the project had these faults then:\n{faults}"),
        },
        error => error,
    })?;
    // Generated code without a lock file is from an earlier release, and `regen` would name it anew.
    let after = match new.code.is_empty() {
        true => Understood::after(&before, &new.inputs)?,
        false => Understood::new(&new.inputs)?,
    };
    let mut diff = Diff::between(&before, &after);
    diff.remarks.base = range.remark;
    diff.remarks.uncompared =
        unversioned.into_iter().filter(|path| is_read(path, &after.analysis)).collect();
    diff.remarks.uncompared.extend(unmirrored);
    let remade = before.is_sound.then_some(&before.analysis).filter(|_| !old.code.is_empty());
    diff.remarks.changed_by_generator = match remade.map(crate::emit::emit).transpose()? {
        Some(files) => {
            let own = files.into_iter().filter(|(path, _)| path.starts_with(GENERATED));
            count_differences(&old.code, &own.map(|(path, text)| (path, text.into())).collect())
        }
        None => 0,
    };
    if diff.is_empty()
        && old.inputs.is_same(&new.inputs)
        && !old.code.is_empty()
        && !new.code.is_empty()
    {
        let changed = count_differences(&old.code, &new.code);
        diff.remarks.changed_by_generator = diff.remarks.changed_by_generator.max(changed);
    }
    Ok(diff)
}

fn is_read(path: &str, analysis: &Analysis) -> bool {
    analysis.reached.contains(path) || (path.ends_with(".toml") && !path.contains("/vendor/"))
}

fn count_differences(old: &Code, new: &Code) -> usize {
    let is_same = |one: &[u8], other: &[u8]| {
        is_same_text(&header::with_plain_command(one), &header::with_plain_command(other))
    };
    let changed =
        old.iter().filter(|(path, text)| new.get(*path).is_none_or(|own| !is_same(own, text)));
    changed.count() + new.keys().filter(|path| !old.contains_key(*path)).count()
}

impl Side {
    fn of_working_tree(root: &Path) -> Result<Self, Error> {
        let inputs = Inputs::read_own(root)?;
        let read = |path: String| {
            Ok((path.clone(), fs::read(root.join(&path)).map_err(Error::io(&root.join(path)))?))
        };
        let code = inputs::list(root, GENERATED, 0)?
            .into_iter()
            .map(read)
            .collect::<Result<_, Error>>()?;
        Ok(Self { inputs, code, ..Self::default() })
    }

    /// Adds the shipped files that the inputs refer to. Returns those that a commit has not recorded.
    fn add_shipped_files(&mut self) -> Vec<String> {
        let own = mem::take(&mut self.inputs);
        let (inputs, unmirrored) = match &self.mirror {
            Some(recorded) => mirror::resolve(own, recorded),
            None => (refer::resolve(own, shipped::current()), Vec::new()),
        };
        self.inputs = inputs;
        unmirrored
    }
}

impl Repository {
    fn around(root: &Path) -> Result<Self, Failure> {
        let top = git::line(root, &["rev-parse", "--show-toplevel"]).map_err(|failure| match failure {
            Failure::Refused(cause) if cause.contains("not a git repository") => Failure::Refused(
                "the project is in no git repository, and `diff` compares with a commit; run `git init`".to_owned(),
            ),
            other => other,
        })?;
        Ok(Self { top: top.into(), prefix: git::line(root, &["rev-parse", "--show-prefix"])? })
    }

    fn find(&self, name: &str) -> Result<String, Failure> {
        git::line(&self.top, &["rev-parse", "--verify", "--quiet", "--end-of-options", name])
            .map_err(|_| {
                Failure::Refused(format!(
                    "git knows no revision `{name}`; in a shallow clone, fetch it first"
                ))
            })
    }

    /// `main` and `main...HEAD` start at the merge base, and `main..HEAD` at `main` itself. Each ends
    /// at the working tree, unless another commit than `HEAD` is named.
    fn range(&self, revision: &str) -> Result<Range, Failure> {
        let (start, end, is_from_base) =
            match (revision.split_once("..."), revision.split_once("..")) {
                (Some((start, end)), _) => (start, end, true),
                (_, Some((start, end))) => (start, end, false),
                _ => (revision, "", true),
            };
        let [start, end] = [start, end].map(|name| if name.is_empty() { "HEAD" } else { name });
        if (start, end) == ("HEAD", "HEAD") && self.find("HEAD").is_err() {
            let remark = Some("There is no commit yet, so everything is new.".to_owned());
            return Ok(Range { old: None, new: None, remark });
        }
        let (first, new) =
            (self.find(start)?, (end != "HEAD").then(|| self.find(end)).transpose()?);
        let commit = self.find(&format!("{first}^{{commit}}")).ok().filter(|_| is_from_base);
        let Some(commit) = commit else { return Ok(Range { old: Some(first), new, remark: None }) };
        let (old, remark) = match git::line(
            &self.top,
            &["merge-base", &commit, new.as_deref().unwrap_or("HEAD")],
        ) {
            Ok(base) if base == commit => (base, None),
            Ok(base) => {
                let remark = format!("Compared with {base:.10}, where this branch left `{start}`.");
                (base, Some(remark))
            }
            Err(_) => {
                let remark = format!(
                    "Compared with `{start}` itself, as git finds no merge base. In a shallow clone, fetch the whole history."
                );
                (commit, Some(remark))
            }
        };
        Ok(Range { old: Some(old), new, remark })
    }

    fn side(&self, commit: &str) -> Result<Side, Failure> {
        let (mut commit, mut listing) = (Commit::read(&self.top, commit)?, Listing::default());
        // If the commit has no project here, and one that is no longer in its folder, that has moved here.
        let projects = commit.projects();
        let gone: Vec<_> =
            projects.iter().filter(|folder| !inputs::is_project(&self.top.join(folder))).collect();
        let prefix = match gone[..] {
            [moved] if !projects.contains(self.prefix.as_str()) => (*moved).to_owned(),
            _ => self.prefix.clone(),
        };
        let others = [refer::FILE, lock::FILE, GENERATED, mirror::FOLDER];
        for path in inputs::FOLDERS.into_iter().chain(others) {
            commit.list(&format!("{prefix}{path}"), path, &mut listing)?;
        }
        let is_code = |path: &str| path.starts_with(GENERATED);
        listing
            .files
            .retain(|path, _| is_code(path) || path == lock::FILE || inputs::is_read(path));
        let mut side = Side { dead_links: listing.dead_links, ..Side::default() };
        let (in_mirror, mut mirrored) = (format!("{}/", mirror::FOLDER), Files::new());
        for (path, content) in git::contents(&listing.files)? {
            if is_code(&path) {
                side.code.insert(path, content);
            } else if let Some(path) = path.strip_prefix(&in_mirror) {
                mirrored.insert(path.to_owned(), content);
            } else {
                side.inputs.insert(&path, content);
            }
        }
        side.mirror = Some(shipped::texts(mirrored));
        Ok(side)
    }

    /// Today's inputs that the old side lacks although they are not new: git ignores them, or a link
    /// leads to them from outside.
    fn unversioned(&self, root: &Path, old: &Side, today: &Inputs) -> Vec<String> {
        let missing: Vec<_> = today.paths().filter(|path| !old.inputs.has(path)).collect();
        // git refuses a path through a link, so it is asked about where each file really is.
        let real = |path: &str| {
            let real = root.join(path).canonicalize().ok()?;
            Some(
                real.strip_prefix(self.top.canonicalize().ok()?)
                    .ok()?
                    .to_string_lossy()
                    .into_owned(),
            )
        };
        let asked: String = missing.iter().filter_map(|path| Some(real(path)? + "\0")).collect();
        // It exits with 1 if it ignores none.
        let ignored = git::run(&self.top, &["check-ignore", "--no-index", "-z", "--stdin"], &asked)
            .unwrap_or_default();
        let ignored = String::from_utf8_lossy(&ignored);
        let is_unversioned = |path: &&str| {
            let is_behind_link =
                old.dead_links.iter().any(|link| crate::source::is_at_or_under(path, link));
            let folder = path.splitn(3, '/').take(2).collect::<Vec<_>>().join("/");
            let had_format = old
                .inputs
                .under(if path.starts_with("schemas/") { &folder } else { "schemas" })
                .next()
                .is_some();
            let is_out_of_git =
                || real(path).is_none_or(|real| ignored.split('\0').any(|own| own == real));
            is_behind_link || (had_format && is_out_of_git())
        };
        missing.into_iter().filter(is_unversioned).map(str::to_owned).collect()
    }
}
