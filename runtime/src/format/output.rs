//! A written document, before it is bytes.

use std::fmt;

use crate::{Error, Problem, Report, strict::Strict, xml};

type Serializing = dyn Fn(&mut Vec<u8>, bool) -> serde_json::Result<()> + Send;

/// A document that is ready to be written out.
pub struct Output {
    serialize: Box<Serializing>,
    pub(super) xml: Option<&'static xml::Syntax>,
}

/// Wraps a generated document and its report.
pub fn output<T: Strict + Send + 'static>((document, report): (T, Report)) -> (Output, Report) {
    let serialize = move |out: &mut Vec<u8>, indented| match indented {
        true => serde_json::to_writer_pretty(out, &document),
        false => serde_json::to_writer(out, &document),
    };
    (Output { serialize: Box::new(serialize), xml: None }, report)
}

impl Output {
    /// The document in UTF-8, indented, with a final newline.
    pub fn to_indented(&self) -> Result<Vec<u8>, Error> {
        self.bytes(true)
    }

    /// The document in UTF-8. JSON is on one line; XML is indented all the same.
    pub fn to_compact(&self) -> Result<Vec<u8>, Error> {
        self.bytes(false)
    }

    fn bytes(&self, indented: bool) -> Result<Vec<u8>, Error> {
        let mut json = Vec::new();
        (self.serialize)(&mut json, indented && self.xml.is_none()).map_err(Problem::invalid)?;
        if let Some(syntax) = self.xml {
            let json = std::str::from_utf8(&json).map_err(Problem::invalid)?;
            return xml::from_json_text(json, syntax).map(String::into_bytes);
        }
        json.extend(indented.then_some(b'\n'));
        Ok(json)
    }
}

impl fmt::Debug for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Output").finish_non_exhaustive()
    }
}
