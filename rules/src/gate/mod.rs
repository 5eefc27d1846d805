//! The gate: one call that converts a document, and refuses it if its meaning would change.
//!
//! ```
//! use termwise_generated::formats::FORMATS;
//! use termwise_rules::gate::{self, Options, Refusal};
//!
//! let input = br#"{"BT-1": "7", "BT-5": "EUR"}"#;
//! match gate::convert(FORMATS, input, &Options::to("ubl")) {
//!     Ok(converted) => println!("{}", String::from_utf8_lossy(&converted.bytes)),
//!     Err(Refusal::Denied(denied)) => eprintln!("a person must decide: {denied}"),
//!     Err(other) => eprintln!("it cannot be converted: {other}"),
//! }
//! ```

mod accept;
mod aspect;
mod blame;
mod change;
mod fill;
mod input;
mod judge;
mod merge;
mod options;
mod outcome;
mod seller;
mod unknown;

#[doc(hidden)]
pub use accept::names;
#[doc(hidden)]
pub use aspect::titles;
#[doc(hidden)]
pub use blame::caused_by;
pub use change::Change;
#[doc(hidden)]
pub use change::{changes, grouped, shortened};
#[doc(hidden)]
pub use fill::check_filled;
pub use input::{InputError, Warning};
#[doc(hidden)]
pub use input::{Opened, Reading, is_encoding, open};
pub use options::{Deny, Options, OptionsError};
pub use outcome::{Assessment, Converted, Denied, Refusal};
use termwise_runtime::{Format, model::Model};

/// Converts one document, and judges the result.
///
/// `formats` is `formats::FORMATS` of a generated crate. The call decodes `input`, tells its format,
/// reads it, writes the target, gives each lost value its impact, and checks the result by the
/// business rules. With the default options, it returns a document only if no material value is
/// lost and no rule is broken.
pub fn convert<M: Model>(
    formats: &[&'static Format<M>],
    input: &[u8],
    options: &Options,
) -> Result<Converted, Refusal> {
    let to = options.target(formats)?;
    let supplies = options.supplies::<M>()?;
    let Opened { text, format: from, warnings } = open(formats, input, &options.reading)?;
    run(&judge::Conversion { options, from, to, text: &text, supplies: &supplies }, warnings)
}

/// As [`convert`], for an invoice that is a value. The report's paths point into its `terms` form.
///
/// The options for reading a file do not apply: `from`, `lenient`, `encoding` and `max_size`.
pub fn convert_invoice<M: Model>(
    formats: &[&'static Format<M>],
    invoice: &M,
    options: &Options,
) -> Result<Converted, Refusal> {
    let to = options.target(formats)?;
    let supplies = options.supplies::<M>()?;
    // A conversion reads its source again where it must explain a refusal, so it needs a text.
    let from = options::find(formats, "terms")?;
    let bytes = from.write(invoice.clone(), &[])?.0.to_compact()?;
    let text = String::from_utf8_lossy(&bytes);
    run(&judge::Conversion { options, from, to, text: &text, supplies: &supplies }, Vec::new())
}

/// Runs a conversion, and refuses what its options deny. `warnings` are those about its input.
fn run<M: Model>(
    conversion: &judge::Conversion<'_, M>,
    warnings: Vec<Warning>,
) -> Result<Converted, Refusal> {
    let judged = conversion.run().map_err(|error| match conversion.lack_of_lines(&error) {
        Some(cause) => Refusal::Input(cause),
        None => Refusal::Document(conversion.advise(error)),
    })?;
    let assessment = Assessment {
        from: conversion.from.name(),
        profile: judged.profile,
        unchecked_specification: judged.unchecked_specification,
        report: judged.report,
        findings: judged.findings,
        warnings: [warnings, judged.warnings].concat(),
    };
    Denied::check_assessment::<M>(assessment, judged.unexplained, conversion.options)
        .map(|assessment| Converted { bytes: judged.bytes, assessment })
        .map_err(Refusal::Denied)
}
