// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `invoice` document, from `schemas/maventa/invoice.schema.json`.

use termwise_runtime::{DateTime, mapping, registry, strict};
use termwise_runtime::mapping::{Reader, Writer, has_sign, matches};

use crate::{derivations, terms};
use crate::terms::ids::*;
use super::{read, write};

pub use super::types::{InvoiceDocument as Document, *};

/// The fields that the format needs and that no business term holds, such as those about sending the document.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Envelope {
    /// The value of createdBy.system.name.
    pub created_by_system_name: String,
    /// The value of createdBy.system.timestamp.
    pub created_by_system_timestamp: DateTime,
    /// The value of createdBy.system.version.
    pub created_by_system_version: String,
}

impl Envelope {
    /// Makes one from its required members.
    #[deprecated(
        note = "its arguments can swap unnoticed; use `make!(Envelope { … })`"
    )]
    pub fn new(
        created_by_system_name: String,
        created_by_system_timestamp: DateTime,
        created_by_system_version: String,
    ) -> Self {
        Self {
            created_by_system_name,
            created_by_system_timestamp,
            created_by_system_version,
        }
    }
}

termwise_runtime::made_by_name!(Envelope {
    created_by_system_name: required String,
    created_by_system_timestamp: required DateTime,
    created_by_system_version: required String,
});

impl Document {
    /// Moves each value to its business term. The report lists the values that no term holds, and those that were assumed.
    pub fn into_terms(self) -> Result<(terms::Invoice, crate::Report), crate::Error> {
        let mut invoice = terms::Invoice::default();
        let mut r = Reader::new(&[]);
        read::read_invoice(&mut r, self, &mut invoice);
        read::complete_invoice(&mut r, &mut invoice);
        r.finish(invoice, &read::impacts::INVOICE)
    }

    /// Writes an invoice. The report lists what was lost, derived and assumed. The error lists every missing term.
    pub fn from_terms(
        mut invoice: terms::Invoice,
        envelope: Envelope,
    ) -> Result<(Self, crate::Report), crate::Error> {
        let mut w = Writer::for_json();
        derivations::bg_23(&mut invoice, &mut w.deriver);
        derivations::bt_93(&mut invoice, &mut w.deriver);
        derivations::drop_percentages_without_bt_93(&mut invoice, &mut w.deriver);
        derivations::bt_96(&mut invoice, &mut w.deriver);
        derivations::bt_100(&mut invoice, &mut w.deriver);
        derivations::drop_percentages_without_bt_100(&mut invoice, &mut w.deriver);
        derivations::bt_103(&mut invoice, &mut w.deriver);
        derivations::bt_106(&mut invoice, &mut w.deriver);
        derivations::bt_109(&mut invoice, &mut w.deriver);
        derivations::bt_110(&mut invoice, &mut w.deriver);
        derivations::bt_112(&mut invoice, &mut w.deriver);
        derivations::bt_117(&mut invoice, &mut w.deriver);
        derivations::bt_119(&mut invoice, &mut w.deriver);
        derivations::bt_137(&mut invoice, &mut w.deriver);
        derivations::drop_percentages_without_bt_137(&mut invoice, &mut w.deriver);
        derivations::bt_142(&mut invoice, &mut w.deriver);
        derivations::drop_percentages_without_bt_142(&mut invoice, &mut w.deriver);
        derivations::bt_148(&mut invoice, &mut w.deriver);
        derivations::bt_152(&mut invoice, &mut w.deriver);
        {
            let invoice = &invoice;
            if has_sign(BT_112.of(invoice), mapping::Sign::Negative)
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
                    BT_112,
                    invoice,
                    "Maventa does not state the sign of a credit note's amounts, and a negative one may be a debit",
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
                    "Maventa does not state the sign of a credit note's amounts, and a negative one may be a debit",
                    Some(crate::Impact::Material),
                );
            }
        }
        let document = write::write_invoice(&mut w, &invoice, &envelope);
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
        write: |invoice, fills| {
            let envelope = Envelope {
                created_by_system_name: fills
                    .required("createdBy.system.name", "tool-name")?,
                created_by_system_timestamp: fills
                    .required("createdBy.system.timestamp", "now")?,
                created_by_system_version: fills
                    .required("createdBy.system.version", "tool-version")?,
            };
            Document::from_terms(invoice, envelope).map(registry::output)
        },
        read_back: |output| output.read(Document::into_terms),
    }),
    envelope: &[
        "createdBy.system.name",
        "createdBy.system.timestamp",
        "createdBy.system.version",
    ],
    fields: &read::impacts::INVOICE,
};
