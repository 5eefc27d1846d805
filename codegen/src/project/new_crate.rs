//! Makes the manifest of a new generated crate, and gives the crate its place in a workspace.
//!
//! The input is the site. The output is the text of `generated/Cargo.toml`, that of the workspace's
//! manifest, and the lines that an application needs. Nothing is written before [`NewCrate::join`].

use std::{
    fs,
    path::{Path, PathBuf},
};

use super::{Origin, site::Site, source::Source, undo::or_undo};
use crate::{
    Error,
    cargo::{Workspace, folders::relative},
    plan::paste::quoted,
};

const TEMPLATE: &str = include_str!("../../templates/generated-manifest.toml");

/// The name by which code knows a generated crate. termwise's own has it as its package's name.
const GENERATED: &str = "termwise-generated";
const RUNTIME: &str = "termwise-runtime";
const RULES: &str = "termwise-rules";

/// The folders without a manifest that any project has, or may get later.
const PROJECT_FOLDERS: [&str; 5] =
    [".termwise/originals", "docs", "generated/src", "mappings/codes", "schemas"];

const WORKSPACE_DEPENDENCIES: [&str; 2] = ["workspace", "dependencies"];

const NO_DEFAULTS: &str = ", default-features = false";
const INHERITED_RUNTIME: &str = "termwise-runtime.workspace = true";
const COPIED_RUNTIME: &str = "termwise-runtime = { path = \"runtime\", default-features = false }";

const ABOUT_THE_COPY: &str = "The crate has a copy of the runtime. To use termwise-rules beside it, give termwise-runtime\n\
    in generated/Cargo.toml the same source as the rules.\n";

/// A generated crate that is not on disk yet.
pub(crate) struct NewCrate {
    /// The text of its manifest.
    pub manifest: String,
    /// What was done to the workspace, and how an application depends on the crate.
    pub advice: String,
    /// The workspace's manifest, and its new text.
    joined: Option<(PathBuf, String)>,
}

impl NewCrate {
    /// The crate that `regen` makes in a project without one.
    pub fn for_regen(root: &Path) -> Result<Self, Error> {
        let site = Site::read(root)?;
        let expects_copy = site.package_expected_in(&site.generated().join("runtime")).is_some();
        let source = site
            .source_in_use()
            .or_else(|| Source::of(&Origin::known()?, site.top()).ok())
            .filter(|_| !expects_copy);
        let workspace = site.workspace.as_ref().filter(|workspace| workspace.has_table());
        match (site.package_expected_in(&site.generated()), workspace) {
            (None, Some(workspace)) => {
                let package = site.package_name("-generated");
                Self::member(&site, workspace, &package, source.as_ref(), None)
            }
            (None, None) => Ok(Self::alone(&site, GENERATED, source.as_ref())),
            // A program depends on the crate already, so it needs neither a place nor advice.
            (Some(package), _) => {
                Ok(Self { advice: String::new(), ..Self::alone(&site, &package, source.as_ref()) })
            }
        }
    }

    /// A crate that changes no other manifest. Without a source, it gets a copy of the runtime.
    pub(super) fn alone(site: &Site, package: &str, source: Option<&Source>) -> Self {
        let runtime = source.map_or(COPIED_RUNTIME.to_owned(), |source| {
            format!("{RUNTIME} = {{ {}{NO_DEFAULTS} }}", source.keys(RUNTIME, &site.generated()))
        });
        let (manifest, advice) =
            (manifest(package, &runtime), advice_by_path(site, package, source));
        Self { manifest, advice, joined: None }
    }

    /// The crate of a project that is a workspace of its own.
    pub(super) fn in_own_workspace(site: &Site, package: &str, source: &Source) -> Self {
        let advice = advice_by_path(site, package, Some(source));
        Self { manifest: manifest(package, INHERITED_RUNTIME), advice, joined: None }
    }

    /// A crate that joins `workspace`, together with the package in the folder `command_line`.
    pub(super) fn member(
        site: &Site,
        workspace: &Workspace,
        package: &str,
        source: Option<&Source>,
        command_line: Option<&Path>,
    ) -> Result<Self, Error> {
        let (top, mut edited) = (workspace.root(), workspace.clone());
        let mut members = Vec::from_iter(command_line.map(Path::to_owned));
        members.push(site.generated());
        let mut others = Vec::from(PROJECT_FOLDERS.map(|name| site.root.join(name)));
        if let Some(package) = command_line {
            others.extend(["examples", "src", "tests"].map(|name| package.join(name)));
            others.extend([site.root.join("samples"), site.repository().join(".github/workflows")]);
        }
        edited.add_members(&members, &others)?;

        let generated = Some(site.generated());
        let is_taken = site
            .dependencies()
            .iter()
            .any(|other| other.key == GENERATED && other.folder() != generated);
        let key = if is_taken { package } else { GENERATED };
        let keys = path_keys(key, package, &relative(top, &site.generated()));
        edited.add_dependency(WORKSPACE_DEPENDENCIES, key, package, &keys)?;
        if let Some(source) = source {
            add_termwise(&mut edited, source, command_line.is_some())?;
            if site.source_in_use().is_none() {
                source.folders().into_iter().try_for_each(|folder| edited.keep_out(folder))?;
            }
        }

        let (file, text) = (edited.manifest.file(), edited.manifest.text());
        let names: Vec<_> =
            members.iter().map(|member| format!("{}/", relative(top, member))).collect();
        let advice = format!(
            "Added {} to the workspace in {}.\n{}",
            names.join(" and "),
            file.display(),
            advice(
                &format!("{key}.workspace = true"),
                source.map(|_| format!("{RULES}.workspace = true"))
            )
        );
        let runtime = if source.is_some() { INHERITED_RUNTIME } else { COPIED_RUNTIME };
        Ok(Self { manifest: manifest(package, runtime), advice, joined: Some((file, text)) })
    }

    /// Writes the workspace's manifest, and then runs `write_crate`. If that fails, the manifest is
    /// restored.
    pub fn join(&self, write_crate: impl FnOnce() -> Result<(), Error>) -> Result<(), Error> {
        let Some((file, text)) = &self.joined else { return write_crate() };
        or_undo(std::slice::from_ref(file), || {
            fs::write(file, text).map_err(Error::io(file))?;
            write_crate()
        })
    }
}

fn manifest(package: &str, runtime: &str) -> String {
    // Cargo.lock cannot tell apart two packages by path with one name and version, and the rules
    // depend on termwise's own. Build metadata makes them differ, and still meets `version = "0.1.0"`.
    let version = if package == GENERATED { "0.1.0+local" } else { "0.1.0" };
    TEMPLATE
        .replace("{version}", version)
        .replace("{generated}", package)
        .replace("{runtime}", runtime)
}

/// Gives the workspace an entry for each of termwise's crates that its members may inherit.
fn add_termwise(
    workspace: &mut Workspace,
    source: &Source,
    has_command_line: bool,
) -> Result<(), Error> {
    let top = workspace.root().to_owned();
    let of_command_line = [("termwise", NO_DEFAULTS), ("termwise-codegen", "")];
    let wanted = of_command_line.into_iter().filter(|_| has_command_line);
    for (package, options) in wanted.chain([(RULES, ""), (RUNTIME, NO_DEFAULTS)]) {
        let keys = source.keys(package, &top) + options;
        workspace.add_dependency(WORKSPACE_DEPENDENCIES, package, package, &keys)?;
    }
    for package in source.patched() {
        workspace.add_dependency(
            ["patch", "crates-io"],
            package,
            package,
            &source.keys(package, &top),
        )?;
    }
    Ok(())
}

/// The keys of the dependency `key`, which is `package` at `path`.
fn path_keys(key: &str, package: &str, path: &str) -> String {
    match key == package {
        true => format!("path = {}", quoted(path)),
        false => format!("package = {}, path = {}", quoted(package), quoted(path)),
    }
}

/// The advice for an application that shares no workspace with the crate.
fn advice_by_path(site: &Site, package: &str, source: Option<&Source>) -> String {
    let path = match &site.workspace {
        Some(application) => relative(application.root(), &site.generated()),
        None => site.generated().to_string_lossy().into_owned(),
    };
    let rules = source.map(|source| {
        format!(
            "{RULES} = {{ {} }}\n{}",
            source.keys(RULES, site.top()),
            source.patch_table(site.top())
        )
    });
    advice(&format!("{GENERATED} = {{ {} }}", path_keys(GENERATED, package, &path)), rules)
}

fn advice(generated: &str, rules: Option<String>) -> String {
    let about_rules = rules.map_or(ABOUT_THE_COPY.to_owned(), |rules| {
        let lines = rules.lines().map(|line| format!("    {line}").trim_end().to_owned());
        let lines = lines.collect::<Vec<_>>().join("\n");
        format!("For the business rules and the gate, add this too:\n\n{lines}\n")
    });
    format!("Add this to your application's [dependencies]:\n\n    {generated}\n\n{about_rules}")
}
