//! Tracks the namespace declarations in scope, and resolves names by them.

use std::rc::Rc;

use super::markup::{Attribute, Fault, split_name};
use crate::error::excerpt;

/// The most declarations that an element and its ancestors may have together.
const MAX_DECLARATIONS: usize = 128;

const XML: &str = "http://www.w3.org/XML/1998/namespace";
const XMLNS: &str = "http://www.w3.org/2000/xmlns/";
const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// The prefixes that need no declaration, each with its namespace.
const PREDEFINED: [(&str, &str); 2] = [("xml", XML), ("", "")];

struct Binding<'a> {
    /// It is empty for the default namespace.
    prefix: &'a str,
    namespace: Rc<str>,
    /// The depth of the element that declares it.
    depth: usize,
}

/// The bindings in scope, the innermost last.
pub(super) struct Namespaces<'a>(Vec<Binding<'a>>);

impl<'a> Namespaces<'a> {
    pub fn predefined() -> Self {
        let bindings = PREDEFINED.map(|(prefix, namespace)| Binding {
            prefix,
            namespace: namespace.into(),
            depth: 0,
        });
        Self(bindings.into())
    }

    /// Adds the declarations among the attributes of an element at `depth`.
    pub fn declare(&mut self, attributes: &[Attribute<'a>], depth: usize) -> Result<(), Fault> {
        for attribute in attributes.iter().filter(|own| own.name.starts_with("xmlns")) {
            let prefix = match split_name(attribute.name, attribute.at)? {
                ("", "xmlns") => "",
                ("xmlns", prefix) => prefix,
                _ => continue,
            };
            let namespace: Rc<str> = attribute.value()?.into();
            if let Some(cause) = forbidden_binding(prefix, &namespace) {
                return Err(Fault::new(attribute.at, cause));
            }
            if self.0.len() == PREDEFINED.len() + MAX_DECLARATIONS {
                let cause = format!(
                    "the element and its ancestors are past the limit of {MAX_DECLARATIONS} namespace declarations"
                );
                return Err(Fault::new(attribute.at, cause));
            }
            self.0.push(Binding { prefix, namespace, depth });
        }
        Ok(())
    }

    /// Drops the declarations of the elements that are deeper than `depth`.
    pub fn return_to(&mut self, depth: usize) {
        while self.0.last().is_some_and(|binding| binding.depth > depth) {
            self.0.pop();
        }
    }

    /// The namespace of a prefix that stands at `at`. The empty prefix has the default namespace.
    pub fn resolve(&self, prefix: &str, at: usize) -> Result<&Rc<str>, Fault> {
        match self.0.iter().rfind(|binding| binding.prefix == prefix) {
            Some(binding) => Ok(&binding.namespace),
            None => {
                Err(Fault::new(at, format!("the prefix `{}` is not declared", excerpt(prefix))))
            }
        }
    }

    /// The member name and the value of each attribute, other than namespace declarations and
    /// schema locations.
    pub fn members(&self, attributes: &[Attribute<'_>]) -> Result<Vec<(String, String)>, Fault> {
        let mut members = Vec::new();
        let mut qualified: Vec<(&str, &str)> = Vec::new();
        for attribute in attributes {
            let (local, namespace): (&str, &str) = match split_name(attribute.name, attribute.at)? {
                ("", "xmlns") | ("xmlns", _) => continue,
                ("", local) => (local, ""),
                (prefix, local) => (local, self.resolve(prefix, attribute.at)?.as_ref()),
            };
            if !namespace.is_empty() {
                if qualified.contains(&(local, namespace)) {
                    let cause = format!(
                        "the attribute `{}` is repeated, under another prefix of the same namespace",
                        excerpt(attribute.name)
                    );
                    return Err(Fault::new(attribute.at, cause));
                }
                qualified.push((local, namespace));
            }
            let value = attribute.value()?;
            let name = match (namespace, local) {
                (SCHEMA_INSTANCE, "schemaLocation" | "noNamespaceSchemaLocation") => continue,
                ("", _) => ["@", local].concat(),
                _ => format!("@{{{namespace}}}{local}"),
            };
            members.push((name, value.into_owned()));
        }
        Ok(members)
    }
}

/// Says why Namespaces in XML 1.0 forbids a declaration, if it does.
fn forbidden_binding(prefix: &str, namespace: &str) -> Option<String> {
    match (prefix, namespace) {
        ("xml", XML) | ("", "") => None,
        ("xml" | "xmlns", _) => Some(format!("the prefix `{prefix}` is reserved")),
        (_, XML | XMLNS) => Some(format!("the namespace {namespace} is reserved")),
        (_, "") => Some(format!("the prefix `{}` has an empty namespace", excerpt(prefix))),
        _ => None,
    }
}
