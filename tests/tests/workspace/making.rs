//! The values that `make!` takes. What it refuses to compile is tested in `consumer.rs`.

#![deny(deprecated)]

use termwise_generated::{
    Decimal, Identifier, Violation, make, oxygen,
    terms::{codes::*, *},
};

fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

#[test]
fn numbers_and_dates_are_given_as_they_are_written() -> Result<(), Violation> {
    let line = make!(InvoiceLine { quantity: 10, net_amount: "10.50", adjustment: Some(-2) })?;
    assert_eq!(json(&line), r#"{"BT-129":10,"BT-131":10.50,"XT-81":-2}"#);
    let invoice = make!(Invoice { issue_date: "2026-01-15", due_date: "2026-02-14".to_owned() })?;
    assert_eq!(json(&invoice), r#"{"BT-2":"2026-01-15","BT-9":"2026-02-14"}"#);

    let error = make!(Invoice { issue_date: "2026-02-30" }).unwrap_err();
    assert_eq!(error.to_string(), "issue_date: the day 2026-02-30 does not exist");
    assert!(make!(InvoiceLine { quantity: "7,5" }).is_err());
    assert!(make!(InvoiceLine { quantity: u128::MAX }).is_err());
    Ok(())
}

#[test]
fn options_and_lists_convert_what_they_hold() -> Result<(), Violation> {
    let (given, absent) = (Some("PO-7"), None::<&str>);
    let invoice = make!(Invoice { purchase_order_reference: given, buyer_reference: absent })?;
    assert_eq!(json(&invoice), r#"{"BT-13":"PO-7"}"#);
    let routing = make!(DocumentRouting { sender_emails: vec!["A"], recipient_emails: ["B"] })?;
    assert_eq!(json(&routing), r#"{"XT-7":["A"],"XT-8":["B"]}"#);
    assert_eq!(make!(Seller { ids: vec!["C-1"] })?.ids, [Identifier::from("C-1")]);
    make!(LineVatInformation { category: Some(VatCategory::Standard) })?;
    Ok(())
}

#[test]
fn borrowed_values_are_copied_and_an_inner_result_is_passed_on() -> Result<(), Violation> {
    let (quantity, note) = (Decimal::from(3), Some("Blue".to_owned()));
    let lines = [make!(InvoiceLine { quantity: &quantity, note: &note })?];
    let invoice = make!(Invoice {
        number: std::borrow::Cow::from("7"),
        seller: make!(Seller { ids: &["C-1"][..] }),
        lines: lines.as_slice(),
    })?;
    assert_eq!(
        json(&invoice),
        r#"{"BT-1":"7","BG-4":{"BT-29":[{"value":"C-1"}]},"BG-25":[{"BT-127":"Blue","BT-129":3}]}"#
    );
    let error = make!(InvoiceLine { price: make!(PriceDetails { net: "1,5" }) }).unwrap_err();
    assert_eq!(
        error.to_string(),
        r#"price: net: expected a number such as 12.50 (with a point), found "1,5""#
    );
    Ok(())
}

#[test]
fn a_vec_becomes_a_list_whose_length_is_checked() -> Result<(), Violation> {
    let line = make!(oxygen::Line {
        id: 1,
        quantity: 2,
        unit_code: "H87",
        net_value: "5.00",
        price_details: make!(oxygen::PriceDetails { price_amount: "2.50" })?,
        item: make!(oxygen::Item {
            name: String::from("Paddle"),
            tax_category: make!(oxygen::TaxCategory { id: VatCategory::Standard, percent: 24 })?,
        })?,
    })?;
    assert_eq!(line.id, oxygen::TextOrInteger::Integer(1.into()));
    let address = make!(oxygen::Address { country: "FI" })?;
    let document = |lines: Vec<oxygen::Line>| {
        make!(oxygen::invoice::Document {
            id: "7",
            issue_date: "2026-01-15",
            invoice_type_code: 380,
            currency_code: "EUR",
            seller: make!(oxygen::Seller {
                legal_entity: make!(oxygen::SellerLegalEntity { registration_name: "Kayaks Oy" })?,
                address: address.clone(),
            })?,
            buyer: make!(oxygen::Buyer {
                legal_entity: make!(oxygen::BuyerLegalEntity { registration_name: "Outdoors Oy" })?,
                address: address.clone(),
            })?,
            lines,
            totals: make!(oxygen::Totals {
                total_net_amount: 5,
                total_tax_exclusive_amount: 5,
                total_tax_inclusive_amount: "6.20",
                total_payable_amount: "6.20",
            })?,
        })
    };
    assert_eq!(document(vec![line])?.lines.len(), 1);
    let error = document(Vec::new()).unwrap_err();
    assert_eq!(error.to_string(), "lines: expected at least 1 item(s), found 0");
    Ok(())
}

/// Each of these compiled in a release, because the field decided the value's type.
#[test]
fn a_field_still_gives_its_type_to_an_option_or_a_vec() -> Result<(), Violation> {
    let line = make!(InvoiceLine {
        id: Some("1".into()),
        note: None,
        quantity: Some(2.into()),
        net_amount: Some("3.00".parse()?),
        allowances: vec![],
        charges: Vec::new(),
    })?;
    assert_eq!(line.quantity, Some(Decimal::from(2)));
    make!(DocumentRouting { sender_emails: vec!["A".into()] })?;
    let vat = |category| make!(LineVatInformation { category });
    assert_eq!(vat(VatCategory::Exempt)?.category.as_deref(), Some("E"));
    Ok(())
}
