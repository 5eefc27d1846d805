//! Checks that a plan can work.
//!
//! The input is the completed tree. The output is an error wherever a term's type does not fit its
//! field, or the schema requires a field that nothing writes.

use super::{Claim, Context, Member, Node, Reach};
use crate::model::ValueType;
use crate::{
    model::TermId,
    path::is_literal,
    schema::{
        scalars,
        shape::{Base, Check, Id, Shape},
    },
    table::{EnvelopeRow, Role, Transform},
    toml_file::Span,
};

pub(super) fn check(context: Context<'_>, root: &Node) {
    context.node(root, &[], context.used.write);
    context.used.when.terms().for_each(|term| context.visible(term, &[], &context.used.span));
}

impl Context<'_> {
    fn node(self, node: &Node, scopes: &[TermId], is_written: bool) {
        for claim in &node.claims {
            self.claim(node, claim);
            for term in claim.row.when.terms().chain(claim.row.beside) {
                self.visible(term, scopes, &claim.row.span);
            }
            // On writing, a field for all occurrences can test the one whose value it takes.
            let group = if let Reach::Shared(group) = claim.reach { Some(group) } else { None };
            for term in claim.row.write_when.terms() {
                self.visible(term, &[scopes, group.as_slice()].concat(), &claim.row.span);
            }
        }
        self.company(node);
        if let Some((role, span)) = &node.role {
            self.role(node, role, scopes, span);
        }
        if let Some(variant) = &node.variant {
            self.visible(variant.term, scopes, &variant.span);
        }
        let is_union = matches!(self.shapes[node.shape], Shape::Union { .. });
        for member in &node.members {
            if is_written && !is_union && member.is_needed() && !self.is_filled(member) {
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
        let value_type = term.value_type();
        let base = self
            .shapes
            .base(node.shape)
            .or((self.shapes[node.shape] == Shape::Any).then_some(Base::Text));
        let (fits, help) = match (value_type, base, row.transform) {
            _ if row.form.is_some() && base != Some(Base::Text) => {
                (false, "only a text has a `form`")
            }
            _ if row.negate && value_type != Some(ValueType::Decimal) => {
                (false, "only a number can be negated")
            }
            _ if row.date_form.is_some() && value_type != Some(ValueType::Date) => {
                (false, "only a date has a `date-form`")
            }
            _ if row.join.is_some()
                && (value_type != Some(ValueType::String) || claim.reach != Reach::Direct) =>
            {
                (false, "only a text can be joined, from fields of its own group")
            }
            (Some(ValueType::Decimal | ValueType::Flag), Some(Base::Text | Base::Bool), None)
            | (
                Some(ValueType::Decimal | ValueType::Flag),
                Some(Base::Integer),
                None | Some(Transform::Integer),
            )
            | (Some(ValueType::String), Some(Base::Bool), None)
                if row.codes.is_some() =>
            {
                (!row.negate, "a code table gives the number with its sign, so remove `negate`")
            }
            (Some(ValueType::Decimal | ValueType::Flag), ..) if row.codes.is_some() => {
                (false, "`codes` needs a string, an integer or a boolean, and no transform")
            }
            (_, base, Some(Transform::LowerCase)) => (
                term.data_type == "code" && base == Some(Base::Text) && row.codes.is_none(),
                "`lower-case` is for a code in a text, without a code table",
            ),
            (Some(ValueType::String), Some(Base::Bool), None)
            | (Some(ValueType::Flag), Some(Base::Text | Base::Integer), None) => (
                false,
                "add codes = \"name\", and a code table that says what true and false stand for",
            ),
            (Some(ValueType::String), Some(Base::Text), None | Some(Transform::Prefix(_)))
            | (Some(ValueType::String), Some(Base::Integer), Some(Transform::Integer))
            | (Some(ValueType::Flag), Some(Base::Bool), None)
            | (
                Some(ValueType::Decimal),
                Some(Base::Decimal | Base::Integer),
                None | Some(Transform::Fraction | Transform::Cents | Transform::MinorUnits),
            )
            | (
                Some(ValueType::Date),
                Some(Base::Text),
                Some(Transform::Date | Transform::DateTime | Transform::DateNoon),
            ) => (true, ""),
            (
                Some(ValueType::Decimal),
                Some(Base::Text),
                None | Some(Transform::Fraction | Transform::Cents | Transform::MinorUnits),
            ) => (
                self.may_hold_number(node.shape, claim),
                "the schema allows no number in this text; if it has more than the number, add a `form`",
            ),
            (
                Some(ValueType::Date),
                Some(Base::Text | Base::Decimal | Base::Integer),
                Some(Transform::UnixSeconds | Transform::UnixMilliseconds),
            ) if row.date_form.is_none() => (
                base != Some(Base::Text) || self.takes_timestamp(node.shape, claim),
                "the schema rejects the timestamp that would be written; if the text has more than the number, add a form such as \"/Date({}+0000)/\"",
            ),
            (Some(ValueType::Date), Some(Base::Decimal | Base::Integer), _) => (
                false,
                "if the field counts from 1970, write transform = \"unix-seconds\" or \"unix-milliseconds\"",
            ),
            (Some(ValueType::Date), Some(Base::Text), None) => (
                is_date || row.form.is_some() || row.date_form.is_some(),
                "if the field holds a date, add transform = \"date\" or \"date-time\"",
            ),
            (Some(ValueType::String), Some(Base::Integer), None) => {
                (false, "if the field holds the code as a number, add transform = \"integer\"")
            }
            (.., Some(_)) => {
                (false, "the transform does not convert the field's type to the term's")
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
        } else if row.codes.is_some() && value_type == Some(ValueType::Date) {
            self.faults.push(
                row.span
                    .error(format!("{subject}, and takes no code table"))
                    .help("remove `codes`"),
            );
        } else if row.default.as_ref().is_some_and(|text| !parses(value_type, text)) {
            self.faults.push(
                row.span
                    .error(format!("{subject}, and its default is not"))
                    .help("write it as in the `terms` format"),
            );
        }
    }

    /// Whether a text field takes some usual number, or one of its listed values is one.
    fn may_hold_number(self, shape: Id, claim: &Claim) -> bool {
        let samples = ["1", "10.00", "10.0", "100", "0.100", "10.0000", "-1", "-10.00", "1000000"]
            .map(str::to_owned);
        let is_number =
            |text: &String| parses(Some(ValueType::Decimal), text) && self.accepts(shape, text);
        claim.row.form.is_some()
            || self.shapes.words(shape).unwrap_or(samples.into()).iter().any(is_number)
    }

    /// Whether a text field takes the timestamp that a row would write, if it writes one.
    fn takes_timestamp(self, shape: Id, claim: &Claim) -> bool {
        let row = &claim.row;
        let is_in_seconds = row.transform == Some(Transform::UnixSeconds);
        let count = if is_in_seconds { "1769817600" } else { "1769817600000" };
        let text = row.form.as_ref().map_or(count.to_owned(), |form| form.around.join(count));
        !self.used.write
            || !row.write
            || claim.shared_form().is_some()
            || self.accepts(shape, &text)
    }

    /// Checks a field that several terms share through a form such as `{} - *`. Each piece needs a
    /// term, and all their rows must state the same form.
    fn pieces(self, node: &Node, first: &Claim, around: &[String]) {
        let piece_of = |claim: &Claim| {
            claim.shared_form().filter(|form| form.around == around).map(|form| form.own)
        };
        let mut pieces: Vec<_> =
            node.claims.iter().filter(|claim| !claim.row.copy).map(piece_of).collect();
        pieces.sort_unstable();
        if !pieces.into_iter().eq((0..around.len() - 1).map(Some)) {
            let fault = first.row.span.error(format!(
                "each piece of the form on `{}` needs exactly one term, and all their rows need the same form",
                node.path
            ));
            self.faults.push(fault.help(
                "write form = \"{} - *\" for the first term, and form = \"* - {}\" for the second",
            ));
        }
    }

    /// Two terms share a field only as a prefix and its text, as pieces, as copies, or under conditions.
    fn company(self, node: &Node) {
        if let Some((claim, form)) =
            node.claims.iter().find_map(|claim| Some((claim, claim.shared_form()?)))
        {
            return self.pieces(node, claim, &form.around);
        }
        let originals = node.claims.iter().filter(|claim| !claim.row.copy && !claim.row.leftover);
        let (prefixes, plain): (Vec<&Claim>, Vec<_>) =
            originals.partition(|claim| claim.is_prefix());
        let unconditional: Vec<_> =
            plain.iter().filter(|claim| !claim.is_conditional()).copied().collect();
        if let ([first, second, ..], _) | (_, [first, second, ..]) =
            (&unconditional[..], &prefixes[..])
        {
            let (a, b) = (self.model[first.term].title(), self.model[second.term].title());
            self.faults.push(
                second
                    .row
                    .span
                    .error(format!("{a} and {b} are both on the field `{}`", node.path))
                    .help("move one, or tell them apart with a filter or `when`; if the field feeds both, add copy = true to one"),
            );
        }
        if let (Some(prefix), false) = (prefixes.first(), plain.len() == 1) {
            self.faults.push(
                prefix
                    .row
                    .span
                    .error(format!(
                        "a prefix needs exactly one other term on `{}`, whose text follows the prefix",
                        node.path
                    ))
                    .help("map that term to the same path"),
            );
        }
    }

    fn role(self, node: &Node, role: &Role, scopes: &[TermId], span: &Span) {
        let base = self.shapes.base(node.shape);
        let holds = |value_type: Option<ValueType>| {
            matches!(
                (value_type, base),
                (Some(ValueType::String | ValueType::Date), Some(Base::Text))
                    | (Some(ValueType::Decimal), Some(Base::Decimal | Base::Integer | Base::Text))
                    | (Some(ValueType::Flag), Some(Base::Bool))
            )
        };
        let (fits, subject) = match role {
            Role::Unmapped(..) => return,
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
            Role::Envelope(EnvelopeRow { default, .. }) => {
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
            Role::Restated(term, _) => {
                self.visible(*term, scopes, span);
                (
                    holds(self.model[*term].value_type()),
                    format!("it restates {}", self.model[*term].title()),
                )
            }
            Role::Implied { function, from, .. } => {
                from.iter().flatten().for_each(|term| self.visible(*term, scopes, span));
                let gives = from
                    .first()
                    .and_then(|terms| terms.first())
                    .map_or(Some(ValueType::Decimal), |term| self.model[*term].value_type());
                let name = gives.map_or("group", ValueType::name);
                (holds(gives), format!("`{}` gives a {name}", function.name))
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

    /// Checks that a row refers only to a term that has a single value within the row's repeated
    /// groups.
    pub(super) fn visible(self, term: TermId, scopes: &[TermId], span: &Span) {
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

    pub(super) fn accepts(self, shape: Id, text: &str) -> bool {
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
            Shape::Decimal => parses(Some(ValueType::Decimal), text),
            Shape::Integer { .. } => text.parse::<i64>().is_ok(),
            Shape::Union { variants, .. } => {
                variants.iter().any(|variant| self.accepts(*variant, text))
            }
            other => *other == Shape::Any,
        }
    }
}

pub(super) fn parses(value_type: Option<ValueType>, text: &str) -> bool {
    match value_type {
        Some(ValueType::Decimal) => text.parse::<termwise_runtime::Decimal>().is_ok(),
        Some(ValueType::Date) => text.parse::<termwise_runtime::Date>().is_ok(),
        Some(ValueType::Flag) => text.parse::<bool>().is_ok(),
        _ => true,
    }
}
