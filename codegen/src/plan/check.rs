//! Refuses a plan whose types clash, or that cannot write what the schema requires.

use super::{Claim, Context, Member, Node};
use crate::{
    model::TermId,
    schema::{
        scalars,
        shape::{Base, Check, Id, Shape},
    },
    table::{Role, Transform},
    toml_file::Span,
};

pub(super) fn check(context: Context<'_>, root: &Node) {
    context.node(root, &[], context.used.write);
    if let Some(when) = &context.used.when {
        context.visible(when.term, &[], &context.used.span);
    }
}

impl Context<'_> {
    fn node(self, node: &Node, scopes: &[TermId], is_written: bool) {
        for claim in &node.claims {
            self.claim(node, claim);
            for term in claim.row.when.iter().map(|when| when.term).chain(claim.row.beside) {
                self.visible(term, scopes, &claim.row.span);
            }
        }
        self.company(node);
        if let Some((role, span)) = &node.role {
            self.role(node, role, scopes, span);
        }
        for member in &node.members {
            if is_written && member.is_needed() && !self.is_filled(member) {
                let path = crate::outline::path_of(self.shapes, &node.path, &member.field);
                let span = node
                    .all_claims()
                    .next()
                    .filter(|_| !node.path.is_empty())
                    .map_or(&self.used.span, |claim| &claim.row.span);
                self.faults.push(span.error(format!("the schema requires `{path}`, and nothing fills it")).help("map a term to it, or list it under [constants], [restated], [implied] or [envelope]"));
            }
            for branch in member.branches.iter().filter(|branch| branch.skip.is_none()) {
                let scopes = [scopes, branch.scope.as_slice()].concat();
                self.node(&branch.node, &scopes, is_written && member.writes(branch));
            }
        }
    }

    fn is_filled(self, member: &Member) -> bool {
        let may_be_empty = member.list.is_some_and(|(min, _)| min == 0 && !member.field.expected)
            || matches!(self.shapes[member.field.shape], Shape::Nullable(_));
        may_be_empty || member.branches.iter().any(|branch| member.writes(branch))
    }

    fn clash(self, span: &Span, node: &Node, subject: &str, help: &str) {
        let found = self.shapes.json_type(node.shape);
        self.faults.push(
            span.error(format!("type clash: {subject}, but `{}` is of type {found}", node.path))
                .help(help),
        );
    }

    fn claim(self, node: &Node, claim: &Claim) {
        let (term, row) = (&self.model[claim.term], &claim.row);
        let is_date = matches!(self.shapes[node.shape], Shape::Text(Some(format)) if format.keyword == "date");
        let rust =
            if claim.part.is_some() || !term.parts().is_empty() { "String" } else { &term.rust };
        let (fits, help) = match (rust, self.shapes.base(node.shape), row.transform) {
            ("String", Some(Base::Text), None | Some(Transform::Prefix(_)))
            | ("String", Some(Base::Integer), Some(Transform::Integer)) => (true, ""),
            ("Decimal", Some(Base::Decimal), None | Some(Transform::Fraction))
            | ("Date", Some(Base::Text), Some(Transform::Date | Transform::DateTime)) => (true, ""),
            ("Date", Some(Base::Text), None) => {
                (is_date, "if the field holds a date, add transform = \"date\" or \"date-time\"")
            }
            ("String", Some(Base::Integer), None) => {
                (false, "if the field holds the code as a number, add transform = \"integer\"")
            }
            (.., Some(_)) => {
                (false, "the transform does not lead from the field's type to the term's")
            }
            _ => (false, "map the term to a field of its own type, or declare it under [absent]"),
        };
        let subject = format!("{} is of type {}", term.title(), term.data_type);
        if !fits {
            self.clash(&row.span, node, &subject, help);
        } else if let Some(name) = row.codes.as_ref().filter(|name| !self.codes.contains_key(*name))
        {
            self.faults.push(
                row.span
                    .error(format!("there is no mappings/codes/{name}.toml"))
                    .help("add it")
                    .nearest(name, self.codes.keys()),
            );
        } else if row.codes.is_some() && rust != "String" {
            self.faults.push(
                row.span
                    .error(format!("{subject}, and takes no code table"))
                    .help("remove `codes`"),
            );
        } else if row.default.as_ref().is_some_and(|text| !parses(rust, text)) {
            self.faults.push(
                row.span
                    .error(format!("{subject}, and its default is not"))
                    .help("write it as the `terms` form would"),
            );
        }
    }

    /// Two terms share a field only as a prefix and its text, or under conditions.
    fn company(self, node: &Node) {
        let (prefixes, plain): (Vec<&Claim>, Vec<_>) =
            node.claims.iter().partition(|claim| claim.is_prefix());
        let unconditional: Vec<_> = plain
            .iter()
            .filter(|claim| claim.row.when.is_none() && claim.row.beside.is_none())
            .copied()
            .collect();
        if let ([first, second, ..], _) | (_, [first, second, ..]) =
            (&unconditional[..], &prefixes[..])
        {
            let (a, b) = (self.model[first.term].title(), self.model[second.term].title());
            self.faults.push(
                second
                    .row
                    .span
                    .error(format!("{a} and {b} are both on the field `{}`", node.path))
                    .help("move one, or tell them apart with a filter or `when`"),
            );
        }
        if let (Some(prefix), false) = (prefixes.first(), plain.len() == 1) {
            self.faults.push(
                prefix
                    .row
                    .span
                    .error(format!(
                        "a prefix needs one other term on `{}` to stand before",
                        node.path
                    ))
                    .help("map that term to the same path"),
            );
        }
    }

    fn role(self, node: &Node, role: &Role, scopes: &[TermId], span: &Span) {
        let base = self.shapes.base(node.shape);
        let holds = |rust: &str| {
            matches!((rust, base), ("String", Some(Base::Text)) | ("Decimal", Some(Base::Decimal)))
        };
        let (fits, subject) = match role {
            Role::Unmapped { .. } => return,
            Role::Constant { value, .. } => {
                (self.accepts(node.shape, value), format!("the constant is `{value}`"))
            }
            Role::Matched(patterns) => {
                let first = patterns.first().filter(|first| is_literal(first));
                (
                    base.is_some() && first.is_none_or(|first| self.accepts(node.shape, first)),
                    format!("a filter wants `{}`", patterns.join("|")),
                )
            }
            Role::Envelope(default) => {
                let sample = match default.as_str() {
                    "uuid" => Some("123e4567-e89b-42d3-a456-426614174000"),
                    "now" => Some("2026-01-31T12:00:00Z"),
                    "tool-name" => Some("termwise"),
                    "tool-version" => Some(env!("CARGO_PKG_VERSION")),
                    _ => None,
                };
                let is_plain =
                    base.is_some() && !matches!(self.shapes[node.shape], Shape::Union { .. });
                (
                    is_plain
                        && sample.is_none_or(|text| {
                            base == Some(Base::Text) && self.accepts(node.shape, text)
                        }),
                    format!("the envelope gives `{default}`"),
                )
            }
            Role::Restated(term) => {
                self.visible(*term, scopes, span);
                (
                    holds(&self.model[*term].rust),
                    format!("it restates {}", self.model[*term].title()),
                )
            }
            Role::Implied { function, from, .. } => {
                from.iter().flatten().for_each(|term| self.visible(*term, scopes, span));
                (
                    holds(function.takes[0]),
                    format!("`{}` gives a {}", function.name, function.takes[0]),
                )
            }
        };
        if !fits {
            self.clash(
                span,
                node,
                &subject,
                "the field's type and constraints must allow the value",
            );
        }
    }

    /// A term can be consulted only where it has one value.
    fn visible(self, term: TermId, scopes: &[TermId], span: &Span) {
        if !scopes.starts_with(&self.model.repeats(term)) || term.is_group() {
            self.faults.push(
                span.error(format!(
                    "cardinality clash: {} does not have one value here",
                    self.model[term].title()
                ))
                .help("use a term of the same group, or of a group around it"),
            );
        }
    }

    fn accepts(self, shape: Id, text: &str) -> bool {
        match &self.shapes[shape] {
            Shape::Text(format) => {
                format.is_none_or(|format| scalars::passes(text, &Check::Format(format)))
            }
            Shape::Enum(values) => values.iter().any(|value| value == text),
            Shape::Checked { inner, checks } => {
                self.accepts(*inner, text)
                    && checks.iter().all(|check| scalars::passes(text, check))
            }
            Shape::Bool => text.parse::<bool>().is_ok(),
            Shape::Decimal => parses("Decimal", text),
            Shape::Integer { .. } => text.parse::<i64>().is_ok(),
            _ => self.shapes.base(shape).is_some(),
        }
    }
}

fn parses(rust: &str, text: &str) -> bool {
    match rust {
        "Decimal" => text.parse::<termwise_runtime::Decimal>().is_ok(),
        "Date" => text.parse::<termwise_runtime::Date>().is_ok(),
        _ => true,
    }
}

/// Whether a filter's pattern is a value that can be written.
pub(crate) fn is_literal(pattern: &str) -> bool {
    !pattern.is_empty() && !pattern.contains(['*', '?'])
}

impl Claim {
    pub fn is_prefix(&self) -> bool {
        matches!(self.row.transform, Some(Transform::Prefix(_)))
    }
}

impl Member {
    /// Whether writing makes a value for one of its branches.
    pub fn writes(&self, branch: &super::Branch) -> bool {
        let node = &branch.node;
        let has_value = match &node.role {
            Some((Role::Unmapped { .. }, _)) => false,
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
        matches!(&self.branches[..], [only] if only.selector == crate::path::Selector::Bare && only.scope.is_none())
    }
}
