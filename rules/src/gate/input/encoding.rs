//! Detects the character encoding of the input, and decodes it.

use std::borrow::Cow;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

use super::{InputError, Warning};

/// The names of ASCII. encoding_rs follows web browsers, and takes them for windows-1252.
const ASCII: [&str; 5] = ["us-ascii", "ascii", "ansi_x3.4-1968", "iso646-us", "csascii"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::gate) enum Encoding {
    Ascii,
    Other(&'static encoding_rs::Encoding),
}

impl Encoding {
    pub(super) fn named(name: &str) -> Option<Self> {
        if ASCII.iter().any(|alias| alias.eq_ignore_ascii_case(name.trim())) {
            return Some(Self::Ascii);
        }
        encoding_rs::Encoding::for_label_no_replacement(name.as_bytes()).map(Self::Other)
    }
}

/// Whether `name` is that of an encoding that can be read.
pub fn is_encoding(name: &str) -> bool {
    Encoding::named(name).is_some()
}

/// Decodes the input. The encoding comes from the first of these that applies: a byte-order mark,
/// `given`, the first bytes, the XML declaration.
pub(super) fn decode(
    bytes: &[u8],
    given: Option<Encoding>,
) -> Result<(Cow<'_, str>, Option<Warning>), InputError> {
    if let [0xff, 0xfe, 0, 0, ..]
    | [0, 0, 0xfe, 0xff, ..]
    | [1..=255, 0, 0, 0, ..]
    | [0, 0, 0, 1..=255, ..] = bytes
    {
        let cause = "its encoding is UTF-32, which is not supported; save it as UTF-8";
        return Err(InputError::Encoding(cause.to_owned()));
    }
    let (encoding, rest) = match (encoding_rs::Encoding::for_bom(bytes), given, bytes) {
        (Some((marked, length)), ..) => (Encoding::Other(marked), &bytes[length..]),
        (_, Some(given), _) => (given, bytes),
        (.., [1..=255, 0, ..]) => (Encoding::Other(UTF_16LE), bytes),
        (.., [0, 1..=255, ..]) => (Encoding::Other(UTF_16BE), bytes),
        _ => return decode_as_declared(bytes),
    };
    Ok((decode_as(rest, encoding)?, None))
}

fn decode_as_declared(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<Warning>), InputError> {
    let Some(name) = declared(bytes) else {
        return Ok((decode_as(bytes, Encoding::Other(UTF_8))?, None));
    };
    let encoding = match Encoding::named(name) {
        // A declaration that could be read as single bytes is not in UTF-16, whatever it says.
        Some(Encoding::Other(encoding)) => Encoding::Other(encoding.output_encoding()),
        Some(Encoding::Ascii) => Encoding::Ascii,
        None => {
            let name = crate::gate::shortened(name);
            let cause = format!(
                "line 1: the declared encoding `{name}` is unknown; name another with --encoding"
            );
            return Err(InputError::Encoding(cause));
        }
    };
    let is_suspect =
        encoding != Encoding::Other(UTF_8) && !bytes.is_ascii() && str::from_utf8(bytes).is_ok();
    Ok((decode_as(bytes, encoding)?, is_suspect.then(|| Warning::LooksLikeUtf8(name.to_owned()))))
}

/// The encoding that XML's declaration names.
fn declared(bytes: &[u8]) -> Option<&str> {
    let rest = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = &rest[..rest.iter().position(|byte| *byte == b'>')?];
    str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

fn decode_as(bytes: &[u8], encoding: Encoding) -> Result<Cow<'_, str>, InputError> {
    let refuse = |at: usize, cause: &str| {
        let line = 1 + bytes[..at].iter().filter(|byte| **byte == b'\n').count();
        InputError::Encoding(format!("line {line}: the byte 0x{:02X} {cause}", bytes[at]))
    };
    match encoding {
        Encoding::Ascii => match bytes.iter().position(|byte| !byte.is_ascii()) {
            Some(at) => Err(refuse(
                at,
                "is not US-ASCII, which the text is said to be; name its real encoding, as in --encoding utf-8",
            )),
            None => Ok(String::from_utf8_lossy(bytes)),
        },
        Encoding::Other(encoding) if encoding == UTF_8 => str::from_utf8(bytes).map(Cow::from).map_err(|error| {
            refuse(
                error.valid_up_to(),
                "is not UTF-8, so the encoding is probably a legacy code page; name it, as in --encoding windows-1252",
            )
        }),
        Encoding::Other(encoding) => {
            encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| {
                let name = encoding.name();
                InputError::Encoding(format!("it is not valid in the encoding {name}; name another with --encoding"))
            })
        }
    }
}
