//! The invoice that is attached to a Factur-X or ZUGFeRD PDF.

use std::{collections::HashSet, panic};

use lopdf::{DecompressError, Dictionary, Document, LoadOptions, Object, Stream};

/// The names that the standards give the attachment. One of these is taken before any other.
const USUAL_NAMES: [&str; 3] = ["factur-x.xml", "zugferd-invoice.xml", "xrechnung.xml"];

/// Why a PDF gives no invoice.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("the PDF has no invoice attached, so it is neither Factur-X nor ZUGFeRD")]
    NoInvoice,
    #[error("the PDF has several invoices attached ({0}); take out the one that is meant")]
    Several(String),
    #[error("the PDF is encrypted")]
    Encrypted,
    #[error("the PDF is damaged: {0}")]
    Damaged(String),
    #[error("what the PDF holds unpacks to more than the size limit; raise that with --max-size")]
    TooLarge,
}

impl From<lopdf::Error> for Refusal {
    fn from(error: lopdf::Error) -> Self {
        match error {
            lopdf::Error::Decompress(DecompressError::MemoryLimitExceeded { .. }) => Self::TooLarge,
            lopdf::Error::Decryption(_)
            | lopdf::Error::InvalidPassword
            | lopdf::Error::UnsupportedSecurityHandler(_) => Self::Encrypted,
            other => Self::Damaged(other.to_string()),
        }
    }
}

/// Whether a file is a PDF. Its header may follow other bytes, but not the start of XML or JSON.
pub fn is_pdf(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(1024)];
    let header = start.windows(5).position(|five| five == b"%PDF-");
    header.is_some_and(|at| !start[..at].iter().any(|byte| b"<{".contains(byte)))
}

/// The attachment that is the invoice. `limit` is for all attachments together, once unpacked.
pub fn invoice(
    pdf: &[u8],
    limit: u64,
    is_invoice: impl Fn(&[u8]) -> bool,
) -> Result<Vec<u8>, Refusal> {
    let mut left = usize::try_from(limit).unwrap_or(usize::MAX);
    let document = load(pdf, left)?;
    let (usual, others): (Vec<_>, Vec<_>) = attachments(&document)?
        .into_iter()
        .partition(|(name, _)| USUAL_NAMES.contains(&name.to_lowercase().as_str()));
    let is_usual = !usual.is_empty();
    let mut invoices = Vec::<(String, Vec<u8>)>::new();
    for (name, stream) in if is_usual { usual } else { others } {
        let stream =
            stream.ok_or_else(|| Refusal::Damaged(format!("the content of {name} is missing")))?;
        let content = stream.get_plain_content_with_limit(left)?;
        left = left.checked_sub(content.len()).ok_or(Refusal::TooLarge)?;
        if is_usual && content.is_empty() {
            return Err(Refusal::Damaged(format!("{name} cannot be unpacked")));
        }
        if (is_usual || is_invoice(&content)) && invoices.iter().all(|(_, other)| *other != content)
        {
            invoices.push((name, content));
        }
    }
    if invoices.len() > 1 {
        return Err(Refusal::Several(
            invoices.into_iter().map(|(name, _)| name).collect::<Vec<_>>().join(", "),
        ));
    }
    invoices.pop().map(|(_, content)| content).ok_or(Refusal::NoInvoice)
}

fn load(pdf: &[u8], limit: usize) -> Result<Document, Refusal> {
    let options = || LoadOptions { max_decompressed_size: Some(limit), ..LoadOptions::default() };
    // One bad file must not end a batch, whatever the parser makes of it.
    let loaded = panic::catch_unwind(|| Document::load_mem_with_options(pdf, options()));
    let document = loaded.map_err(|_| Refusal::Damaged("it cannot be parsed".to_owned()))??;
    if document.is_encrypted() || document.was_encrypted() {
        Err(Refusal::Encrypted)
    } else {
        Ok(document)
    }
}

/// The name and the content of each attached file that the document's catalogue leads to.
fn attachments(document: &Document) -> Result<Vec<(String, Option<&Stream>)>, Refusal> {
    let catalogue =
        document.catalog().map_err(|_| Refusal::Damaged("its catalogue is missing".to_owned()))?;
    let mut waiting: Vec<_> = catalogue.iter().map(|(_, value)| value).collect();
    let (mut seen, mut found) = (HashSet::new(), Vec::new());
    while let Some(object) = waiting.pop() {
        match object {
            Object::Reference(id) if seen.insert(*id) => waiting.extend(document.objects.get(id)),
            Object::Array(items) => waiting.extend(items),
            Object::Dictionary(file) if file.has(b"EF") => {
                let (name, stream) = (name_of(document, file), content_of(document, file));
                // The list of names and that of associated files may each have their own entry for it.
                let is_same = |(_, other): &(String, Option<&Stream>)| {
                    stream.zip(*other).is_some_and(|(a, b)| std::ptr::eq(a, b))
                };
                if !found.iter().any(is_same) {
                    found.push((name, stream));
                }
            }
            Object::Dictionary(members) => waiting.extend(members.iter().map(|(_, value)| value)),
            _ => {}
        }
    }
    found.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(found)
}

fn name_of(document: &Document, file: &Dictionary) -> String {
    let under = |key| lopdf::decode_text_string(file.get_deref(key, document).ok()?).ok();
    under(b"UF".as_slice()).or_else(|| under(b"F")).unwrap_or_else(|| "an attachment".to_owned())
}

fn content_of<'a>(document: &'a Document, file: &'a Dictionary) -> Option<&'a Stream> {
    let embedded = file.get_deref(b"EF", document).ok()?.as_dict().ok()?;
    [b"F".as_slice(), b"UF"]
        .into_iter()
        .find_map(|key| embedded.get_deref(key, document).ok()?.as_stream().ok())
}
