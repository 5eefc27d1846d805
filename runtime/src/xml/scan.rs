//! A document's elements one by one, for a reader that judges XML as it is written.

use super::{
    Syntax,
    events::{Element, Events, Node},
};
use crate::{Entry, Error, Report, read::without_bom};

/// What a scan meets.
#[derive(Debug)]
pub enum Piece<'a> {
    /// The start of an element.
    Start(&'a Element<'a>),
    /// Some of its text.
    Text(&'a str),
    /// Its end.
    End,
}

/// Tells of the root and all within it, and returns which of `syntaxes` it is in. Offsets count
/// from after a byte-order mark. It refuses all XML that is not well-formed, also where
/// [`from_xml`](super::from_xml) would go on.
pub fn scan(
    text: &str,
    syntaxes: &[&Syntax],
    mut tell: impl FnMut(Piece<'_>),
) -> Result<usize, Error> {
    super::choose(without_bom(text), syntaxes)?;
    let mut events = Events::strict(without_bom(text));
    let (kind, root) = events.find_root(syntaxes, |events, _| events.skip())?;
    tell(Piece::Start(&root));
    let mut depth = 1;
    loop {
        match events.next()? {
            Node::Eof => return Ok(kind),
            _ if depth == 0 => {}
            Node::Start(element) => {
                depth += 1;
                tell(Piece::Start(&element));
            }
            Node::Text(text) => tell(Piece::Text(&text)),
            Node::End => {
                depth -= 1;
                tell(Piece::End);
            }
        }
    }
}

/// The report of values, each with its pointer, that a schema has no place for.
pub fn passed_over(values: Vec<(String, String)>) -> Report {
    let entry = |(path, value)| Entry::lost(None, path, value, super::read::OUTSIDE);
    Report { entries: values.into_iter().map(entry).collect(), ..Report::default() }
}

/// The error for a text whose offsets do not fit in 32 bits.
pub fn too_long() -> Error {
    crate::Problem::invalid("XML of 4 GiB or more cannot be checked").into()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The error of a scan, as `check` makes it, of a document whose root is `a`.
    fn refusal(text: &str) -> Option<String> {
        let syntax = Syntax { root: ("", "a"), prefixes: &[], wrappers: &[] };
        scan(text, &[&syntax], |_| {}).err().map(|error| error.to_string())
    }

    #[test]
    fn each_fault_is_refused_at_its_place() {
        let cases = [
            ("<a><!-- b -- c --></a>", 11, "`--` is not allowed"),
            ("<a><!-- b ---></a>", 11, "`--` is not allowed"),
            ("<a><!--\u{1}--></a>", 4, "U+0001"),
            ("<a>b]]></a>", 5, "`]]>` is not allowed"),
            ("<a>&#1;</a>", 4, "U+0001"),
            ("<a>&#xD800;</a>", 4, "invalid character reference"),
            ("<a>&#xFFFF;</a>", 4, "U+FFFF"),
            ("<a b='<'/>", 7, "has `<` in its value"),
            ("<a b='&'/>", 4, "no valid reference"),
            ("<a b='1'c='2'/>", 9, "expected a space"),
            ("<a b/>", 4, "a value in quotes"),
            ("<a b=1/>", 4, "a value in quotes"),
            ("<a b='1' b='1'/>", 10, "is repeated"),
            ("<a xmlns:p='u' xmlns:q='u' p:b='' q:b=''/>", 35, "is repeated"),
            ("<a 1b=''/>", 4, "not a valid XML name"),
            ("<a><1b/></a>", 5, "not a valid XML name"),
            ("<a><b:c:d/></a>", 5, "not a valid XML name"),
            ("<a><:b/></a>", 5, "not a valid XML name"),
            ("<a>< b/></a>", 5, "expected a name"),
            ("<a><p:b/></a>", 4, "`p` is not declared"),
            ("<a p:b=''/>", 4, "`p` is not declared"),
            ("<a><b xmlns:p='u'/><p:b/></a>", 20, "`p` is not declared"),
            ("<a xmlns:p=''/>", 4, "empty namespace"),
            ("<a xmlns:xml='u'/>", 4, "is reserved"),
            ("<a xmlns='http://www.w3.org/2000/xmlns/'/>", 4, "is reserved"),
            ("<a xmlns:p='&#1;'/>", 1, "U+0001"),
            ("<a/>b", 5, "outside any element"),
            ("<a/>\u{a0}", 5, "outside any element"),
            ("<a/>&#32;", 5, "outside any element"),
            ("<a/><![CDATA[]]>", 5, "outside any element"),
            ("<a/><a/>", 5, "a second root"),
            (" <?xml version='1.0'?><a/>", 2, "must come first"),
            ("<?xml version='1.0'?><?xml version='1.0'?><a/>", 22, "only at the very start"),
            ("<a><?xml version='1.0'?></a>", 4, "only at the very start"),
            ("<?xml encoding='UTF-8'?><a/>", 1, "must start with version"),
            ("<?xml version='2.0'?><a/>", 7, "such as 1.0"),
            ("<?xml version='1.0' encoding=''?><a/>", 21, "such as UTF-8"),
            ("<?xml version='1.0' standalone='1'?><a/>", 21, "yes or no"),
            ("<?xml version='1.0' standalone='no' encoding='UTF-8'?><a/>", 37, "in that order"),
            ("<?XML version='1.0'?><a/>", 3, "is reserved"),
            ("<a><?b:c?></a>", 6, "not a valid XML name"),
        ];
        for (text, column, cause) in cases {
            let error = refusal(text).unwrap_or_default();
            let place = format!("line 1, column {column}: ");
            assert!(error.starts_with(&place) && error.contains(cause), "{text}: {error}");
        }
    }

    #[test]
    fn unusual_but_well_formed_xml_is_accepted() {
        for text in [
            "\u{feff}<?xml version = '1.0' encoding='utf-8' standalone='yes' ?>\r\n<a/>\n",
            "<?xml-stylesheet href='b'?><!----><a><!-- - --></a ><?b?><!-- c -->",
            "<a\tb = '\">' c=\"']]>\"\n>]]&gt; ]] > <![CDATA[<]]]]></a>",
            "<a xmlns='' xml:lang='fi' xmlns:p='u' p:b='' b='' xmlnsx=''><p:määrä-1._/></a>",
            "<a xmlns:xml='http://www.w3.org/XML/1998/namespace'/>",
        ] {
            assert_eq!(refusal(text), None, "{text}");
        }
    }

    #[test]
    fn attributes_and_namespace_declarations_have_limits() {
        let with = |name: &str, count: usize| {
            let attributes: Vec<_> = (0..count).map(|index| format!("{name}{index}='u'")).collect();
            refusal(&format!("<a {}/>", attributes.join(" ")))
        };
        assert_eq!((with("b", 256), with("xmlns:p", 128)), (None, None));
        assert!(with("b", 257).unwrap().contains("limit of 256 attributes"));
        assert!(with("xmlns:p", 129).unwrap().contains("limit of 128 namespace declarations"));
        assert_eq!(refusal(&format!("<a>{}</a>", "<b xmlns='u'/>".repeat(200))), None);
    }
}
