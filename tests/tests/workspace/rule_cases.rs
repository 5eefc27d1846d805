//! A breaking case for every rule that UBL or CII can break, from `tests/fixtures/rules/*.cases`.
//!
//! | Line | Meaning |
//! |---|---|
//! | `[PROFILE BASE] EDITS` | The cases below start from `BASE.xml` with these edits, if any. That must break no rule |
//! | `RULE RULE: EDITS` | A case: after these edits, the document breaks each of the rules. `RULE` is an error, and `RULE?` a warning |
//! | `valid: EDITS` | A case: after these edits, the document has no error. Warnings may follow `valid`, as `RULE?` |
//! | `# TEXT` | A comment |
//!
//! Edits have `; ` between them, and are made in order:
//!
//! | Edit | Meaning |
//! |---|---|
//! | `-PATH` | Removes an element |
//! | `+PATH` | Repeats an element |
//! | `PATH = TEXT` | Sets an element's content, which may be XML or nothing |
//! | `PATH += XML` | Adds to the end of an element's content |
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
use termwise_rules::{Profile, Severity, check_document};

use crate::support::fixture;

/// The prefixes of UBL's and CII's elements.
const PREFIXES: [&str; 6] = ["<cac:", "<cbc:", "<rsm:", "<ram:", "<udt:", "<qdt:"];

/// The word of a case that must have no error.
const VALID: &str = "valid";

/// The files in `rules/src` that state rules for both UBL and CII.
const SHARED: [&str; 2] = ["categories.rs", "extension.rs"];

/// The rules in those files that UBL does not have.
const NOT_IN_UBL: &[&str] = &["BR-DEX-15"];

/// The rules in those files that CII does not have, or that never fail there.
#[rustfmt::skip]
const NOT_IN_CII: &[&str] = &[
    "BR-AF-08", "BR-AF-09", "BR-AG-08", "BR-AG-09", "BR-DEX-02", "BR-DEX-03",
    "BR-DEX-09", "BR-DEX-10", "BR-DEX-11", "BR-DEX-12", "BR-DEX-13", "BR-DEX-14",
];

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
            let tag = PREFIXES.into_iter().find_map(|prefix| xml[*at..].strip_prefix(prefix));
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
            let (_, inner) = find(&xml, path.trim_end_matches('+'));
            let start = if path.ends_with('+') { inner.end } else { inner.start };
            xml.replace_range(start..inner.end, text.trim());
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

fn format_of(xml: &str) -> &'static str {
    if xml.contains("<rsm:CrossIndustryInvoice") { "cii" } else { "ubl" }
}

/// The profile, the base document and the edits that a header names. It is `None` for a case.
fn header(line: &str) -> Option<(Profile, String, &str)> {
    let (names, edits) = line.strip_prefix('[')?.split_once(']').expect(line);
    let (name, file) = names.split_once(' ').expect(line);
    let profile = *Profile::ALL.iter().find(|own| own.name() == name).expect(line);
    Some((profile, fixture(&format!("rules/{file}.xml")), edits))
}

/// The rules that a document breaks. A warning ends in `?`.
fn broken(xml: &str, profile: Profile, line: &str) -> Vec<String> {
    let format = formats::find(format_of(xml)).unwrap();
    let verdict = check_document(format, xml, ReadOptions::default(), Some(profile))
        .unwrap_or_else(|error| panic!("{line}\n  cannot be read: {error:?}"));
    let mut rules = Vec::new();
    for located in verdict.findings {
        let mark = if located.finding.severity == Severity::Error { "" } else { "?" };
        rules.push(format!("{}{mark}", located.finding.rule));
    }
    rules
}

#[test]
fn each_case_breaks_its_rules_and_its_base_breaks_none() {
    let (mut base, mut profile) = (String::new(), Profile::default());
    let mut failures = Vec::new();
    for line in table() {
        if let Some((named, xml, edits)) = header(&line) {
            profile = named;
            base = edited(xml, edits);
            let found = broken(&base, profile, &line);
            if !found.is_empty() {
                failures.push(format!("{line}\n  breaks {found:?}"));
            }
        } else {
            let (rules, edits) = line.split_once(": ").expect(&line);
            let found = broken(&edited(base.clone(), edits), profile, &line);
            let holds = |rule: &str| match rule {
                VALID => found.iter().all(|own| own.ends_with('?')),
                _ => found.iter().any(|own| own == rule),
            };
            if !rules.split(' ').all(holds) {
                failures.push(format!("{line}\n  breaks {found:?}"));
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
        ["BR", "DE", "23" | "24" | "25"] => vec![format!("{literal}-a"), format!("{literal}-b")],
        ["BR" | "UBL" | "CII" | "PEPPOL" | "FACTUR" | "NOT", _, ..] | [_, "R" | "S", _, ..] => {
            vec![literal.to_owned()]
        }
        [_] if file.ends_with("peppol/identifiers.rs") && is_number_after("R") => {
            vec![format!("PEPPOL-COMMON-{literal}")]
        }
        [_] if is_number_after("CL") || is_number_after("P0") => {
            vec![format!("PEPPOL-EN16931-{literal}")]
        }
        _ => Vec::new(),
    }
}

/// The id of a `CII-DT` rule, from the code before the literal in a row such as `(16, "StatusCode")`.
fn data_type_id(code: &str) -> Option<String> {
    let number: u8 = code.rsplit_once('(')?.1.strip_suffix(", ")?.parse().ok()?;
    Some(format!("CII-DT-{number:03}"))
}

/// The ids of the rules that `rules/src` states for a format.
fn stated(format: &str) -> BTreeSet<String> {
    let source = xtask::root().join("rules/src");
    let mut ids = BTreeSet::new();
    for (file, text) in files(&source, "rs") {
        let owner = if file.starts_with(source.join("cii")) { "cii" } else { "ubl" };
        if owner != format && !SHARED.iter().any(|name| file == source.join(name)) {
            continue;
        }
        ids.extend(text.split('"').flat_map(|literal| ids_of(literal, &file)));
        if file.ends_with("cii/syntax.rs") {
            ids.extend(text.split('"').filter_map(data_type_id));
        }
    }
    ids
}

/// The ids of the rules that have a case in a format.
fn covered(format: &str) -> BTreeSet<String> {
    let (mut ids, mut is_in_format) = (BTreeSet::new(), false);
    for line in table() {
        if let Some((_, xml, _)) = header(&line) {
            is_in_format = format_of(&xml) == format;
        } else if is_in_format {
            let (rules, _) = line.split_once(": ").expect(&line);
            let rules = rules.split(' ').filter(|rule| *rule != VALID);
            ids.extend(rules.map(|rule| rule.trim_end_matches('?').to_owned()));
        }
    }
    ids
}

#[test]
fn every_rule_has_a_case() {
    for (format, absent) in [("ubl", NOT_IN_UBL), ("cii", NOT_IN_CII)] {
        let (mut stated, covered) = (stated(format), covered(format));
        stated.retain(|id| !absent.contains(&id.as_str()));
        let missing: Vec<_> = stated.difference(&covered).collect();
        assert!(missing.is_empty(), "tests/fixtures/rules has no {format} case for {missing:?}");
        let unknown: Vec<_> = covered.difference(&stated).collect();
        assert!(
            unknown.is_empty(),
            "rules/src has no {format} rule {unknown:?} that `ids_of` finds"
        );
    }
}
