//! Invoices that other converters get wrong.

use termwise_generated::{
    EntryKind::{Assumed, Derived, Lost},
    terms::Invoice,
};

use crate::support::{invoice, invoice_with, listed, read, terms, through, write};

const VENDORS: [&str; 4] = ["maventa", "basware", "oxygen", "ubl"];

fn line(quantity: &str, price: &str, amount: &str, rate: &str) -> String {
    format!(
        r#"{{"BT-126": "1", "BT-129": {quantity}, "BT-130": "C62", "BT-131": {amount}, "BG-29": {price}, "BG-30": {{"BT-151": "S", "BT-152": {rate}}}, "BG-31": {{"BT-153": "Rope"}}}}"#
    )
}

fn with_line(quantity: &str, price: &str, amount: &str) -> Invoice {
    invoice_with(&format!(r#"{{"BG-25": [{}]}}"#, line(quantity, price, amount, "25.5")))
}

/// The UBL of an invoice, without indentation or prefixes.
fn ubl(invoice: Invoice) -> String {
    write("ubl", invoice)
        .unwrap()
        .0
        .lines()
        .map(str::trim)
        .collect::<String>()
        .replace("cac:", "")
        .replace("cbc:", "")
}

/// The invoice with one rate, written as `format`, edited, and read.
fn edited(
    format: &str,
    old: &str,
    new: &str,
) -> Result<(Invoice, termwise_generated::Report), termwise_generated::Error> {
    let text = write(format, invoice("one-rate")).unwrap().0;
    assert!(text.contains(old), "{text}");
    read(format, &text.replacen(old, new, 1))
}

#[test]
fn derived_totals_are_exact() {
    let lines = line("1", r#"{"BT-146": 135.27}"#, "135.27", "10");
    let invoice = invoice_with(&format!(
        r#"{{"BG-25": [{lines}], "BG-21": [{{"BT-99": 5.99, "BT-102": "S", "BT-103": 10}}], "BG-22": {{"BT-115": 1}}}}"#
    ));
    assert_eq!(listed(&write("maventa", invoice).unwrap().1, Derived, "BT-109"), ["141.26"]);
}

#[test]
fn derived_tax_is_rounded_once_on_the_base() {
    let lines = [(); 3].map(|()| line("1", r#"{"BT-146": 10.10}"#, "10.10", "15")).join(",");
    let report = write(
        "ubl",
        invoice_with(&format!(
            r#"{{"BG-25": [{lines}], "BG-23": null, "BG-22": {{"BT-115": 34.85}}}}"#
        )),
    )
    .unwrap()
    .1;
    assert_eq!(
        ["BT-116", "BT-117", "BT-112"].map(|term| listed(&report, Derived, term)),
        [["30.30"], ["4.55"], ["34.85"]]
    );
}

#[test]
fn nothing_is_derived_from_an_absent_amount() {
    let mut invoice = invoice_with(r#"{"BG-22": {"BT-110": 306.00, "BT-115": 1506.00}}"#);
    invoice.lines.push(terms(r#"{"BG-25": [{}]}"#).lines.remove(0));
    assert!(
        write("maventa", invoice)
            .unwrap_err()
            .problems()
            .iter()
            .any(|problem| problem.term == Some("BT-106"))
    );
}

#[test]
fn a_sum_that_overflows_is_an_error() {
    let lines = [(); 2].map(|()| line("1", r#"{"BT-146": 1}"#, &"9".repeat(28), "0")).join(",");
    let error =
        write("ubl", invoice_with(&format!(r#"{{"BG-25": [{lines}], "BG-22": {{"BT-115": 1}}}}"#)))
            .unwrap_err();
    assert!(
        error.to_string().contains("BT-106: the sum of BT-131 is past the limit of 28 digits"),
        "{error}"
    );
}

#[test]
fn stated_values_are_never_rounded_or_recomputed() {
    for format in VENDORS.into_iter().chain(["bpc"]) {
        for (quantity, price, amount) in
            [("1.2345", "0.2185", "0.27"), ("1951593", "0.000005", "10.69")]
        {
            let line =
                &through(format, with_line(quantity, &format!(r#"{{"BT-146": {price}}}"#), amount))
                    .lines[0];
            assert_eq!(
                [line.quantity, line.price().net, line.net_amount]
                    .map(|value| value.unwrap().to_string()),
                [quantity, price, amount]
            );
        }
    }
}

#[test]
fn a_price_for_many_units_becomes_a_unit_price_or_none() {
    let per = |base| {
        with_line(
            "300",
            &format!(r#"{{"BT-146": 2.00, "BT-148": 3.00, "BT-149": {base}}}"#),
            "6.00",
        )
    };
    assert_eq!(listed(&write("basware", per(100)).unwrap().1, Derived, "BT-146"), ["0.02"]);
    assert_eq!(through("basware", per(100)).lines[0].price().net.unwrap().to_string(), "0.02");
    assert_eq!(listed(&write("basware", per(3)).unwrap().1, Lost, "BT-146"), ["2.00"]);
    assert_eq!(listed(&write("basware", per(100)).unwrap().1, Lost, "BT-148"), ["3.00"]);
    assert_eq!(through("basware", per(3)).lines[0].price().net, None);
}

#[test]
fn a_percentage_is_a_fraction_only_in_basware() {
    assert!(ubl(invoice("invoice")).contains("<MultiplierFactorNumeric>10<"));
    let (text, report) = write("basware", invoice("invoice")).unwrap();
    assert!(text.contains("\"multiplierFactorNumeric\": 0.10"));
    assert_eq!(listed(&report, Assumed, "BT-94"), ["10"]);
    assert_eq!(
        read("basware", &text).unwrap().0.allowances[0].percentage.unwrap().to_string(),
        "10"
    );
}

#[test]
fn a_credit_note_keeps_its_sign_due_date_and_project() {
    let mut note = invoice("credit-note");
    note.totals_mut().due = "-0.50".parse().ok();
    VENDORS.into_iter().for_each(|format| {
        assert_eq!(through(format, note.clone()).totals().due.unwrap().to_string(), "-0.50")
    });
    let xml = ubl(note.clone());
    assert_eq!(xml.matches("</PaymentMeansCode><PaymentDueDate>2026-02-14<").count(), 1);
    assert!(
        xml.contains("<AdditionalDocumentReference><ID>Spring fleet</ID><DocumentTypeCode>50<")
    );
    assert_eq!(through("ubl", note.clone()), note);
}

#[test]
fn a_notes_subject_is_its_prefix_in_ubl() {
    let notes = invoice_with(
        r#"{"BG-1": [{"BT-21": "AAI", "BT-22": "Hi"}, {"BT-22": "See #12 and #13"}, {"BT-22": "\u002312 and #13"}]}"#,
    );
    assert!(ubl(notes.clone()).contains("<Note>#AAI#Hi</Note><Note>See #12 and #13</Note>"));
    assert_eq!(through("ubl", notes.clone()).notes, notes.notes);
}

#[test]
fn a_sepa_identifier_is_the_creditors() {
    let id = r#"<cac:PartyIdentification><cbc:ID schemeID="SEPA">FI00ZZZ1</cbc:ID></cac:PartyIdentification>"#;
    for (old, new) in [
        ("<cac:Party>", format!("<cac:Party>{id}")),
        ("<cac:PaymentMeans>", format!("<cac:PayeeParty>{id}</cac:PayeeParty><cac:PaymentMeans>")),
    ] {
        let invoice = edited("ubl", old, &new).unwrap().0;
        assert_eq!(invoice.payments[0].direct_debit().creditor_id.as_deref(), Some("FI00ZZZ1"));
        assert!(invoice.seller().ids.is_empty() && invoice.payee().id.is_none());
        VENDORS.into_iter().for_each(|format| {
            assert_eq!(through(format, invoice.clone()).payments, invoice.payments)
        });
    }
}

#[test]
fn no_scheme_is_made_up() {
    let mut invoice = invoice("one-rate");
    invoice.buyer_mut().id = Some("C-1001".to_owned().into());
    VENDORS.into_iter().chain(["bpc"]).for_each(|format| {
        assert_eq!(through(format, invoice.clone()).buyer().id, invoice.buyer().id)
    });
}

#[test]
fn a_tax_number_under_another_scheme_is_no_vat_number() {
    for (format, old, new) in [
        ("ubl", ">VAT<", ">FC<"),
        ("maventa", "\"VAT\"", "\"FC\""),
        ("basware", "\"VAT\"", "\"FC\""),
        ("oxygen", "\"VAT\"", "\"FC\""),
    ] {
        let invoice = edited(format, old, new).unwrap().0;
        assert_eq!(
            (&invoice.seller().vat_id, invoice.seller().tax_registration_id.as_deref()),
            (&None, Some("FI00000019")),
            "{format}"
        );
    }
}

#[test]
fn each_payment_keeps_its_own_details() {
    let invoice = invoice_with(
        r#"{"BG-16": [{"BT-81": "58", "BG-17": {"BT-84": "A", "BT-86": "BICA"}}, {"BT-81": "70", "BG-17": {"BT-84": "B", "BT-86": "BICB"}},
            {"BT-81": "59", "BG-19": {"BT-89": "M", "BT-90": "C", "BT-91": "D"}}]}"#,
    );
    ["maventa", "oxygen", "ubl"].into_iter().for_each(|format| {
        assert_eq!(through(format, invoice.clone()).payments, invoice.payments, "{format}")
    });
    assert_eq!(listed(&write("basware", invoice).unwrap().1, Lost, "BT-81"), ["\"70\"", "\"59\""]);
}

#[test]
fn the_payment_means_text_stands_once_in_ubl() {
    let mut invoice = invoice("invoice");
    invoice
        .payments
        .iter_mut()
        .for_each(|payment| payment.means_text = Some("Transfer".to_owned()));
    assert_eq!(ubl(invoice.clone()).matches("name=\"Transfer\"").count(), 1);
    assert!(write("ubl", invoice).unwrap().1.is_empty());
}

#[test]
fn tax_totals_are_chosen_by_currency() {
    let text = write("ubl", invoice_with(r#"{"BT-5": "GBP", "BT-6": "EUR"}"#)).unwrap().0;
    let first = r#"<cac:TaxTotal><cbc:TaxAmount currencyID="EUR">350.00</cbc:TaxAmount></cac:TaxTotal><cac:TaxTotal>"#;
    let totals = read("ubl", &text.replace("<cac:TaxTotal>", first)).unwrap().0.totals.unwrap();
    assert_eq!(
        [totals.vat, totals.vat_in_vat_currency].map(|amount| amount.unwrap().to_string()),
        ["306.00", "350.00"]
    );
}

#[test]
fn one_currency_has_one_tax_total() {
    let mut invoice = invoice_with(r#"{"BT-6": "EUR"}"#);
    assert_eq!(through("ubl", invoice.clone()), invoice);
    invoice.totals_mut().vat_in_vat_currency = invoice.totals().vat;
    assert_eq!(ubl(invoice).matches("<TaxTotal>").count(), 1);
}

#[test]
fn a_malformed_or_missing_number_is_never_zero() {
    assert!(
        edited("ubl", ">2<", ">7,5<")
            .unwrap_err()
            .to_string()
            .contains("expected a number such as 12.50, found \"7,5\"")
    );
    let invoice =
        edited("ubl", r#"<cbc:PriceAmount currencyID="EUR">600.00</cbc:PriceAmount>"#, "")
            .unwrap()
            .0;
    assert_eq!(invoice.lines[0].price().net, None);
}

#[test]
fn what_cannot_be_carried_is_refused_by_name() {
    for (format, old, new, cause) in [
        ("basware", "2026-01-15", "2026-02-31", "BT-2: the day 2026-02-31 does not exist"),
        ("basware", "\"Invoice\"", "\"PaymentReceipt\"", "`PaymentReceipt` cannot be converted"),
        (
            "basware",
            "\"currencyId\": \"EUR\"",
            "\"currencyId\": \"SEK\"",
            "BT-5: this field must repeat the term's value, but it has `SEK`",
        ),
        (
            "basware",
            "\"documentLines\"",
            "\"allowanceCharges\": [{\"amount\": 1}], \"documentLines\"",
            "must not be dropped",
        ),
    ] {
        let error = edited(format, old, new).unwrap_err().to_string();
        assert!(error.starts_with("line ") && error.contains(cause), "{error}");
    }
}

#[test]
fn a_date_is_the_one_at_its_own_offset() {
    let (invoice, report) =
        edited("bpc", "2026-01-15T12:00:00Z", "2026-01-15T23:30:00-05:00").unwrap();
    assert_eq!(invoice.issue_date.unwrap().to_string(), "2026-01-15");
    assert_eq!(listed(&report, Lost, "BT-2"), ["\"2026-01-15T23:30:00-05:00\""]);
}

#[test]
fn an_optional_part_that_cannot_be_completed_is_reported_lost() {
    let (text, report) =
        write("maventa", invoice_with(r#"{"BG-14": {"BT-73": "2026-01-01"}}"#)).unwrap();
    assert!(!text.contains("invoicePeriod"));
    assert!(
        report
            .entries()
            .iter()
            .any(|entry| entry.term == Some("BT-73")
                && entry.reason.ends_with("together with BT-74"))
    );
}
