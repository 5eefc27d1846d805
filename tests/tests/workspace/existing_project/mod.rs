//! `init` and `regen` in a cargo workspace that is there already. Cargo judges each result, and
//! compiles nothing. `.ci/outside` builds and runs such a project.

mod header;
mod init;
mod origins;
mod regen;

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use termwise_codegen::project::{Files, Origin};
use xtask::scratch;

const SCHEMA: &str = r#"{"type": "object", "properties": {"sum": {"type": "number"}}}"#;

/// A temporary git repository with the name `shop`.
struct Shop {
    root: PathBuf,
    _parent: tempfile::TempDir,
}

impl Shop {
    fn new() -> Self {
        let parent = tempfile::tempdir().unwrap();
        let root = parent.path().canonicalize().unwrap().join("shop");
        fs::create_dir_all(root.join(".git")).unwrap();
        Self { root, _parent: parent }
    }

    /// A workspace without a root package, with these lines under `[workspace]`, and the package `app`.
    fn workspace(lines: &str, app: &str) -> Self {
        let shop = Self::new();
        shop.write("Cargo.toml", &format!("[workspace]\nresolver = \"3\"\n{lines}\n"));
        shop.package(app, "app", "");
        shop
    }

    fn write(&self, path: &str, text: &str) {
        xtask::write(&self.root.join(path), text).unwrap();
    }

    fn read(&self, path: &str) -> String {
        xtask::read(&self.root.join(path)).unwrap()
    }

    fn has(&self, path: &str) -> bool {
        self.root.join(path).exists()
    }

    fn package(&self, folder: &str, name: &str, dependencies: &str) {
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[dependencies]\n{dependencies}\n"
        );
        self.write(&format!("{folder}/Cargo.toml"), &manifest);
        self.write(&format!("{folder}/src/lib.rs"), "");
    }

    /// Runs `regen` on a small schema in `folder`, and returns what it says.
    fn regen(&self, folder: &str) -> String {
        self.write(&format!("{folder}/schemas/bank/transfer.schema.json"), SCHEMA);
        termwise_codegen::regen(&self.root.join(folder)).unwrap().to_string()
    }

    /// What cargo prints in `folder`. It must succeed, and warn of nothing that belongs at the root.
    fn cargo(&self, folder: &str, arguments: &[&str]) -> String {
        let mut command = scratch::cargo(arguments);
        let output = command.arg("--offline").current_dir(self.root.join(folder)).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && !errors.contains("non root package"), "{errors}");
        String::from_utf8(output.stdout).unwrap()
    }

    /// The members of the workspace that `folder` is in, sorted by name.
    fn members(&self, folder: &str) -> Vec<String> {
        let text = self.cargo(folder, &["metadata", "--no-deps", "--format-version=1"]);
        let metadata: serde_json::Value = serde_json::from_str(&text).unwrap();
        let packages = metadata["packages"].as_array().unwrap().iter();
        let mut names: Vec<_> =
            packages.map(|package| package["name"].as_str().unwrap().to_owned()).collect();
        names.sort();
        names
    }

    /// The packages named `termwise…` that `app` builds. One that is built twice is listed twice.
    fn termwise_in_app(&self, folder: &str) -> Vec<String> {
        // With these versions, cargo needs no download.
        let lock = xtask::read(&xtask::root().join("Cargo.lock")).unwrap();
        self.write(&format!("{folder}/Cargo.lock"), &lock);
        let tree = self.cargo(folder, &["tree", "--package=app", "--prefix=none"]);
        let lines = tree.lines().map(|line| line.trim_end_matches(" (*)"));
        let mut own: Vec<_> = lines.filter(|line| line.starts_with("termwise")).collect();
        own.sort();
        own.dedup();
        own.iter().map(|line| line.split(' ').next().unwrap().to_owned()).collect()
    }

    /// Every file's content, and every name at the root, which may be an empty folder's.
    fn contents(&self) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
        let at_root = fs::read_dir(&self.root).unwrap().map(|entry| entry.unwrap().path());
        let paths = xtask::files(&self.root).unwrap().into_iter().chain(at_root);
        paths.map(|path| (path.clone(), fs::read(path).ok())).collect()
    }
}

/// The lines for an application's manifest in what `init` or `regen` said.
fn advised(said: &str) -> Vec<&str> {
    let lines = said.lines().filter_map(|line| line.strip_prefix("    "));
    lines.filter(|line| line.contains(" = ")).collect()
}

fn checkout() -> Origin {
    Origin::within(&xtask::root()).unwrap()
}

fn shipped() -> Files {
    let repository = xtask::root();
    let name =
        |path: &Path| path.strip_prefix(&repository).unwrap().to_str().unwrap().replace('\\', "/");
    let paths = ["schemas", "mappings"]
        .into_iter()
        .flat_map(|folder| xtask::files(&repository.join(folder)).unwrap());
    let paths = paths.chain([repository.join("Cargo.lock")]);
    paths.map(|path| (name(&path), fs::read(&path).unwrap())).collect()
}
