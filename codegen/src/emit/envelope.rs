//! A document's `Envelope`: what the format needs, and no term holds.

use quote::quote;

use super::code::{Source, doc, ident, plain, tokens};
use crate::{
    identifier,
    plan::Plan,
    schema::shape::{Id, Shapes},
    table::Role,
};

struct Field {
    path: String,
    rust: String,
    shape: Id,
    default: String,
}

pub(super) struct Envelope(Vec<Field>);

impl Envelope {
    pub fn of(plan: &Plan) -> Self {
        let field = |node: &crate::plan::Node| match &node.role {
            Some((Role::Envelope(default), _)) => Some(Field {
                path: node.path.clone(),
                rust: identifier::snake(&node.path),
                shape: node.shape,
                default: default.clone(),
            }),
            _ => None,
        };
        let mut fields: Vec<_> = plan.root.all().into_iter().filter_map(field).collect();
        fields.sort_by(|a, b| a.rust.cmp(&b.rust));
        fields.dedup_by(|a, b| a.path == b.path);
        Self(fields)
    }

    pub fn paths(&self) -> Vec<&str> {
        self.0.iter().map(|field| field.path.as_str()).collect()
    }

    /// An `Option` of a reference to the field at `path`.
    pub fn value(&self, path: &str) -> String {
        match self.0.iter().find(|field| field.path == path) {
            Some(field) if field.default == "optional" => {
                format!("envelope.{}.as_ref()", field.rust)
            }
            Some(field) => format!("Some(&envelope.{})", field.rust),
            None => "None".to_owned(),
        }
    }

    /// An envelope made from the `fills` of the command line.
    pub fn of_fills(&self) -> String {
        let field = |Field { path, rust, default, .. }: &Field| match default.as_str() {
            "optional" => format!("{rust}: fills.optional({path:?})?,"),
            _ => format!("{rust}: fills.required({path:?}, {default:?})?,"),
        };
        super::layout::block("Envelope", &self.0.iter().map(field).collect::<Vec<_>>())
    }

    pub fn emit(&self, shapes: &Shapes, source: &mut Source) {
        let (mut fields, mut parameters, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for field in &self.0 {
            let (docs, name) =
                (doc(&format!("The value of {}.", plain(&field.path))), ident(&field.rust));
            let rust = tokens(
                &shapes.rust_type(field.shape, &mut |name| source.import("termwise_runtime", name)),
            );
            if field.default == "optional" {
                fields.push(quote!(#docs pub #name: Option<#rust>));
                values.push(quote!(#name: None));
            } else {
                fields.push(quote!(#docs pub #name: #rust));
                parameters.push((name.clone(), rust));
                values.push(quote!(#name));
            }
        }
        let (docs, default) = (
            doc("What the format needs, and no term holds."),
            parameters.is_empty().then(|| quote!(Default,)),
        );
        source.item(quote!(#docs #[derive(Clone, Debug, #default PartialEq, Eq)] #[non_exhaustive] pub struct Envelope { #(#fields,)* }));
        let new = super::constructor::positional("Envelope", &parameters, &values);
        source.item(quote!(impl Envelope { #new }));
        let row = |Field { rust, shape, default, .. }: &Field| {
            let mode = if default == "optional" { "optional" } else { "required" };
            format!("{rust}: {mode} {}", shapes.rust_type(*shape, &mut |_| {}))
        };
        source.rows("termwise_runtime::made_by_name!(Envelope {", self.0.iter().map(row), "});");
    }
}
