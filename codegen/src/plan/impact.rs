//! Gathers what a table says about the impact of each field's lost values.
//!
//! The input is the finished tree, and the rows outside `[terms]`. The output is a list by path,
//! which the runtime's `impact` module consults for each value that reading loses.

use std::collections::{BTreeMap, BTreeSet};

use termwise_runtime::{Impact, strict::pointer};

use super::{Context, Node};
use crate::model::ValueType;
use crate::{
    model::TermId,
    path::is_literal,
    schema::shape::{Base, Field, Shape, Shapes},
    table::{Decision, Extent, Judgement, Outside, Role},
};

/// What decides the impact of one field's values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct FieldImpact {
    /// The terms that a value of it might have been.
    pub terms: BTreeSet<TermId>,
    /// The impact that the row of one of those terms states.
    pub impact_of_terms: Option<Impact>,
    pub judgement: Judgement,
    /// Whether it is a constant whose row states no impact.
    pub is_constant: bool,
    pub is_file: bool,
}

/// The impacts of a document's fields.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Impacts {
    /// By the field's JSON pointer, without indices, XML's prefixes and the variants of unions.
    pub fields: BTreeMap<String, FieldImpact>,
    /// Whether a term that is a number is read from text.
    pub has_numbers_as_text: bool,
}

/// The pointer of a field within the value at `parent`, as [`Impacts::fields`] has it.
pub(crate) fn pointer_of(shapes: &Shapes, parent: &str, field: &Field) -> String {
    let name = field.local_name(shapes.is_xml);
    let is_variant =
        name.strip_prefix('<').and_then(|name| name.strip_suffix('>')) == Some(&field.rust);
    if is_variant || name == "#text" || name.parse::<usize>().is_ok() {
        parent.to_owned()
    } else {
        pointer::child(parent, name)
    }
}

/// `decided` has each row outside `[terms]` with its field's pointer.
pub(super) fn gather(
    context: Context<'_>,
    root: &Node,
    decided: &[(String, &Decision)],
) -> Impacts {
    let mut impacts = Impacts { has_numbers_as_text: context.shapes.is_xml, ..Impacts::default() };
    let mut tested = BTreeMap::new();
    impacts.add_terms(context, root, "", &BTreeSet::new(), &mut tested);
    for (pointer, Tested { by_wildcard, by_any }) in tested {
        let terms = if by_wildcard.is_empty() { by_any } else { by_wildcard };
        impacts.fields.entry(pointer).or_default().terms.extend(terms);
    }
    let mut seen = BTreeSet::new();
    for (pointer, decision) in decided {
        let is_first = seen.insert(pointer);
        impacts.add_decision(pointer, decision, is_first);
    }
    for field in
        impacts.fields.values_mut().filter(|field| field.judgement.impact == Some(Impact::Material))
    {
        field.judgement.unless.extend(context.table.placeholders.iter().cloned());
    }
    context.used.outside.iter().for_each(|row| impacts.check_outside(context, row));
    impacts
}

/// The terms of the items that filters tell apart by one field.
///
/// An item that matches a wildcard is read, and only the tested value is lost. So if there is a
/// wildcard, its terms decide the impact. An item that matches no filter is lost as a whole anyway.
#[derive(Default)]
struct Tested {
    by_wildcard: BTreeSet<TermId>,
    by_any: BTreeSet<TermId>,
}

impl Impacts {
    /// `filtered` are the terms of the nearest item around the node that a filter takes.
    fn add_terms(
        &mut self,
        context: Context<'_>,
        node: &Node,
        pointer: &str,
        filtered: &BTreeSet<TermId>,
        tested: &mut BTreeMap<String, Tested>,
    ) {
        for claim in &node.claims {
            let field = self.fields.entry(pointer.to_owned()).or_default();
            field.terms.insert(claim.term);
            field.impact_of_terms = field.impact_of_terms.max(claim.row.impact);
            self.has_numbers_as_text |= context.model[claim.term].value_type()
                == Some(ValueType::Decimal)
                && claim.row.codes.is_none()
                && context.shapes.base(node.shape).is_none_or(|base| base == Base::Text);
        }
        match &node.role {
            Some((Role::Matched(patterns), _)) => {
                let tested_terms = tested.entry(pointer.to_owned()).or_default();
                tested_terms.by_any.extend(filtered);
                if patterns.iter().any(|pattern| pattern == "*")
                    || !patterns.iter().any(|pattern| is_literal(pattern))
                {
                    tested_terms.by_wildcard.extend(filtered);
                }
            }
            Some((Role::Restated(term, _), _)) => {
                let field = self.fields.entry(pointer.to_owned()).or_default();
                field.terms.insert(*term);
                field.judgement.same_as = vec![*term];
            }
            _ => {}
        }
        for member in &node.members {
            let pointer = pointer_of(context.shapes, pointer, &member.field);
            let shape = context.shapes.non_null(member.field.shape);
            if matches!(context.shapes[shape], Shape::Text(Some(format)) if format.keyword == "byte")
            {
                self.fields.entry(pointer.clone()).or_default().is_file = true;
            }
            for branch in member.branches.iter().filter(|branch| branch.skip.is_none()) {
                let branch_terms = branch.node.all_claims().map(|claim| claim.term).collect();
                let filtered =
                    if branch.selector.conditions().is_empty() { filtered } else { &branch_terms };
                self.add_terms(context, &branch.node, &pointer, filtered, tested);
            }
        }
    }

    fn add_decision(&mut self, pointer: &str, decision: &Decision, is_first: bool) {
        let Decision { role, judgement, .. } = decision;
        let is_in_judged = || {
            let around = |outer: &String| {
                pointer.strip_prefix(outer).is_some_and(|rest| rest.starts_with('/'))
            };
            self.fields.keys().any(around)
        };
        let says_nothing = *judgement == Judgement::default();
        match role {
            Role::Restated(..) | Role::Matched(_) => return,
            Role::Envelope(_) if says_nothing => return,
            // Without an entry of its own, the field would get the impact of a row around it.
            Role::Unmapped(..) if says_nothing && !is_in_judged() => return,
            _ => {}
        }
        let field = self.fields.entry(pointer.to_owned()).or_default();
        match role {
            // A refused field that holds a term has the impact of that term.
            Role::Unmapped(_, Extent::Any) if !field.terms.is_empty() || !is_first => return,
            Role::Implied { from, .. } => field.terms.extend(from.iter().flatten()),
            _ => {
                field.terms.extend(judgement.same_as.iter().filter(|_| judgement.impact.is_none()))
            }
        }
        // The variants of a union may state different impacts for one path. The more severe one is
        // used.
        let severity = |candidate: &Judgement| candidate.impact.unwrap_or(Impact::Detail);
        if is_first || severity(judgement) > severity(&field.judgement) {
            field.judgement = judgement.clone();
        }
        if let Role::Constant { value, .. } = role {
            field.is_constant = judgement.impact.is_none();
            field.judgement.unless.push(value.clone());
        }
    }

    /// A row of `[outside]` for a field that has a row already would never apply.
    fn check_outside(&self, context: Context<'_>, row: &Outside) {
        let has_no_parts = !context.shapes.is_xml && self.fields.contains_key(&row.pointer());
        let is_twice = context
            .used
            .outside
            .iter()
            .find(|other| other.names == row.names)
            .is_some_and(|first| first.span != row.span);
        if has_no_parts || is_twice {
            let fault = row.span.error(format!("`{}` has another row", row.names.join(".")));
            context.faults.push(
                fault.help("remove one of the two; [outside] is for what the schema does not name"),
            );
        }
    }
}
