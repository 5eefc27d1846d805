//! What `regen` made from a release's schemas and tables, it still makes from them.
//!
//! `cargo xtask hold-api` puts each release's inputs and generated code in `fixtures/released/`.

use std::path::PathBuf;

use termwise_codegen::Inputs;
use xtask::{api::Release, public::Types};

use crate::project::Project;

fn releases() -> Vec<(PathBuf, Release)> {
    let archives = xtask::files(&xtask::root().join(xtask::api::FOLDER)).unwrap();
    assert!(archives.len() >= 2);
    archives.into_iter().map(|path| (path.clone(), Release::read(&path).unwrap())).collect()
}

#[test]
fn code_for_each_releases_own_schemas_still_compiles() {
    for (path, release) in releases() {
        let mut inputs = Inputs::default();
        release.files.iter().for_each(|(path, text)| inputs.insert(path, text.as_str()));
        let commit = path.file_name().unwrap().to_str().unwrap().split('.').next().unwrap();
        let name = format!("released_{commit}");
        let program = release.consumer(&format!("scratch_{name}")).unwrap();
        assert!(program.lines().count() > 2000, "{}", path.display());
        assert_eq!(Project::new(&name, &inputs, &program).errors(), "", "{}", path.display());
    }
}

/// A vendor's change may take a name away from a shipped format. Accepting this snapshot accepts that.
#[test]
fn the_released_names_that_the_shipped_formats_have_lost() {
    let mut lost = std::collections::BTreeSet::new();
    for (_, release) in releases() {
        for (path, text) in release
            .files
            .iter()
            .filter(|(path, _)| path.ends_with("/types.rs") || path.ends_with("/terms.rs"))
        {
            let today = xtask::read(&xtask::root().join(path)).unwrap_or_default();
            let [before, today] = [text, &today].map(|text| Types::parse(text).unwrap());
            lost.extend(before.lost_in(&today).iter().map(|line| format!("{path}: {line}\n")));
        }
    }
    insta::assert_snapshot!(format!("{} lost\n{}", lost.len(), String::from_iter(lost.clone())));
}
