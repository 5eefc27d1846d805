//! Writing one scalar: from its terms, or as its role says.

use super::{
    Direction, Mapper,
    conditions::RowCondition,
    position::Position,
    steps::{self, Claims},
    terms::{id, implied, in_mapping},
    write_items::with_writer,
    writer,
};
use crate::{
    model::{TermId, ValueType},
    path::is_literal,
    plan::{Claim, Node, Reach},
    rust::{Expr, Home, Path, Step, branches, none, number, some, step, text, texts},
    schema::shape::Base,
    table::{Join, Role},
};

/// The step that ends a value. A needed one that is absent is a gap.
fn end(is_needed: bool) -> Step {
    step(if is_needed { "required" } else { "optional" }, [])
}

impl Mapper<'_> {
    /// An `Option` of a scalar's value.
    pub(super) fn write_leaf(&self, node: &Node, is_needed: bool, position: &Position) -> Expr {
        let usual = self.write_usual(node, is_needed, position);
        let Some(leftover) = Claims::of(node).leftover else { return usual };
        let value = self.value_for(node, leftover).chain([end(is_needed)]);
        let is_there = self.terms.claimed_value(leftover).method("is_some", []);
        Expr::of_block(branches([
            (Some(is_there), vec![value.value()]),
            (None, vec![usual.value()]),
        ]))
    }

    /// As [`Self::write_leaf`], where there is no leftover to write.
    fn write_usual(&self, node: &Node, is_needed: bool, position: &Position) -> Expr {
        let Claims { prefix, pieces, mut others, .. } = Claims::of(node);
        if let Some(form) =
            pieces.first().filter(|claim| claim.row.write).and_then(|claim| claim.shared_form())
        {
            let values = pieces
                .iter()
                .map(|claim| {
                    self.in_breakdown(claim, self.value_for(node, claim).chain([end(true)]))
                })
                .collect();
            let arguments =
                [id(pieces[0].term), steps::form(form), with_writer(Expr::Array(values))];
            return writer("form", arguments).chain([end(is_needed)]);
        }
        others.retain(|claim| claim.row.write);
        if others.is_empty() {
            return self.write_role(node, is_needed, position);
        }
        let prefixed = prefix.map(|(claim, kind)| {
            let codes = claim.row.codes.as_deref().map_or(none(), |name| some(steps::codes(name)));
            let (slot, scope) =
                (self.terms.slot(claim.term, claim.part), self.terms.scope(claim.term));
            step(
                "prefixed",
                [steps::prefix(kind), slot, scope, codes, Expr::Bool(kind == "Country")],
            )
        });
        let arm = |claim: &Claim| {
            let value = self.value_for(node, claim).chain(prefixed.clone()).chain([end(is_needed)]);
            let value = self.in_breakdown(claim, value);
            (RowCondition::of(self.terms, &claim.row).on_writing(), vec![value.value()])
        };
        let otherwise = if is_needed { no_row_applies(node, &others) } else { none() };
        Expr::of_block(branches(
            others.into_iter().map(arm).chain([(None, vec![otherwise.value()])]),
        ))
    }

    /// Takes a claim's term, and turns it into the field's value.
    fn value_for(&self, node: &Node, claim: &Claim) -> Expr {
        let (row, term) = (&claim.row, &self.model[claim.term]);
        (self.take_term(claim).chain(self.choosing_steps(node, claim)))
            .chain(row.join.as_ref().and_then(|join| piece(join, claim.piece)))
            .chain(steps::assumption(row))
            .chain(self.word_steps(node, claim))
            .chain(steps::conversions(self.shapes, node.shape, term, row, Direction::Write))
    }

    fn take_term(&self, claim: &Claim) -> Expr {
        let slot = self.terms.slot(claim.term, claim.part);
        let Reach::Shared(group) = claim.reach else {
            return writer("term", [slot, self.terms.scope(claim.term)]);
        };
        let method = if self.is_read_into_each(claim.term, group) { "common" } else { "shared" };
        writer(method, [slot, id(group), self.terms.around(group)])
    }

    /// Whether reading gives a shared field's value to every occurrence of `group`.
    fn is_read_into_each(&self, term: TermId, group: TermId) -> bool {
        let lists = self
            .plan
            .root
            .all()
            .into_iter()
            .flat_map(|node| &node.members)
            .filter(|member| member.list.is_some());
        let is_listed =
            lists.flat_map(|member| &member.branches).any(|branch| branch.scope == Some(group));
        let between =
            self.model.route(term).into_iter().skip_while(|outer| *outer != group).skip(1);
        is_listed
            && between
                .filter(|inner| inner.is_group())
                .all(|inner| self.model[inner].cardinality.starts_with('1'))
    }

    /// The steps that decide whether a term is written here, and what is written if it is absent.
    fn choosing_steps(&self, node: &Node, claim: &Claim) -> Vec<Step> {
        let (row, term) = (&claim.row, claim.term);
        // Beside a leftover, the term is the value of each occurrence that has no other.
        let has_leftover = node.claims.iter().any(|other| other.row.leftover);
        let flags = [
            ("once", row.once || (claim.reach == Reach::Outer && !has_leftover)),
            ("again", row.again),
            ("otherwise", row.otherwise),
        ];
        let mut steps: Vec<_> = flags
            .into_iter()
            .filter(|(_, is_set)| *is_set)
            .map(|(name, _)| step(name, []))
            .collect();
        if let Some(condition) = self.terms.write_condition(claim) {
            let reason = format!("the target takes this only when {}", row.write_when.describe());
            steps.push(step("only_if", [condition, text(&reason)]));
        }
        for (patterns, is_wanted) in [(&row.takes, true), (&row.takes_not, false)] {
            if !patterns.is_empty() {
                steps.push(step("takes", [Expr::Bool(is_wanted), texts(patterns)]));
            }
        }
        if let Some(default) = &row.default {
            steps.push(step("or_default", [text(default)]));
        }
        steps.extend(row.when_absent.as_ref().map(|value| step("when_absent", [text(value)])));
        if let Some(other) = row.beside.filter(|other| self.can_repeat(node, term, *other)) {
            steps.push(step("or_repeat", [self.terms.slot(other, None), self.terms.scope(other)]));
        }
        for (part, code) in &row.fixed_parts {
            steps.push(step(
                "fixed",
                [self.terms.slot(term, Some(part)), self.terms.scope(term), text(code)],
            ));
        }
        steps
    }

    /// Whether `other` may stand in for an absent `term`. A name may, but repeating an amount or a
    /// date would invent a fact, unless the field is a fallback for `other` too.
    fn can_repeat(&self, node: &Node, term: TermId, other: TermId) -> bool {
        let value_type = self.model[term].value_type();
        value_type == self.model[other].value_type()
            && (value_type == Some(ValueType::String)
                || node.claims.iter().any(|claim| claim.term == other))
    }

    fn write_role(&self, node: &Node, is_needed: bool, position: &Position) -> Expr {
        let if_possible = |value: Expr| {
            if is_needed { value } else { writer("if_possible", [with_writer(value)]) }
        };
        match node.role.as_ref().map(|(role, _)| role) {
            Some(Role::Constant { value, .. }) if self.shapes.base(node.shape).is_none() => {
                writer("constant", [text(value)])
                    .method("map", [Path::new(Home::InScope, ["String", "into"]).into()])
            }
            Some(Role::Constant { value, unconfirmed: None }) => writer("constant", [text(value)]),
            Some(Role::Constant { value, unconfirmed: Some(reason) }) => {
                assumed(node, value, reason)
            }
            Some(Role::Matched(patterns)) => self.write_filtered(node, patterns, position),
            Some(Role::Restated(term, unit)) => {
                let steps = steps::conversions(
                    self.shapes,
                    node.shape,
                    &self.model[*term],
                    &steps::restating_row(*unit),
                    Direction::Write,
                );
                writer("restate", [self.terms.slot(*term, None), self.terms.scope(*term)])
                    .chain(steps)
                    .chain([end(is_needed)])
            }
            Some(role @ Role::Implied { function, from, confirmed, .. }) => {
                let (about, value) = match from.first() {
                    Some(terms) => (
                        some(self.terms.slot(terms[0], None).field("id")),
                        self.terms.implied(*function, from),
                    ),
                    None => (none(), writer("position", [])),
                };
                let (confirmed, reason) = (texts(confirmed), text(function.reason));
                if_possible(match role.currency(self.model).filter(|_| role.is_in_minor_units()) {
                    Some(currency) => {
                        let value = self.implied_minor(*function, from);
                        writer("implied_minor", [about, id(currency), value, confirmed, reason])
                    }
                    None => writer("implied", [about, value, confirmed, reason]),
                })
            }
            Some(Role::Envelope(_)) => if_possible(self.envelope.write(&node.path)),
            Some(Role::Unmapped(..)) | None => none(),
        }
    }

    /// The value of a field that a filter tests. It is the filter's first word, or a country's scheme.
    fn write_filtered(&self, node: &Node, patterns: &[String], position: &Position) -> Expr {
        let first = patterns.first().map_or("", String::as_str);
        let number =
            position.vat_number.filter(|_| self.shapes.base(node.shape) == Some(Base::Text));
        if let Some((number, suffix)) = number.zip(steps::country_suffix(patterns)) {
            // Where the usual word names no country, only the countries that are listed get theirs.
            let allowed = texts(
                patterns.iter().filter(|pattern| is_literal(pattern) || first.ends_with(suffix)),
            );
            let word = implied(
                "country_scheme",
                [self.terms.value(number), text(suffix), allowed, text(first)],
            );
            writer("chosen", [id(number), word])
        } else if patterns.iter().any(|pattern| pattern == "*") {
            assumed(node, first, "the format takes any word here, and no term holds one")
        } else {
            writer("constant", [text(first)])
        }
    }
}

/// Fails a required field whose rows all have a condition, and names those conditions.
fn no_row_applies(node: &Node, claims: &[&Claim]) -> Expr {
    let whens =
        || claims.iter().filter(|claim| claim.row.beside.is_none()).map(|claim| &claim.row.when);
    // One of two opposite conditions always holds, so there is no failure to describe.
    if whens().any(|one| whens().any(|other| one.is_opposite_of(other))) {
        return none();
    }
    let describe = |claim: &&Claim| {
        let when = (!claim.row.when.is_always()).then(|| claim.row.when.describe());
        let beside = claim.row.beside.map(|other| format!("another field holds {other}"));
        when.into_iter().chain(beside).collect::<Vec<_>>().join(" and ")
    };
    let conditions = claims.iter().map(describe).collect::<Vec<_>>().join(", or when ");
    let cause =
        format!("the target requires `{}`, which is written only when {conditions}", node.path);
    writer("no_row_applies", [text(&cause)])
}

fn assumed(node: &Node, value: &str, reason: &str) -> Expr {
    writer("assumed", [&node.path, value, reason].map(text))
}

/// The step that cuts one field's piece out of a joined term, unless a field takes the term whole.
fn piece(join: &Join, index: usize) -> Option<Step> {
    let (variant, how) = match &join.lengths[..] {
        [] => ("At", number(join.paths.len())),
        lengths => {
            ("Lengths", Expr::Array(lengths.iter().copied().map(number).collect()).borrowed())
        }
    };
    let cut = Expr::from(in_mapping(["Join", variant])).call([text(&join.separator), how]);
    join.whole.is_none().then(|| step("piece", [cut, number(index)]))
}
