//! Small schemas: each is snapshotted, compiled without a warning, and run.
//!
//! `fixtures/schemas/<name>/` holds a format's folder, and `cases.txt`: a line that starts with `+`
//! must be accepted and come back with the very same text, and one with `-` must be refused.

use xtask::trial::{self, Trial, Verdict};

#[test]
fn each_fixture_generates_compiles_and_judges_as_its_cases_say() {
    let (mut trial, mut expected) = (Trial::default(), Vec::new());
    let all = xtask::files(&xtask::root().join("tests/fixtures/schemas")).unwrap();
    for paths in all.chunk_by(|a, b| a.parent() == b.parent()) {
        let name = paths[0].parent().unwrap().file_name().unwrap().to_str().unwrap();
        let files: Vec<_> = paths
            .iter()
            .map(|path| {
                (path.file_name().unwrap().to_str().unwrap().to_owned(), xtask::read(path).unwrap())
            })
            .collect();
        let generated =
            trial::generate(&files, true).unwrap_or_else(|error| panic!("{name}: {error}"));
        let file = |name: &str| &generated.files[&format!("generated/src/case/{name}.rs")];
        let waivers =
            files.iter().any(|(file, _)| file == "overlay.toml").then(|| file("case").as_str());
        insta::assert_snapshot!(
            name,
            format!("{}{}{}", generated.warnings, waivers.unwrap_or_default(), file("types"))
        );
        let module = trial.add(&generated);
        for line in files.iter().find(|(file, _)| file == "cases.txt").unwrap().1.lines() {
            let (sign, json) = line.split_once(' ').unwrap();
            trial.case(&module, "case", json);
            expected.push((name, sign == "+", json.to_owned()));
        }
    }
    let verdicts = trial.run("fixtures", true).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(verdicts.len(), expected.len());
    for (verdict, (name, is_valid, json)) in verdicts.into_iter().zip(expected) {
        let is_right = if is_valid {
            verdict == Verdict::Accepted(json.clone())
        } else {
            matches!(verdict, Verdict::Refused(_))
        };
        assert!(is_right, "{name}: {json}: {verdict:?}");
    }
}

#[test]
fn the_suite_counts_and_takes_its_draft_from_the_folder() {
    let folder = tempfile::tempdir().unwrap();
    let case = |data: &str, valid: bool| {
        format!(r#"{{"description": "", "data": {data}, "valid": {valid}}}"#)
    };
    let group = |schema: &str, cases: &[String]| {
        format!(r#"{{"description": "", "schema": {schema}, "tests": [{}]}}"#, cases.join(","))
    };
    let groups = [
        group(r#"{"type": "integer"}"#, &[case("1", true), case("1.0", false), case("2", false)]),
        group(r#"{"minimum": 1}"#, &[case("\"text\"", true), case("0", true)]),
        group(r#"{"not": {}}"#, &[]),
    ];
    xtask::write(&folder.path().join("draft4/a.json"), &format!("[{}]", groups.join(","))).unwrap();
    let counts = xtask::suite::run(&folder.path().join("draft4"), false).unwrap();
    assert_eq!(
        counts.to_string(),
        "groups: 2 generated, 1 refused; cases: 2 agreed, 1 narrowed, 2 wrong"
    );
}
