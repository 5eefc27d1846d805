//! Reading one scalar: to its terms, or by its role.

use super::{
    Mapper,
    access::{self, Access},
    functions::Position,
    layout::{self, chain},
    read::Source,
    steps::{self, Claims},
};
use crate::{
    path::is_literal,
    plan::{Claim, Node, Reach},
    schema::shape::{Base, Shape},
    table::{Loss, Role, Row, Transform},
};

/// The test of a row's `when`, `unless` and `beside`.
fn read_condition(claim: &Claim, access: &mut Access<'_>) -> Option<String> {
    let beside = claim.row.beside.map(|other| format!("{}.is_some()", access.value(other)));
    layout::all(&access.condition(&claim.row.when).into_iter().chain(beside).collect::<Vec<_>>())
}

impl<'a> Mapper<'a> {
    pub(super) fn read_leaf(
        &mut self,
        node: &Node,
        source: &Source,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        let Claims { prefix, pieces, copies, others } = Claims::of(node);
        let (mut statements, mut source) = (Vec::new(), source.clone());
        let has_default = node.claims.iter().any(|claim| claim.schema_default.is_some());
        // The schema's default is for an absent member, and not for null.
        let is_not_null = source.is_not_null.take().filter(|_| has_default);
        if !copies.is_empty() || node.guard.is_some() {
            statements.push(format!("let value = {};", source.value));
            source.value = "value".to_owned();
        }
        if let Some(Loss { reason, refused_unless }) = &node.guard {
            let harmless = layout::texts(refused_unless.iter().flatten());
            let reason = self.reasons.text(reason);
            statements
                .push(format!("r.guard({}, value.as_ref(), {harmless}, {reason});", source.name));
        }
        let has_own = !(pieces.is_empty() && others.is_empty()) || node.role.is_some();
        for (number, claim) in copies.iter().enumerate() {
            let is_last = number + 1 == copies.len() && !has_own;
            let value = if is_last || self.is_copy(node) { "value" } else { "value.clone()" };
            let value = match claim.row.transform {
                Some(Transform::Prefix(kind)) => format!("Prefix::{kind}.split({value}).0"),
                _ => value.to_owned(),
            };
            let arm = (
                read_condition(claim, access),
                self.read_claim(node, claim, &source.with(value), access),
            );
            statements.extend(layout::branches(vec![arm]));
        }
        if let Some(form) = pieces.first().and_then(|claim| claim.shared_form()) {
            let names: Vec<_> =
                (1..=pieces.len()).map(|number| format!("piece_{number}")).collect();
            let arguments = [
                access::id(pieces[0].term),
                source.name.clone(),
                source.value.clone(),
                steps::form(form),
            ];
            statements.push(layout::filled(
                &format!("let [{}] = r.split(", names.join(", ")),
                &arguments,
                ");",
            ));
            for (claim, name) in pieces.iter().zip(names) {
                statements.extend(self.read_claim(node, claim, &source.with(name), access));
            }
        } else if let Some((claim, kind)) = prefix {
            statements
                .push(format!("let (prefix, rest) = Prefix::{kind}.split({});", source.value));
            statements.extend(self.read_one_of(
                node,
                &others,
                &source.with("rest"),
                position,
                access,
            ));
            statements.extend(self.read_claim(node, claim, &source.with("prefix"), access));
        } else if !others.is_empty() {
            statements.extend(self.read_one_of(node, &others, &source, position, access));
        } else if has_own || copies.is_empty() {
            statements.extend(self.read_role(node, &source, position, access));
        }
        layout::branches(vec![(is_not_null, statements)])
    }

    /// Whether the field's Rust type is `Copy`.
    fn is_copy(&self, node: &Node) -> bool {
        match self.shapes[node.shape] {
            Shape::Text(format) => format.is_some_and(|format| format.keyword == "date"),
            ref shape => matches!(shape, Shape::Enum(_) | Shape::Decimal | Shape::Integer { .. }),
        }
    }

    /// Gives the value to the first claim whose condition holds.
    fn read_one_of(
        &mut self,
        node: &Node,
        claims: &[&Claim],
        source: &Source,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        let mut arms = Vec::new();
        for claim in claims {
            let condition = read_condition(claim, access);
            let mut body = self.read_claim(node, claim, source, access);
            // Where the term is known from elsewhere, a field that has a role too is read by that.
            if matches!(node.role, Some((Role::Restated(_) | Role::Implied { .. }, _)))
                && claim.reach == Reach::Direct
            {
                let is_known = format!("{}.is_some()", access.value(claim.term));
                body = layout::branches(vec![
                    (Some(is_known), self.read_role(node, source, position, access)),
                    (None, body),
                ]);
            }
            arms.push((condition, body));
        }
        if arms.iter().all(|(condition, _)| condition.is_some()) {
            let loss = Loss::new("the field holds a term only in other cases");
            arms.push((None, vec![self.lose(node.shape, source, &loss)]));
        }
        layout::branches(arms)
    }

    fn read_claim(
        &mut self,
        node: &Node,
        claim: &Claim,
        source: &Source,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        let (model, row, term) = (self.model, &claim.row, claim.term);
        let mut steps = Vec::from_iter(
            claim
                .schema_default
                .iter()
                .filter(|_| self.shapes.base(node.shape).is_some())
                .map(|text| format!(".or_default({text:?})")),
        );
        steps.extend(steps::conversions(
            self.shapes,
            node.shape,
            model[term].value_type(),
            row,
            false,
        ));
        if let Some(name) = &row.codes {
            let method = if self.codes.get(name).is_some_and(|table| table.loses_others) {
                "codes_or_lose"
            } else {
                "codes"
            };
            steps.push(format!(".{method}(&codes::{})", steps::codes_name(name)));
        }
        let without_rate = layout::texts(&model.standard.categories_without_rate);
        let category = claim.category.filter(|_| !matches!(claim.reach, Reach::Shared(_)));
        steps.extend(category.map(|code| {
            format!(".unless(Implied::no_rate({}, {without_rate}))", access.value(code))
        }));
        steps.extend(
            row.unconfirmed
                .as_ref()
                .map(|reason| format!(".assume({})", self.reasons.text(reason))),
        );
        steps.push(match (claim.reach, &row.join) {
            (Reach::Shared(group), _) => {
                // A term of an optional group within goes to the occurrences that have that.
                let inner = model[term].parent.filter(|parent| {
                    *parent != group && !model[*parent].cardinality.starts_with('1')
                });
                let want = inner
                    .map_or("|_| true".to_owned(), |inner| format!("{}.has", access::id(inner)));
                format!(".share({}, {}, {want})", access::id(group), access.around(group))
            }
            _ if row.sum => format!(".add_to({})", access.scope(term)),
            _ if row.echo => format!(".echo({})", access.scope(term)),
            (_, Some(join)) => format!(".join({}, {:?})", access.scope(term), join.separator),
            _ => format!(".store({})", access.scope(term)),
        });
        let take = |value: &str| {
            chain(
                &format!(
                    "r.term({}, {}, {value})",
                    access::slot(model, term, claim.part),
                    source.name
                ),
                &steps,
            ) + ";"
        };
        let fix = |(part, code): &(&str, String)| {
            format!(
                "r.fix({}, {}, {code:?});",
                access::slot(model, term, Some(part)),
                access.scope(term)
            )
        };
        let fixes: Vec<_> = row.fixed_parts.iter().filter(|_| !row.echo).map(fix).collect();
        if fixes.is_empty() || source.value.starts_with("Some(") {
            return [vec![take(&source.value)], fixes].concat();
        }
        vec![layout::block(
            &format!("if let Some(value) = {}", source.value),
            &[vec![take("Some(value)")], fixes].concat(),
        )]
    }

    fn read_role(
        &mut self,
        node: &Node,
        source: &Source,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        let Source { name, value, .. } = source;
        let field = |steps: &[String]| chain(&format!("r.field({name}, {value})"), steps) + ";";
        let expect = |words: Vec<&String>| format!(".expect({})", layout::texts(words));
        let loss = match node.role.as_ref().map(|(role, _)| role) {
            Some(Role::Constant { value, .. }) if self.shapes.base(node.shape).is_none() => {
                return vec![field(&[".text()".to_owned(), expect(vec![value])])];
            }
            Some(Role::Constant { value, .. }) => return vec![field(&[expect(vec![value])])],
            Some(Role::Matched(patterns)) => {
                let by_country = position
                    .vat_number
                    .zip(steps::country_suffix(patterns))
                    .filter(|_| self.shapes.base(node.shape) == Some(Base::Text));
                let unless = by_country.map(|(number, suffix)| {
                    format!(
                        ".unless(Implied::country_scheme({}, {suffix:?}, &[\"*\"], \"\"))",
                        access.value(number)
                    )
                });
                let known = expect(patterns.iter().filter(|pattern| is_literal(pattern)).collect());
                return vec![field(&unless.into_iter().chain([known]).collect::<Vec<_>>())];
            }
            Some(Role::Restated(term)) => {
                let mut steps = steps::conversions(
                    self.shapes,
                    node.shape,
                    self.model[*term].value_type(),
                    &Row::default(),
                    false,
                );
                steps.push(format!(".agree({})", access.scope(*term)));
                return vec![
                    chain(
                        &format!(
                            "r.term({}, {name}, {value})",
                            access::slot(self.model, *term, None)
                        ),
                        &steps,
                    ) + ";",
                ];
            }
            Some(Role::Implied { function, from, .. }) => {
                let method = if function.rounds() { "implied_rounded" } else { "implied" };
                return match from.is_empty() {
                    true => vec![
                        "let position = r.position();".to_owned(),
                        field(&[".implied(position)".to_owned()]),
                    ],
                    false => {
                        vec![field(&[format!(".{method}({})", access.implied(*function, from))])]
                    }
                };
            }
            Some(Role::Envelope(_)) => return vec![format!("r.envelope({name}, {value});")],
            Some(Role::Unmapped(loss, _)) => loss.clone(),
            None => Loss::new("no term holds this"),
        };
        vec![self.lose(node.shape, source, &loss)]
    }
}
