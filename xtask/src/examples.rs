//! Builds and checks the example projects as their READMEs describe, and checks what `new-table`
//! suggests.

use std::path::{Path, PathBuf};

use crate::{Error, files, judge, read, root, scratch, target, write};

/// Each example, and the folder under `operators/` that has its vendor's files.
const EXAMPLES: [(&str, &str); 3] =
    [("gobl", "gobl/schemas"), ("einvoicebe", "einvoicebe"), ("xero", "xero")];

/// Builds a copy of each example, runs the scripts in `xtask/judge` on it, and returns whether all
/// passed.
pub fn run(material: &Path) -> Result<bool, Error> {
    let mut passed = true;
    for (name, vendor) in EXAMPLES {
        let vendor = material.join("operators").join(vendor);
        if !vendor.is_dir() {
            println!("example {name}: skipped, as there is no {}", vendor.display());
            continue;
        }
        let program = build(name, &vendor)?;
        let account = root().join("examples/xero/account.json");
        passed &= match name {
            "xero" => scratch::status(judge("xero.py").arg(program).arg(material).arg(account))?,
            _ => scratch::status(judge("projects.py").arg(name).arg(program).arg(material))?,
        };
    }
    for vendor in ["maventa", "oxygen"] {
        let table = starting_table(vendor, &root().join("schemas").join(vendor))?;
        passed &= scratch::status(
            judge("suggestions.py")
                .arg(material.join("vendors").join(vendor).join("fields.tsv"))
                .arg(table),
        )?;
    }
    Ok(passed)
}

fn copy(from: &Path, to: &Path) -> Result<(), Error> {
    files(from)?
        .iter()
        .try_for_each(|path| write(&to.join(path.strip_prefix(from).unwrap_or(path)), &read(path)?))
}

fn build(name: &str, vendor: &Path) -> Result<PathBuf, Error> {
    let (source, project) = (
        root().join("examples").join(name),
        target().join("scratch").join(format!("example-{name}")),
    );
    // A file of an earlier run would be read as an input. If there was none, there is nothing to remove.
    for folder in ["schemas", "mappings"] {
        let _ = std::fs::remove_dir_all(project.join(folder));
    }
    write(&project.join("termwise.toml"), &read(&source.join("termwise.toml"))?)?;
    for folder in ["schemas", "mappings", "src", "tests"] {
        copy(&source.join(folder), &project.join(folder))?;
    }
    copy(vendor, &project.join("schemas").join(name).join("vendor"))?;
    let manifest = read(&source.join("Cargo.toml"))?.replace("../..", &root().to_string_lossy());
    write(
        &project.join("Cargo.toml"),
        &format!("{manifest}\n[profile.dev]\ndebug = \"line-tables-only\"\n{}", scratch::CHECKS),
    )?;
    write(&project.join("Cargo.lock"), &read(&root().join("Cargo.lock"))?)?;
    write(&project.join("generated/Cargo.toml"), &read(&source.join("generated/Cargo.toml"))?)?;
    termwise_codegen::regen(&project)?;
    scratch::output(
        scratch::cargo(&["clippy", "--quiet", "--workspace", "--", "-D", "warnings"])
            .current_dir(&project),
    )?;
    scratch::output(scratch::cargo(&["build", "--quiet"]).current_dir(&project))?;
    Ok(target().join("debug").join(format!("{name}-invoices")))
}

/// What `new-table` writes for a folder of schemas.
fn starting_table(name: &str, schemas: &Path) -> Result<PathBuf, Error> {
    let project = target().join("scratch").join(format!("new-table-{name}"));
    // An earlier run's table would be in the way. If there was none, there is nothing to remove.
    let _ = std::fs::remove_dir_all(&project);
    copy(schemas, &project.join("schemas").join(name))?;
    Ok(termwise_codegen::new_table(&project, name)?)
}
