//! Counts a PDF's cross-reference streams before the PDF is loaded.
//!
//! lopdf unpacks these streams before it calls any filter, and takes only a limit for each single
//! stream. Dividing the size limit by their number bounds their total.

/// The most cross-reference streams that lopdf can reach in a file. It is at least 1.
///
/// Each `/Prev` with an offset leads to one more section, and a section with `/XRefStm` has a
/// second stream. In a damaged file, lopdf looks for the name `/XRef` instead.
pub(super) fn most_streams(pdf: &[u8]) -> usize {
    let (mut sections, mut per_section, mut typed) = (1_usize, 1, 0_usize);
    for piece in pdf.split(|byte| *byte == b'/').skip(1) {
        if after_name(piece, b"Prev").is_some_and(|value| !is_reference(value)) {
            sections += 1;
        } else if after_name(piece, b"XRefStm").is_some() {
            per_section = 2;
        } else if after_name(piece, b"XRef").is_some() {
            typed += 1;
        }
    }
    typed.max(sections * per_section)
}

/// What follows a name, if `bytes` starts with it. A name may spell `e` as `#65`.
fn after_name<'a>(mut bytes: &'a [u8], name: &[u8]) -> Option<&'a [u8]> {
    for wanted in name {
        let (letter, rest) = match bytes {
            [b'#', high, low, rest @ ..] => {
                (char::from(*high).to_digit(16)? * 16 + char::from(*low).to_digit(16)?, rest)
            }
            [letter, rest @ ..] => (u32::from(*letter), rest),
            [] => return None,
        };
        if letter != u32::from(*wanted) {
            return None;
        }
        bytes = rest;
    }
    (!bytes.first().is_some_and(u8::is_ascii_alphanumeric)).then_some(bytes)
}

/// Whether a value is a reference such as `12 0 R`, as the `/Prev` of a bookmark is.
fn is_reference(value: &[u8]) -> bool {
    let mut words = value.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
    let is_number = |word: &[u8]| word.iter().all(u8::is_ascii_digit);
    words.next().is_some_and(is_number)
        && words.next().is_some_and(is_number)
        && words.next().is_some_and(|word| word.starts_with(b"R"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sections_are_counted_and_bookmarks_are_not() {
        for (pdf, count) in [
            ("<</Type/XRef>>", 1),
            ("<</Prev 12 0 R/Preview 3>> <</Prev 13 0 R>>", 1),
            ("<</Prev 120>> <</Pr#65v 340/Size 9>>", 3),
            ("<</Prev 120/XRefStm 80>>", 4),
            ("<</Type/XRef>> <</Type /XRef >>", 2),
        ] {
            assert_eq!(most_streams(pdf.as_bytes()), count, "{pdf}");
        }
    }
}
