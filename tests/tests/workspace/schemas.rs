//! Small schemas: each is snapshotted, compiled without a warning, and run.
//!
//! `fixtures/schemas/<name>/` holds a format's folder, and `cases.txt`: a line that starts with `+`
//! must be accepted and come back with the very same text, and one with `-` must be refused:
//! after ` => `, with those words.

use xtask::trial::{self, Trial, Verdict};

#[test]
fn each_fixture_generates_compiles_and_judges_as_its_cases_say() {
    let (mut trial, mut expected) = (Trial::default(), Vec::new());
    let root = xtask::root().join("tests/fixtures/schemas");
    let split = |path: &std::path::PathBuf| {
        let text = path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        let (name, file) = text.split_once('/').unwrap();
        (name.to_owned(), (file.to_owned(), xtask::read(path).unwrap()))
    };
    let all: Vec<_> = xtask::files(&root).unwrap().iter().map(split).collect();
    for fixture in all.chunk_by(|a, b| a.0 == b.0) {
        let name = fixture[0].0.as_str();
        let files: Vec<_> = fixture.iter().map(|(_, file)| file.clone()).collect();
        let generated =
            trial::generate(&files, true).unwrap_or_else(|error| panic!("{name}: {error}"));
        let file = |name: &str| &generated.files[&format!("generated/src/case/{name}.rs")];
        let waivers =
            files.iter().any(|(_, text)| text.contains("[[waive]]")).then(|| file("case").as_str());
        insta::assert_snapshot!(
            name,
            format!("{}{}{}", generated.warnings, waivers.unwrap_or_default(), file("types"))
        );
        let module = trial.add(&generated);
        for line in files.iter().find(|(file, _)| file == "cases.txt").unwrap().1.lines() {
            let (sign, json) = line.split_once(' ').unwrap();
            let (json, words) = json.split_once(" => ").unwrap_or((json, ""));
            trial.case(&module, "case", json);
            expected.push((name, sign == "+", json.to_owned(), words.to_owned()));
        }
    }
    let verdicts = trial.run("fixtures", true).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(verdicts.len(), expected.len());
    for (verdict, (name, is_valid, json, words)) in verdicts.into_iter().zip(expected) {
        let is_right = if is_valid {
            verdict == Verdict::Accepted(json.clone())
        } else {
            matches!(&verdict, Verdict::Refused(cause) if cause.contains(&words))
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
        group(r#"{"$ref": "https://example.com/a"}"#, &[]),
    ];
    xtask::write(&folder.path().join("draft4/a.json"), &format!("[{}]", groups.join(","))).unwrap();
    let counts = xtask::suite::run(&folder.path().join("draft4"), false).unwrap();
    assert_eq!(
        counts.to_string(),
        "groups: 2 generated, 1 refused; cases: 2 agreed, 1 narrowed, 2 wrong"
    );
}
