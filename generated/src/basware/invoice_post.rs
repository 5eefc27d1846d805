// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `invoice-post` document, from `schemas/basware/invoice-post.schema.json`.

use termwise_runtime::{registry, strict};
use termwise_runtime::mapping::{Reader, Writer};

use crate::{derivations, terms};
use super::{read, write};

pub use super::types::{InvoicePostDocument as Document, *};

/// What the format needs, and no term holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Envelope {
    /// The value of clientToken.
    pub client_token: String,
    /// The value of processingPreference.sendTo.id.
    pub processing_preference_send_to_id: Option<String>,
    /// The value of processingPreference.sendTo.schemeId.
    pub processing_preference_send_to_scheme_id: Option<String>,
}

impl Envelope {
    /// Makes one from its required fields.
    pub fn new(client_token: String) -> Self {
        Self {
            client_token,
            processing_preference_send_to_id: None,
            processing_preference_send_to_scheme_id: None,
        }
    }
}

impl Document {
    /// Moves each value to its business term. The report lists what has none, and what is assumed.
    pub fn into_terms(self) -> Result<(terms::Invoice, crate::Report), crate::Error> {
        let mut invoice = terms::Invoice::default();
        let mut r = Reader::new(&[]);
        read::read_invoice_post(self, &mut invoice, &mut r);
        r.finish(invoice)
    }

    /// Writes an invoice. The report lists what was lost, derived and assumed; the error, every missing term.
    pub fn from_terms(
        mut invoice: terms::Invoice,
        envelope: Envelope,
    ) -> Result<(Self, crate::Report), crate::Error> {
        let mut w = Writer::default();
        derivations::bt_146_per_unit(&mut invoice, &mut w);
        derivations::bt_110(&mut invoice, &mut w);
        derivations::bt_117(&mut invoice, &mut w);
        let document = write::write_invoice_post(&invoice, &envelope, &mut w);
        w.finish(
            &invoice,
            document,
            &["BT-5", "BT-115", "BG-20", "BG-21", "BG-23", "BG-25"],
            super::why_absent,
        )
    }
}

pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
    name: "invoice-post",
    layout: <Document as strict::Strict>::layout,
    xml: None,
    check: registry::parse_only::<Document>,
    read: Some(|source| source.read(Document::into_terms)),
    write: Some((
        |_| true,
        |invoice, fills| {
            Document::from_terms(
                    invoice,
                    Envelope {
                        client_token: fills.required("clientToken", "uuid")?,
                        processing_preference_send_to_id: fills
                            .optional("processingPreference.sendTo.id")?,
                        processing_preference_send_to_scheme_id: fills
                            .optional("processingPreference.sendTo.schemeId")?,
                    },
                )
                .map(registry::output)
        },
    )),
    envelope: &[
        "clientToken",
        "processingPreference.sendTo.id",
        "processingPreference.sendTo.schemeId",
    ],
};
