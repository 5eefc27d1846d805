//! The element tree that the rules run on.
//!
//! It is built from XML text or from an invoice's terms. Rules query it with paths such as
//! `Item/Name` or `ID/@schemeID`.

use std::{cell::Cell, ops::Range};

use foldhash::fast::RandomState;
use indexmap::IndexSet;
use termwise_runtime::{
    Error, Format,
    strict::Layout,
    xml::{self, Piece},
};

use crate::number::Number;

/// The namespace of an element, or the fact that it is an attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Aggregate,
    Basic,
    /// CII's four namespaces, by their usual prefixes.
    Rsm,
    Ram,
    Qdt,
    Udt,
    /// An attribute. Its name starts with `@`.
    Attribute,
    /// The root, or an extension. No path leads to one of these.
    Other,
}

impl Kind {
    /// The prefix that the namespace has in a format's schema, with its colon.
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Aggregate => "cac:",
            Self::Basic => "cbc:",
            Self::Rsm => "rsm:",
            Self::Ram => "ram:",
            Self::Qdt => "qdt:",
            Self::Udt => "udt:",
            Self::Attribute | Self::Other => "",
        }
    }

    pub fn is_of_cii(self) -> bool {
        matches!(self, Self::Rsm | Self::Ram | Self::Qdt | Self::Udt)
    }
}

/// Elements whose names differ between an invoice and a credit note, each with the common name that
/// paths use.
const SYNONYMS: [(&str, &str); 6] = [
    ("InvoiceLine", "Line_"),
    ("CreditNoteLine", "Line_"),
    ("InvoicedQuantity", "Quantity_"),
    ("CreditedQuantity", "Quantity_"),
    ("InvoiceTypeCode", "TypeCode_"),
    ("CreditNoteTypeCode", "TypeCode_"),
];

/// Returns the name that paths use for an element: `Line_` for `InvoiceLine`, and for most elements
/// their own name.
pub(crate) fn key(name: &str) -> &str {
    SYNONYMS.iter().find(|(ubl_name, _)| *ubl_name == name).map_or(name, |(_, key)| key)
}

/// The stored data of one element. It is kept small, because a long invoice has millions.
#[derive(Debug)]
struct ElementData {
    kind: Kind,
    /// The indices in `Tree::names` of its name and of its [`key`].
    name: u32,
    key: u32,
    text: Range<u32>,
    /// Its byte offset in the XML. In a tree built from terms, this is its occurrence number
    /// instead.
    offset: u32,
    /// Indices in `Tree::nodes`. The root is at 0, so 0 as a child or a sibling means that there is
    /// none.
    parent: u32,
    first: u32,
    last: u32,
    next: u32,
}

/// Problems that the queries ran into during one rule's test. The engine reads them after the test.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TestFlags {
    /// The test asked for one value and found several. The official validator fails in that case.
    pub is_ambiguous: bool,
    /// The test calculated with a required value that is absent.
    pub is_incomplete: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Tree {
    nodes: Vec<ElementData>,
    buffer: String,
    /// The distinct names of the elements and attributes.
    names: IndexSet<Box<str>, RandomState>,
    /// Whether the tree was built from terms. Rules about XML syntax are then skipped.
    pub is_of_terms: bool,
    pub flags: Cell<TestFlags>,
}

impl Tree {
    /// Parses XML into a tree, and also returns the layout of the document's generated type.
    /// `kind_of` maps a namespace to a [`Kind`].
    pub fn of_xml<M>(
        format: &Format<M>,
        text: &str,
        kind_of: fn(&str) -> Kind,
    ) -> Result<(Self, Layout), Error> {
        if u32::try_from(text.len()).is_err() {
            return Err(xml::too_long());
        }
        let syntaxes: Vec<_> = format.kinds.iter().filter_map(|kind| kind.xml).collect();
        let (mut tree, mut open) = (Self::default(), Vec::new());
        let kind = xml::scan(text, &syntaxes, |piece| match (piece, open.last().copied()) {
            (Piece::Start(element), parent) => {
                let kind = if parent.is_some() { kind_of(&element.namespace) } else { Kind::Other };
                let node = tree.add(parent.unwrap_or(0), kind, element.local, element.offset);
                for (name, value) in &element.attributes {
                    let attribute = tree.add(node, Kind::Attribute, name, element.offset);
                    tree.append(attribute, value);
                }
                open.push(node);
            }
            (Piece::Text(text), Some(index)) => {
                let node = tree.node(index);
                let is_leaf = node.kind() == Kind::Basic
                    || (node.kind().is_of_cii() && node.elements().next().is_none());
                // An aggregate must not contain text. Its first text is enough to report that.
                if is_leaf || (!text.trim_ascii().is_empty() && node.raw().trim_ascii().is_empty())
                {
                    tree.append(index, text);
                }
            }
            (Piece::Text(_), None) => {}
            (Piece::End, _) => _ = open.pop(),
        })?;
        Ok((tree, (format.kinds[kind].layout)()))
    }

    fn name(&mut self, name: &str) -> u32 {
        self.names.get_index_of(name).unwrap_or_else(|| self.names.insert_full(name.into()).0)
            as u32
    }

    /// The distinct names. [`Element::key_number`] is an index into this sequence.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(|name| &**name)
    }

    /// Appends a child to `parent`, and returns its index. The first call adds the root.
    pub fn add(&mut self, parent: usize, kind: Kind, name: &str, offset: usize) -> usize {
        let (index, name_index, synonym) =
            (self.nodes.len(), self.name(name), if kind == Kind::Other { "" } else { key(name) });
        let key = if synonym.len() == name.len() { name_index } else { self.name(synonym) };
        self.nodes.push(ElementData {
            kind,
            name: name_index,
            key,
            text: 0..0,
            offset: offset as u32,
            parent: parent as u32,
            first: 0,
            last: 0,
            next: 0,
        });
        match std::mem::replace(&mut self.nodes[parent].last, index as u32) {
            0 => self.nodes[parent].first = index as u32,
            before => self.nodes[before as usize].next = index as u32,
        }
        index
    }

    /// Adds to an element's text.
    pub fn append(&mut self, index: usize, more: &str) {
        let Range { mut start, end } = self.nodes[index].text;
        if end as usize != self.buffer.len() {
            let earlier = self.node(index).raw().to_owned();
            start = self.buffer.len() as u32;
            self.buffer.push_str(&earlier);
        }
        self.buffer.push_str(more);
        self.nodes[index].text = start..self.buffer.len() as u32;
    }

    pub fn node(&self, index: usize) -> Element<'_> {
        Element { tree: self, index }
    }

    /// Every element and attribute, the root first.
    pub fn nodes(&self) -> impl Iterator<Item = Element<'_>> {
        (0..self.nodes.len()).map(|index| self.node(index))
    }
}

/// A handle to an element or an attribute.
///
/// Its methods take a relative path, such as `Price/PriceAmount`. The empty path means the element
/// itself.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Element<'a> {
    tree: &'a Tree,
    pub index: usize,
}

impl<'a> Element<'a> {
    fn data(self) -> &'a ElementData {
        &self.tree.nodes[self.index]
    }

    pub fn kind(self) -> Kind {
        self.data().kind
    }

    pub fn name(self) -> &'a str {
        &self.tree.names[self.data().name as usize]
    }

    pub fn key(self) -> &'a str {
        &self.tree.names[self.key_number()]
    }

    pub fn key_number(self) -> usize {
        self.data().key as usize
    }

    pub fn offset(self) -> usize {
        self.data().offset as usize
    }

    /// Its text as it is written.
    pub fn raw(self) -> &'a str {
        let Range { start, end } = self.data().text;
        self.tree.buffer.get(start as usize..end as usize).unwrap_or_default()
    }

    /// The parent element. The root is its own parent.
    pub fn parent(self) -> Self {
        self.tree.node(self.data().parent as usize)
    }

    /// This element and its ancestors, innermost first, without the root.
    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |node| Some(node.parent()))
            .take_while(|node| node.index != 0)
    }

    /// Its attributes and elements.
    pub fn children(self) -> impl Iterator<Item = Self> {
        let at = move |index: u32| (index != 0).then(|| self.tree.node(index as usize));
        std::iter::successors(at(self.data().first), move |child| at(child.data().next))
    }

    pub fn elements(self) -> impl Iterator<Item = Self> {
        self.children().filter(|child| child.kind() != Kind::Attribute)
    }

    /// Whether any node at a path passes a test.
    pub fn any(self, path: &str, mut test: impl FnMut(Self) -> bool) -> bool {
        self.search(path, &mut test)
    }

    fn search(self, path: &str, test: &mut dyn FnMut(Self) -> bool) -> bool {
        if path.is_empty() {
            return test(self);
        }
        // The first byte and the length rule out most children, which avoids a full string
        // comparison.
        let may_be = |child: &Self| {
            let (key, path) = (child.key().as_bytes(), path.as_bytes());
            key.first() == path.first() && path.get(key.len()).is_none_or(|next| *next == b'/')
        };
        self.children().filter(may_be).any(|child| match path.strip_prefix(child.key()) {
            Some(rest) => child.search(rest.trim_start_matches('/'), test),
            None => false,
        })
    }

    pub fn all(self, path: &str) -> Vec<Self> {
        let mut found = Vec::new();
        self.any(path, |node| {
            found.push(node);
            false
        });
        found
    }

    pub fn first(self, path: &str) -> Option<Self> {
        let mut found = None;
        self.any(path, |node| found.replace(node).is_none());
        found
    }

    /// Follows a path as far as it exists, and returns the last element and the rest of the path.
    /// For `Item/Name` on an item without a name, that is the `Item` and `"Name"`.
    pub fn follow(self, path: &str) -> (Self, &str) {
        let mut ends = [path.len()].into_iter().chain(path.rmatch_indices('/').map(|(end, _)| end));
        let reached = ends
            .find_map(|end| Some((self.first(&path[..end])?, path[end..].trim_start_matches('/'))));
        reached.unwrap_or((self, path))
    }

    pub fn has(self, path: &str) -> bool {
        self.any(path, |_| true)
    }

    /// Whether a node at a path has exactly this text.
    pub fn is(self, path: &str, text: &str) -> bool {
        self.any(path, |node| node.raw() == text)
    }

    /// The first element at a path. If there are several, this sets [`TestFlags::is_ambiguous`].
    pub fn one(self, path: &str) -> Option<Self> {
        let mut found = None;
        if self.any(path, |node| found.get_or_insert(node).index != node.index) {
            self.tree.flags.update(|flags| TestFlags { is_ambiguous: true, ..flags });
        }
        found
    }

    /// The text of the one node at a path, without white space around it. It is empty if there is none.
    pub fn text(self, path: &str) -> &'a str {
        self.one(path).map_or("", |node| node.raw().trim_ascii())
    }

    /// The number at a path, if there is one.
    pub fn number(self, path: &str) -> Number {
        Number::parse(self.text(path))
    }

    /// The sum of the numbers at a path, which is zero if there are none.
    pub fn sum(self, path: &str) -> Number {
        self.all(path).into_iter().map(|amount| amount.number("")).sum()
    }

    /// Whether its own text is more than white space.
    pub fn is_filled(self) -> bool {
        !self.text("").is_empty()
    }

    /// The number at a path that another rule requires. If it is absent, this sets
    /// [`TestFlags::is_incomplete`].
    pub fn amount(self, path: &str) -> Number {
        self.needs(self.has(path));
        self.number(path)
    }

    /// Sets [`TestFlags::is_incomplete`] if `is_there` is false.
    pub fn needs(self, is_there: bool) {
        self.tree
            .flags
            .update(|flags| TestFlags { is_incomplete: flags.is_incomplete || !is_there, ..flags });
    }

    /// Reads `ChargeIndicator`. Returns `None` if it is absent or not a boolean.
    pub fn is_charge(self) -> Option<bool> {
        match self.first("ChargeIndicator")?.text("") {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            _ => None,
        }
    }

    /// Whether the tax scheme of this tax category or tax number is VAT.
    pub fn is_vat(self) -> bool {
        self.any("TaxScheme/ID", |id| id.text("").eq_ignore_ascii_case("VAT"))
    }

    /// The VAT numbers of this party.
    pub fn vat_numbers(self) -> Vec<Self> {
        self.all("PartyTaxScheme")
            .into_iter()
            .filter(|tax| tax.is_vat())
            .flat_map(|tax| tax.all("CompanyID"))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An invoice with two lines, whose ids are `1` and ` 2 `.
    fn two_lines() -> Tree {
        let mut tree = Tree::default();
        tree.add(0, Kind::Other, "Invoice", 0);
        for text in ["1", " 2 "] {
            let line = tree.add(0, Kind::Aggregate, "InvoiceLine", 0);
            let id = tree.add(line, Kind::Basic, "ID", 0);
            tree.append(id, text);
        }
        tree
    }

    #[test]
    fn paths_match_whole_keys() {
        let tree = two_lines();
        let root = tree.node(0);
        let ids: Vec<_> = root.all("Line_/ID").into_iter().map(Element::raw).collect();
        assert_eq!(ids, ["1", " 2 "]);
        for path in ["InvoiceLine", "Line", "Line_/I", "Line_/IDs", "ID"] {
            assert!(!root.has(path), "{path}");
        }
    }

    #[test]
    fn follow_returns_the_missing_part_of_a_path() {
        let tree = two_lines();
        let (nearest, rest) = tree.node(0).follow("Line_/Item/Name");
        assert_eq!((nearest.name(), rest), ("InvoiceLine", "Item/Name"));
    }

    #[test]
    fn a_repeated_value_is_flagged_as_ambiguous() {
        let tree = two_lines();
        assert_eq!(tree.node(0).all("Line_")[1].text("ID"), "2");
        assert!(!tree.flags.get().is_ambiguous);
        assert_eq!(tree.node(0).text("Line_/ID"), "1");
        assert!(tree.flags.get().is_ambiguous);
    }

    #[test]
    fn only_a_required_number_is_flagged_as_incomplete() {
        let tree = two_lines();
        assert!(tree.node(0).number("Amount").0.is_none());
        assert!(!tree.flags.get().is_incomplete);
        assert!(tree.node(0).amount("Amount").0.is_none());
        assert!(tree.flags.get().is_incomplete);
    }

    #[test]
    fn appending_to_an_earlier_element_keeps_both_texts() {
        let mut tree = two_lines();
        let first_id = tree.node(0).first("Line_/ID").unwrap().index;
        tree.append(first_id, "0");
        assert_eq!(tree.node(first_id).raw(), "10");
        assert!(tree.node(0).is("Line_/ID", " 2 "));
    }
}
