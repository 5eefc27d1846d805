//! Finds the allowances and charges that a table with `[credit-by-sign]` tells apart by their sign.
//! In a credit note their signs are the other way round, so the mappers exchange them.
//!
//! The input is the completed tree. The output is a `SignedGroups` for the document, for its lines,
//! for both or for neither.

use super::{Branch, Claim, Context, Node};
use crate::{
    model::{TermId, ValueType},
    path::{self, Condition},
    table::Transform,
};

/// An allowance's term or group, and the charge's.
pub(crate) type Pair = [TermId; 2];

/// A group of allowances and one of charges, with their terms.
#[derive(Clone, Debug)]
pub(crate) struct SignedGroups {
    pub groups: Pair,
    pub amounts: Pair,
    /// The other numbers that are negated in only one of the groups.
    pub negated: Vec<Pair>,
    pub numbers: Vec<Pair>,
    pub texts: Vec<Pair>,
}

/// The standard's numbers for the two groups, and for their amounts. Each amount is followed by
/// `others` further terms, in the same order in both groups.
struct Level {
    groups: [u16; 2],
    amounts: [u16; 2],
    others: u16,
}

const DOCUMENT: Level = Level { groups: [20, 21], amounts: [92, 99], others: 6 };
const LINE: Level = Level { groups: [27, 28], amounts: [136, 141], others: 4 };

/// With `are_lines_signed`, a line's groups are exchanged although no filter tests their sign.
pub(super) fn plan(context: Context<'_>, root: &Node, are_lines_signed: bool) -> Vec<SignedGroups> {
    if context.table.credit_by_sign.is_none() {
        return Vec::new();
    }
    let mut found = Vec::new();
    for (level, is_signed) in [(DOCUMENT, false), (LINE, are_lines_signed)] {
        let Some(signed) = groups(context, root, &level) else { continue };
        if has_sign_filters(root, signed.amounts) {
            check_rows(context, root, &signed);
            found.push(signed);
        } else if is_signed {
            found.push(signed);
        }
    }
    found
}

/// The groups of a level, if the model has them.
fn groups(context: Context<'_>, root: &Node, level: &Level) -> Option<SignedGroups> {
    let model = context.model;
    let are = |pair: Pair, value_type: ValueType| {
        pair.iter().all(|id| model.terms.get(id).is_some_and(|term| term.is_plain(value_type)))
    };
    let is_negated = |id: TermId| claims(root, id).iter().any(|(_, claim)| claim.row.negate);
    let mut signed = SignedGroups {
        groups: level.groups.map(TermId::Group),
        amounts: level.amounts.map(TermId::Term),
        negated: Vec::new(),
        numbers: Vec::new(),
        texts: Vec::new(),
    };
    for offset in 1..=level.others {
        let pair = level.amounts.map(|first| TermId::Term(first + offset));
        if are(pair, ValueType::String) {
            signed.texts.push(pair);
        } else if are(pair, ValueType::Decimal) && is_negated(pair[0]) != is_negated(pair[1]) {
            signed.negated.push(pair);
        } else if are(pair, ValueType::Decimal) {
            signed.numbers.push(pair);
        }
    }
    let has_groups = signed.groups.iter().all(|id| model.terms.contains_key(id));
    (has_groups && are(signed.amounts, ValueType::Decimal)).then_some(signed)
}

/// A term's claims within a node, each with its field's path.
fn claims(node: &Node, term: TermId) -> Vec<(&str, &Claim)> {
    let mut found = Vec::new();
    for inner in node.all() {
        let own = inner.claims.iter().filter(|claim| claim.term == term);
        found.extend(own.map(|claim| (inner.path.as_str(), claim)));
    }
    found
}

/// Whether some member holds both amounts, under filters that differ only in the amount's sign.
fn has_sign_filters(root: &Node, [allowance, charge]: Pair) -> bool {
    root.all().into_iter().flat_map(|node| &node.members).any(|member| {
        let find = |term| member.branches.iter().find_map(|branch| signed_amount(branch, term));
        find(allowance).zip(find(charge)).is_some_and(|(first, second)| {
            first.path == second.path
                && first.is_negated != second.is_negated
                && first.other_tests.len() == second.other_tests.len()
                && first.other_tests.iter().all(|test| second.other_tests.contains(test))
        })
    })
}

/// An amount whose sign a filter tests.
struct SignedAmount<'a> {
    path: &'a str,
    is_negated: bool,
    other_tests: Vec<&'a Condition>,
}

fn signed_amount(branch: &Branch, term: TermId) -> Option<SignedAmount<'_>> {
    let (field, claim) = claims(&branch.node, term).into_iter().next()?;
    let within = field.strip_prefix(branch.node.path.as_str())?;
    let tests_amount = |test: &&Condition| {
        test.sign.is_some() && test.path.iter().all(|name| within.contains(&path::quote(name)))
    };
    let (signs, other_tests): (Vec<&Condition>, Vec<&Condition>) =
        branch.selector.conditions().iter().partition(tests_amount);
    let amount = SignedAmount { path: field, is_negated: claim.row.negate, other_tests };
    (!signs.is_empty()).then_some(amount)
}

/// A field's path, and the code table and transform that it is read with.
type Reading<'a> = (&'a str, Option<&'a str>, Option<Transform>);

fn readings(root: &Node, term: TermId) -> Vec<Reading<'_>> {
    let all = claims(root, term).into_iter();
    all.map(|(field, claim)| (field, claim.row.codes.as_deref(), claim.row.transform)).collect()
}

/// A credit note's charge is read by the allowance's rows, so those must mean the same.
fn check_rows(context: Context<'_>, root: &Node, signed: &SignedGroups) {
    let [allowances, charges] = signed.groups;
    let why = format!(
        "under [credit-by-sign], {allowances} and {charges} change places in a credit note, as only their sign tells them apart"
    );
    let mut pairs = vec![signed.amounts];
    pairs.extend(signed.negated.iter().chain(&signed.numbers).chain(&signed.texts).copied());
    for &[first, second] in &pairs {
        let (own, other) = (readings(root, first), readings(root, second));
        if let Some((_, claim)) = claims(root, second).first()
            && !own.is_empty()
            && own != other
        {
            let fault = claim.row.span.error(format!("{second} is not read as {first} is; {why}"));
            let help = "give both the same field, `codes` and `transform`, or filter by a flag";
            context.strictly(fault.help(help));
        }
    }
    for claim in root.all_claims() {
        let is_within = context.model.route(claim.term).iter().any(|id| signed.groups.contains(id));
        if is_within && !pairs.iter().any(|pair| pair.contains(&claim.term)) {
            let message = format!("{} has no counterpart in the other group; {why}", claim.term);
            let help = "leave the field unmapped, or filter by a flag";
            context.strictly(claim.row.span.error(message).help(help));
        }
    }
}
