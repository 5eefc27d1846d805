//! Refuses each row of `[envelope]` that cannot work where its field stands.
//!
//! The input is the completed tree. The output is diagnostics.

use super::{Branch, Context, Node};
use crate::{path::Selector, table::Role};

pub(super) fn check(context: Context<'_>, root: &Node) {
    check_within(context, root, &[], false);
}

/// `lists` has the branch of each list around the node. `is_only_written` says that reading takes
/// the node's field as a term.
fn check_within(context: Context<'_>, node: &Node, lists: &[&Branch], is_only_written: bool) {
    if let Some((Role::Envelope(row), span)) = &node.role {
        let has_own_list = matches!(lists, [list]
            if list.selector == Selector::Any && list.node.all_claims().next().is_none());
        if row.is_repeated() && !has_own_list {
            let fault = span.error(format!("`{}` cannot be `repeated`", node.path));
            let help = "the field must be within exactly one list, whose items hold no term";
            context.faults.push(fault.help(help));
        }
        if is_only_written && row.reason.is_some() {
            let fault = span.error(format!(
                "`impact` and `reason` have no effect, as `{}` is read with a term",
                node.path
            ));
            context.faults.push(fault.help("remove them"));
        }
    }
    for member in &node.members {
        for branch in member.branches.iter().filter(|branch| branch.skip.is_none()) {
            let mut lists = lists.to_vec();
            if member.list.is_some() {
                lists.push(branch);
            }
            check_within(context, &branch.node, &lists, is_only_written || branch.is_envelope);
        }
    }
}
