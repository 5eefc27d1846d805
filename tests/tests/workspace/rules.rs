//! The business rules, above all where the library's model would need a stand-in.

use termwise_generated::{formats, terms::Invoice};
use termwise_rules::{Profile, check, check_in};

use crate::support::{invoice, through};

fn broken(profile: Profile, change: impl FnOnce(&mut Invoice)) -> Vec<String> {
    let mut invoice = invoice("invoice");
    change(&mut invoice);
    check(&invoice, profile)
        .iter()
        .map(|finding| format!("{} {}", finding.rule, finding.path))
        .collect()
}

#[test]
fn no_format_is_faulted_for_what_it_has_no_place_for() {
    for (name, format) in ["invoice", "credit-note"].into_iter().flat_map(|name| {
        ["terms", "maventa", "basware", "oxygen", "ubl"].map(|format| (name, format))
    }) {
        assert_eq!(
            check_in(
                formats::find(format).unwrap(),
                through(format, invoice(name)),
                Profile::En16931
            ),
            [],
            "{name} as {format}"
        );
    }
    assert_eq!(broken(Profile::En16931, |invoice| invoice.process = None), ["BR-01 /BG-2/BT-24"]);
}

#[test]
fn an_absent_amount_is_not_zero() {
    assert_eq!(
        broken(Profile::En16931, |invoice| invoice.lines[1].net_amount = None),
        ["BR-24 /BG-25/1/BT-131"]
    );
    assert_eq!(
        broken(Profile::En16931, |invoice| invoice.totals_mut().due = None),
        ["BR-15 /BG-22/BT-115"]
    );
    assert_eq!(
        broken(Profile::En16931, |invoice| invoice.vat_breakdown[2].tax_amount = None),
        ["BR-46 /BG-23/2/BT-117"]
    );
}

#[test]
fn a_third_decimal_neither_causes_nor_hides_a_finding() {
    let due = |text: &'static str| {
        move |invoice: &mut Invoice| invoice.totals_mut().due = text.parse().ok()
    };
    assert_eq!(broken(Profile::En16931, due("1646.420")), ["BR-DEC-18 /BG-22/BT-115"]);
    assert_eq!(
        broken(Profile::En16931, due("2646.421")),
        ["BR-CO-16 /BG-22/BT-115", "BR-DEC-18 /BG-22/BT-115"]
    );
}

#[test]
fn every_payment_instruction_is_judged() {
    assert_eq!(
        broken(Profile::En16931, |invoice| invoice.payments[1].means_code = Some("x".to_owned())),
        ["BR-CL-16 /BG-16/1/BT-81"]
    );
}

#[test]
fn every_country_is_judged_and_an_absent_address_only_once() {
    let abroad = |invoice: &mut Invoice| {
        invoice.delivery_mut().address_mut().country = Some("UK".to_owned())
    };
    assert_eq!(broken(Profile::En16931, abroad), ["BR-CL-14 /BG-13/BG-15/BT-80"]);
    assert_eq!(
        broken(Profile::En16931, |invoice| invoice.seller_mut().address = None),
        ["BR-08 /BG-4/BG-5"]
    );
}

#[test]
fn peppol_adds_its_own_rules() {
    let wrong_price = |invoice: &mut Invoice| invoice.lines[0].price_mut().net = "601".parse().ok();
    assert_eq!(broken(Profile::En16931, wrong_price), [""; 0]);
    let found = broken(Profile::Peppol, wrong_price);
    assert!(
        found.contains(&"PEPPOL-EN16931-R120 /BG-25/0/BT-131".to_owned())
            && found.contains(&"PEPPOL-EN16931-R001 /BG-2/BT-23".to_owned()),
        "{found:?}"
    );
    assert!(
        broken(Profile::Peppol, |invoice| invoice.lines[0].price = None)
            .iter()
            .all(|rule| !rule.contains("R120"))
    );
}

#[test]
fn huge_amounts_are_findings_and_no_panic() {
    let found = broken(Profile::Peppol, |invoice| {
        let huge = "9".repeat(28).parse().ok();
        (
            invoice.lines[0].quantity,
            invoice.lines[0].price_mut().net,
            invoice.vat_breakdown[0].rate,
        ) = (huge, huge, huge);
    });
    assert!(found.contains(&"BR-CO-17 /BG-23/0/BT-117".to_owned()), "{found:?}");
}
