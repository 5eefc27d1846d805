// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `invoice-get` document, from `schemas/basware/invoice-get.schema.json`.

use termwise_runtime::{registry, strict};
use termwise_runtime::mapping::Reader;

use crate::terms;
use super::read;

pub use super::types::{InvoiceGetDocument as Document, *};

impl Document {
    /// Moves each value to its business term. The report lists the values that no term holds, and those that were assumed.
    pub fn into_terms(self) -> Result<(terms::Invoice, crate::Report), crate::Error> {
        let mut invoice = terms::Invoice::default();
        let mut r = Reader::new(&[]);
        read::read_invoice_get(&mut r, self, &mut invoice);
        read::complete_invoice_get(&mut r, &mut invoice);
        r.finish(invoice, &read::impacts::INVOICE_GET)
    }
}

pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
    name: "invoice-get",
    layout: <Document as strict::Strict>::layout,
    xml: None,
    check: registry::parse_only::<Document>,
    read: Some(|source| source.read(Document::into_terms)),
    write: None,
    envelope: &[],
    fields: &read::impacts::INVOICE_GET,
};
