//! Computes the JSON pointer that a report uses for an XML element, such as
//! `/cac:InvoiceLine/0/cbc:ID`.

use std::collections::HashMap;

use termwise_runtime::{Report, strict::Layout, xml};

use crate::tree::{Element, Tree};

/// Gives the nodes of one tree their pointers.
pub(crate) struct Pointers {
    root: Layout,
    /// Caches each element's index among its siblings of the same name.
    positions: HashMap<usize, usize>,
}

impl Pointers {
    pub fn new(root: Layout) -> Self {
        Self { root, positions: HashMap::new() }
    }

    /// The pointer to a node's value.
    pub fn of(&mut self, node: Element<'_>) -> String {
        let (mut pointer, mut layout) = (String::new(), Some(self.root));
        for ancestor in node.ancestors().collect::<Vec<_>>().into_iter().rev() {
            let known = layout.and_then(|layout| member(layout, ancestor));
            pointer.push('/');
            pointer.extend(
                known.map_or([ancestor.kind().prefix(), ancestor.name()], |known| ["", known.name]),
            );
            let position = self.position(ancestor);
            pointer.extend(
                (known.is_some_and(|known| known.is_list) || position > 0)
                    .then(|| format!("/{position}")),
            );
            layout = known.map(|known| known.layout);
        }
        let has_text = matches!(layout, Some(Layout::Object(members, _)) if members.iter().any(|member| member.name == "#text"));
        pointer + if has_text { "/#text" } else { "" }
    }

    fn position(&mut self, node: Element<'_>) -> usize {
        if !self.positions.contains_key(&node.index) {
            // One pass numbers all the siblings, whatever their names.
            let (parent, mut counts) = (node.parent(), HashMap::<&str, usize>::new());
            for sibling in parent.children() {
                let count = counts.entry(sibling.name()).or_default();
                self.positions.insert(sibling.index, *count);
                *count += 1;
            }
        }
        self.positions[&node.index]
    }

    /// Reports the values that the format's schema has no member for.
    pub fn passed_over(&mut self, tree: &Tree) -> Report {
        let (mut values, mut waiting) = (Vec::new(), vec![(tree.node(0), Some(self.root))]);
        while let Some((node, layout)) = waiting.pop() {
            if layout.is_none() && !node.raw().trim().is_empty() {
                values.push((self.of(node), node.raw().to_owned()));
            }
            let (start, mut before) = (waiting.len(), "");
            for child in node.children() {
                let is_repeated = std::mem::replace(&mut before, child.name()) == child.name();
                let known = layout
                    .and_then(|layout| member(layout, child))
                    .filter(|known| known.is_list || !is_repeated);
                waiting.push((child, known.map(|known| known.layout)));
            }
            waiting[start..].reverse();
        }
        xml::passed_over(values)
    }
}

/// A member of an object in a format's schema.
#[derive(Clone, Copy)]
pub(crate) struct SchemaMember {
    pub name: &'static str,
    pub is_list: bool,
    /// The layout of its value, or of its items if it is a list.
    pub layout: Layout,
}

/// Finds the member of a schema object that corresponds to an element.
pub(crate) fn member(object: Layout, node: Element<'_>) -> Option<SchemaMember> {
    let Layout::Object(members, _) = object else { return None };
    let (local, prefix) = (node.name(), node.kind().prefix());
    let position =
        members.iter().position(|member| member.name.strip_suffix(local) == Some(prefix))?;
    let (is_list, layout) = match (members[position].layout)() {
        Layout::List(item) => (true, item()),
        single => (false, single),
    };
    Some(SchemaMember { name: members[position].name, is_list, layout })
}
