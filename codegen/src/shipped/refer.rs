//! Adds the shipped files that a project refers to, to its inputs.
//!
//! The input is the project's own files, with `termwise.toml`. The output also has the formats that
//! this names, the code tables that the tables name, and the term model, as if they were in the project.

use toml_edit::{Array, DocumentMut};

use super::Texts;
use crate::{
    Error, Inputs,
    diagnostic::Diagnostic,
    inputs, model,
    toml_file::{self, Faults, Span},
};

/// The file that names the shipped formats of a project.
pub(crate) const FILE: &str = "termwise.toml";

const KEY: &str = "formats";

/// The start of a new file.
pub(crate) const HEADER: &str =
    "# The formats that come with termwise, and are upgraded with it. `add FORMAT` adds one.\n";

/// The project's inputs with the files of `shipped` that they need.
pub(crate) fn resolve(mut inputs: Inputs, shipped: &Texts) -> Inputs {
    let faults = Faults::default();
    for (format, span) in formats(&inputs, &faults) {
        match obstacle(&inputs, shipped, &format, &span) {
            Some(fault) => faults.push(fault),
            None => add_format(&mut inputs, shipped, &format, &faults),
        }
    }
    let names = inputs.stems("mappings", ".toml").filter(|name| *name != "terms");
    let tables: Vec<String> =
        names.filter_map(|name| inputs.get(&super::table(name))).map(str::to_owned).collect();
    for (path, text) in shipped {
        if !inputs.has(path) && tables.iter().any(|rows| super::is_named(path, rows)) {
            inputs.add_shipped(path, text);
        }
    }
    if !tables.is_empty() || inputs.has(model::FILE) {
        add_model(&mut inputs, shipped);
    }
    inputs.set_reference_faults(faults.into_vec());
    inputs
}

/// Adds the shipped term model, unless the project has a whole one of its own.
pub(crate) fn add_model(inputs: &mut Inputs, shipped: &Texts) {
    let is_extended = inputs.own(model::FILE).is_some_and(model::is_addition);
    if let Some(text) = shipped.get(model::FILE) {
        inputs.add_shipped(if is_extended { model::BASE } else { model::FILE }, text);
    }
}

/// Each name in the project's file, with its place there.
fn formats(inputs: &Inputs, faults: &Faults) -> Vec<(String, Span)> {
    let text = inputs.get(FILE).unwrap_or_default();
    let formats = toml_file::read(FILE, text, faults, |root| {
        root.only_keys(&[KEY]);
        let items = root.many(KEY);
        items.iter().filter_map(|item| Some((item.text()?, item.span.clone()))).collect::<Vec<_>>()
    });
    formats.unwrap_or_default()
}

/// Whether the project's file names this format.
pub(crate) fn is_referred(inputs: &Inputs, format: &str) -> bool {
    formats(inputs, &Faults::default()).iter().any(|(name, _)| name == format)
}

/// The first of the project's own files that belongs to a format of this name.
pub(crate) fn own_file(inputs: &Inputs, format: &str) -> Option<String> {
    let table = super::table(format);
    let schemas = inputs.under(&format!("schemas/{format}")).map(str::to_owned);
    let is_own =
        |path: &String| inputs.has(path) && inputs::is_read(path) && !inputs.is_shipped(path);
    std::iter::once(table).chain(schemas).find(is_own)
}

/// Why the project cannot refer to this format, if it cannot.
fn obstacle(inputs: &Inputs, shipped: &Texts, format: &str, span: &Span) -> Option<Diagnostic> {
    let known = super::formats(shipped);
    if known.is_empty() {
        let fault = span.error("this generator cannot find the files that termwise ships");
        return Some(fault.help("build termwise-codegen with its feature `embed-shipped`"));
    }
    if !known.contains(&format) {
        let fault = span.error(format!("termwise ships no format `{format}`"));
        return Some(fault.nearest(format, &known));
    }
    let path = own_file(inputs, format)?;
    let fault = span.error(format!("`{format}` is named here, and the project also has {path}"));
    Some(fault.help("remove the name to use your own files, or the files to use termwise's"))
}

fn add_format(inputs: &mut Inputs, shipped: &Texts, format: &str, faults: &Faults) {
    for (path, text) in super::files_of(shipped, format) {
        if inputs.own(&path).is_some_and(|own| own != text) {
            let message =
                format!("the shipped format `{format}` uses this code table, not termwise's own");
            let help = format!(
                "remove or rename the file; or if this is meant, run `add {format} --copy`"
            );
            faults.push(Diagnostic::in_file(&path, message).help(help).warning());
        }
        inputs.add_shipped(&path, &text);
    }
}

/// The text of the project's file with `format` among its names, or without it. The rest stays as it is.
pub(crate) fn edited(inputs: &Inputs, format: &str, is_named: bool) -> Result<String, Error> {
    let refusal = || {
        Error::Project(format!(
            "{FILE} must be valid TOML, with a list such as {KEY} = [\"ubl\"]; nothing was written"
        ))
    };
    let new = format!("{HEADER}{KEY} = []\n");
    let text = if inputs.has(FILE) { inputs.get(FILE).ok_or_else(refusal)? } else { new.as_str() };
    let mut document = text.parse::<DocumentMut>().map_err(|_| refusal())?;
    let item = document.entry(KEY).or_insert(toml_edit::value(Array::new()));
    let list = item.as_array_mut().ok_or_else(refusal)?;
    list.retain(|name| name.as_str() != Some(format));
    if is_named {
        list.push(format);
    }
    // A list of several lines may have comments, which formatting would remove.
    if !list.to_string().contains('\n') {
        list.fmt();
    }
    Ok(document.to_string())
}
