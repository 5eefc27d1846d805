//! The calls that exchange a credit note's allowances and charges, where only their sign tells them
//! apart. For any other table, both methods return what they are given.

use super::{Mapper, reader, terms::id, writer};
use crate::{
    identifier,
    model::TermId,
    rust::{Block, Expr, Home, Path, Variable, closure, var},
};

/// The name of the function in the format's module that exchanges a document's groups.
pub(crate) fn regroup_name(document: &str) -> String {
    identifier::snake(&format!("regroup {document}"))
}

impl Mapper<'_> {
    /// Wraps the statements that assume and derive terms. A negative `total` makes a credit note.
    pub(super) fn supply_with_signed_groups(&self, total: TermId, supply: Block) -> Block {
        if self.plan.signed_groups.is_empty() {
            return supply;
        }
        let name = regroup_name(&self.plan.used.document);
        let regroup = Expr::from(Path::new(Home::Format, [name.as_str()]));
        let supply = closure([Variable::named("r"), self.terms.variable(None)], supply);
        let arguments = [self.terms.invoice(), regroup, id(total), supply];
        vec![reader("with_signed_groups", arguments).statement()]
    }

    /// Wraps the closure that writes the document.
    pub(super) fn write_with_signed_groups(&self, write: Expr) -> Expr {
        if self.plan.signed_groups.is_empty() {
            return write;
        }
        let name = regroup_name(&self.plan.used.document);
        let regroup = Expr::from(Path::new(Home::InScope, ["super", name.as_str()]));
        let arguments = [self.terms.invoice(), regroup, var("is_credit"), write];
        let document = writer("with_signed_groups", arguments);
        closure([Variable::named("w"), self.terms.variable(None)], vec![document.value()])
    }
}
