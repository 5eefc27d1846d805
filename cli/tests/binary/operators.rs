//! What each operator requires, and how its own forms are read and written.

use serde_json::{Value, json};

use crate::support::{broken, changed, converted, edited, json, run};

fn terms(document: &str) -> Value {
    json(&converted(document, "terms"))
}

#[test]
fn each_of_oxygens_rules_is_met_and_broken() {
    let representative =
        json!({"BT-62": "Example Agent Oy", "BT-63": "FI00000035", "BG-12": {"BT-69": "FI"}});
    let sound = converted(
        &changed(&[
            ("/BT-11", json!("Project 7")),
            ("/BT-12", json!("Contract 7")),
            ("/BT-13", json!(null)),
            ("/BG-11", representative),
            ("/BG-20", json!([{"BT-92": 0, "BT-95": "S", "BT-96": 25.5, "BT-97": "Goodwill"}])),
            ("/BG-22/BT-107", json!(0)),
            ("/BG-25/0/BT-127", json!("Line note")),
        ]),
        "oxygen",
    );
    assert_eq!(broken(&sound, "en16931"), [""; 0]);
    let without = |text: &str| {
        fn remove(value: &mut Value, text: &str) {
            match value {
                Value::Object(members) => {
                    members.retain(|_, inner| inner != text);
                    members.values_mut().for_each(|inner| remove(inner, text));
                }
                Value::Array(items) => items.iter_mut().for_each(|inner| remove(inner, text)),
                _ => {}
            }
        }
        let mut document = json(&sound);
        remove(&mut document, text);
        document.to_string()
    };
    let mut greek = json(&sound);
    greek["seller"]["address"]["country"] = "GR".into();
    for (rule, document) in [
        ("OXYGEN-01", edited(&sound, &[(": 380", ": 389")])),
        ("OXYGEN-02", without("Contract 7")),
        ("OXYGEN-03", without("Project 7")),
        ("OXYGEN-04", edited(&sound, &[(": 380", ": 381")])),
        ("OXYGEN-05", without("Oulu store")),
        ("OXYGEN-06", greek.to_string()),
        ("OXYGEN-07", without("Goodwill")),
        (
            "OXYGEN-08",
            edited(
                &sound,
                &[(
                    "\"FI00000035\",\n        \"scheme_id\": \"VAT\"",
                    "\"FI00000035\", \"scheme_id\": \"TAX\"",
                )],
            ),
        ),
    ] {
        let found = broken(&document, "en16931");
        assert!(found.iter().any(|own| own == rule), "{rule}: {found:?}");
    }
    let named = |length| broken(&edited(&sound, &[("Sea kayak", &"ä".repeat(length))]), "en16931");
    assert_eq!((named(1000).len(), named(1001)), (0, vec!["unreadable".to_owned()]));
    run("convert --to oxygen --deny invalid", changed(&[]))
        .refused(1, &["[OXYGEN-02]", "[OXYGEN-03]"]);
    let credit =
        changed(&[("/BT-3", json!("381")), ("/BT-11", json!("Project 7")), ("/BT-12", json!("C"))]);
    assert!(run("convert --to oxygen --deny invalid", credit).done().stderr.contains("BT-11"));
}

#[test]
fn basware_needs_a_recipient_which_comes_from_the_invoice_or_a_fill() {
    let routing = |arguments: &str, invoice: &str| {
        json(
            &run(&format!("convert --to basware --deny invalid{arguments}"), invoice).done().stdout,
        )["processingPreference"]
            .clone()
    };
    let own = routing("", &changed(&[]));
    assert_eq!([&own["receiveFrom"]["id"], &own["sendTo"]["id"]], ["003700000019", "003700000027"]);
    let nowhere = changed(&[("/BG-7/BT-49", json!(null))]);
    run("convert --to basware --deny invalid", &nowhere).refused(1, &["[BASWARE-01]"]);
    let filled = routing(" --fill sendTo.id=there --fill receiveFrom.id=here", &nowhere);
    assert_eq!([&filled["receiveFrom"]["id"], &filled["sendTo"]["id"]], ["here", "there"]);
}

#[test]
fn each_of_baswares_endpoint_forms_has_its_code_both_ways() {
    for (scheme, value, id, word) in [
        ("0216", "003700000027", "003700000027", "ISO6523-ACTORID-UPIS"),
        ("0088", "6400000000001", "0088:6400000000001", "ISO6523-ACTORID-UPIS"),
        ("9930", "DE000000000", "DE000000000", "VAT"),
        ("EM", "bills@example.com", "bills@example.com", "EMAIL-RFC2822"),
    ] {
        let address = json!({"value": value, "scheme": scheme});
        let mut written =
            json(&converted(&changed(&[("/BG-7/BT-49", address.clone())]), "basware"));
        assert_eq!(terms(&written.to_string())["BG-7"]["BT-49"], address);
        let endpoint = &mut written["data"]["accountingCustomerParty"]["endpoint"];
        assert_eq!(*endpoint, json!({"id": id, "schemeId": word}));
        *endpoint = json!({"id": id});
        assert_eq!(terms(&written.to_string())["BG-7"]["BT-49"], address);
    }
}

#[test]
fn baswares_own_words_and_references() {
    let data =
        |changes: &[(&str, Value)]| json(&converted(&changed(changes), "basware"))["data"].clone();
    let norwegian = data(&[("/BG-4/BT-31", json!("NO000000000MVA"))]);
    assert_eq!(
        norwegian["accountingSupplierParty"]["partyTaxScheme"]["company"]["schemeId"],
        "NO:VAT"
    );
    let means =
        |reference: &str| data(&[("/BG-16/0/BT-83", json!(reference))])["paymentMeans"].clone();
    assert_eq!(means("1232")["paymentIdentifier"], json!({"id": "1232", "schemeId": "SPY"}));
    assert_eq!(
        [&means("Invoice 7")["paymentIdentifier"], &means("Invoice 7")["paymentReferenceMessage"]],
        [&json!(null), &json!("Invoice 7")]
    );
    let discount =
        data(&[("/BG-20", json!([{"BT-92": 0, "BT-95": "S", "BT-96": 25.5, "BT-98": "95"}]))]);
    assert!(discount.to_string().contains(r#""allowanceChargeReasonCode":"19""#), "{discount}");

    let mut document = json(&converted(&changed(&[]), "basware"));
    document["data"]["additionalDocumentReference"] =
        json!({"id": "123e4567-e89b-42d3-a456-426614174000", "typeCode": "380"});
    assert_eq!(terms(&document.to_string())["BG-3"], json!(null));
    let negative = changed(&[("/BT-3", json!("381")), ("/BG-22/BT-115", json!(-1506))]);
    assert!(run("convert --to basware", negative).stderr.contains("assumed (material): BT-115"));
}

#[test]
fn maventa_loses_the_recipient_without_a_sender_and_keeps_category_o_valid() {
    run("convert --to maventa --deny material", changed(&[("/BG-4/BT-34", json!(null))]))
        .refused(1, &["lost (material): BT-49"]);
    let outside = changed(&[
        ("/BG-4/BT-31", json!(null)),
        ("/BG-7/BT-48", json!(null)),
        ("/BG-25/0/BG-30", json!({"BT-151": "O"})),
        (
            "/BG-23",
            json!([{"BT-116": 1200, "BT-117": 0, "BT-118": "O", "BT-120": "Outside the scope"}]),
        ),
        (
            "/BG-22",
            json!({"BT-106": 1200, "BT-109": 1200, "BT-110": 0, "BT-112": 1200, "BT-115": 1200}),
        ),
    ]);
    assert_eq!(broken(&converted(&converted(&outside, "maventa"), "ubl"), "en16931"), [""; 0]);
}

#[test]
fn the_bpc_takes_categories_from_its_one_tax_and_keeps_the_day_in_the_united_states() {
    let charged = changed(&[(
        "/BG-21",
        json!([{"BT-99": 0, "BT-102": "S", "BT-103": 25.5, "BT-104": "Freight"}]),
    )]);
    let document = converted(&charged, "bpc");
    let charge = &terms(&document)["BG-21"][0];
    assert_eq!((&charge["BT-102"], charge["BT-103"].as_f64()), (&json!("S"), Some(25.5)));
    assert!(document.contains("2026-01-15T12:00:00Z"));
    assert_ne!(terms(&document.replace("0.255", "0"))["BG-23"][0]["BT-118"], "S");
}
