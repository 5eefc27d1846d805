//! Holds a converted document of any generated type, and serializes it as JSON or XML.

use std::{any::Any, fmt};

use crate::{Error, Problem, Report, strict::Strict, xml};

/// A document of any generated type.
trait Written: Any + Send + Sync {
    fn write(&self, out: &mut Vec<u8>, indented: bool) -> serde_json::Result<()>;
}

impl<T: Strict + Send + Sync + 'static> Written for T {
    fn write(&self, out: &mut Vec<u8>, indented: bool) -> serde_json::Result<()> {
        if indented {
            serde_json::to_writer_pretty(out, self)
        } else {
            serde_json::to_writer(out, self)
        }
    }
}

/// A document that is ready to be written out.
pub struct Output {
    document: Box<dyn Written>,
    /// The name of its kind of document.
    pub(super) kind: &'static str,
    pub(super) xml: Option<&'static xml::Syntax>,
}

/// Wraps a generated document and its report.
pub fn output<T: Strict + Send + Sync + 'static>(
    (document, report): (T, Report),
) -> (Output, Report) {
    (Output { document: Box::new(document), kind: "", xml: None }, report)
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

    /// Maps the document, which is a `T`, to an invoice.
    #[doc(hidden)]
    pub fn read<T: 'static, M>(
        self,
        into_terms: fn(T) -> Result<(M, Report), Error>,
    ) -> Result<(M, Report), Error> {
        let document: Box<dyn Any> = self.document;
        into_terms(
            *document
                .downcast()
                .map_err(|_| Problem::invalid("the document is of another format"))?,
        )
    }

    fn bytes(&self, indented: bool) -> Result<Vec<u8>, Error> {
        let mut json = Vec::with_capacity(16 << 10);
        self.document.write(&mut json, indented && self.xml.is_none()).map_err(Problem::invalid)?;
        if let Some(syntax) = self.xml {
            let json = std::str::from_utf8(&json).map_err(Problem::invalid)?;
            return xml::from_json_text(json, syntax).map(String::into_bytes);
        }
        if indented {
            json.push(b'\n');
        }
        Ok(json)
    }
}

impl fmt::Debug for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Output").finish_non_exhaustive()
    }
}
