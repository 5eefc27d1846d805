//! Extracts the invoice that is attached to a Factur-X or ZUGFeRD PDF.

use std::{cell::Cell, collections::HashSet, panic};

use lopdf::{DecompressError, Dictionary, Document, LoadOptions, Object, ObjectId, Stream};

use super::{InputError, unpack, xref};

/// The names that the standards give the attachment. One of these is taken before any other.
const USUAL_NAMES: [&str; 3] = ["factur-x.xml", "zugferd-invoice.xml", "xrechnung.xml"];

/// What an attachment is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    Invoice,
    /// An invoice of ZUGFeRD 1. A PDF may carry one for older readers, beside its real invoice.
    OldInvoice,
    Other,
}

/// Converts an error of lopdf. A `From` impl would make lopdf part of this crate's public API.
pub(super) fn refusal(error: lopdf::Error) -> InputError {
    match error {
        lopdf::Error::Decompress(DecompressError::MemoryLimitExceeded { .. }) => {
            InputError::PdfTooLarge
        }
        lopdf::Error::Decryption(_)
        | lopdf::Error::InvalidPassword
        | lopdf::Error::UnsupportedSecurityHandler(_) => InputError::PdfEncrypted,
        other => InputError::PdfDamaged(other.to_string()),
    }
}

/// The attachment that is the invoice. `limit` is for all attachments together, once unpacked.
pub(super) fn invoice(
    pdf: &[u8],
    limit: u64,
    classify: impl Fn(&[u8]) -> Content,
) -> Result<Vec<u8>, InputError> {
    let mut left = usize::try_from(limit).unwrap_or(usize::MAX);
    let document = load(pdf, left)?;
    let (usual, others): (Vec<_>, Vec<_>) = attachments(&document)?
        .into_iter()
        .partition(|(name, _)| USUAL_NAMES.contains(&name.to_lowercase().as_str()));
    let is_usual = !usual.is_empty();
    let mut invoices = Vec::<(String, Content, Vec<u8>)>::new();
    for (name, stream) in if is_usual { usual } else { others } {
        let stream = stream
            .ok_or_else(|| InputError::PdfDamaged(format!("the content of {name} is missing")))?;
        let bytes = unpack::verified_content(&document, &name, stream, left)?;
        left = left.checked_sub(bytes.len()).ok_or(InputError::PdfTooLarge)?;
        if is_usual && bytes.is_empty() {
            return Err(InputError::PdfDamaged(format!("{name} cannot be unpacked")));
        }
        let content = classify(&bytes);
        if (is_usual || content != Content::Other)
            && invoices.iter().all(|(.., other)| *other != bytes)
        {
            invoices.push((name, content, bytes));
        }
    }
    if invoices.iter().any(|(_, content, _)| *content == Content::Invoice) {
        invoices.retain(|(_, content, _)| *content != Content::OldInvoice);
    }
    if invoices.len() > 1 {
        return Err(InputError::PdfWithSeveralInvoices(
            invoices.into_iter().map(|(name, ..)| name).collect(),
        ));
    }
    invoices.pop().map(|(.., bytes)| bytes).ok_or(InputError::PdfWithoutInvoice)
}

thread_local! {
    /// The bytes that the object streams of the PDF being loaded may still unpack to, or `None`
    /// once they are past the limit. lopdf's filter is a plain function, which holds no state.
    static ROOM: Cell<Option<usize>> = const { Cell::new(Some(usize::MAX)) };
}

/// Counts an object stream against [`ROOM`]. Once that is used up, it drops every object.
fn keep_within_room(id: ObjectId, object: &mut Object) -> Option<(ObjectId, Object)> {
    let room = ROOM.get()?;
    if let Object::Stream(stream) = &*object
        && stream.dict.has_type(b"ObjStm")
    {
        ROOM.set(match stream.get_plain_content_with_limit(room).map_err(refusal) {
            Ok(content) => room.checked_sub(content.len()),
            Err(InputError::PdfTooLarge) => None,
            Err(_) => Some(room),
        });
    }
    ROOM.get().map(|_| (id, object.clone()))
}

fn load(pdf: &[u8], limit: usize) -> Result<Document, InputError> {
    let options = || LoadOptions {
        max_decompressed_size: Some(limit / xref::most_streams(pdf)),
        filter: Some(keep_within_room),
        ..LoadOptions::default()
    };
    ROOM.set(Some(limit));
    // One bad file must not end a batch, whatever the parser makes of it.
    let loaded = panic::catch_unwind(|| Document::load_mem_with_options(pdf, options()));
    if ROOM.get().is_none() {
        return Err(InputError::PdfTooLarge);
    }
    let document = loaded
        .map_err(|_| InputError::PdfDamaged("it cannot be parsed".to_owned()))?
        .map_err(refusal)?;
    if document.is_encrypted() || document.was_encrypted() {
        Err(InputError::PdfEncrypted)
    } else {
        Ok(document)
    }
}

/// The name and the content of each attached file that the document's catalogue leads to.
fn attachments(document: &Document) -> Result<Vec<(String, Option<&Stream>)>, InputError> {
    let catalogue = document
        .catalog()
        .map_err(|_| InputError::PdfDamaged("its catalogue is missing".to_owned()))?;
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
