//! Input is whole before it is read: one invoice for each file, in the encoding that it states.

use crate::support::{edited, invoice_as, run};

fn in_envelope(header: &str, documents: &[&str]) -> String {
    let bodies: String = documents.iter().map(|text| text.split_once("?>").unwrap().1).collect();
    let namespace = "http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader";
    format!(
        "<StandardBusinessDocument xmlns=\"{namespace}\"><StandardBusinessDocumentHeader>{header}</StandardBusinessDocumentHeader>{bodies}</StandardBusinessDocument>"
    )
}

#[test]
fn an_envelope_holds_one_invoice_for_the_receiver_that_it_names() {
    let (ubl, cii) = (invoice_as("ubl"), invoice_as("cii"));
    for (second, command) in
        [(&ubl, "convert --to cii"), (&ubl, "check --from ubl"), (&cii, "convert --to cii")]
    {
        run(command, in_envelope("", &[&ubl, second])).refused(1, &["line ", "several documents"]);
    }
    let sent_to = |address: &str| {
        let header = format!(
            "<Receiver><Identifier Authority=\"iso6523-actorid-upis\">{address}</Identifier></Receiver>"
        );
        run("convert --to cii --deny material", in_envelope(&header, &[&ubl]))
    };
    sent_to("0216:003700000027").done();
    sent_to("0216:003700000035").refused(1, &["003700000035"]);
}

#[test]
fn an_archive_or_a_list_of_invoices_is_refused_as_what_it_is() {
    let line = invoice_as("oxygen").replace('\n', "");
    let tar = [vec![b'a'; 257], b"ustar\0".to_vec(), vec![0; 249], b"%PDF-1.7".to_vec()].concat();
    for (file, kind) in [
        (b"PK\x03\x04....a.pdf%PDF-1.7".to_vec(), "ZIP archive"),
        (b"\x1f\x8b\x08\0".to_vec(), "gzip archive"),
        (tar, "tar archive"),
        (format!("{line}\n{line}\n").into(), "JSON Lines"),
        (format!("[{line}, {line}]").into(), "a JSON array"),
    ] {
        run("convert --to ubl", file).refused(1, &[kind, "one invoice for each file"]);
    }
}

#[test]
fn a_false_declaration_of_the_encoding_is_refused_or_warned_of() {
    let declared = |name: &str| edited(&invoice_as("ubl"), &[("UTF-8", name)]);
    run("convert --to cii", declared("US-ASCII")).refused(1, &["line ", "0xC3", "US-ASCII"]);
    assert!(
        run("convert --to cii --encoding utf-8", declared("US-ASCII"))
            .done()
            .stdout
            .contains("Mäkelä")
    );
    for command in ["convert --to cii", "check"] {
        assert!(run(command, declared("ISO-8859-1")).done().stderr.contains("looks like UTF-8"));
    }
    let latin: Vec<_> = declared("ISO-8859-1").chars().map(|letter| letter as u8).collect();
    let ran = run("convert --to cii", latin).done();
    assert!(ran.stdout.contains("Mäkelä") && !ran.stderr.contains("UTF-8"), "{}", ran.stderr);
}
