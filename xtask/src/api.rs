//! Runs `cargo xtask hold-api`: archives a release's schemas, tables and generated code, so that a
//! test can check later generators for compatibility with them. The generator ships the archives too:
//! by them, `upgrade` knows a copy of a release's files that has no record of its origin.

use std::{collections::BTreeMap, fs::File, io::Read, path::Path, process::Command};

use quote::ToTokens;
use syn::{Fields, FnArg, ImplItem, Item, ReturnType, Visibility};

use crate::{Error, root, scratch};

/// Where the releases are kept, from the repository's root.
pub const FOLDER: &str = "tests/fixtures/released";

/// The start of a program that names every public item.
const PRELUDE: &str = "#![allow(warnings)]
macro_rules! named {
    ($name:ty) => { const _: fn(&$name) -> bool = |value| value.clone() == *value; };
}
macro_rules! field {
    ($owner:ident.$field:ident: $type:ty) => { const _: fn($owner) -> $type = |value| value.$field; };
}
fn main() {}
";

/// Writes the archive of a revision. The mappers' code is left out, as none of it is public.
pub fn hold(revision: &str) -> Result<(), Error> {
    let git = |arguments: &[&str]| {
        scratch::output(Command::new("git").current_dir(root()).args(arguments))
    };
    let commit = git(&["rev-parse", "--short=7", "--verify", "--end-of-options", revision])?;
    let listed = git(&[
        "ls-tree",
        "-r",
        "--name-only",
        commit.trim(),
        "schemas",
        "mappings",
        "termwise.lock",
        "generated/src",
    ])?;
    let paths = listed.lines().filter(|path| !path.contains("/read/") && !path.contains("/write/"));
    let output = format!("--output={FOLDER}/{}.tar.gz", commit.trim());
    git(&["archive", &output, commit.trim()].into_iter().chain(paths).collect::<Vec<_>>()).map(drop)
}

/// What [`hold`] has kept of a release.
#[derive(Debug)]
pub struct Release {
    /// The text of each file, by its path from the repository's root.
    pub files: BTreeMap<String, String>,
}

impl Release {
    /// Reads an archive.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let unpack = || {
            let mut files = BTreeMap::new();
            for entry in
                tar::Archive::new(flate2::read::GzDecoder::new(File::open(path)?)).entries()?
            {
                let (mut entry, mut text) = (entry?, String::new());
                if entry.header().entry_type().is_file() {
                    entry.read_to_string(&mut text)?;
                    files.insert(entry.path()?.to_string_lossy().into_owned(), text);
                }
            }
            Ok(Self { files })
        };
        unpack().map_err(|error| Error::Io(path.to_owned(), error))
    }

    /// A program that compiles as long as the crate `library` has each of the release's public items.
    pub fn consumer(&self, library: &str) -> Result<String, Error> {
        let mut program = PRELUDE.to_owned();
        for (path, text) in &self.files {
            let Some(file) = path.strip_prefix("generated/src/") else { continue };
            let is_document = text.contains(" as Document");
            let module = match file.trim_end_matches(".rs").split('/').collect::<Vec<_>>()[..] {
                ["terms"] => "terms".to_owned(),
                [format, "types"] => format.to_owned(),
                [format, document] if is_document => format!("{format}::{document}"),
                _ => continue,
            };
            let parsed = syn::parse_file(text)
                .map_err(|error| Error::Input(path.into(), error.to_string()))?;
            let lines = parsed
                .items
                .iter()
                .flat_map(lines_of)
                .chain(is_document.then(|| "named!(Document);".to_owned()));
            // The inner `use` lets the module's names shadow those that the crate re-exports from
            // the runtime.
            program += &format!(
                "const _: () = {{ use {library}::*; const _: () = {{ use {library}::{module}::*;\n{}\n}}; }};\n",
                lines.collect::<Vec<_>>().join("\n")
            );
        }
        Ok(program)
    }
}

fn shown(tokens: &impl ToTokens) -> String {
    let text = tokens.to_token_stream().to_string().replace("mut ", "mut~").replace(' ', "");
    text.replace('~', " ").replace(',', ", ").replace("crate::", "")
}

fn lines_of(item: &Item) -> Vec<String> {
    let is_public = |visibility: &Visibility| matches!(visibility, Visibility::Public(_));
    match item {
        Item::Type(alias) if is_public(&alias.vis) => vec![format!("named!({});", alias.ident)],
        Item::Struct(item) if is_public(&item.vis) => {
            let fields = item.fields.iter().filter(|field| is_public(&field.vis));
            let each = fields.map(|field| {
                format!("field!({}.{}: {});", item.ident, shown(&field.ident), shown(&field.ty))
            });
            each.chain([format!("named!({});", item.ident)]).collect()
        }
        Item::Enum(item) if is_public(&item.vis) => {
            let line = |variant: &syn::Variant| match (&item.ident, &variant.fields) {
                (name, Fields::Unit) => format!("const _: {name} = {name}::{};", variant.ident),
                (name, fields) => {
                    format!("const _: fn{} -> {name} = {name}::{};", shown(fields), variant.ident)
                }
            };
            item.variants.iter().map(line).collect()
        }
        Item::Impl(block) => {
            let functions = block.items.iter().filter_map(|item| {
                if let ImplItem::Fn(function) = item { Some(function) } else { None }
            });
            functions
                .filter(|function| is_public(&function.vis))
                .map(|function| signature(&shown(&block.self_ty), &function.sig))
                .collect()
        }
        _ => Vec::new(),
    }
}

fn signature(owner: &str, function: &syn::Signature) -> String {
    let parameter = |input: &FnArg| match input {
        FnArg::Receiver(receiver) => shown(receiver).replace("self", "Self"),
        FnArg::Typed(typed) => shown(&typed.ty),
    };
    let parameters: Vec<_> = function.inputs.iter().map(parameter).collect();
    let result = if let ReturnType::Type(_, result) = &function.output {
        shown(result)
    } else {
        "()".to_owned()
    };
    format!("const _: fn({}) -> {result} = {owner}::{};", parameters.join(", "), function.ident)
        .replace("Self", owner)
}
