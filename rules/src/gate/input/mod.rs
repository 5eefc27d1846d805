//! Turns a file's bytes into the text of one document, and detects its format.

mod container;
mod encoding;
#[cfg(feature = "pdf")]
mod pdf;
#[cfg(feature = "pdf")]
mod unpack;
#[cfg(feature = "pdf")]
mod xref;

use std::borrow::Cow;

use container::Container;
use encoding::Encoding;
pub use encoding::is_encoding;
use termwise_runtime::{Format, ReadOptions, model::Model, registry};

use super::{OptionsError, Refusal, options::find};

/// How input is read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// The name of its format, unless that is to be detected.
    pub from: Option<String>,
    /// The name of its encoding, unless the document is to say.
    pub encoding: Option<String>,
    /// The most bytes that it may have.
    pub max_size: u64,
    /// Whether it is read leniently.
    pub options: ReadOptions,
}

impl Default for Reading {
    fn default() -> Self {
        Self { from: None, encoding: None, max_size: 256 << 20, options: ReadOptions::default() }
    }
}

impl Reading {
    pub(super) fn named_format<M: Model>(
        &self,
        formats: &[&'static Format<M>],
    ) -> Result<Option<&'static Format<M>>, OptionsError> {
        self.from.as_ref().map(|name| find(formats, name)).transpose()
    }

    pub(super) fn named_encoding(&self) -> Result<Option<Encoding>, OptionsError> {
        let find = |name: &String| {
            Encoding::named(name).ok_or_else(|| OptionsError::UnknownEncoding(name.clone()))
        };
        self.encoding.as_ref().map(find).transpose()
    }
}

/// Why bytes are not one whole document in a known encoding and format.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InputError {
    /// The input has more bytes than this limit.
    #[error("it is larger than the size limit of {}; raise that with --max-size", size(*.0))]
    TooLarge(u64),
    /// The input is an archive of this kind, such as `ZIP archive`.
    #[error("it is a {0}, and termwise takes one invoice for each file; unpack it first")]
    Archive(&'static str),
    /// The input holds several documents, in the way that this says.
    #[error("it holds several invoices, as {0}; termwise takes one invoice for each file")]
    SeveralDocuments(&'static str),
    /// The bytes are not text in the encoding that they are said to have. This says where.
    #[error("{0}")]
    Encoding(String),
    /// The format cannot be detected, for this cause.
    #[error("{0}; name it with --from")]
    UnknownFormat(String),
    /// The document is ZUGFeRD 1.
    #[error(
        "this is ZUGFeRD 1, which is older than EN 16931 and is not read; ask for ZUGFeRD 2 or Factur-X"
    )]
    Zugferd1,
    /// The input is a PDF, and the crate was built without its feature `pdf`.
    #[error("it is a PDF; to read those, enable the feature `pdf` of termwise-rules")]
    PdfNotEnabled,
    /// The PDF has no invoice attached.
    #[error("the PDF has no invoice attached, so it is neither Factur-X nor ZUGFeRD")]
    PdfWithoutInvoice,
    /// The PDF has several invoices attached, under these names.
    #[error("the PDF has several invoices attached ({}); extract the one that you want", .0.join(", "))]
    PdfWithSeveralInvoices(Vec<String>),
    /// The PDF is encrypted.
    #[error("the PDF is encrypted")]
    PdfEncrypted,
    /// The PDF is damaged, in this way.
    #[error("the PDF is damaged: {0}")]
    PdfDamaged(String),
    /// What the PDF holds is past the size limit, once it is unpacked.
    #[error("what the PDF holds unpacks to more than the size limit; raise that with --max-size")]
    PdfTooLarge,
    /// The target needs lines, and the document is of a profile that has none.
    #[error(
        "it is of Factur-X's profile MINIMUM or BASIC WL, which have no lines, and the target needs them; ask its sender for a full invoice"
    )]
    WithoutLines,
    /// The target needs lines, and the document has none that counts towards its totals.
    #[error(
        "it has no line that counts towards its totals, and the target needs one; a line marked GROUP or INFORMATION does not count"
    )]
    WithoutCountedLines,
}

fn size(bytes: u64) -> String {
    if bytes > 0 && bytes.is_multiple_of(1 << 20) {
        format!("{} MiB", bytes >> 20)
    } else {
        format!("{bytes} bytes")
    }
}

/// Something that is suspect about the input, and does not stop its conversion.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Warning {
    /// The text declares this encoding, but its bytes are valid UTF-8, which is seldom by chance.
    #[error(
        "it declares the encoding {0} and is read as that, but it looks like UTF-8; if letters come out wrong, as in `MeiÃŸel`, use --encoding utf-8"
    )]
    LooksLikeUtf8(String),
    /// Something of the terms to fill from was not used. This says what, and why.
    #[error("--fill-from does not supply {0}")]
    NotFilled(String),
}

/// The text of one document. Of a PDF, it is that of the invoice attached.
#[derive(Debug)]
pub struct Opened<'a, M: 'static> {
    /// The text, without a byte-order mark.
    pub text: Cow<'a, str>,
    /// Its format.
    pub format: &'static Format<M>,
    /// What is suspect about it.
    pub warnings: Vec<Warning>,
}

/// Checks that `input` is one whole document, decodes it, and tells its format.
pub fn open<'a, M: Model>(
    formats: &[&'static Format<M>],
    input: &'a [u8],
    reading: &Reading,
) -> Result<Opened<'a, M>, Refusal> {
    let (named, encoding) = (reading.named_format(formats)?, reading.named_encoding()?);
    if input.len() as u64 > reading.max_size {
        return Err(InputError::TooLarge(reading.max_size).into());
    }
    let (text, warning) = match container::of(input)? {
        Container::Text => encoding::decode(input, encoding)?,
        Container::Pdf => {
            let attached = attached_invoice(formats, input, reading.max_size, encoding)?;
            let (text, warning) = encoding::decode(&attached, encoding)?;
            (text.into_owned().into(), warning)
        }
    };
    if is_zugferd_1(&text) && registry::detect(formats, &text).is_err() {
        return Err(InputError::Zugferd1.into());
    }
    container::check_is_single(&text, named.is_some())?;
    let format = match named {
        Some(format) => format,
        None => registry::detect(formats, &text).map_err(|error| match error.problems() {
            [unsure] if unsure.position.is_none() => {
                InputError::UnknownFormat(unsure.to_string()).into()
            }
            _ => Refusal::Document(error),
        })?,
    };
    Ok(Opened { text, format, warnings: Vec::from_iter(warning) })
}

#[cfg(feature = "pdf")]
fn attached_invoice<M: Model>(
    formats: &[&'static Format<M>],
    input: &[u8],
    limit: u64,
    encoding: Option<Encoding>,
) -> Result<Vec<u8>, InputError> {
    pdf::invoice(input, limit, |attached| {
        let (text, _) = encoding::decode(attached, encoding).unwrap_or_default();
        if registry::detect(formats, &text).is_ok_and(|format| format.extension() == "xml") {
            pdf::Content::Invoice
        } else if is_zugferd_1(&text) {
            pdf::Content::OldInvoice
        } else {
            pdf::Content::Other
        }
    })
}

#[cfg(not(feature = "pdf"))]
fn attached_invoice<M>(
    _: &[&Format<M>],
    _: &[u8],
    _: u64,
    _: Option<Encoding>,
) -> Result<Vec<u8>, InputError> {
    Err(InputError::PdfNotEnabled)
}

/// Whether XML has the namespace of ZUGFeRD 1, or of its release candidate, near its start.
fn is_zugferd_1(text: &str) -> bool {
    let start = &text[..text.floor_char_boundary(16 << 10)];
    start.trim_start().starts_with('<')
        && ["urn:ferd:", "standard:CBFBUY:5"].iter().any(|namespace| start.contains(namespace))
}
