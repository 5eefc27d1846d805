// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `invoice-get` document, from `schemas/basware/invoice-get.schema.json`.

use termwise_runtime::{Error, Report};
use termwise_runtime::mapping::Reader;
use termwise_runtime::registry::{Kind, parse_only};
use termwise_runtime::strict::Strict;

use crate::terms;
use super::read;

pub use super::types::{InvoiceGetDocument as Document, *};

impl Document {
    /// Moves each value to its business term. The report lists what has none, and what is assumed.
    pub fn into_terms(self) -> Result<(terms::Invoice, Report), Error> {
        let mut invoice = terms::Invoice::default();
        let mut r = Reader::new(&[]);
        read::read_invoice_get(self, &mut invoice, &mut r);
        r.finish(invoice)
    }
}

pub(super) const KIND: Kind<terms::Invoice> = Kind {
    name: "invoice-get",
    layout: Document::layout,
    xml: None,
    check: parse_only::<Document>,
    read: Some(|source| source.read(Document::into_terms)),
    write: None,
    envelope: &[],
};
