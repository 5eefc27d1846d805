//! Maps an element of the tree to its term, and to a pointer that says which occurrence it is.

use std::{cell::RefCell, collections::HashMap};

use termwise_generated::{Term, terms::Invoice};
use termwise_runtime::{mapping::matches, model::Model};

use super::binding::{Step, TERM_PATHS};
use crate::{
    facts::Facts,
    tree::{Element, key},
};

pub(crate) struct Locator<'a, 'f> {
    facts: &'f Facts<'a>,
    /// Caches each element's index among the siblings that match the same step.
    positions: HashMap<(usize, &'static str), usize>,
    /// Caches how each element meets a step's filter, as finding out may visit all its children.
    fits: RefCell<HashMap<(usize, &'static str), Fit>>,
}

#[derive(Clone, Copy)]
struct Fit {
    passes: bool,
    /// Whether the element has the very value that the filter names first.
    is_exact: bool,
}

impl<'a, 'f> Locator<'a, 'f> {
    pub fn new(facts: &'f Facts<'a>) -> Self {
        Self { facts, positions: HashMap::new(), fits: RefCell::default() }
    }

    /// Returns the term at the path `rest` from `node`, or else the nearest enclosing one, with its
    /// pointer in the `terms` form.
    pub fn term(&mut self, node: Element<'a>, rest: &str) -> Option<(&'static Term, String)> {
        let mut nodes: Vec<_> = node.ancestors().collect();
        nodes.reverse();
        let names: Vec<_> = nodes
            .iter()
            .map(|node| node.key())
            .chain(rest.split('/').filter(|name| !name.is_empty()))
            .collect();
        let fits = |term_path: &&Vec<Step>| {
            let is_named = term_path.len() <= names.len()
                && term_path.iter().zip(&names).all(|(step, name)| key(step.name) == *name);
            is_named && term_path.iter().zip(&nodes).all(|(step, node)| self.passes(step, *node))
        };
        let paths = Invoice::TERMS.iter().flat_map(|term| {
            TERM_PATHS
                .get(term.id)
                .into_iter()
                .flatten()
                .filter(fits)
                .map(move |term_path| (term, term_path))
        });
        // Prefer the longest path, then one whose filters match exactly, then the earliest term.
        let exact = |term_path: &Vec<Step>| {
            term_path
                .iter()
                .zip(&nodes)
                .filter(|(step, node)| self.fit(step, **node).is_exact)
                .count()
        };
        let (term, term_path) = paths.min_by_key(|(term, term_path)| {
            std::cmp::Reverse((term_path.len(), exact(term_path), term.id != "BT-21"))
        })?;
        let occurrences = term_path.iter().zip(&nodes).filter(|(step, _)| step.repeats.is_some());
        let indices: Vec<_> = occurrences.map(|(step, node)| self.position(step, *node)).collect();
        Some((term, pointer(term, &indices)))
    }

    /// The element of a term, if the invoice has exactly one.
    pub fn only(&self, term: &Term) -> Option<Element<'a>> {
        let term_path = TERM_PATHS.get(term.id)?.first()?;
        let within = |nodes: Vec<Element<'a>>, step: &Step| {
            nodes
                .into_iter()
                .flat_map(|node| node.all(key(step.name)))
                .filter(|child| self.passes(step, *child))
                .collect()
        };
        if let [only] = term_path.iter().fold(vec![self.facts.root], within)[..] {
            Some(only)
        } else {
            None
        }
    }

    fn passes(&self, step: &Step, node: Element<'a>) -> bool {
        self.fit(step, node).passes
    }

    fn fit(&self, step: &Step, node: Element<'a>) -> Fit {
        let Some((path, patterns)) = &step.filter else {
            return Fit { passes: true, is_exact: false };
        };
        *self.fits.borrow_mut().entry((node.index, step.text)).or_insert_with(|| Fit {
            passes: self.meets(node, path, patterns),
            is_exact: node.is(path, patterns[0]),
        })
    }

    fn meets(&self, node: Element<'a>, path: &str, patterns: &[&str]) -> bool {
        let value = node.first(path).map(|value| value.text(""));
        match patterns[0] {
            "BT-5" => {
                value.is_none() || value == self.facts.currency || self.facts.tax_currency.is_none()
            }
            "BT-6" => value == self.facts.tax_currency,
            "true" | "false" => {
                node.is_charge().is_none_or(|is_charge| patterns[0] == is_charge.to_string())
            }
            _ => {
                matches(value.as_ref(), patterns)
                    || (value.is_none() && path.starts_with("TaxScheme"))
            }
        }
    }

    fn position(&mut self, step: &Step, node: Element<'a>) -> usize {
        if self.facts.tree.is_of_terms {
            return node.offset();
        }
        if !self.positions.contains_key(&(node.index, step.text)) {
            // A SEPA creditor and an invoiced object share these lists but are different terms, so
            // they are not counted.
            let is_other = |sibling: &Element<'_>| {
                sibling.is("ID/@schemeID", "SEPA") || sibling.is("DocumentTypeCode", "130")
            };
            let same = node.parent().children().filter(|sibling| {
                sibling.key() == node.key() && self.passes(step, *sibling) && !is_other(sibling)
            });
            let counted: Vec<_> = same
                .enumerate()
                .map(|(position, sibling)| ((sibling.index, step.text), position))
                .collect();
            self.positions.extend(counted);
        }
        *self.positions.entry((node.index, step.text)).or_default()
    }
}

/// Builds a term's pointer. `indices` selects an occurrence of each repeated group, and the pointer
/// ends at the first group without an index.
pub(crate) fn pointer(term: &'static Term, indices: &[usize]) -> String {
    let (mut path, mut indices) = (String::new(), indices.iter());
    for step in Invoice::route(term) {
        path += &format!("/{}", step.id);
        if step.is_repeated() {
            let Some(index) = indices.next() else { break };
            path += &format!("/{index}");
        }
    }
    path
}
