//! A breaking case for every rule that UBL can break, from `tests/fixtures/rules/*.cases`.
//!
//! | Line | Meaning |
//! |---|---|
//! | `[PROFILE BASE] EDITS` | The cases below start from `BASE.xml` with these edits, if any. That must break no rule |
//! | `RULE RULE: EDITS` | A case: after these edits, the document breaks each of the rules |
//! | `# TEXT` | A comment |
//!
//! Edits have `; ` between them, and are made in order:
//!
//! | Edit | Meaning |
//! |---|---|
//! | `-PATH` | Removes an element |
//! | `+PATH` | Repeats an element |
//! | `PATH = TEXT` | Sets an element's content, which may be XML or nothing |
//! | `OLD => NEW` | Replaces a text wherever it stands |
//!
//! A path is names without prefixes, with `/` between them. Each step takes the first element of its
//! name at any depth within the step before. `Name#2` takes the second.

use std::{
    collections::BTreeSet,
    fs,
    ops::Range,
    path::{Path, PathBuf},
};

use termwise_generated::{ReadOptions, formats};
use termwise_rules::{Profile, check_document};

use crate::support::fixture;

/// The files in a folder and its subfolders that have an extension, each with its text.
fn files(folder: &Path, extension: &str) -> Vec<(PathBuf, String)> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            found.extend(files(&path, extension));
        } else if path.extension().is_some_and(|own| own == extension) {
            let text = fs::read_to_string(&path).unwrap();
            found.push((path, text));
        }
    }
    found
}

/// The headers and cases of every file.
fn table() -> Vec<String> {
    let files = files(&xtask::root().join("tests/fixtures/rules"), "cases");
    let lines = files.iter().flat_map(|(_, text)| text.lines());
    lines.filter(|line| !line.is_empty() && !line.starts_with('#')).map(str::to_owned).collect()
}

/// Where an element is: with its tags, and without.
fn element(xml: &str, path: &str) -> Option<(Range<usize>, Range<usize>)> {
    let (mut outer, mut inner) = (0..xml.len(), 0..xml.len());
    for step in path.split('/') {
        let (name, number) = step.split_once('#').unwrap_or((step, "1"));
        let is_start = |at: &usize| {
            let tag = xml[*at..].strip_prefix("<cac:").or(xml[*at..].strip_prefix("<cbc:"));
            tag.and_then(|tag| tag.split([' ', '>']).next()) == Some(name)
        };
        let tags = xml[inner.clone()].match_indices('<').map(|(at, _)| inner.start + at);
        let start = tags.filter(is_start).nth(number.parse::<usize>().ok()? - 1)?;
        let end_tag = format!("</{}:{name}>", &xml[start + 1..start + 4]);
        let end = start + xml[start..].find(&end_tag)?;
        outer = start..end + end_tag.len();
        inner = start + xml[start..].find('>')? + 1..end;
    }
    Some((outer, inner))
}

fn edited(mut xml: String, edits: &str) -> String {
    for edit in edits.split("; ").map(str::trim).filter(|edit| !edit.is_empty()) {
        let find = |xml: &str, path: &str| {
            element(xml, path.trim()).unwrap_or_else(|| panic!("no element for `{edit}`"))
        };
        if let Some((old, new)) = edit.split_once("=>") {
            assert!(xml.contains(old.trim()), "no text for `{edit}`");
            xml = xml.replace(old.trim(), new.trim());
        } else if let Some((path, text)) = edit.split_once('=') {
            let (_, inner) = find(&xml, path);
            xml.replace_range(inner, text.trim());
        } else {
            let (outer, _) = find(&xml, &edit[1..]);
            let copies = match &edit[..1] {
                "-" => String::new(),
                "+" => xml[outer.clone()].repeat(2),
                _ => panic!("`{edit}` is no edit"),
            };
            xml.replace_range(outer, &copies);
        }
    }
    xml
}

fn broken(xml: &str, profile: Profile, line: &str) -> Vec<String> {
    let ubl = formats::find("ubl").unwrap();
    let verdict = check_document(ubl, xml, ReadOptions::default(), Some(profile))
        .unwrap_or_else(|error| panic!("{line}\n  cannot be read: {error:?}"));
    verdict.findings.into_iter().map(|located| located.finding.rule).collect()
}

#[test]
fn each_case_breaks_its_rules_and_its_base_breaks_none() {
    let (mut base, mut profile) = (String::new(), Profile::default());
    let mut failures = Vec::new();
    for line in table() {
        if let Some(header) = line.strip_prefix('[') {
            let (names, edits) = header.split_once(']').expect(&line);
            let (name, file) = names.split_once(' ').expect(&line);
            profile = *Profile::ALL.iter().find(|own| own.name() == name).expect(&line);
            base = edited(fixture(&format!("rules/{file}.xml")), edits);
            let found = broken(&base, profile, &line);
            if !found.is_empty() {
                failures.push(format!("{line}\n  breaks {found:?}"));
            }
        } else {
            let (rules, edits) = line.split_once(": ").expect(&line);
            let found = broken(&edited(base.clone(), edits), profile, &line);
            if !rules.split(' ').all(|rule| found.iter().any(|own| own == rule)) {
                failures.push(format!("{line}\n  breaks only {found:?}"));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// The ids that a string literal in a file stands for. Some are put together at run time.
fn ids_of(literal: &str, file: &Path) -> Vec<String> {
    let is_word =
        |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let is_number_after =
        |start: &str| literal.strip_prefix(start).is_some_and(|rest| rest.parse::<u32>().is_ok());
    let words: Vec<&str> = literal.split('-').collect();
    match words[..] {
        _ if !words.iter().all(|word| is_word(word)) => Vec::new(),
        // The family of a VAT category.
        ["BR", family] if family.parse::<u32>().is_err() => {
            (1..=10).map(|number| format!("{literal}-{number:02}")).collect()
        }
        // XRechnung has Germany's rules under ids of its own.
        ["DE", "R", number] => {
            let short = number.trim_start_matches('0');
            let ends = match number {
                "023" | "024" | "025" => vec![("-1", "-a"), ("-2", "-b")],
                _ => vec![("", "")],
            };
            ends.into_iter()
                .flat_map(|(end, own)| [format!("{literal}{end}"), format!("BR-DE-{short}{own}")])
                .collect()
        }
        ["BR" | "UBL" | "PEPPOL", _, ..] | [_, "R" | "S", _, ..] => vec![literal.to_owned()],
        [_] if file.ends_with("peppol/identifiers.rs") && is_number_after("R") => {
            vec![format!("PEPPOL-COMMON-{literal}")]
        }
        [_] if is_number_after("CL") || is_number_after("P0") => {
            vec![format!("PEPPOL-EN16931-{literal}")]
        }
        _ => Vec::new(),
    }
}

#[test]
fn every_rule_has_a_case() {
    let source = xtask::root().join("rules/src");
    let mut stated = BTreeSet::new();
    for (file, text) in files(&source, "rs") {
        if !file.starts_with(source.join("cii")) {
            stated.extend(text.split('"').flat_map(|literal| ids_of(literal, &file)));
        }
    }
    let mut covered = BTreeSet::new();
    for line in table().iter().filter(|line| !line.starts_with('[')) {
        covered.extend(line.split_once(": ").expect(line).0.split(' ').map(str::to_owned));
    }
    let missing: Vec<_> = stated.difference(&covered).collect();
    assert!(missing.is_empty(), "tests/fixtures/rules has no case for {missing:?}");
    let unknown: Vec<_> = covered.difference(&stated).collect();
    assert!(unknown.is_empty(), "`ids_of` does not find {unknown:?} in rules/src");
}
