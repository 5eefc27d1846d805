//! A differential test: whatever our types accept, typify's own types for the schema accept too.

use xtask::{
    peer,
    scratch::{self, Scratch},
};

/// The fixtures that typify makes compiling types of.
const HANDLED: [&str; 4] = ["absent_empty_null", "descriptions", "recursion", "which_members"];

#[test]
fn what_our_types_accept_typifys_accept_too() {
    let dependencies = "regress = \"0.12\"\nserde = { version = \"1\", features = [\"derive\"] }\nserde_json = \"1\"\n";
    let scratch = Scratch::new("typify", dependencies).unwrap();
    let (mut modules, mut calls) = (String::new(), Vec::new());
    for name in HANDLED {
        let file = |file: &str| crate::support::fixture(&format!("schemas/{name}/{file}"));
        scratch
            .write(format!("src/{name}.rs"), &peer::typify(&file("case.schema.json")).unwrap())
            .unwrap();
        modules += &format!("mod {name};\n");
        // The test in schemas.rs shows that our types accept exactly these.
        for json in file("cases.txt").lines().filter_map(|line| line.strip_prefix("+ ")) {
            calls.push(format!("try_on::<{name}::Document>({name:?}, {json:?});\n"));
        }
    }
    let try_on = r#"fn try_on<T: serde::de::DeserializeOwned>(name: &str, json: &str) {
        if let Err(error) = serde_json::from_str::<T>(json) { println!("{name}: {json}: {error}") }
    }"#;
    let main =
        format!("#![allow(warnings)]\n{modules}{try_on}\nfn main() {{\n{}}}\n", calls.concat());
    scratch.write("src/main.rs", &main).unwrap();
    assert!(calls.len() >= 7, "{}", calls.len());
    assert_eq!(
        scratch::output(&mut scratch.cargo(&["run", "--quiet"]))
            .unwrap_or_else(|error| panic!("{error}")),
        ""
    );
}
