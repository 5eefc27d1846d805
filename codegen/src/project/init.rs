//! The `init` command. Its input is a folder, and its output is a working project there, with the
//! term model and UBL.

use std::path::Path;

use super::{Files, Origin, add::shipped_format, create};
use crate::{Error, identifier, model};

/// Each file, and its template. `{name}` is the project's name, and `{termwise}` where that package is.
const TEMPLATES: [(&str, &str); 8] = [
    ("Cargo.toml", include_str!("../../templates/manifest.toml")),
    ("generated/Cargo.toml", include_str!("../../templates/generated-manifest.toml")),
    ("src/main.rs", include_str!("../../templates/main.rs")),
    ("tests/project.rs", include_str!("../../templates/tests.rs")),
    ("README.md", include_str!("../../templates/README.md")),
    ("examples/codegen.rs", include_str!("../../templates/codegen.rs")),
    (".github/workflows/termwise.yml", include_str!("../../templates/workflow.yml")),
    (".gitignore", "/target\n*.snap.new\n"),
];

/// Makes a project in `root`, and generates its crate. `shipped` are termwise's own schemas and
/// mappings, and its lock file, so that the project starts with the versions that were tested.
pub fn init(root: &Path, origin: &Origin, shipped: &Files) -> Result<(), Error> {
    if let Some(taken) = ["generated", "docs/coverage.md"]
        .iter()
        .map(|path| root.join(path))
        .find(|path| path.exists())
    {
        return Err(Error::Project(format!(
            "{} is there already; nothing was written",
            taken.display()
        )));
    }
    let name = package_name(&std::path::absolute(root).map_err(Error::io(root))?);
    let mut files = shipped_format(shipped, "ubl")?;
    files.extend(
        [model::FILE, "Cargo.lock"]
            .iter()
            .filter_map(|path| Some(((*path).to_owned(), shipped.get(*path)?.clone()))),
    );
    for (path, template) in TEMPLATES {
        let packages = ["termwise", "termwise-codegen", "termwise-rules", "termwise-runtime"];
        let text = packages.iter().fold(template.replace("{name}", &name), |text, package| {
            text.replace(&format!("{{{package}}}"), &origin.keys(package))
        });
        // An existing repository may already have these two files, which are then kept.
        if !([".gitignore", "README.md"].contains(&path) && root.join(path).exists()) {
            files.insert(
                path.to_owned(),
                (text + &if path == "Cargo.toml" { origin.patches() } else { String::new() })
                    .into_bytes(),
            );
        }
    }
    create(root, &files)?;
    crate::regen(root).map(drop)
}

/// The folder's name, as one that cargo takes and that none of the project's dependencies has.
fn package_name(root: &Path) -> String {
    let folder = root.file_name().unwrap_or_default().to_string_lossy();
    let name =
        identifier::snake(&identifier::readable(&folder)).trim_end_matches('_').replace('_', "-");
    if name.contains("invoice") && !name.starts_with("termwise") {
        name
    } else {
        format!("{name}-invoices")
    }
}
