//! From a file or standard input to text, within the size limit, whatever its encoding.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use termwise_runtime::{Format, model::Model, registry};

use crate::{
    Formats,
    arguments::{self, Reading},
    failure::Failure,
    pdf,
};

/// One document to read.
pub struct Input {
    /// `None` is standard input.
    pub path: Option<PathBuf>,
    /// Its path within the folder that was named, or else its file name.
    pub relative: PathBuf,
}

impl Input {
    pub fn name(&self) -> String {
        self.path.as_ref().map_or("standard input".to_owned(), |path| path.display().to_string())
    }

    /// The text, and its format. Of a PDF, it is that of the invoice attached.
    pub fn read<M: Model>(
        &self,
        reading: &Reading,
        formats: Formats<M>,
    ) -> Result<(String, &'static Format<M>), Failure> {
        let mut bytes = self.bytes(reading.max_size)?;
        if pdf::is_pdf(&bytes) {
            let is_invoice = |attached: &[u8]| {
                let text = decode(attached.to_vec(), reading.encoding).unwrap_or_default();
                is_zugferd_1(&text)
                    || registry::detect(formats, &text)
                        .is_ok_and(|format| format.extension() == "xml")
            };
            let attached = pdf::invoice(&bytes, reading.max_size, is_invoice);
            bytes = attached.map_err(|refusal| Failure::Refused(refusal.to_string()))?;
        }
        let text = decode(bytes, reading.encoding)?;
        if is_zugferd_1(&text) && registry::detect(formats, &text).is_err() {
            let cause = "this is ZUGFeRD 1, which is older than EN 16931 and is not read; ask for ZUGFeRD 2 or Factur-X";
            return Err(Failure::Refused(cause.to_owned()));
        }
        let format = match &reading.from {
            Some(name) => arguments::format(formats, name)?,
            None => registry::detect(formats, &text).map_err(|error| match error.problems() {
                [unsure] if unsure.position.is_none() => {
                    Failure::Refused(format!("{unsure}; name it with --from"))
                }
                _ => error.into(),
            })?,
        };
        Ok((text, format))
    }

    fn bytes(&self, limit: u64) -> Result<Vec<u8>, Failure> {
        let shown = if limit > 0 && limit.is_multiple_of(1 << 20) {
            format!("{} MiB", limit >> 20)
        } else {
            format!("{limit} bytes")
        };
        let too_large = || {
            Failure::Refused(format!(
                "it is larger than the size limit of {shown}; raise that with --max-size"
            ))
        };
        let (source, size): (Box<dyn Read>, _) = match &self.path {
            Some(path) => {
                let file = File::open(path).map_err(Failure::Read)?;
                let size = file.metadata().map_err(Failure::Read)?.len();
                (Box::new(file), size)
            }
            None => (Box::new(io::stdin()), 0),
        };
        if size > limit {
            return Err(too_large());
        }
        let (mut bytes, mut source) = (Vec::new(), source.take(limit.saturating_add(1)));
        let reserved = bytes.try_reserve_exact(size as usize + 1).map_err(io::Error::from);
        match reserved.and_then(|()| source.read_to_end(&mut bytes)) {
            Ok(_) if source.limit() > 0 => Ok(bytes),
            // What does not fit in memory may be past the limit too, and that is the cause to name.
            Err(error)
                if error.kind() != io::ErrorKind::OutOfMemory
                    || io::copy(&mut source, &mut io::sink()).is_err()
                    || source.limit() > 0 =>
            {
                Err(Failure::Read(error))
            }
            _ => Err(too_large()),
        }
    }
}

/// Whether XML has the namespace of ZUGFeRD 1, or of its release candidate, near its start.
fn is_zugferd_1(text: &str) -> bool {
    let start = &text[..text.floor_char_boundary(16 << 10)];
    start.trim_start().starts_with('<')
        && ["urn:ferd:", "standard:CBFBUY:5"].iter().any(|own| start.contains(own))
}

/// The documents that the arguments name. A folder stands for the JSON, XML and PDF files within it.
pub fn list(files: &[PathBuf], out_dir: Option<&Path>) -> Result<Vec<Input>, Failure> {
    let (mut inputs, out_dir) = (Vec::new(), out_dir.and_then(|dir| dir.canonicalize().ok()));
    for path in files {
        if path.is_dir() {
            let before = inputs.len();
            walk(path, Path::new(""), out_dir.as_deref(), &mut inputs).map_err(|error| {
                Failure::Refused(format!("cannot list {}: {error}", path.display()))
            })?;
            if inputs.len() == before {
                return Err(Failure::Refused(format!(
                    "{} has no .json or .xml files, and no PDF",
                    path.display()
                )));
            }
        } else {
            let relative = path.file_name().map(PathBuf::from).unwrap_or_default();
            inputs.push(Input { path: (path != Path::new("-")).then(|| path.clone()), relative });
        }
    }
    if files.is_empty() {
        inputs.push(Input { path: None, relative: PathBuf::new() });
    }
    Ok(inputs)
}

fn walk(
    folder: &Path,
    relative: &Path,
    out_dir: Option<&Path>,
    inputs: &mut Vec<Input>,
) -> io::Result<()> {
    let mut entries = folder.read_dir()?.collect::<Result<Vec<_>, _>>()?;
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in
        entries.iter().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
    {
        let (path, relative) = (entry.path(), relative.join(entry.file_name()));
        if !entry.file_type()?.is_dir() {
            let is_document = path.extension().is_some_and(|end| {
                ["json", "xml", "pdf"].iter().any(|own| end.eq_ignore_ascii_case(own))
            });
            inputs.extend(is_document.then_some(Input { path: Some(path), relative }));
        } else if path.canonicalize().ok().as_deref() != out_dir {
            walk(&path, &relative, out_dir, inputs)?;
        }
    }
    Ok(())
}

/// A byte-order mark decides, then `--encoding`, then the first bytes, then XML's declaration.
fn decode(mut bytes: Vec<u8>, given: Option<&'static Encoding>) -> Result<String, Failure> {
    if matches!(
        bytes[..],
        [0xff, 0xfe, 0, 0, ..]
            | [0, 0, 0xfe, 0xff, ..]
            | [1..=255, 0, 0, 0, ..]
            | [0, 0, 0, 1..=255, ..]
    ) {
        return Err(Failure::Refused(
            "its encoding is UTF-32, which is not supported; save it as UTF-8".to_owned(),
        ));
    }
    let (encoding, mark) = match (Encoding::for_bom(&bytes), given, &bytes[..]) {
        (Some(marked), ..) => marked,
        (_, Some(given), _) => (given, 0),
        (.., [1..=255, 0, ..]) => (UTF_16LE, 0),
        (.., [0, 1..=255, ..]) => (UTF_16BE, 0),
        _ => (declared(&bytes)?, 0),
    };
    bytes.drain(..mark);
    if encoding != UTF_8 {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes);
        return text.map(Into::into).ok_or_else(|| {
            Failure::Refused(format!(
                "it is not valid in the encoding {}; name another with --encoding",
                encoding.name()
            ))
        });
    }
    String::from_utf8(bytes).map_err(|error| {
        let (good, bad) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        let line = 1 + good.iter().filter(|byte| **byte == b'\n').count();
        Failure::Refused(format!(
            "line {line}: the byte 0x{:02X} is not UTF-8, so the encoding is probably a legacy code page; name it, as in --encoding windows-1252",
            bad[0]
        ))
    })
}

fn declared(bytes: &[u8]) -> Result<&'static Encoding, Failure> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(256)]);
    let label = || {
        let declaration = start.trim_start().strip_prefix("<?xml")?.split("?>").next()?;
        declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
    };
    let Some(label) = label() else { return Ok(UTF_8) };
    // A declaration that could be read as single bytes is not in UTF-16, whatever it says.
    let encoding =
        Encoding::for_label_no_replacement(label.as_bytes()).map(Encoding::output_encoding);
    encoding.ok_or_else(|| {
        Failure::Refused(format!(
            "line 1: the declared encoding `{label}` is unknown; name another with --encoding"
        ))
    })
}
