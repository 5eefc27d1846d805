// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! Every format by name, for programs that choose one at run time.

use termwise_runtime::{Error, Format, Report, registry};
use termwise_runtime::registry::{Kind, Writing, output, parse_only};
use termwise_runtime::strict::Strict;

use crate::terms::Invoice;

/// The formats that are compiled in.
pub static FORMATS: &[&Format<Invoice>] = &[
    #[cfg(feature = "basware")]
    &crate::basware::FORMAT,
    #[cfg(feature = "bpc")]
    &crate::bpc::FORMAT,
    #[cfg(feature = "cii")]
    &crate::cii::FORMAT,
    #[cfg(feature = "maventa")]
    &crate::maventa::FORMAT,
    #[cfg(feature = "oxygen")]
    &crate::oxygen::FORMAT,
    #[cfg(feature = "ubl")]
    &crate::ubl::FORMAT,
    &TERMS,
];

/// The format with this name.
pub fn find(name: &str) -> Option<&'static Format<Invoice>> {
    FORMATS.iter().copied().find(|format| format.name() == name)
}

/// Detects the format of `text` from its root element or top-level members. If it cannot, the error says why.
pub fn detect(text: &str) -> Result<&'static Format<Invoice>, Error> {
    registry::detect(FORMATS, text)
}

static TERMS: Format<Invoice> = Format {
    name: "terms",
    kinds: &[
        Kind {
            name: "invoice",
            layout: Invoice::layout,
            xml: None,
            check: parse_only::<Invoice>,
            read: Some(|source| source.parse()),
            write: Some(Writing {
                accepts: |_| true,
                write: |invoice, _| Ok(output((invoice, Report::default()))),
                read_back: |output| {
                    output.read(|invoice| Ok((invoice, Report::default())))
                },
            }),
            envelope: &[],
            fields: &termwise_runtime::impact::Fields::NONE,
        },
    ],
    hints: &[],
    mapped: &[],
    rules: |_, _| {},
};
