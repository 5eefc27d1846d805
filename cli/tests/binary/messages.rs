//! A message says what happened, in the user's words, and its advice helps.

use serde_json::{Value, json};

use crate::support::{Folder, broken, changed, converted, edited, run, with_members};

const GATE: &str = "--deny material,invalid";

/// The test invoice in a JSON format, with a value at each pointer.
fn own(format: &str, changes: &[(&str, Value)]) -> String {
    with_members(&converted(&changed(&[]), format), changes)
}

/// Asserts that a message has each text of `has`, and none of `lacks`.
#[track_caller]
fn says(said: &str, has: &[&str], lacks: &[&str]) {
    for text in has {
        assert!(said.contains(text), "no {text:?} in {said}");
    }
    for text in lacks {
        assert!(!said.contains(text), "{text:?} in {said}");
    }
}

/// The text without the first element of this name.
fn without(xml: &str, name: &str) -> String {
    let end_tag = format!("</{name}>");
    let (start, end) = (xml.find(&format!("<{name}")).unwrap(), xml.find(&end_tag).unwrap());
    [&xml[..start], &xml[end + end_tag.len()..]].concat()
}

#[test]
fn a_lost_time_of_day_is_not_a_lost_date() {
    let timed = converted(&changed(&[]), "bpc").replace("T12:00:00Z", "T09:30:00Z");
    let piece = "the time of day of BT-2 Invoice issue date";
    // Without --verbose, it shares a line with the time of the due date.
    for arguments in ["convert --to ubl", "convert --to ubl --verbose"] {
        says(&run(arguments, &timed).done().stderr, &[piece], &["lost: BT-2 ", ", BT-2 "]);
    }
    let folder = Folder::new();
    folder.put("in/a.json", &timed);
    folder.put("in/b.json", &timed);
    let said = folder.run("convert --to ubl --out-dir out in", "").done().stderr;
    says(&said, &[&format!("summary: {piece}: lost in 2 file(s)")], &[]);
    let zoned = edited(&converted(&changed(&[]), "ubl"), &[(">2026-01-15<", ">2026-01-15+02:00<")]);
    let said = run("convert --to cii --verbose", zoned).done().stderr;
    says(&said, &["lost: the time zone of BT-2 "], &[]);
}

#[test]
fn a_rounded_amount_and_a_nearest_word_lose_only_the_exact_value() {
    let fine = changed(&[("/BG-25/0/BT-131", json!(1200.001))]);
    let said = run("convert --to ubl --round", fine).done().stderr;
    says(&said, &["lost: the exact value of BT-131 "], &["lost: BT-"]);
    let said = run("convert --to basware", changed(&[("/BT-3", json!("389"))])).done().stderr;
    says(&said, &["the exact value of BT-3 Invoice type code = \"389\""], &["): BT-3 "]);
}

#[test]
fn the_note_speaks_of_other_values_only_after_it_has_listed_some() {
    let said = run("convert --to cii", changed(&[])).done().stderr;
    says(&said, &["note: 1 value(s) were derived"], &["lost: ", "other"]);
    let said = run("convert --to basware", changed(&[("/BT-19", json!("4000"))])).done().stderr;
    says(&said, &["lost: ", " other value(s) were derived"], &[]);
}

#[test]
fn a_scheme_is_shown_as_the_scheme_of_its_identifier() {
    let item = changed(&[("/BG-25/0/BG-31/BT-157", json!({"value": "K-7", "scheme": "9999"}))]);
    let said = run("check", converted(&item, "ubl")).stderr;
    says(&said, &["BT-157 Item standard identifier = \"K-7\" with the scheme \"9999\""], &[]);
    let said = run("convert --to oxygen", changed(&[])).done().stderr;
    says(&said, &["BT-34 "], &["\"003700000019\" and 1 more"]);
}

#[test]
fn an_address_in_two_fields_is_one_loss_and_is_shown_whole() {
    let address = json!({"id": "JP1234567890123", "schemeId": "VAT"});
    let document = own(
        "basware",
        &[
            ("/processingPreference/sendTo", address.clone()),
            ("/data/accountingCustomerParty/endpoint", address),
        ],
    );
    run(&format!("convert --to ubl {GATE}"), &document).refused(1, &["1 material loss"]);
    says(
        &run(&format!("convert --to ubl {GATE}"), &document).stderr,
        &["the scheme \"JP\" of BT-49 Buyer electronic address = \"JP1234567890123\": "],
        &["and 1 more", "--accept"],
    );
}

#[test]
fn a_second_value_is_not_the_loss_of_the_term() {
    let differing = own("basware", &[("/processingPreference/sendTo/id", json!("003700000035"))]);
    let said = run("convert --to ubl", differing).done().stderr;
    says(&said, &["a further value of BT-49 Buyer electronic address = \"003700000027\""], &[]);
}

#[test]
fn a_rule_on_a_range_says_that_the_value_is_missing() {
    for (format, element) in [("ubl", "cbc:PriceAmount"), ("cii", "ram:NetPriceProductTradePrice")]
    {
        let document = without(&converted(&changed(&[]), format), element);
        assert!(broken(&document, "en16931").contains(&"BR-27".to_owned()));
        says(&run("check", document).stderr, &["net price is missing"], &["negative"]);
    }
    let negative = changed(&[("/BG-25/0/BG-29/BT-146", json!(-600))]);
    says(&run("check", negative).stderr, &["= -600: It must not be negative"], &["missing"]);
    let without_rate = changed(&[("/BG-25/0/BG-30/BT-152", Value::Null)]);
    let said = run("check", without_rate).stderr;
    says(
        &said,
        &["[BR-S-05] BT-152 Invoiced item VAT rate is missing. In the category S, it"],
        &[],
    );
}

#[test]
fn a_filter_is_described_in_words() {
    let discount = json!([{"amount": 300, "allowanceChargeReason": "Autumn"}]);
    let document = own("basware", &[("/data/documentLines/0/allowanceCharges", discount)]);
    let said = run("convert --to ubl", document).done().stderr;
    says(
        &said,
        &["it is read only if its chargeIndicator is false or true"],
        &["chargeIndicator="],
    );
}

#[test]
fn a_loss_that_makes_the_result_invalid_is_one_complaint_without_an_accept() {
    let allowance = json!([{"BT-92": 0, "BT-95": "S", "BT-96": 25.5, "BT-98": "71"}]);
    let only_code = changed(&[("/BG-20", allowance), ("/BG-22/BT-107", json!(0))]);
    let inexact_price = changed(&[
        ("/BG-25/0/BT-129", json!(7)),
        ("/BG-25/0/BG-29", json!({"BT-146": 1200, "BT-149": 7})),
    ]);
    for (invoice, term, rule) in
        [(&only_code, "BT-98", "[BR-33]"), (&inexact_price, "BT-146", "[BR-26]")]
    {
        let said = run(&format!("convert --to basware {GATE}"), invoice).stderr;
        let lines: Vec<_> = said.lines().filter(|line| line.contains(rule)).collect();
        assert_eq!(lines.len(), 1, "{said}");
        says(lines[0], &[&format!("lost (material): {term} "), "without it"], &["--accept"]);
        run(&format!("convert --to basware {GATE} --accept {term}"), invoice).refused(1, &[rule]);
        run("convert --to basware --deny material", invoice)
            .refused(1, &[&format!("--accept {term}")]);
    }
    run(&format!("convert --to basware {GATE} --fill BT-97=Discount --accept BT-98"), only_code)
        .done();
}

#[test]
fn a_fill_is_advised_only_where_the_target_has_a_place_for_it() {
    let rounded = changed(&[("/BG-22/BT-115", json!(1506.4))]);
    run(&format!("convert --to ubl {GATE}"), &rounded).refused(1, &["--fill BT-114=0.4"]);
    run(&format!("convert --to ubl {GATE} --fill BT-114=0.4"), &rounded).done();
    says(
        &run(&format!("convert --to basware {GATE}"), &rounded).stderr,
        &["BR-CO-16"],
        &["--fill"],
    );
}

#[test]
fn a_rule_that_a_fill_breaks_is_named_once() {
    // The assumed scheme has the gate read the result back, where it meets the rule a second time.
    let address = json!({"value": "000000024", "scheme": "0002"});
    let unpaid = changed(&[("/BG-16", Value::Null), ("/BG-7/BT-49", address)]);
    let said = run(&format!("convert --to maventa {GATE} --fill BT-81=30"), unpaid).stderr;
    assert_eq!(said.matches("BR-61").count(), 1, "{said}");
}

#[test]
fn a_target_that_has_room_for_one_rate_says_so() {
    let part = |rate: u32| json!({"BT-116": 0, "BT-117": 0, "BT-118": "S", "BT-119": rate});
    run("convert --to bpc", changed(&[("/BG-23", json!([part(10), part(14)]))]))
        .refused(1, &["BG-23", "room for only 1"]);
}

#[test]
fn a_missing_value_of_a_line_names_the_empty_field_and_no_fill() {
    let document = without(&converted(&changed(&[]), "cii"), "ram:LineTotalAmount");
    let said = run("convert --to ubl", &document).stderr;
    says(
        &said,
        &[
            "BT-131 Invoice line net amount is missing",
            "LineTotalAmount` is empty",
            "derive-on-reading",
        ],
        &["--fill"],
    );
    says(
        &run("convert --to cii", &document).stderr,
        &["[BR-24]", "derive-on-reading"],
        &["--fill"],
    );
}

#[test]
fn a_missing_sum_names_what_it_is_calculated_from() {
    let invoice = changed(&[
        ("/BG-25/0/BG-30/BT-152", Value::Null),
        ("/BG-23", Value::Null),
        ("/BG-22", json!({"BT-115": 1506})),
    ]);
    says(
        &run("convert --to maventa", invoice).stderr,
        &["is calculated from BT-152", "add it to the source, at /BG-25/0/BG-30/BT-152"],
        &["--fill"],
    );
}

#[test]
fn a_missing_seller_gets_one_advice_to_fill_from_a_file() {
    for to in ["ubl", "oxygen", "basware"] {
        let said = run(&format!("convert --to {to}"), changed(&[("/BG-4", Value::Null)])).stderr;
        assert_eq!(said.matches("--fill").count(), 1, "{said}");
        says(&said, &["--fill-from FILE"], &[]);
    }
}

#[test]
fn a_missing_term_names_the_value_that_was_not_read() {
    let cii = converted(&changed(&[]), "cii");
    let document = edited(&cii, &[("format=\"102\"", "format=\"204\"")]);
    says(
        &run("convert --to ubl", &document).stderr,
        &[
            "BT-2 Invoice issue date is missing",
            "udt:DateTimeString/#text was not read: it is read only if its format is 102",
            "--fill BT-2=",
        ],
        &["[@format"],
    );
    says(&run("convert --to terms", &document).stderr, &["text = ", "@format = "], &["( = "]);
}
