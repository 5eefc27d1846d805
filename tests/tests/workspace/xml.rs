//! The XML layer.

use termwise_generated::{EntryKind, ubl};

use crate::support::{invoice, invoice_with, lines, listed, read, through, write};

fn text() -> String {
    write("ubl", invoice("invoice")).unwrap().0
}

#[test]
fn namespaces_count_by_uri() {
    let renamed = text().replace("cbc:", "b:").replace("xmlns:cbc", "xmlns:b");
    assert_eq!(read("ubl", &renamed).unwrap().0, invoice("invoice"));
    let (foreign, report) =
        read("ubl", &text().replacen("<cbc:ID>", "<cbc:ID xmlns:cbc=\"urn:other\">", 1)).unwrap();
    assert_eq!((foreign.number, report.entries()[0].value.as_str()), (None, Some("2026-0042")));
}

#[test]
fn what_is_outside_the_standard_is_lost_value_by_value() {
    let sub_line = r#"<cac:SubInvoiceLine><cbc:ID>1.1</cbc:ID><cbc:Note a="b">x</cbc:Note><cbc:Note>y</cbc:Note></cac:SubInvoiceLine></cac:InvoiceLine>"#;
    let extended = text().replacen("</cac:InvoiceLine>", sub_line, 1).replacen(
        "<cbc:DueDate>",
        "<cbc:ID schemeID=\"s\">again</cbc:ID><cbc:DueDate>",
        1,
    );
    let (read, report) = read("ubl", &extended).unwrap();
    assert_eq!(read, invoice("invoice"));
    insta::assert_snapshot!(lines(&report));
}

#[test]
fn a_category_of_another_tax_is_no_vat_category() {
    let (invoice, report) = read("ubl", &text().replace(">VAT<", ">GST<")).unwrap();
    assert_eq!(
        (&invoice.lines[0].vat().category, &invoice.vat_breakdown[0].category),
        (&None, &None)
    );
    assert!(
        lines(&report)
            .contains("/cac:InvoiceLine/0/cac:Item/cac:ClassifiedTaxCategory/cbc:ID = \"S\"")
    );
}

#[test]
fn a_peppol_envelope_is_unwrapped() {
    for format in ["ubl", "cii"] {
        let bare = write(format, invoice("invoice")).unwrap().0;
        let body = bare.split_once('\n').unwrap().1.to_owned();
        let header = "<StandardBusinessDocumentHeader><HeaderVersion>1.0</HeaderVersion></StandardBusinessDocumentHeader>";
        let wrapped = format!(
            r#"<StandardBusinessDocument xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader">{header}{body}</StandardBusinessDocument>"#
        );
        let (expected, before) = read(format, &bare).unwrap();
        let (found, report) = read(format, &wrapped).unwrap();
        assert_eq!((found, report.entries().len()), (expected, before.entries().len() + 1));
    }
}

#[test]
fn the_specification_defaults_and_is_reported() {
    let report = write("ubl", invoice_with(r#"{"BG-2": null}"#)).unwrap().1;
    assert_eq!(listed(&report, EntryKind::Assumed, "BT-24"), ["\"urn:cen.eu:en16931:2017\""]);
}

#[test]
fn text_is_escaped_and_comes_back() {
    let invoice = invoice_with(
        r#"{"BT-10": " <a> & ]]> \r\n", "BG-16": [{"BT-81": "1", "BT-82": "\"q\"\t\n"}]}"#,
    );
    assert_eq!(through("ubl", invoice.clone()), invoice);
    let error = write("ubl", invoice_with(r#"{"BT-10": "a\u0001"}"#)).unwrap_err();
    assert_eq!(error.to_string(), "/BT-10: BT-10: XML cannot hold the character U+0001");
}

#[test]
fn xml_schemas_other_forms_of_values_are_read() {
    let spelled = text()
        .replace(">1646.42<", "> +01646.42\n<")
        .replace(">false<", ">0<")
        .replace(">PO-7731<", "><![CDATA[PO]]><!-- c -->&#45;7731<");
    assert_eq!(read("ubl", &spelled).unwrap().0, invoice("invoice"));
    let (document, _) = ubl::invoice::Document::from_xml(&spelled).unwrap();
    assert_eq!(document.to_xml().unwrap(), text());
}

#[test]
fn bad_xml_is_refused_with_its_line() {
    let deep = format!("{}<cbc:DueDate>", "<a>".repeat(200));
    let errors = [
        ("<Invoice", "<!DOCTYPE a [<!ENTITY b \"c\">]><Invoice"),
        ("<cbc:DueDate>", &deep),
        ("2026-02-14", "14.02.2026"),
        ("2026-02-14", "2026-02-30"),
        (">45.00<", ">4.5e1<"),
        ("Invoice-2", "Order-2"),
        ("</cbc:DueDate>", "</cbc:Due>"),
        ("PO-7731", "&nbsp;"),
        ("</Invoice>", ""),
        ("</Invoice>", "</Invoice><Invoice/>"),
    ];
    insta::assert_snapshot!(
        errors
            .map(|(old, new)| read("ubl", &text().replacen(old, new, 1)).unwrap_err().to_string())
            .join("\n")
    );
}
