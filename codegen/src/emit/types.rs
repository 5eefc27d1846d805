//! `types.rs`: typify's structs and enums made strict, with our newtypes and unions.

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{
    checks,
    code::{SourceFile, doc, ident, plain},
    constructor,
    docs::{self, Docs},
    macro_rows::MacroCall,
    skeleton,
};
use crate::{
    Error,
    analysis::Format,
    model::Model,
    rust::Type,
    schema::{
        shape::{Base, Check, Field, Id, Shape, Shapes},
        slot::Slot,
    },
};

const RUNTIME: &str = "termwise_runtime";

struct Types<'a> {
    shapes: &'a Shapes,
    docs: Docs<'a>,
    skeletons: HashMap<String, syn::Item>,
    source: SourceFile,
}

pub(super) fn emit(format: &Format, model: Option<&Model>) -> Result<String, Error> {
    let shapes = &format.schemas.shapes;
    let mut source =
        SourceFile::new(&format!("The types of all `{}` documents.", format.schemas.name));
    source
        .allow("missing_docs", "a field that neither the schema nor the table speaks of has none");
    let mut types = Types {
        shapes,
        docs: Docs::new(format, model),
        skeletons: skeleton::build(shapes)?,
        source,
    };
    let mut ids: Vec<_> =
        (0..shapes.entries.len()).filter(|id| !shapes.name(*id).is_empty()).collect();
    ids.sort_by_key(|id| shapes.name(*id));
    for id in ids {
        types.definition(id, &types.docs.of_type(id))?;
        types.aliases(id);
    }
    for (former, current, _) in &format.schemas.overlay.former_names {
        let (docs, note) =
            (doc(&format!("The former name of [`{current}`].")), format!("it is now `{current}`"));
        let (former, current) = (ident(former), ident(current));
        types.source.item(quote!(#docs #[deprecated(note = #note)] pub type #former = #current;));
    }
    types.source.finish()
}

impl Types<'_> {
    fn rust_type(&mut self, owner: Id, slot: Slot, id: Id) -> Type {
        let rust = self.shapes.slot_type(owner, &slot, id);
        self.source.import_type(&rust);
        rust
    }

    /// Adds a call of one of the runtime's macros.
    fn call(&mut self, name: &str, head: TokenStream, rows: Vec<TokenStream>, tail: TokenStream) {
        self.source.import(RUNTIME, name);
        self.source.call(MacroCall {
            name: ident(name).into_token_stream(),
            doc: None,
            head,
            rows,
            tail,
        });
    }

    fn definition(&mut self, id: Id, place: &str) -> Result<(), Error> {
        let (name, docs) = (ident(self.shapes.name(id)), doc(place));
        match &self.shapes[id] {
            Shape::Object { fields, extra, presence } => {
                self.structure(id, place, fields, *extra, presence)?
            }
            Shape::Enum(values) => self.enumeration(id, place, values)?,
            Shape::Union { exclusive, variants } => self.union(id, place, *exclusive, variants),
            Shape::Checked { inner, checks } => self.newtype(id, place, *inner, checks),
            _ => {
                let rust = self.rust_type(id, Slot::Inner, id);
                self.source.item(quote!(#docs pub type #name = #rust;));
            }
        }
        Ok(())
    }

    fn aliases(&mut self, id: Id) {
        let entry = &self.shapes.entries[id];
        for (alias, definition) in &entry.aliases {
            let docs = doc(&match definition {
                Some(definition) => format!(
                    "The schema \"{}\". It is the same as [`{}`] until one of them changes.",
                    plain(definition),
                    entry.name
                ),
                None => format!("A name that [`{}`] has kept from an earlier schema.", entry.name),
            });
            let (alias, name) = (ident(alias), ident(&entry.name));
            self.source.item(quote!(#docs pub type #alias = #name;));
        }
    }

    fn structure(
        &mut self,
        id: Id,
        place: &str,
        fields: &[Field],
        extra: Option<Id>,
        presence: &[Check],
    ) -> Result<(), Error> {
        let name = self.shapes.name(id);
        let mut built: HashMap<_, _> = match self.skeletons.remove(name) {
            Some(syn::Item::Struct(item)) => item
                .fields
                .into_iter()
                .filter_map(|field| Some((field.ident?.to_string(), field.ty)))
                .collect(),
            _ => HashMap::new(),
        };
        let (mut members, mut rows, mut values, mut parameters) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for field in fields {
            let rust = built.remove(&field.rust).ok_or_else(|| {
                Error::Internal(format!("typify gave no field {name}.{}", field.rust))
            })?;
            let (docs, field_name) = (doc(&self.docs.field(id, field)), ident(&field.rust));
            members.push(quote!(#docs pub #field_name: #rust));
            let inner = self.shapes.field_type(id, field);
            self.source.import_type(&inner);
            let (member, constant) = (&field.name, self.docs.constant(id, field).into_iter());
            let mode = ident(if field.required { "required" } else { "optional" });
            let list = self.docs.code_list(id, field);
            rows.push(quote!(#member => #field_name: #mode #inner #list #(= #constant)*,));
            values.push(if field.required {
                quote!(#field_name)
            } else {
                quote!(#field_name: None)
            });
            parameters.extend(field.required.then(|| (field_name.clone(), quote!(#rust))));
        }
        if let Some(extra) = extra {
            let rust = self.rust_type(id, Slot::Others, extra);
            self.source.import(RUNTIME, "Map");
            rows.push(quote!(..extra: #rust,));
            let docs = doc("Members that the schema allows without naming them.");
            members.push(quote!(#docs pub extra: Map<#rust>));
            values.push(quote!(extra: Map::default()));
        }
        // By name, so that reordering a schema cannot swap two arguments of one type.
        parameters.sort_by(|a, b| a.0.cmp(&b.0));
        let (type_name, docs) = (ident(name), doc(&checks::described(place, presence)));
        let default = parameters.is_empty().then(|| quote!(Default,));
        self.source.item(quote!(#docs #[derive(Clone, Debug, #default PartialEq, Eq, Hash)] #[non_exhaustive] pub struct #type_name { #(#members,)* }));
        let new = constructor::positional(name, &parameters, &values);
        let check = (!presence.is_empty()).then(|| {
            let body = checks::body(presence, &quote!(present), &quote!(self), &mut self.source);
            let has_names = presence.iter().any(|check| !matches!(check, Check::Condition(_)));
            let present = ident(if has_names { "present" } else { "_" });
            quote!(fn check_members(&self, #present: &[&str]) -> Result<(), Violation> { #body })
        });
        self.source.item(quote!(impl #type_name { #new #check }));
        let tail =
            if presence.is_empty() { quote!() } else { quote!(where #type_name::check_members) };
        self.call("json_object", quote!(#type_name), rows, tail);
        Ok(())
    }

    fn enumeration(&mut self, id: Id, place: &str, values: &[String]) -> Result<(), Error> {
        let (name, variant_names) = (self.shapes.name(id), &self.shapes.entries[id].variants);
        let Some(syn::Item::Enum(mut item)) = self.skeletons.remove(name) else {
            return Err(Error::Internal(format!("typify gave no enum {name}")));
        };
        let texts: HashMap<_, _> = variant_names.iter().zip(values).collect();
        let variants = item.variants.iter_mut().map(|variant| {
            variant.attrs.clear();
            let text = texts.get(&variant.ident.to_string()).map_or("", |text| text);
            let docs = doc(&match self.shapes.entries[id].value_docs.get(text) {
                Some(about) => format!("\"{}\": {}", plain(text), plain(about)),
                None if docs::repeats(text, &variant.ident.to_string()) => String::new(),
                None => format!("Written as \"{}\".", plain(text)),
            });
            quote!(#docs #variant)
        });
        let (docs, type_name) = (doc(place), &item.ident);
        self.source.item(quote!(#docs #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)] pub enum #type_name { #(#variants,)* }));
        let variants = variant_names.iter().map(|name| ident(name));
        let rows =
            values.iter().zip(variants).map(|(text, variant)| quote!(#text => #variant,)).collect();
        self.call("json_enum", quote!(#type_name), rows, quote!());
        Ok(())
    }

    fn union(&mut self, id: Id, place: &str, exclusive: bool, variants: &[Id]) {
        let (name, variant_names) =
            (self.shapes.name(id), self.shapes.entries[id].variants.clone());
        let tag = self.shapes.tag(id);
        let variant = |(index, inner): (usize, &Id)| {
            let rust = self.rust_type(id, Slot::Variant(index), *inner);
            let variant = ident(&variant_names[index]);
            let is_large = self.shapes.holds_struct(*inner);
            if is_large { quote!(#variant(Box<#rust>)) } else { quote!(#variant(#rust)) }
        };
        let items: Vec<TokenStream> = variants.iter().enumerate().map(variant).collect();
        let by_tag = tag
            .as_ref()
            .map(|tag| format!("The member \"{}\" says which it is.", plain(&tag.member)));
        let rule = if let Some(by_tag) = &by_tag {
            by_tag
        } else if exclusive {
            "A value must fit exactly one variant, also when it is written."
        } else {
            "Reading takes the first variant that fits."
        };
        let (docs, type_name) = (doc(&format!("{place} {rule}")), ident(name));
        self.source.item(quote!(#docs #[derive(Clone, Debug, PartialEq, Eq, Hash)] pub enum #type_name { #(#items,)* }));
        let names: Vec<_> = variant_names.iter().map(|name| ident(name)).collect();
        let row = |(index, name): (usize, &proc_macro2::Ident)| match tag
            .as_ref()
            .map(|tag| &tag.values[index])
        {
            Some(values) if !values.is_empty() => quote!(#name if [#(#values),*],),
            _ => quote!(#name,),
        };
        let (rule, member) =
            (ident(if exclusive { "one_of" } else { "any_of" }), tag.iter().map(|tag| &tag.member));
        self.call(
            "json_union",
            quote!(#rule #type_name #(by #member)*),
            names.iter().enumerate().map(row).collect(),
            quote!(),
        );
        if self.shapes.base(id).is_some() {
            // A text stays a text wherever a variant takes it as that.
            let mut preferred: Vec<_> = variants.iter().zip(names).collect();
            preferred.sort_by_key(|(inner, _)| self.shapes.base(**inner) != Some(Base::Text));
            let rows = preferred.into_iter().map(|(_, name)| quote!(#name,)).collect();
            self.call("json_union", quote!(text #type_name), rows, quote!());
        }
    }

    fn newtype(&mut self, id: Id, place: &str, inner: Id, constraints: &[Check]) {
        let (name, rust) = (self.shapes.name(id), self.rust_type(id, Slot::Inner, inner));
        let (docs, type_name, inner_type) =
            (doc(&checks::described(place, constraints)), ident(name), rust);
        self.source.item(quote!(#docs #[derive(Clone, Debug, PartialEq, Eq, Hash)] pub struct #type_name(#inner_type);));
        let body = checks::body(constraints, &quote!(value), &quote!(value), &mut self.source);
        let value = if constraints.is_empty() { quote!(_) } else { quote!(value) };
        self.source.import("termwise_runtime::strict", "Constrained");
        self.source.item(quote!(impl Constrained<#inner_type> for #type_name { fn check(#value: &#inner_type) -> Result<(), Violation> { #body } }));
        self.source.import(RUNTIME, "json_checked");
        let kind = match self.shapes.base(inner) {
            Some(_) if self.shapes[inner] == Shape::Text(None) => quote!(text),
            Some(_) => quote!(scalar),
            None => quote!(),
        };
        self.source.short_call(quote!(json_checked!(#kind #type_name(#inner_type));));
    }
}
