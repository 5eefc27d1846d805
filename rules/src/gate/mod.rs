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
    let conversion = judge::Conversion { options, from, to, text: &text, supplies: &supplies };
    let judged = conversion.run().map_err(|error| match conversion.lack_of_lines(&error) {
        Some(cause) => Refusal::Input(cause),
        None => Refusal::Document(conversion.advise(error)),
    })?;
    let assessment = Assessment {
        from: from.name(),
        profile: judged.profile,
        unchecked_specification: judged.unchecked_specification,
        report: judged.report,
        findings: judged.findings,
        warnings: [warnings, judged.warnings].concat(),
    };
    Denied::check_assessment::<M>(assessment, judged.unexplained, options)
        .map(|assessment| Converted { bytes: judged.bytes, assessment })
        .map_err(Refusal::Denied)
}
