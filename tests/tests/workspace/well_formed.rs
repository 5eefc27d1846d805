//! How reading and checking treat XML that is not well-formed. Each single fault is tested beside
//! `xml::scan`, in the runtime.

use termwise_generated::{ReadOptions, formats};
use termwise_rules::check_document;

use crate::support::{invoice, read, write};

fn ubl() -> String {
    write("ubl", invoice("invoice")).unwrap().0
}

#[test]
fn reading_goes_on_only_where_the_meaning_is_plain() {
    for name in ["ubl", "cii"] {
        let text = write(name, invoice("one-rate")).unwrap().0;
        let format = formats::find(name).unwrap();
        for faulty in [format!("\n\n{text}"), format!("{text}<!-- a -- b -->")] {
            assert_eq!(read(name, &faulty).unwrap().0, read(name, &text).unwrap().0);
            assert!(check_document(format, &faulty, ReadOptions::default(), None).is_err());
        }
        assert!(read(name, &text.replacen("</", "]]></", 1)).is_err());
    }
}

#[test]
fn a_namespace_is_compared_after_its_references_are_resolved() {
    let escaped = ubl().replace("\"urn:oasis:", "\"urn&#58;oasis&#x3A;");
    assert_ne!(escaped, ubl());
    assert_eq!(read("ubl", &escaped).unwrap().0, invoice("invoice"));
}
