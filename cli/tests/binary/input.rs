//! Whatever file arrives: detection, encodings, near misses, lenience and limits.

use crate::support::{BINARY, Folder, TERMS, finish, invoice_as, json, run};

fn as_terms(input: impl AsRef<[u8]>, options: &str) -> String {
    run(&format!("convert --to terms{options}"), input).done().stdout
}

#[test]
fn the_format_is_detected_or_the_doubt_explained() {
    for format in ["maventa", "basware", "oxygen", "ubl", "terms"] {
        assert_eq!(
            json(&run("check --schema-only --json -", invoice_as(format)).done().stdout)["format"],
            format
        );
    }
    for (text, why) in [
        ("", "it is empty"),
        ("a;b", "neither a JSON object nor XML"),
        (r#"{"a": 1}"#, "top-level members [\"a\"]"),
        (r#"{"documentType": "x"}"#, "basware and maventa equally"),
    ] {
        run("check", text).refused(1, &[why, "--from"]);
    }
    run("check", "<Order/>").refused(1, &["line 1", "root element"]);
}

#[test]
fn every_marked_encoding_gives_the_same_result() {
    for text in [invoice_as("basware"), invoice_as("ubl")] {
        let (expected, marked) =
            (as_terms(&text, ""), format!("\u{feff}{}", text.replace('\n', "\r\n")));
        assert!(expected.contains("Mäkelä"));
        let little =
            |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
        let big = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
        [little(&marked), little(&text), big, marked.into_bytes()]
            .iter()
            .for_each(|bytes| assert_eq!(as_terms(bytes, ""), expected));
    }
}

#[test]
fn a_legacy_code_page_is_declared_or_named() {
    let latin = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<_>>();
    assert_eq!(
        as_terms(latin(&invoice_as("ubl").replace("UTF-8", "ISO-8859-1")), ""),
        as_terms(TERMS, "")
    );
    run("convert --to terms", latin(TERMS))
        .refused(1, &["0xE4 is not UTF-8", "encoding", "--encoding windows-1252"]);
    assert_eq!(as_terms(latin(TERMS), " --encoding windows-1252"), as_terms(TERMS, ""));
}

#[test]
fn a_near_miss_is_refused_with_its_path_cause_and_form() {
    let text = invoice_as("basware");
    let line = format!("line {}, column ", text[..text.find("issueDate").unwrap()].lines().count());
    for (old, new, texts) in [
        ("291.12", "\"12,50\"", ["/data/taxTotal/amount: ", "\"12,50\"", "such as 12.50"]),
        ("291.12", "12,50", ["/data/taxTotal", "key must be a string", "decimal point"]),
        ("2026-01-15", "31.01.2026", ["/data/issueDate: ", &line, "such as 2026-01-31"]),
        ("issueDate", "IssueDate", ["/data/IssueDate", &line, "did you mean `issueDate`?"]),
        (
            "\"2026-0042\"",
            "\"2026-0042\",",
            ["/data/externalDocumentIdentifier", "trailing comma", "none before"],
        ),
    ] {
        run("check", text.replacen(old, new, 1)).refused(1, &texts);
    }
}

#[test]
fn lenient_skips_and_lists_but_guesses_nothing() {
    let (folder, clean) = (Folder::new(), invoice_as("basware"));
    let text = clean
        .replacen("\"issueDate\"", "\"new\": {\"a\": [1.50]}, \"delivery\": null, \"issueDate\"", 1)
        .replacen('{', "{\"first\": 1,", 1);
    run("convert --to terms", &text).refused(1, &["unknown member `first`"]);
    assert_eq!(
        folder.run("convert --to terms --lenient --report r.json", &text).done().stdout,
        as_terms(&clean, "")
    );
    let report = json(&folder.get("r.json"));
    let skipped: Vec<_> = report["entries"]
        .as_array()
        .unwrap()
        .iter()
        .take(3)
        .map(|entry| entry["path"].as_str().unwrap())
        .collect();
    assert_eq!(skipped, ["/first", "/data/new/a/0", "/data/delivery"]);
    run("check --lenient", text.replacen("291.12", "\"291.12\"", 1))
        .refused(1, &["/data/taxTotal/amount: "]);
    run("check --lenient", text.replacen("\"2026-01-15\"", "null", 1))
        .refused(1, &["/data/issueDate: "]);
}

#[test]
fn each_limit_is_named() {
    run("check --max-size 1KiB", TERMS).refused(1, &["1024 bytes", "--max-size"]);
    run("check", TERMS.replacen("1646.42", &"1".repeat(5000), 1))
        .refused(1, &["/BG-22/BT-112: ", "limit of 28 digits"]);
    let deep = invoice_as("basware").replacen(
        "\"chargeIndicator\"",
        &format!("\"x\": {}{}, \"chargeIndicator\"", "[".repeat(100_000), "]".repeat(100_000)),
        1,
    );
    run("check", deep).refused(1, &["limit of 127 levels"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_huge_input_is_refused_under_a_cap_on_memory() {
    let folder = Folder::new();
    std::fs::File::create(folder.path("huge.json")).unwrap().set_len(1 << 30).unwrap();
    for arguments in ["check huge.json", "check < huge.json"] {
        let script = format!("ulimit -v 200000; exec \"$0\" {arguments}");
        finish(folder.command("sh").args(["-c", &script, BINARY]), b"").refused(1, &["256 MiB"]);
    }
}
