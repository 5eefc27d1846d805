//! The tree of UBL's text, and the pointers by which reports know its elements.

use std::collections::HashMap;

use termwise_runtime::{
    Error, Format, Report,
    strict::Layout,
    xml::{self, Piece},
};

use crate::tree::{Kind, Node, Tree};

const NAMESPACES: &str = "urn:oasis:names:specification:ubl:schema:xsd:";

/// Whether a format's documents are UBL's.
pub(crate) fn is_ubl<M>(format: &Format<M>) -> bool {
    format.kinds.iter().all(|kind| {
        kind.xml.is_some_and(|xml| {
            xml.root.0.starts_with(NAMESPACES) && ["Invoice", "CreditNote"].contains(&xml.root.1)
        })
    })
}

/// The tree, and the outline of the type that would read it.
pub(crate) fn of_xml<M>(format: &Format<M>, text: &str) -> Result<(Tree, Layout), Error> {
    let syntaxes: Vec<_> = format.kinds.iter().filter_map(|kind| kind.xml).collect();
    let (mut tree, mut open) = (Tree::default(), Vec::new());
    let kind = xml::scan(text, &syntaxes, |piece| match (piece, open.last().copied()) {
        (Piece::Start(element), parent) => {
            let kind = match element.namespace.strip_prefix(NAMESPACES) {
                Some("CommonAggregateComponents-2") => Kind::Aggregate,
                Some("CommonBasicComponents-2") => Kind::Basic,
                _ => Kind::Other,
            };
            let node = tree.add(parent.unwrap_or(0), kind, &element.local, element.offset);
            for (name, value) in &element.attributes {
                let attribute = tree.add(node, Kind::Attribute, name, element.offset);
                tree.append(attribute, value);
            }
            open.push(node);
        }
        // Between an aggregate's elements, one text is enough to show that there is any.
        (Piece::Text(text), Some(node))
            if tree.node(node).kind() == Kind::Basic
                || (tree.node(node).raw().is_empty() && !text.trim_ascii().is_empty()) =>
        {
            tree.append(node, text);
        }
        (Piece::Text(_), _) => {}
        (Piece::End, _) => _ = open.pop(),
    })?;
    Ok((tree, (format.kinds[kind].layout)()))
}

/// Gives the nodes of one tree their pointers.
pub(crate) struct Pointers {
    root: Layout,
    /// The position of each node among those of its name, once its parent has been counted.
    positions: HashMap<usize, usize>,
}

impl Pointers {
    pub fn new(root: Layout) -> Self {
        Self { root, positions: HashMap::new() }
    }

    /// The pointer to a node's value.
    pub fn of(&mut self, node: Node<'_>) -> String {
        let (mut pointer, mut layout) = (String::new(), Some(self.root));
        for own in node.ancestors().collect::<Vec<_>>().into_iter().rev() {
            let (is_list, inner) = layout.and_then(|layout| member(layout, own)).unzip();
            pointer.extend(["/", prefix(own), own.name()]);
            let position = self.position(own);
            pointer.extend((is_list == Some(true) || position > 0).then(|| format!("/{position}")));
            layout = inner;
        }
        let has_text = matches!(layout, Some(Layout::Object(members, _)) if members.iter().any(|member| member.name == "#text"));
        pointer + if has_text { "/#text" } else { "" }
    }

    fn position(&mut self, node: Node<'_>) -> usize {
        if !self.positions.contains_key(&node.index) {
            let same = node.parent().children().filter(|own| own.name() == node.name());
            self.positions.extend(same.enumerate().map(|(position, own)| (own.index, position)));
        }
        self.positions[&node.index]
    }

    /// The values for which the format's own schema has no place.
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
                    .filter(|(is_list, _)| *is_list || !is_repeated);
                waiting.push((child, known.map(|(_, inner)| inner)));
            }
            waiting[start..].reverse();
        }
        xml::passed_over(values)
    }
}

fn prefix(node: Node<'_>) -> &'static str {
    match node.kind() {
        Kind::Aggregate => "cac:",
        Kind::Basic => "cbc:",
        Kind::Attribute | Kind::Other => "",
    }
}

/// Whether the member of an object that a node is, is a list; and the outline of its value.
fn member(object: Layout, node: Node<'_>) -> Option<(bool, Layout)> {
    let Layout::Object(members, _) = object else { return None };
    Some(
        match (members
            .iter()
            .find(|member| member.name.strip_prefix(prefix(node)) == Some(node.name()))?
            .layout)()
        {
            Layout::List(item) => (true, item()),
            single => (false, single),
        },
    )
}
