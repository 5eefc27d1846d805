//! Writing one scalar: from its terms, or by its role.

use super::{
    Mapper,
    access::{self, Access},
    functions::Position,
    layout::{self, chain, with_closure},
    steps::{self, Claims},
};
use crate::{
    path::is_literal,
    plan::{Claim, Node, Reach},
    schema::shape::Base,
    table::{Role, Row},
};

impl<'a> Mapper<'a> {
    /// An `Option` of a leaf's value. If it is needed, its absence is a gap.
    pub(super) fn write_leaf(
        &mut self,
        node: &Node,
        is_needed: bool,
        position: &Position,
        access: &mut Access<'a>,
    ) -> String {
        let end = if is_needed { ".required()" } else { ".optional()" }.to_owned();
        let Claims { prefix, pieces, mut others, .. } = Claims::of(node);
        if let Some(form) =
            pieces.first().filter(|claim| claim.row.write).and_then(|claim| claim.shared_form())
        {
            let mut piece = |claim: &&Claim| {
                let (start, steps) = self.given(node, claim, access);
                chain(&start, &[steps, vec![".required()".to_owned()]].concat())
            };
            let all = layout::filled("[", &pieces.iter().map(&mut piece).collect::<Vec<_>>(), "]");
            return with_closure(
                &format!("w.form({}, {}, ", access::id(pieces[0].term), steps::form(form)),
                "w",
                &[all],
            ) + &end;
        }
        others.retain(|claim| claim.row.write);
        if others.is_empty() {
            return self.write_role(node, is_needed, &end, position, access);
        }
        let prefixed = prefix.map(|(claim, kind)| {
            let codes = claim.row.codes.as_deref().map_or("None".to_owned(), |name| {
                format!("Some(&codes::{})", steps::codes_name(name))
            });
            let (slot, scope) =
                (access::slot(self.model, claim.term, claim.part), access.scope(claim.term));
            format!(".prefixed(Prefix::{kind}, {slot}, {scope}, {codes}, {})", kind == "Country")
        });
        let mut arms = Vec::new();
        for claim in others {
            let beside = claim
                .row
                .beside
                .map(|other| format!("w.has_placed({})", access::slot(self.model, other, None)));
            let (start, mut steps) = self.given(node, claim, access);
            steps.extend(prefixed.clone().into_iter().chain([end.clone()]));
            let tests: Vec<_> =
                access.condition(&claim.row.when).into_iter().chain(beside).collect();
            arms.push((layout::all(&tests), vec![chain(&start, &steps)]));
        }
        arms.push((None, vec!["None".to_owned()]));
        layout::branches(arms).concat()
    }

    /// The start of a claim's value, and its steps.
    fn given(
        &mut self,
        node: &Node,
        claim: &Claim,
        access: &mut Access<'a>,
    ) -> (String, Vec<String>) {
        let (model, row, term) = (self.model, &claim.row, claim.term);
        let slot = access::slot(model, term, claim.part);
        let start = if let Reach::Shared(group) = claim.reach {
            let lists = self
                .plan
                .root
                .all()
                .into_iter()
                .flat_map(|node| &node.members)
                .filter(|member| member.list.is_some());
            let is_listed =
                lists.flat_map(|member| &member.branches).any(|branch| branch.scope == Some(group));
            let mut within = model
                .route(term)
                .into_iter()
                .skip_while(|id| *id != group)
                .skip(1)
                .filter(|id| id.is_group());
            let method =
                if is_listed && within.all(|inner| model[inner].cardinality.starts_with('1')) {
                    "common"
                } else {
                    "shared"
                };
            format!("w.{method}({slot}, {}, {})", access::id(group), access.around(group))
        } else {
            format!("w.term({slot}, {})", access.scope(term))
        };
        let mut steps =
            Vec::from_iter((row.once || claim.reach == Reach::Outer).then(|| ".once()".to_owned()));
        steps.extend(row.again.then(|| ".again()".to_owned()));
        steps.extend(row.otherwise.then(|| ".otherwise()".to_owned()));
        if let Some(condition) = access.condition(&row.write_when) {
            let reason = format!("the target takes this only when {}", row.write_when.describe());
            steps.push(format!(".only_if({condition}, {})", self.reasons.text(&reason)));
        }
        for (patterns, wanted) in [(&row.takes, true), (&row.takes_not, false)] {
            steps.extend(
                (!patterns.is_empty())
                    .then(|| format!(".takes({wanted}, {})", layout::texts(patterns))),
            );
        }
        steps.extend(row.default.as_ref().map(|text| format!(".or_default({text:?})")));
        steps.extend(row.beside.map(|other| {
            format!(".or_repeat({}, {})", access::slot(model, other, None), access.scope(other))
        }));
        for (part, code) in &row.fixed_parts {
            steps.push(format!(
                ".fixed({}, {}, {code:?})",
                access::slot(model, term, Some(part)),
                access.scope(term)
            ));
        }
        if let Some(join) = row.join.as_ref().filter(|join| join.whole.is_none()) {
            let cut = match join.lengths.is_empty() {
                true => format!("At({:?}, {})", join.separator, join.paths.len()),
                false => format!("Lengths({:?}, &{:?})", join.separator, join.lengths),
            };
            steps.push(format!(".piece(mapping::Join::{cut}, {})", claim.piece));
        }
        steps.extend(
            row.unconfirmed
                .as_ref()
                .map(|reason| format!(".assume({})", self.reasons.text(reason))),
        );
        steps.extend(
            row.codes.as_deref().map(|name| format!(".codes(&codes::{})", steps::codes_name(name))),
        );
        steps.extend(
            steps::conversions(self.shapes, node.shape, model[term].value_type(), row, true)
                .into_iter()
                .rev(),
        );
        (start, steps)
    }

    fn assumed(&mut self, node: &Node, value: &str, reason: &str) -> String {
        layout::filled(
            "w.assumed(",
            &[format!("{:?}", node.path), format!("{value:?}"), self.reasons.text(reason)],
            ")",
        )
    }

    fn write_role(
        &mut self,
        node: &Node,
        is_needed: bool,
        end: &str,
        position: &Position,
        access: &mut Access<'a>,
    ) -> String {
        let fallible = |value: String| {
            if is_needed { value } else { with_closure("w.if_possible(", "w", &[value]) }
        };
        match node.role.as_ref().map(|(role, _)| role) {
            Some(Role::Constant { value, .. }) if self.shapes.base(node.shape).is_none() => {
                format!("w.constant::<String>({value:?}).map(Into::into)")
            }
            Some(Role::Constant { value, unconfirmed: None }) => format!("w.constant({value:?})"),
            Some(Role::Constant { value, unconfirmed: Some(reason) }) => {
                self.assumed(node, value, reason)
            }
            Some(Role::Matched(patterns)) => {
                let first = patterns.first().map_or("", String::as_str);
                let number = position
                    .vat_number
                    .filter(|_| self.shapes.base(node.shape) == Some(Base::Text));
                if let Some((number, suffix)) = number.zip(steps::country_suffix(patterns)) {
                    // Where the usual word names no country, only the countries that are listed get theirs.
                    let allowed = layout::texts(
                        patterns
                            .iter()
                            .filter(|pattern| is_literal(pattern) || first.ends_with(suffix)),
                    );
                    let word = format!(
                        "Implied::country_scheme({}, {suffix:?}, {allowed}, {first:?})",
                        access.value(number)
                    );
                    layout::filled("w.chosen(", &[access::id(number), word], ")")
                } else if patterns.iter().any(|pattern| pattern == "*") {
                    self.assumed(
                        node,
                        first,
                        "the format takes any word here, and no term holds one",
                    )
                } else {
                    format!("w.constant({first:?})")
                }
            }
            Some(Role::Restated(term)) => {
                let steps = steps::conversions(
                    self.shapes,
                    node.shape,
                    self.model[*term].value_type(),
                    &Row::default(),
                    true,
                );
                let start = format!(
                    "w.restate({}, {})",
                    access::slot(self.model, *term, None),
                    access.scope(*term)
                );
                chain(&start, &steps.into_iter().rev().chain([end.to_owned()]).collect::<Vec<_>>())
            }
            Some(Role::Implied { function, from, confirmed }) => {
                let (about, value) = match from.first() {
                    Some(terms) => (
                        format!("Some({}.id)", access::slot(self.model, terms[0], None)),
                        access.implied(*function, from),
                    ),
                    None => ("None".to_owned(), "w.position()".to_owned()),
                };
                fallible(layout::filled(
                    "w.implied(",
                    &[about, value, layout::texts(confirmed), self.reasons.text(function.reason)],
                    ")",
                ))
            }
            Some(Role::Envelope(_)) => {
                let reason = format!("the envelope's {}", node.path);
                fallible(layout::filled(
                    "w.envelope(",
                    &[self.envelope.value(&node.path), format!("{reason:?}")],
                    ")",
                ))
            }
            _ => "None".to_owned(),
        }
    }
}
