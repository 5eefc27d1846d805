//! Totals that one format has and another lacks.

use serde_json::{Value, json};

use crate::support::{changed, converted, json, run};

const GATE: &str = "--deny material,invalid";

#[test]
fn accepting_a_lost_paid_or_rounding_amount_also_settles_the_amount_due() {
    for (term, amount, due) in [("BT-113", 506.0, 1000.0), ("BT-114", -0.5, 1505.5)] {
        let pointer = format!("/BG-22/{term}");
        let invoice = changed(&[(pointer.as_str(), json!(amount)), ("/BG-22/BT-115", json!(due))]);
        let document = converted(&invoice, "maventa");
        let stopped = run(&format!("convert --to basware {GATE}"), &document);
        assert!(!stopped.stderr.contains("BR-CO-16"), "{}", stopped.stderr);
        stopped.refused(1, &[&format!("--accept {term}")]);
        let passed = run(&format!("convert --to basware {GATE} --accept {term}"), &document).done();
        let written = json(&passed.stdout);
        let payable = &written["data"]["legalMonetaryTotal"]["payableAmount"]["amount"];
        assert_eq!(payable.as_f64(), Some(due));
    }
}

#[test]
fn the_bpc_gets_its_tax_from_a_source_without_a_breakdown() {
    let oxygen = converted(&changed(&[]), "oxygen");
    let written = json(&converted(&oxygen, "bpc"));
    let tax = &written["invoice"]["invoiceHeader"]["tax"];
    let figures =
        [&tax["basisAmount"], &tax["calculation"]["rateNumber"], &tax["amount"]["content"]];
    assert_eq!(figures.map(Value::as_f64), [Some(1200.0), Some(0.255), Some(306.0)]);
}
