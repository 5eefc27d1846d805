//! What is around a new generated crate, and the names that follow from that.

use std::path::{Path, PathBuf};

use super::source::Source;
use crate::{
    Error,
    cargo::{Dependency, Manifest, Workspace, folders},
    identifier, inputs,
};

/// A project's folder, and the cargo workspace or package that it is in.
pub(super) struct Site {
    /// The project's folder, as an absolute path.
    pub root: PathBuf,
    pub workspace: Option<Workspace>,
    /// The manifests of the workspace's root and members.
    manifests: Vec<Manifest>,
}

impl Site {
    pub fn read(root: &Path) -> Result<Self, Error> {
        // An empty path, which `regen` takes for the current folder, has no absolute form.
        let absolute = std::path::absolute(Path::new(".").join(root)).map_err(Error::io(root))?;
        let root = folders::normal(&absolute);
        let workspace = Workspace::around(&root)?;
        let manifests = workspace.as_ref().map(Workspace::manifests).unwrap_or_default();
        Ok(Self { root, workspace, manifests })
    }

    /// The generated crate's folder.
    pub fn generated(&self) -> PathBuf {
        self.root.join("generated")
    }

    /// The root of the workspace, or else of the project.
    pub fn top(&self) -> &Path {
        self.workspace.as_ref().map_or(self.root.as_path(), Workspace::root)
    }

    /// The root of the git repository, or else the same as [`Self::top`].
    pub fn repository(&self) -> &Path {
        folders::repository_around(&self.root).unwrap_or(self.top())
    }

    pub fn dependencies(&self) -> Vec<Dependency<'_>> {
        self.manifests.iter().flat_map(Manifest::dependencies).collect()
    }

    /// Where the workspace takes termwise from, if it does.
    pub fn source_in_use(&self) -> Option<Source> {
        let mut dependencies = self.dependencies();
        // Only the generator can be from another source without harm, so it counts last.
        dependencies.sort_by_key(|dependency| dependency.package() == "termwise-codegen");
        dependencies.iter().find_map(Source::of_dependency)
    }

    /// The package that a dependency expects in `folder`, which may not be there yet.
    pub fn package_expected_in(&self, folder: &Path) -> Option<String> {
        let is_there = |dependency: &Dependency<'_>| dependency.folder().as_deref() == Some(folder);
        self.dependencies().into_iter().find(is_there).map(|found| found.package().to_owned())
    }

    /// The folder of a project whose generated crate is a member of the workspace.
    pub fn other_project(&self) -> Option<&Path> {
        let crates = self.manifests.iter().filter(|member| member.folder.ends_with("generated"));
        let mut projects = crates.filter_map(|member| member.folder.parent());
        projects.find(|project| inputs::is_project(project))
    }

    /// A name for a new package: the folder's, with `suffix`. If the workspace has a member or a
    /// dependency of that name, it gets a number.
    pub fn package_name(&self, suffix: &str) -> String {
        let folder = self.root.file_name().unwrap_or_default().to_string_lossy();
        let mut stem = identifier::snake(&identifier::readable(&folder))
            .trim_end_matches('_')
            .replace('_', "-");
        if !stem.contains("invoice") || stem.starts_with("termwise") {
            stem += "-invoices";
        }
        let dependencies = self.dependencies();
        let members = self.manifests.iter().filter_map(Manifest::package_name);
        let taken: Vec<_> = (members.chain(dependencies.iter().map(|other| other.package())))
            .map(|name| name.replace('_', "-"))
            .collect();
        let (mut name, mut number) = (format!("{stem}{suffix}"), 1);
        while taken.contains(&name) {
            number += 1;
            name = format!("{stem}-{number}{suffix}");
        }
        name
    }
}
