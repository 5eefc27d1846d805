//! Detects the input's file type, and refuses a file that holds several documents.

use serde_json::value::RawValue;

use super::InputError;

/// Each kind of archive, with the bytes that mark it.
const ARCHIVES: [(&str, &[u8]); 8] = [
    ("ZIP archive", b"PK\x03\x04"),
    ("ZIP archive", b"PK\x05\x06"),
    ("gzip archive", b"\x1f\x8b"),
    ("bzip2 archive", b"BZh"),
    ("xz archive", b"\xfd7zXZ\0"),
    ("Zstandard archive", b"\x28\xb5\x2f\xfd"),
    ("7z archive", b"7z\xbc\xaf\x27\x1c"),
    ("RAR archive", b"Rar!\x1a\x07"),
];

/// The file types that can hold a single document.
pub(super) enum Container {
    Text,
    Pdf,
}

pub(super) fn of(bytes: &[u8]) -> Result<Container, InputError> {
    let has =
        |offset: usize, mark: &[u8]| bytes.get(offset..).is_some_and(|rest| rest.starts_with(mark));
    if let Some((kind, _)) = ARCHIVES.iter().find(|(_, mark)| has(0, mark)) {
        return Err(InputError::Archive(kind));
    }
    if has(257, b"ustar\0") || has(257, b"ustar  \0") {
        return Err(InputError::Archive("tar archive"));
    }
    // A PDF's header may follow other bytes, but not the start of XML or JSON.
    let start = &bytes[..bytes.len().min(1024)];
    let header = start.windows(5).position(|five| five == b"%PDF-");
    match header.filter(|at| !start[..*at].iter().any(|byte| b"<{".contains(byte))) {
        Some(at) if has_second_pdf(&bytes[at..]) => {
            Err(InputError::SeveralDocuments("PDFs that are joined end to end"))
        }
        Some(_) if !ends_as_pdf(bytes) => Err(InputError::PdfDamaged(
            "it does not end in %%EOF, so it is cut short, or something else follows it".to_owned(),
        )),
        Some(_) => Ok(Container::Pdf),
        None => Ok(Container::Text),
    }
}

/// A PDF that is cut within its last revision would otherwise be read as the revision before.
fn ends_as_pdf(bytes: &[u8]) -> bool {
    let end =
        bytes.iter().rposition(|byte| !byte.is_ascii_whitespace() && !matches!(byte, 0 | 0x1a));
    end.is_some_and(|end| bytes[..=end].ends_with(b"%%EOF"))
}

/// Whether a header follows the end of a PDF. One within a stream is that of an attached file.
fn has_second_pdf(bytes: &[u8]) -> bool {
    let (mut open_streams, mut has_ended) = (0_usize, false);
    for (at, byte) in bytes.iter().enumerate() {
        let (before, rest) = bytes.split_at(at);
        match byte {
            b's' if rest.starts_with(b"stream") && before.ends_with(b"end") => {
                open_streams = open_streams.saturating_sub(1);
            }
            b's' if rest.starts_with(b"stream") && before.trim_ascii_end().ends_with(b">>") => {
                open_streams += 1
            }
            b'%' if open_streams == 0 && rest.starts_with(b"%%EOF") => has_ended = true,
            b'%' if open_streams == 0 && has_ended && rest.starts_with(b"%PDF-") => return true,
            _ => {}
        }
    }
    false
}

/// Refuses JSON Lines, and an array of documents. A format that `is_named` may have an array for its root.
pub(super) fn check_is_single(text: &str, is_named: bool) -> Result<(), InputError> {
    let text = text.trim();
    if !is_named && text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{')) {
        return Err(InputError::SeveralDocuments("a JSON array"));
    }
    // The full scan runs only if the end of an object is followed by the start of another.
    let may_be_lines = text.starts_with('{')
        && text.match_indices("\n{").any(|(at, _)| text[..at].trim_end().ends_with('}'));
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
    if may_be_lines && matches!((values.next(), values.next()), (Some(Ok(_)), Some(Ok(_)))) {
        return Err(InputError::SeveralDocuments("JSON Lines"));
    }
    Ok(())
}
