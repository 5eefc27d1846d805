//! Builds a tree of UBL elements from an invoice's terms. Unlike the UBL writer, it accepts an
//! incomplete invoice.

use termwise_runtime::{
    CREDIT_NOTE_CODES,
    model::{Model, Part, Spot, Value},
};

use super::binding::{Step, TERM_PATHS};
use crate::tree::{Kind, Tree};

pub(crate) fn of_terms<M: Model>(invoice: &M) -> Tree {
    let mut codes = [None, None, None];
    invoice.walk(&mut |spot, value| {
        if let (Value::Text(code), Some(index)) =
            (value, ["BT-3", "BT-5", "BT-6"].iter().position(|id| *id == spot.id.term.id))
        {
            codes[index] = Some(code.clone());
        }
    });
    let [kind, currency, tax_currency] = codes;
    let is_credit_note = kind.is_some_and(|code| CREDIT_NOTE_CODES.contains(&code.trim()));
    let mut builder =
        Builder { tree: Tree::default(), made: vec![Vec::new()], currency, tax_currency };
    builder.tree.is_of_terms = true;
    builder.tree.add(0, Kind::Other, if is_credit_note { "CreditNote" } else { "Invoice" }, 0);
    invoice.walk(&mut |spot, value| builder.add(spot, value));
    builder.tree
}

struct Builder {
    tree: Tree,
    /// For each depth, the elements that can still get children, as (parent, step text, element).
    made: Vec<Vec<(usize, &'static str, usize)>>,
    currency: Option<String>,
    tax_currency: Option<String>,
}

impl Builder {
    fn add(&mut self, spot: Spot, value: Value<'_>) {
        let id = spot.id.term.id;
        // No official rule is about an extension.
        if spot.id.term.is_extension() {
            return;
        }
        // BG-19 gets no element, because it may hold only the creditor (BT-90), which UBL stores
        // with the seller.
        let Some(term_path) =
            TERM_PATHS.get(id).and_then(|paths| paths.first()).filter(|_| id != "BG-19")
        else {
            return;
        };
        let mut node = 0;
        for (depth, step) in term_path.iter().enumerate() {
            let occurrence = step.repeats.map_or(0, |depth| spot.indices[depth] as usize);
            node = self.element(depth, node, step, occurrence);
        }
        let text = match value {
            Value::Group => return,
            Value::Text(code) if id == "BT-21" => format!("#{code}#"),
            Value::Text(text) => text.clone(),
            Value::Number(number) => number.to_string(),
            Value::Date(date) => date.to_string(),
            Value::Flag(flag) => flag.to_string(),
        };
        let path = match (spot.id.part, id) {
            (Part::Scheme, "BT-158") => "@listID",
            (Part::Scheme, _) => "@schemeID",
            (Part::Version, _) => "@listVersionID",
            (Part::MimeCode, _) => "@mimeCode",
            (Part::Filename, _) => "@filename",
            _ => "",
        };
        self.set(node, path, &text);
        let currency = if id == "BT-111" { &self.tax_currency } else { &self.currency };
        if let Some(currency) =
            currency.clone().filter(|_| ["amount", "price"].contains(&spot.id.term.data_type))
        {
            self.set(node, "@currencyID", &currency);
        } else if id == "BT-128" && path.is_empty() {
            self.set(self.tree.node(node).parent().index, "DocumentTypeCode", "130");
        }
    }

    /// Returns the element for a step, and creates it if it does not exist.
    fn element(&mut self, depth: usize, parent: usize, step: &Step, occurrence: usize) -> usize {
        self.made.resize_with(self.made.len().max(depth + 1), Vec::new);
        let is_same = |(_, text, _): &(usize, &str, usize)| *text == step.text;
        let known = self.made[depth].iter().position(|made| made.0 == parent && is_same(made));
        if let Some(node) = known
            .map(|known| self.made[depth][known].2)
            .filter(|node| self.tree.node(*node).offset() == occurrence)
        {
            return node;
        }
        // A new occurrence starts, so forget the elements inside the previous one.
        if let Some((.., earlier)) = known.map(|known| self.made[depth].swap_remove(known)) {
            let is_within = |node: usize| {
                self.tree.node(node).ancestors().any(|around| around.index == earlier)
            };
            self.made[depth + 1..]
                .iter_mut()
                .for_each(|deeper| deeper.retain(|(parent, ..)| !is_within(*parent)));
        }
        // A filter may have made the element already.
        let by_filter = (depth > 0 && step.text == step.name)
            .then(|| self.tree.node(parent).first(step.name))
            .flatten()
            .map(|node| node.index);
        let node = by_filter
            .unwrap_or_else(|| self.tree.add(parent, kind_of(step.name), step.name, occurrence));
        self.made[depth].push((parent, step.text, node));
        if let Some((path, patterns)) =
            step.filter.as_ref().filter(|(_, patterns)| !patterns[0].starts_with("BT-"))
        {
            self.set(node, path, patterns[0]);
        }
        node
    }

    /// Appends text to the element at a path from `node`, and creates the missing elements.
    fn set(&mut self, node: usize, path: &str, text: &str) {
        let steps = path.split('/').filter(|name| !name.is_empty());
        let node = steps.fold(node, |parent, name| match self.tree.node(parent).first(name) {
            Some(there) => there.index,
            None => self.tree.add(parent, kind_of(name), name, 0),
        });
        self.tree.append(node, text);
    }
}

fn kind_of(name: &str) -> Kind {
    if name.starts_with('@') { Kind::Attribute } else { Kind::Basic }
}
