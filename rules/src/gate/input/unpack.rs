//! Unpacks a PDF's attached file, and verifies it. lopdf only logs a damaged stream, and returns what it has.

use flate2::{Decompress, FlushDecompress, Status};
use lopdf::{Document, Object, Stream};
use md5::{Digest, Md5};

use super::{InputError, pdf::refusal};

/// The content of the attachment called `name`, if it is whole and has at most `limit` bytes.
pub(super) fn verified_content(
    document: &Document,
    name: &str,
    stream: &Stream,
    limit: usize,
) -> Result<Vec<u8>, InputError> {
    let damaged = |cause: &str| InputError::PdfDamaged(format!("{name} {cause}"));
    let content = stream.get_plain_content_with_limit(limit).map_err(refusal)?;
    let filters = stream.filters().unwrap_or_default();
    for (position, _) in
        filters.iter().enumerate().filter(|(_, filter)| matches!(**filter, b"FlateDecode" | b"Fl"))
    {
        // The input of this filter is the output of the earlier ones.
        let mut earlier = Stream::new(lopdf::Dictionary::new(), stream.content.clone());
        if position > 0 {
            let names = filters[..position].iter().map(|filter| Object::Name(filter.to_vec()));
            earlier.dict.set("Filter", names.collect::<Vec<_>>());
        }
        if !is_whole_zlib(
            &earlier.get_plain_content_with_limit(usize::MAX).map_err(refusal)?,
            limit,
        ) {
            return Err(damaged("is cut short, or fails the checksum of its compressed stream"));
        }
    }
    match stated_checksum(document, stream) {
        Some(stated) if stated != hex(&Md5::digest(&content)) => {
            Err(damaged("does not have the checksum that the PDF states for it"))
        }
        _ => Ok(content),
    }
}

/// Whether zlib data runs to its end, with the right checksum, within `limit` bytes.
fn is_whole_zlib(packed: &[u8], limit: usize) -> bool {
    let (mut inflater, mut buffer) = (Decompress::new(true), vec![0; 64 << 10]);
    loop {
        let before = (inflater.total_in(), inflater.total_out());
        let rest = packed.get(before.0 as usize..).unwrap_or_default();
        match inflater.decompress(rest, &mut buffer, FlushDecompress::None) {
            Ok(Status::StreamEnd) => return true,
            Ok(_)
                if (inflater.total_in(), inflater.total_out()) != before
                    && before.1 <= limit as u64 => {}
            _ => return false,
        }
    }
}

/// The MD5 sum in the stream's `Params`, in hexadecimal. Producers write it as 16 bytes, or as 32 digits.
fn stated_checksum(document: &Document, stream: &Stream) -> Option<String> {
    let parameters = stream.dict.get_deref(b"Params", document).ok()?.as_dict().ok()?;
    let sum = parameters.get_deref(b"CheckSum", document).ok()?.as_str().ok()?;
    match sum.len() {
        16 => Some(hex(sum)),
        32 if sum.iter().all(u8::is_ascii_hexdigit) => {
            Some(String::from_utf8_lossy(sum).to_lowercase())
        }
        _ => None,
    }
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
