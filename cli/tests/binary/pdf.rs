//! Factur-X: small PDFs, sound and damaged.

use lopdf::{Document, Object, Stream, dictionary};

use crate::support::{Folder, invoice_as, run};

fn document(attachments: &[(&str, &str)]) -> Document {
    let mut document = Document::with_version("1.7");
    let mut names = Vec::new();
    for (name, content) in attachments {
        let mut stream =
            Stream::new(dictionary! { "Type" => "EmbeddedFile" }, content.as_bytes().to_vec());
        stream.compress().unwrap();
        let file = dictionary! { "F" => Object::string_literal(*name), "EF" => dictionary! { "F" => document.add_object(stream) } };
        names.extend([Object::string_literal(*name), document.add_object(file).into()]);
    }
    // A tree of names that is its own child must not be followed for ever.
    let tree = document.new_object_id();
    document.set_object(tree, dictionary! { "Names" => names, "Kids" => vec![tree.into()] });
    let root = document.add_object(
        dictionary! { "Type" => "Catalog", "Names" => dictionary! { "EmbeddedFiles" => tree } },
    );
    document.trailer.set("Root", root);
    document
}

fn bytes(mut document: Document) -> Vec<u8> {
    let mut bytes = Vec::new();
    document.save_to(&mut bytes).unwrap();
    bytes
}

fn pdf(attachments: &[(&str, &str)]) -> Vec<u8> {
    bytes(document(attachments))
}

#[test]
fn the_invoice_is_read_under_any_name_and_in_a_folder() {
    let (cii, folder) = (invoice_as("cii"), Folder::new());
    let terms = run("convert --to terms", &cii).done().stdout;
    for name in ["factur-x.xml", "ZUGFeRD-invoice.xml", "rechnung 7.xml"] {
        let file = pdf(&[("hours.xml", "<hours/>"), (name, &cii)]);
        assert_eq!(run("convert --to terms", &file).done().stdout, terms);
        folder.put(&format!("inbox/{name}.PDF"), file);
    }
    assert!(folder.run("check inbox", "").done().stderr.contains("3 files: 3 valid"));
}

#[test]
fn each_kind_of_unusable_pdf_says_just_that() {
    let cii = invoice_as("cii");
    let mut encrypted = document(&[("factur-x.xml", &cii)]);
    let key = || Object::string_literal(vec![7; 32]);
    let handler = encrypted.add_object(dictionary! { "Filter" => "Standard", "V" => 1, "R" => 2, "O" => key(), "U" => key(), "P" => -4 });
    encrypted.trailer.set("Encrypt", handler);
    encrypted.trailer.set("ID", vec![key(), key()]);
    let first = "<CrossIndustryDocument xmlns=\"urn:ferd:CrossIndustryDocument:invoice:1p0\"/>";
    for (file, message) in [
        (pdf(&[("hours.csv", "1,2")]), "no invoice attached"),
        (
            pdf(&[("a.xml", &cii), ("b.xml", &invoice_as("ubl"))]),
            "several invoices attached (a.xml, b.xml)",
        ),
        (bytes(encrypted), "is encrypted"),
        (pdf(&[("factur-x.xml", &cii)])[..400].to_vec(), "is damaged"),
        (pdf(&[("ZUGFeRD-invoice.xml", first)]), "ZUGFeRD 1"),
        (pdf(&[("factur-x.xml", &" ".repeat(1 << 20))]), "unpacks to more than the size limit"),
        (pdf(&[("factur-x.xml", &cii.replacen("<rsm:", "<!DOCTYPE a><rsm:", 1))]), "DOCTYPE"),
    ] {
        run("check --max-size 64KiB", file).refused(1, &[message]);
    }
}

#[test]
fn no_damage_makes_the_program_panic() {
    let (sound, folder, mut rng) =
        (pdf(&[("factur-x.xml", &invoice_as("cii"))]), Folder::new(), fastrand::Rng::with_seed(14));
    for number in 0..200 {
        let mut file = sound.clone();
        (0..3).for_each(|_| file[rng.usize(8..sound.len())] = rng.u8(..));
        folder.put(&format!("inbox/{number}.pdf"), file);
    }
    let ran = folder.run("check inbox", "");
    assert!(
        ran.code == Some(1) && ran.stderr.contains("200 files") && !ran.stderr.contains("panicked"),
        "{}",
        ran.stderr
    );
}

/// A PDF whose one attachment has been changed by `damage`.
fn with_stream(cii: &str, damage: impl Fn(&mut Stream)) -> Vec<u8> {
    let mut document = document(&[("factur-x.xml", cii)]);
    document.objects.values_mut().filter_map(|object| object.as_stream_mut().ok()).for_each(damage);
    bytes(document)
}

#[test]
fn an_attachment_must_pass_its_checksums() {
    let cii = invoice_as("cii");
    let last_byte = with_stream(&cii, |stream| *stream.content.last_mut().unwrap() ^= 1);
    let cut = with_stream(&cii, |stream| {
        stream.set_content(stream.content[..stream.content.len() - 4].to_vec())
    });
    let stated = with_stream(&cii, |stream| {
        stream
            .dict
            .set("Params", dictionary! { "CheckSum" => Object::string_literal(vec![7; 16]) });
    });
    for file in [last_byte, cut, stated] {
        run("convert --to ubl", file).refused(1, &["is damaged", "checksum"]);
    }
}

#[test]
fn two_pdfs_end_to_end_are_refused_and_an_attached_pdf_is_not() {
    let (cii, other) = (invoice_as("cii"), pdf(&[("hours.csv", "1,2")]));
    let one = pdf(&[("factur-x.xml", &cii)]);
    run("convert --to ubl", [&one[..], b"\n", &one].concat())
        .refused(1, &["several invoices", "joined"]);
    run("convert --to ubl", [&one[..], b"\n", cii.as_bytes()].concat())
        .refused(1, &["is damaged", "%%EOF"]);
    let mut outer = document(&[("factur-x.xml", &cii)]);
    outer.add_object(Stream::new(dictionary! {}, [&other[..], &other].concat()));
    run("convert --to ubl", bytes(outer)).done();
}

#[test]
fn an_invoice_of_zugferd_1_beside_the_real_one_is_passed_over() {
    let old = "<CrossIndustryDocument xmlns=\"urn:ferd:CrossIndustryDocument:invoice:1p0\"/>";
    run("check", pdf(&[("ZUGFeRD-invoice.xml", old), ("factur-x.xml", &invoice_as("cii"))])).done();
}

/// A stream of 20 KiB of zeros, compressed.
fn zeros(dictionary: lopdf::Dictionary) -> Stream {
    let mut stream = Stream::new(dictionary, vec![0; 20 << 10]);
    stream.compress().unwrap();
    stream
}

#[test]
fn object_streams_are_limited_together() {
    let cii = invoice_as("cii");
    let with_streams = |count: usize| {
        let mut document = document(&[("factur-x.xml", &cii)]);
        for _ in 0..count {
            document.add_object(zeros(dictionary! { "Type" => "ObjStX", "N" => 0, "First" => 0 }));
        }
        // lopdf does not save a stream of the type `ObjStm`, so the type is corrected afterwards.
        let mut file = bytes(document);
        while let Some(at) = file.windows(6).position(|name| name == b"ObjStX") {
            file[at + 5] = b'm';
        }
        file
    };
    run("check --max-size 64KiB", with_streams(2)).done();
    run("check --max-size 64KiB", with_streams(4)).refused(1, &["more than the size limit"]);
}

#[test]
fn cross_reference_streams_are_limited_together() {
    let packed = zeros(dictionary! {}).content;
    let with_sections = |count: usize| {
        let (mut file, mut start, mut previous) = (b"%PDF-1.7\n".to_vec(), 0, String::new());
        for number in 1..=count {
            start = file.len();
            let keys = format!("/Type/XRef/Size 1/W[1 4 2]/Filter/FlateDecode{previous}");
            let head = format!("{number} 0 obj\n<<{keys}/Length {}>>\nstream\n", packed.len());
            file.extend([head.as_bytes(), &packed[..], &b"\nendstream\nendobj\n"[..]].concat());
            previous = format!("/Prev {start}");
        }
        [file, format!("startxref\n{start}\n%%EOF\n").into_bytes()].concat()
    };
    // The file has nothing else, so a file that is loaded is refused for that.
    run("check --max-size 64KiB", with_sections(2)).refused(1, &["catalogue is missing"]);
    run("check --max-size 64KiB", with_sections(4)).refused(1, &["more than the size limit"]);
}
