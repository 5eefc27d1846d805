//! Resolves a `$ref` by pointer, anchor, file name or `$id`, among the project's inputs only.
//!
//! The input is the reference and its location. The output is the location of its target.

use super::{
    file::{SchemaLocation, joined},
    library::Library,
};
use crate::{inputs::beside, schema::dialect::Dialect};

pub(super) struct Target {
    pub place: SchemaLocation,
    /// Whether a file on the way to it names its dialect.
    pub has_dialect: bool,
    /// Whether it was found by an id of another file.
    pub is_by_url: bool,
}

/// Follows a reference from `from`. `outer` is the dialect there, if a file on the way states one.
/// `Err` has the cause, and `Ok(None)` means that a fault was already reported.
pub(super) fn resolve(
    library: &mut Library<'_>,
    from: &SchemaLocation,
    outer: Option<Dialect>,
    reference: &str,
) -> Result<Option<Target>, String> {
    let (address, fragment) = reference.split_once('#').unwrap_or((reference, ""));
    let (base, _) = from.scope();
    let url = joined(&base, address).unwrap_or(address.to_owned());
    let is_relative = !address.contains(':') && !address.starts_with('/');
    let path = beside(&from.file.path, &percent_decoded(address)?);
    let (mut is_by_url, mut has_dialect) = (false, outer.is_some());
    let resource = if let Some(at) = from.file.identified(from.dialect).get(&url) {
        from.to(at.clone())
    } else {
        is_by_url = !(is_relative && library.has(&path));
        let path = if is_by_url {
            file_with_id(library, from, &url, is_relative.then_some(&path))?
        } else {
            path
        };
        let Some((root, is_known)) = library.open(&path, outer) else { return Ok(None) };
        has_dialect = is_known;
        let at = root.file.identified(root.dialect).get(&url).filter(|_| is_by_url);
        root.to(at.cloned().unwrap_or_default())
    };
    let place = within(&resource, &percent_decoded(fragment)?)?;
    Ok(Some(Target { place, has_dialect, is_by_url }))
}

fn file_with_id(
    library: &mut Library<'_>,
    from: &SchemaLocation,
    url: &str,
    path: Option<&String>,
) -> Result<String, String> {
    match (&library.having(url, from.dialect)[..], path) {
        ([only], _) => Ok(only.clone()),
        ([first, second, ..], _) => Err(format!("both {first} and {second} have the id {url}")),
        ([], Some(path)) if url.starts_with("file:") => Err(format!("there is no file {path}")),
        ([], _) => {
            let broken =
                library.unreadable().into_iter().map(|path| format!("; {path} cannot be parsed"));
            Err(format!(
                "no file of this format has the id {url}, and regen never uses the network{}",
                broken.collect::<String>()
            ))
        }
    }
}

/// The schema that a fragment names: a pointer from `resource`, or an anchor of it.
fn within(resource: &SchemaLocation, fragment: &str) -> Result<SchemaLocation, String> {
    let path = &resource.file.path;
    if fragment.is_empty() || fragment.starts_with('/') {
        let at = format!("{}{fragment}", resource.at);
        resource.file.trail(&at).ok_or_else(|| format!("{path} has nothing at #{at}"))?;
        return Ok(resource.to(at));
    }
    let url = format!("{}#{fragment}", resource.scope().0);
    let at = resource.file.identified(resource.dialect).get(&url);
    Ok(resource.to(at.ok_or_else(|| format!("{path} has no anchor `{fragment}`"))?.clone()))
}

fn percent_decoded(text: &str) -> Result<String, String> {
    let mut parts = text.split('%');
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        match part.get(..2).and_then(|hex| u8::from_str_radix(hex, 16).ok()) {
            Some(byte) => bytes.extend([&[byte], &part.as_bytes()[2..]].concat()),
            None => bytes.extend([b"%", part.as_bytes()].concat()),
        }
    }
    String::from_utf8(bytes).map_err(|_| "its percent escapes are not UTF-8".to_owned())
}
