//! The package that `init` puts beside the generated crate, and its workflow. The package has
//! termwise's command line for the project's formats, the tests, and the runner of the generator.

use std::{fs, path::PathBuf};

use toml_edit::DocumentMut;

use super::{Files, origin::PACKAGES, site::Site, source::Source};
use crate::{Error, cargo::folders::relative, plan::paste::quoted};

const MANIFEST: &str = include_str!("../../templates/manifest.toml");
const WORKFLOW: &str = include_str!("../../templates/workflow.yml");

const CODE: [(&str, &str); 3] = [
    ("src/main.rs", include_str!("../../templates/main.rs")),
    ("tests/project.rs", include_str!("../../templates/tests.rs")),
    ("examples/codegen.rs", include_str!("../../templates/codegen.rs")),
];

/// An existing repository may already have these files, which are then kept.
const OPTIONAL: [(&str, &str); 2] = [
    ("README.md", include_str!("../../templates/README.md")),
    (".gitignore", "/target\n*.snap.new\n"),
];

/// How the templates find the project's folder.
const OWN_FOLDER: &str = "env!(\"CARGO_MANIFEST_DIR\")";

pub(super) struct Workflow {
    pub repository: PathBuf,
    /// Its path within the repository.
    pub path: String,
    pub text: String,
}

pub(super) struct CommandLine<'a> {
    site: &'a Site,
    name: String,
    /// Whether it is in a folder within the project's, because that has a manifest already.
    is_nested: bool,
}

impl<'a> CommandLine<'a> {
    pub fn new(site: &'a Site) -> Self {
        let is_nested = site.workspace.is_some() && site.root.join("Cargo.toml").exists();
        Self { site, name: site.package_name(""), is_nested }
    }

    pub fn folder(&self) -> PathBuf {
        if self.is_nested { self.site.root.join(&self.name) } else { self.site.root.clone() }
    }

    /// The package's files. `generated` is the name of the generated crate's package.
    pub fn files(&self, generated: &str, source: &Source) -> Result<Files, Error> {
        let mut texts = vec![("Cargo.toml", self.manifest(generated, source)?)];
        let project = match self.is_nested {
            true => format!("concat!({OWN_FOLDER}, \"/..\")"),
            false => OWN_FOLDER.to_owned(),
        };
        texts.extend(CODE.map(|(path, text)| (path, text.replace(OWN_FOLDER, &project))));
        for (path, text) in OPTIONAL {
            if !self.is_nested && !self.site.root.join(path).exists() {
                texts.push((path, text.replace("{name}", &self.name)));
            }
        }
        let folder = self.folder();
        let files = texts
            .into_iter()
            .map(|(path, text)| (relative(&self.site.root, &folder.join(path)), text.into_bytes()));
        Ok(files.collect())
    }

    fn manifest(&self, generated: &str, source: &Source) -> Result<String, Error> {
        let root = &self.site.root;
        let mut text = MANIFEST
            .replace("{name}", &self.name)
            .replace("{generated}", generated)
            .replace("{folder}", &relative(&self.folder(), &self.site.generated()));
        for package in PACKAGES {
            text = text.replace(&format!("{{{package}}}"), &source.keys(package, root));
        }
        if self.site.workspace.is_none() {
            return Ok(text + source.patch_table(root).as_str());
        }
        // Cargo takes these tables only from the root of a workspace.
        let mut manifest =
            text.parse::<DocumentMut>().map_err(|error| Error::Internal(error.to_string()))?;
        manifest.remove("workspace");
        manifest.remove("profile");
        Ok(manifest.to_string())
    }

    /// The workflow. GitHub reads one only at the root of a repository.
    pub fn workflow(&self) -> Workflow {
        let top = self.site.top();
        let repository = self.site.repository();
        let mut text = WORKFLOW.replace("\r\n", "\n");
        if self.site.workspace.is_some() {
            for command in ["run: cargo run", "run: cargo test"] {
                text = text.replace(command, &format!("{command} --package {}", self.name));
            }
        }
        if repository != top {
            let folder = quoted(&relative(repository, top));
            let defaults =
                format!("    defaults:\n      run:\n        working-directory: {folder}\n");
            text = text.replace("    steps:\n", &format!("{defaults}    steps:\n"));
        }
        let mut path = ".github/workflows/termwise.yml".to_owned();
        if fs::read_to_string(repository.join(&path)).is_ok_and(|there| there != text) {
            // It is another project's.
            path = format!(".github/workflows/termwise-{}.yml", self.name);
            text = text.replace("\nname: termwise\n", &format!("\nname: termwise {}\n", self.name));
        }
        Workflow { repository: repository.to_owned(), path, text }
    }
}
