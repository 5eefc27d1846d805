// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `invoice-post` document, from `schemas/basware/invoice-post.schema.json`.

use termwise_runtime::{mapping, registry, strict};
use termwise_runtime::mapping::{Reader, Writer, has_sign, matches};

use crate::{derivations, terms};
use crate::terms::ids::*;
use super::{read, write};

pub use super::types::{InvoicePostDocument as Document, *};

/// The fields that the format needs and that no business term holds, such as those about sending the document.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Envelope {
    /// The value of clientToken.
    pub client_token: String,
    /// The values of fileRefs\[\].refId, one for each item.
    pub file_refs_ref_id: Vec<String>,
    /// The value of processingPreference.receiveFrom.id.
    pub processing_preference_receive_from_id: Option<String>,
    /// The value of processingPreference.receiveFrom.schemeId.
    pub processing_preference_receive_from_scheme_id: Option<String>,
    /// The value of processingPreference.sendTo.id.
    pub processing_preference_send_to_id: Option<String>,
    /// The value of processingPreference.sendTo.schemeId.
    pub processing_preference_send_to_scheme_id: Option<String>,
}

impl Envelope {
    /// Makes one from its required members.
    pub fn new(client_token: String) -> Self {
        Self {
            client_token,
            file_refs_ref_id: Vec::new(),
            processing_preference_receive_from_id: None,
            processing_preference_receive_from_scheme_id: None,
            processing_preference_send_to_id: None,
            processing_preference_send_to_scheme_id: None,
        }
    }
}

termwise_runtime::made_by_name!(Envelope {
    client_token: required String,
    file_refs_ref_id: repeated Vec<String>,
    processing_preference_receive_from_id: optional String,
    processing_preference_receive_from_scheme_id: optional String,
    processing_preference_send_to_id: optional String,
    processing_preference_send_to_scheme_id: optional String,
});

impl Document {
    /// Moves each value to its business term. The report lists the values that no term holds, and those that were assumed.
    pub fn into_terms(self) -> Result<(terms::Invoice, crate::Report), crate::Error> {
        let mut invoice = terms::Invoice::default();
        let mut r = Reader::new(&[]);
        read::read_invoice_post(&mut r, self, &mut invoice);
        read::complete_invoice_post(&mut r, &mut invoice);
        r.finish(invoice, &read::impacts::INVOICE_POST)
    }

    /// Writes an invoice. The report lists what was lost, derived and assumed. The error lists every missing term.
    pub fn from_terms(
        mut invoice: terms::Invoice,
        envelope: Envelope,
    ) -> Result<(Self, crate::Report), crate::Error> {
        let mut w = Writer::for_json();
        derivations::bt_146_per_unit(&mut invoice, &mut w.deriver);
        derivations::bg_23(&mut invoice, &mut w.deriver);
        derivations::bt_106(&mut invoice, &mut w.deriver);
        derivations::bt_110(&mut invoice, &mut w.deriver);
        derivations::bt_117(&mut invoice, &mut w.deriver);
        {
            let invoice = &invoice;
            if has_sign(BT_106.of(invoice), mapping::Sign::Negative)
                && matches(
                    BT_3.of(invoice),
                    &[
                        "381",
                        "81",
                        "83",
                        "261",
                        "262",
                        "296",
                        "308",
                        "396",
                        "420",
                        "458",
                        "502",
                        "503",
                        "532",
                    ],
                ) && !has_sign(BT_115.of(invoice), mapping::Sign::Negative)
            {
                w.doubt(
                    BT_106,
                    invoice,
                    "Basware does not state the sign of a credit note's amounts, and a negative one may be a debit",
                    Some(crate::Impact::Material),
                );
            }
        }
        {
            let invoice = &invoice;
            if has_sign(BT_115.of(invoice), mapping::Sign::Negative)
                && matches(
                    BT_3.of(invoice),
                    &[
                        "381",
                        "81",
                        "83",
                        "261",
                        "262",
                        "296",
                        "308",
                        "396",
                        "420",
                        "458",
                        "502",
                        "503",
                        "532",
                    ],
                )
            {
                w.doubt(
                    BT_115,
                    invoice,
                    "Basware does not state the sign of a credit note's amounts, and a negative one may be a debit",
                    Some(crate::Impact::Material),
                );
            }
        }
        {
            let invoice = &invoice;
            w.each(
                BG_16,
                invoice,
                |w, payment| {
                    if !matches(XT_21.of(payment), &["ISO", "SPY", "OTHER", "*TEXT*"]) {
                        w.doubt(
                            XT_21,
                            payment,
                            "Basware names only the reference types ISO and SPY",
                            None,
                        );
                    }
                },
            );
        }
        let document = write::write_invoice_post(&mut w, &invoice, &envelope);
        let supplied = [XT_21.id];
        w.read_back(&invoice, document.clone().map(Self::into_terms), &supplied);
        w.finish(invoice, document, &super::TARGET)
    }
}

pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
    name: "invoice-post",
    layout: <Document as strict::Strict>::layout,
    xml: None,
    check: registry::parse_only::<Document>,
    read: Some(|source| source.read(Document::into_terms)),
    write: Some(registry::Writing {
        accepts: |_| true,
        write: |invoice, fills| {
            let envelope = Envelope {
                client_token: fills.required("clientToken", "uuid")?,
                file_refs_ref_id: fills.repeated("fileRefs[].refId")?,
                processing_preference_receive_from_id: fills
                    .optional("processingPreference.receiveFrom.id")?,
                processing_preference_receive_from_scheme_id: fills
                    .optional("processingPreference.receiveFrom.schemeId")?,
                processing_preference_send_to_id: fills
                    .optional("processingPreference.sendTo.id")?,
                processing_preference_send_to_scheme_id: fills
                    .optional("processingPreference.sendTo.schemeId")?,
            };
            Document::from_terms(invoice, envelope).map(registry::output)
        },
        read_back: |output| output.read(Document::into_terms),
    }),
    envelope: &[
        "clientToken",
        "fileRefs[].refId",
        "processingPreference.receiveFrom.id",
        "processingPreference.receiveFrom.schemeId",
        "processingPreference.sendTo.id",
        "processingPreference.sendTo.schemeId",
    ],
    fields: &read::impacts::INVOICE_POST,
};
