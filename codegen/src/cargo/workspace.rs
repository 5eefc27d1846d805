//! Finds the workspace around a folder, and tells which folders are its members, by cargo's rules.

use std::path::{Path, PathBuf};

use glob::{MatchOptions, Pattern};
use toml_edit::{Item, Value};

use super::{
    Manifest,
    folders::{normal, upwards},
};
use crate::Error;

/// A workspace, or a package that can become the root of one.
#[derive(Clone)]
pub(crate) struct Workspace {
    /// The manifest at its root.
    pub manifest: Manifest,
}

impl Workspace {
    /// The workspace that the generated crate of `project` belongs in. Without one, it is the nearest
    /// package at or above `project`. A workspace that excludes the crate does not count.
    pub fn around(project: &Path) -> Result<Option<Self>, Error> {
        let mut package = None;
        for folder in upwards(project) {
            let Some(own) = Manifest::read(folder)? else { continue };
            let pointed_to = match own.get(&["package", "workspace"]).and_then(Item::as_str) {
                Some(path) => Manifest::read(&normal(&folder.join(path)))?,
                None => None,
            };
            let found = Self { manifest: pointed_to.unwrap_or(own) };
            if found.has_table() {
                let is_excluded = found.excludes(&project.join("generated"));
                return Ok(if is_excluded { package } else { Some(found) });
            }
            if package.is_none() && found.manifest.package_name().is_some() {
                package = Some(found);
            }
        }
        Ok(package)
    }

    pub fn root(&self) -> &Path {
        &self.manifest.folder
    }

    /// Whether the root has a `[workspace]` table, and is not only a package.
    pub fn has_table(&self) -> bool {
        self.manifest.get(&["workspace"]).is_some()
    }

    /// The manifests of the root and of each listed member that can be read.
    pub fn manifests(&self) -> Vec<Manifest> {
        let mut all = vec![self.manifest.clone()];
        for pattern in self.member_patterns() {
            let Ok(folders) = glob::glob(&pattern) else { continue };
            let members = folders.flatten().filter(|folder| !self.excludes(folder));
            all.extend(members.filter_map(|folder| Manifest::read(&folder).ok().flatten()));
        }
        all
    }

    /// Whether `members` names the folder, or has a glob that matches it.
    pub(super) fn lists(&self, folder: &Path) -> bool {
        let options = MatchOptions { require_literal_separator: true, ..MatchOptions::new() };
        self.member_patterns().iter().any(|pattern| {
            Pattern::new(pattern).is_ok_and(|pattern| pattern.matches_path_with(folder, options))
        })
    }

    /// Whether `exclude` has the folder or one above it. A member that is listed without a glob wins.
    pub(super) fn excludes(&self, folder: &Path) -> bool {
        let is_within = |key: &str| {
            self.list(key).iter().any(|entry| folder.starts_with(self.root().join(entry)))
        };
        is_within("exclude") && !is_within("members")
    }

    fn member_patterns(&self) -> Vec<String> {
        let root = PathBuf::from(Pattern::escape(&self.root().to_string_lossy()));
        let members = self.list("members").into_iter();
        members.map(|member| normal(&root.join(member)).to_string_lossy().into_owned()).collect()
    }

    fn list(&self, key: &str) -> Vec<&str> {
        let list = self.manifest.get(&["workspace", key]).and_then(Item::as_array);
        list.map(|list| list.iter().filter_map(Value::as_str).collect()).unwrap_or_default()
    }
}
