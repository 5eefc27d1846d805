//! The generated mappers as a reviewer sees them: their names, their sizes, and the diff of one new row.

use std::collections::{BTreeMap, BTreeSet};

use termwise_codegen::{Generated, generate};

use crate::support::{REAL_OUTPUT, real_inputs, replace};

fn mappers(generated: &Generated) -> BTreeMap<String, String> {
    let mut files = generated.files.clone();
    files.retain(|path, _| path.contains("/read/") || path.contains("/write/"));
    files
}

/// The names of the functions and constants in some code.
fn names(code: &str) -> BTreeSet<&str> {
    let words: Vec<_> = code.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let declared = words.windows(2).filter(|pair| ["fn", "const", "static"].contains(&pair[0]));
    declared.map(|pair| pair[1]).collect()
}

#[test]
fn names_are_short_and_have_no_counter_and_files_are_small() {
    let files = mappers(&REAL_OUTPUT);
    let all: BTreeSet<_> = files.values().flat_map(|code| names(code)).collect();
    assert!(all.len() > 500, "{}", all.len());
    for name in &all {
        let counted =
            name.rsplit_once('_').filter(|(_, last)| last.len() == 1 && last.parse::<u8>().is_ok());
        assert!(name.len() <= 64 && counted.is_none() && !name.contains("_path_"), "{name}");
    }
    files.iter().for_each(|(path, code)| assert!(code.lines().count() <= 1500, "{path}"));
}

#[test]
fn a_new_fallback_row_adds_only_its_own_functions_and_their_calls() {
    let mut inputs = real_inputs();
    let before = mappers(&REAL_OUTPUT);
    let row =
        r#"{ path = ".endpoint[schemeId=GLN].id", scheme = { value = "0088" }, write = true },"#;
    // The table has one list of rows for BT-34, and another for the document that is posted.
    let last_of_routing =
        r#"receiveFrom.id", scheme = "schemeId", codes = "basware-scheme", write = true },"#;
    for before in ["BT-34 = [", last_of_routing] {
        replace(&mut inputs, "mappings/basware.toml", before, &format!("{before}\n{row}"));
    }
    let after = mappers(&generate(&inputs, true).unwrap_or_else(|error| panic!("{error}")));
    // prettyplease ends each function with a brace in the first column.
    let functions = |files: &BTreeMap<String, String>| -> BTreeMap<String, String> {
        let of_format = files.iter().filter(|(path, _)| path.contains("/basware/"));
        let all = of_format.flat_map(|(_, code)| code.split("\n}\n"));
        let all = all.filter_map(|item| item.find("fn ").map(|start| &item[start..]));
        all.filter_map(|item| {
            Some((item[3..].split(['(', '<']).next()?.to_owned(), item.to_owned()))
        })
        .collect()
    };
    let (before, after) = (functions(&before), functions(&after));
    let added: Vec<_> = after.keys().filter(|name| !before.contains_key(*name)).collect();
    let changed: Vec<_> =
        before.keys().filter(|name| after.get(*name) != before.get(*name)).collect();
    assert_eq!(added, ["read_seller_endpoint_gln", "write_seller_endpoint_gln"]);
    assert_eq!(changed, ["read_seller", "write_seller"]);
}
