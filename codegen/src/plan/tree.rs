//! The tree of a plan, which the planning steps build and `emit` reads.
//!
//! A `Node` is a value in the document, and has a `Member` for each field. A member has a `Branch`
//! for each selector, such as `[kind=fee]`, and each branch has a node again.

use termwise_runtime::Impact;

use crate::{
    model::{Exemption, TermId},
    path::{Selector, is_literal},
    schema::shape::{Field, Id},
    table::{Form, Loss, Role, Row, Transform, Variant},
    toml_file::Span,
};

/// How a term's repeated groups relate to those of the field that holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    /// They are the same.
    Direct,
    /// The field repeats, and the term does not.
    Outer,
    /// The field occurs once, and its value applies to all occurrences of this group.
    Shared(TermId),
    /// The field is outside the VAT breakdown, and its exemption reason applies to some of the parts.
    Exemption(Exemption),
}

/// The mapping of a term, or of a part of one, to a field.
#[derive(Clone, Debug)]
pub(crate) struct Claim {
    pub term: TermId,
    pub part: Option<&'static str>,
    /// 0 for the term's first row, and 1 or more for its fallback rows.
    pub rank: usize,
    pub reach: Reach,
    /// Which of the row's joined fields this is.
    pub piece: usize,
    /// The field's `default` in the schema.
    pub schema_default: Option<String>,
    /// The category under which a rate of zero is there only because the schema requires one.
    pub category: Option<TermId>,
    /// Whether the field is in a list whose items the term adds up, though the row has no `sum`.
    pub sums_list: bool,
    pub row: Row,
}

/// A value: an object with members, or a leaf with claims or a role.
#[derive(Clone, Debug, Default)]
pub(crate) struct Node {
    pub shape: Id,
    pub path: String,
    pub members: Vec<Member>,
    pub claims: Vec<Claim>,
    pub role: Option<(Role, Span)>,
    /// A row of `[refused]` that tests the value before its claims or its role take it.
    pub guard: Option<Loss>,
    /// The non-repeating groups that are mapped to this value.
    pub groups: Vec<TermId>,
    /// The codes that this variant of a union stands for.
    pub variant: Option<Variant>,
    /// Whether it is an item of a list under `[merged]`, so that each such item is read.
    pub is_merged: bool,
    /// The optional member whose presence has such an item read after the others.
    pub last_with: Option<Field>,
}

#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub field: Field,
    /// The bounds of its length, if it is a list.
    pub list: Option<(usize, usize)>,
    /// Without branches, the whole member is lost, for the reason `unmapped`.
    pub branches: Vec<Branch>,
    pub unmapped: Loss,
    /// Whether a filter or a row requires it on writing, although the schema does not.
    pub forced: bool,
}

/// The items of a list, or the values of an object, that one selector picks.
#[derive(Clone, Debug)]
pub(crate) struct Branch {
    pub selector: Selector,
    /// The repeated group or term that each selected value is an occurrence of.
    pub scope: Option<TermId>,
    /// Why reading skips the selected values, if it does.
    pub skip: Option<SetAside>,
    /// Whether it is only written, from the envelope, in place of the branches that hold terms.
    pub is_envelope: bool,
    pub node: Node,
}

/// The reason and the impact that a row with a filter states for the items that are skipped.
#[derive(Clone, Debug)]
pub(crate) struct SetAside {
    pub loss: Loss,
    pub impact: Option<Impact>,
}

impl Node {
    /// This node and all within it.
    pub fn all(&self) -> Vec<&Self> {
        let within = self
            .members
            .iter()
            .flat_map(|member| &member.branches)
            .flat_map(|branch| branch.node.all());
        std::iter::once(self).chain(within).collect()
    }

    pub fn all_claims(&self) -> impl Iterator<Item = &Claim> {
        self.all().into_iter().flat_map(|node| &node.claims)
    }

    /// Whether writing can put a value of the invoice or the envelope in here.
    pub fn has_content(&self) -> bool {
        self.all().iter().any(|node| {
            node.claims.iter().any(|claim| claim.row.write)
                || matches!(node.role, Some((Role::Envelope(_), _)))
        })
    }
}

impl Claim {
    pub fn exemption(&self) -> Option<Exemption> {
        if let Reach::Exemption(exemption) = self.reach { Some(exemption) } else { None }
    }

    pub fn is_prefix(&self) -> bool {
        matches!(self.row.transform, Some(Transform::Prefix(_)))
    }

    /// Its form, if that has pieces for other terms too.
    pub fn shared_form(&self) -> Option<&Form> {
        self.row.form.as_ref().filter(|form| form.around.len() > 2)
    }

    pub fn is_conditional(&self) -> bool {
        !self.row.when.is_always() || self.row.beside.is_some()
    }
}

impl Member {
    /// Whether it is a key of a map or an open object, rather than a field of a struct.
    pub fn is_key(&self) -> bool {
        self.field.rust.is_empty()
    }

    /// Whether writing makes a value for one of its branches.
    pub fn writes(&self, branch: &Branch) -> bool {
        let node = &branch.node;
        let has_value = match &node.role {
            Some((Role::Unmapped(..), _)) => false,
            Some((Role::Matched(patterns), _)) => {
                patterns.first().is_some_and(|first| is_literal(first))
            }
            Some(_) => true,
            None => self.is_needed() && !node.members.is_empty(),
        };
        branch.skip.is_none() && (node.has_content() || (has_value && self.is_plain()))
    }

    /// Whether it has one value, with no filter and no repeated group.
    pub fn is_plain(&self) -> bool {
        matches!(&self.branches[..], [only] if only.selector == Selector::Bare && only.scope.is_none())
    }

    /// Whether it must be written for the enclosing object to be complete.
    pub fn is_needed(&self) -> bool {
        self.field.required || self.field.expected || self.forced
    }
}
