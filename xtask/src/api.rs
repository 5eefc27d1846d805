//! `cargo xtask hold-api`: adds the generated crate's public items to the test that keeps them for good.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use quote::ToTokens;
use syn::{Fields, FnArg, ImplItem, Item, ReturnType, Visibility};

use crate::{Error, files, read, root, write};

const FILE: &str = "tests/tests/workspace/released/generated.rs";
const HEAD: &str = "// Written by `cargo xtask hold-api`, which only adds lines. Each compiles while its item stands.\n";

/// The lines for each module, by its path with `__` between the steps.
type Modules = BTreeMap<String, BTreeSet<String>>;

/// Adds the items of the generated crate in `source` to those that are held already.
pub fn hold(source: &Path) -> Result<(), Error> {
    let file = root().join(FILE);
    let mut modules = if file.exists() { held(&read(&file)?) } else { Modules::new() };
    for path in files(source)? {
        let steps: Vec<_> = path
            .strip_prefix(source)
            .unwrap_or(&path)
            .with_extension("")
            .iter()
            .map(|step| step.to_string_lossy().into_owned())
            .collect();
        let (text, steps) = (read(&path)?, steps.iter().map(String::as_str).collect::<Vec<_>>());
        let module = match steps[..] {
            ["terms"] => "terms".to_owned(),
            [format, "types"] => format.to_owned(),
            [format, document] if text.contains(" as Document") => format!("{format}__{document}"),
            _ => continue,
        };
        let parsed = syn::parse_file(&text)
            .map_err(|error| Error::Input(path.clone(), error.to_string()))?;
        let lines = modules.entry(module).or_default();
        lines.extend(text.contains(" as Document").then(|| "named!(Document);".to_owned()));
        lines.extend(parsed.items.iter().flat_map(lines_of));
    }
    let module = |(name, lines): (&String, &BTreeSet<String>)| {
        let lines: String = lines.iter().map(|line| format!("        {line}\n")).collect();
        format!(
            "\nmod {name} {{\n    use termwise_generated::*;\n    const _: () = {{\n        use termwise_generated::{}::*;\n{lines}    }};\n}}\n",
            name.replace("__", "::")
        )
    };
    write(&file, &(HEAD.to_owned() + &modules.iter().map(module).collect::<String>()))
}

fn held(text: &str) -> Modules {
    let module = |text: &str| {
        let (name, rest) = text.split_once(" {")?;
        let lines = rest
            .lines()
            .filter_map(|line| line.strip_prefix("        "))
            .filter(|line| !line.starts_with("use "));
        Some((name.to_owned(), lines.map(str::to_owned).collect()))
    };
    text.split("\nmod ").skip(1).filter_map(module).collect()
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
