// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `invoice` document, from `schemas/oxygen/invoice.schema.json`.

use termwise_runtime::{registry, strict};
use termwise_runtime::mapping::{Reader, Writer};

use crate::{derivations, terms};
use super::{read, write};

pub use super::types::{InvoiceDocument as Document, *};

/// The fields that the format needs and that no business term holds, such as those about sending the document.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Envelope {}

impl Envelope {
    /// Makes one without members.
    pub fn new() -> Self {
        Self::default()
    }
}

termwise_runtime::made_by_name!(Envelope {
});

impl Document {
    /// Moves each value to its business term. The report lists the values that no term holds, and those that were assumed.
    pub fn into_terms(self) -> Result<(terms::Invoice, crate::Report), crate::Error> {
        let mut invoice = terms::Invoice::default();
        let mut r = Reader::new(&[]);
        read::read_invoice(&mut r, self, &mut invoice);
        r.finish(invoice, &read::impacts::INVOICE)
    }

    /// Writes an invoice. The report lists what was lost, derived and assumed. The error lists every missing term.
    pub fn from_terms(
        mut invoice: terms::Invoice,
        _: Envelope,
    ) -> Result<(Self, crate::Report), crate::Error> {
        let mut w = Writer::for_json();
        derivations::bt_106(&mut invoice, &mut w.deriver);
        derivations::bt_109(&mut invoice, &mut w.deriver);
        derivations::bt_112(&mut invoice, &mut w.deriver);
        let document = write::write_invoice(&mut w, &invoice);
        w.finish(invoice, document, &super::TARGET)
    }
}

pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
    name: "invoice",
    layout: <Document as strict::Strict>::layout,
    xml: None,
    check: registry::parse_only::<Document>,
    read: Some(|source| source.read(Document::into_terms)),
    write: Some(registry::Writing {
        accepts: |_| true,
        write: |invoice, _| {
            let envelope = Envelope {};
            Document::from_terms(invoice, envelope).map(registry::output)
        },
        read_back: |output| output.read(Document::into_terms),
    }),
    envelope: &[],
    fields: &read::impacts::INVOICE,
};
