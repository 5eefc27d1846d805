//! Checks whether XML can hold a text. This needs no parser, so it is there without the feature `xml`.

/// Says which character of `text` XML cannot hold, if there is one.
pub(crate) fn forbidden_character(text: &str) -> Option<String> {
    // Each of them is a control character, or starts with this byte.
    let is_suspect =
        |byte: u8| (byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r')) || byte == 0xef;
    if !text.bytes().fold(false, |found, byte| found | is_suspect(byte)) {
        return None;
    }
    let forbidden = |c: &char| matches!(c, '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}');
    let character = text.chars().find(forbidden)?;
    Some(format!("XML cannot hold the character U+{:04X}", u32::from(character)))
}

/// Whether a text is XML Schema's `base64Binary`, which may have white space anywhere.
pub fn is_base64(text: &str) -> bool {
    let compact: String = text.split_ascii_whitespace().collect();
    // The bits that the padding leaves over must be zero.
    let ends = [("==", "AQgw"), ("=", "AEIMQUYcgkosw048")];
    let padded =
        ends.iter().find_map(|(padding, last)| Some((compact.strip_suffix(padding)?, last)));
    crate::value::forms::is_base64(&compact)
        && padded.is_none_or(|(data, last)| data.ends_with(|c| last.contains(c)))
}
