//! Which types and members a format's table uses, and for which terms.

use std::collections::{BTreeSet, HashMap};

use super::accepts::constraints;
use crate::{
    analysis::Format,
    model::TermId,
    plan::Node,
    schema::shape::{Id, Shapes},
    table::Role,
};

/// The name under which the members that an object does not name are looked up.
pub(super) const OTHERS: &str = "*";

/// What the table does with a value and everything in it.
#[derive(Clone, Default)]
pub(super) struct Use {
    pub terms: BTreeSet<TermId>,
    /// Whether a mapper reads, tests or writes it. If not, it is only reported as lost.
    pub is_used: bool,
}

#[derive(Default)]
pub(super) struct Usage {
    types: HashMap<Id, Use>,
    members: HashMap<(Id, String), Use>,
    /// The types within a value that a row takes as a whole.
    wholes: HashMap<Id, Use>,
}

impl Use {
    pub fn add(&mut self, other: &Self) {
        self.terms.extend(&other.terms);
        self.is_used |= other.is_used;
    }
}

impl Usage {
    pub fn of(format: &Format) -> Self {
        let mut usage = Self::default();
        for plan in &format.plans {
            usage.add(&format.schemas.shapes, &plan.root);
        }
        usage
    }

    pub fn of_type(&self, id: Id) -> Use {
        self.with_whole(id, self.types.get(&id))
    }

    pub fn of_member(&self, owner: Id, name: &str) -> Use {
        self.with_whole(owner, self.members.get(&(owner, name.to_owned())))
    }

    fn with_whole(&self, id: Id, own: Option<&Use>) -> Use {
        let mut all = own.cloned().unwrap_or_default();
        self.wholes.get(&id).into_iter().for_each(|whole| all.add(whole));
        all
    }

    fn add(&mut self, shapes: &Shapes, node: &Node) -> Use {
        let id = constraints(shapes, shapes.non_null(node.shape)).0;
        let has_role = match &node.role {
            Some((Role::Unmapped(loss, _), _)) => loss.refused_unless.is_some(),
            role => role.is_some(),
        };
        let mut own = Use {
            terms: node.claims.iter().map(|claim| claim.term).collect(),
            is_used: has_role || node.guard.is_some() || !node.claims.is_empty(),
        };
        if own.is_used && node.members.is_empty() {
            self.add_whole(shapes, id, &own, &mut BTreeSet::new());
        }
        own.terms.extend(node.variant.iter().map(|variant| variant.term));
        own.is_used |= node.variant.is_some();
        for member in &node.members {
            let mut within =
                Use { is_used: member.unmapped.refused_unless.is_some(), ..Use::default() };
            for branch in &member.branches {
                within.add(&self.add(shapes, &branch.node));
                within.terms.extend(branch.scope.iter().chain(&branch.node.groups));
            }
            let name = if member.is_key() { OTHERS } else { &member.field.name };
            self.members.entry((id, name.to_owned())).or_default().add(&within);
            own.add(&within);
        }
        self.types.entry(id).or_default().add(&own);
        own
    }

    fn add_whole(&mut self, shapes: &Shapes, id: Id, whole: &Use, seen: &mut BTreeSet<Id>) {
        if seen.insert(id) {
            self.wholes.entry(id).or_default().add(whole);
            shapes[id]
                .children()
                .into_iter()
                .for_each(|inner| self.add_whole(shapes, inner, whole, seen));
        }
    }
}
