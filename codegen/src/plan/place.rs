//! Builds the first version of a document's tree.
//!
//! The input is the rows of `[terms]`. The output is a `Tree` with only the fields that those rows
//! reach, in which each mapped field has a `Claim` for its term.

use termwise_runtime::model::MAX_LISTS;

use super::{
    Claim, Context, Mapped, Node, Reach,
    resolve::{Bases, Hop, Way},
};
use crate::{
    model::TermId,
    outline,
    path::{Condition, Selector, Step},
    schema::shape::{Base, Shape},
    table::{Merged, Role, Row, Transform, Unit},
    toml_file::{Span, Version},
};

pub(super) struct Tree {
    pub root: Node,
    pub bases: Bases,
    pub mapped: Vec<Mapped>,
}

pub(super) fn place(context: Context<'_>) -> Tree {
    let mut tree = Tree {
        root: Node { shape: context.root, ..Node::default() },
        bases: Bases::new(),
        mapped: Vec::new(),
    };
    let mut rows: Vec<_> = context.used.terms.iter().collect();
    // Repeated groups and terms are placed first, outermost first, because the other rows depend on
    // them.
    rows.sort_by_key(|(id, _)| {
        (
            !id.is_group(),
            !context.model[**id].is_repeated() && !id.is_group(),
            context.model.route(**id).len(),
        )
    });
    for (id, rows) in rows {
        for (rank, row) in rows.iter().enumerate() {
            tree.row(context, *id, rank, row);
        }
    }
    for variant in &context.used.variants {
        for way in context
            .resolve(&[Way::new()], &variant.path, &tree.bases, "", &variant.span)
            .unwrap_or_default()
        {
            if way
                .last()
                .is_some_and(|hop| matches!(context.shapes[hop.owner], Shape::Union { .. }))
            {
                tree.note(context, &way, (variant.term, None, 0), &Row::default());
                tree.root.at(&way).variant = Some(variant.clone());
            } else {
                let fault =
                    variant.span.error(format!("`{}` is not a variant of a union", variant.path));
                context.faults.push(
                    fault.help("end the path in a variant's name, as in document.<CreditNote>"),
                );
            }
        }
    }
    for row in &context.used.merged {
        let ways = context.resolve(&[Way::new()], &row.path, &tree.bases, "", &row.span);
        for way in ways.unwrap_or_default() {
            tree.merge(context, &way, row);
        }
    }
    tree
}

impl Tree {
    fn row(&mut self, context: Context<'_>, id: TermId, rank: usize, row: &Row) {
        let subject = format!("{}: ", context.model[id].title());
        let paths = row.join.as_ref().map_or(std::slice::from_ref(&row.path), |join| &join.paths);
        for (piece, path) in paths.iter().enumerate() {
            let write = row.write
                && row.join.as_ref().and_then(|join| join.whole).is_none_or(|whole| whole == piece);
            // For a term that is joined from several fields, the parts belong to the last field.
            let parts = if piece + 1 == paths.len() { row.parts.clone() } else { Vec::new() };
            let piece_row = Row { path: path.clone(), write, parts, ..row.clone() };
            for way in self.ways(context, id, &piece_row, &subject).unwrap_or_default() {
                self.add_filters(context, &way, &subject, &row.span);
                match id.is_group() {
                    true => self.group(context, id, rank, way, row),
                    false => _ = self.term(context, (id, rank, piece), way, &piece_row, &subject),
                }
            }
        }
    }

    /// Only a group's first row is the start of the paths that go on from the group.
    fn group(&mut self, context: Context<'_>, id: TermId, rank: usize, way: Way, row: &Row) {
        self.note(context, &way, (id, None, rank), row);
        match context.model[id].is_repeated() {
            true => _ = self.bind(context, id, &way, &row.span),
            false => self.root.at(&way).groups.push(id),
        }
        if rank == 0 {
            self.bases.entry(id).or_default().push(way);
        }
    }

    /// Applies a row of `[merged]` to the items at `way`.
    fn merge(&mut self, context: Context<'_>, way: &[Hop], row: &Merged) {
        let Some((last, before)) = way.split_last() else { return };
        let shapes = context.shapes;
        let item = outline::inside(shapes, &last.field).1;
        let branch = self.root.at(before).branch_mut(last);
        let can_merge = last.list.is_some()
            && last.selector == Selector::Any
            && matches!(shapes[item], Shape::Object { .. })
            && branch.scope.is_none()
            && branch.node.all_claims().next().is_some();
        if !can_merge {
            let fault = row.span.error(format!("the items of `{}` cannot be merged", row.path));
            let help = "name a list of objects that holds terms which do not repeat, as name[]";
            return context.faults.push(fault.help(help));
        }
        branch.node.is_merged = true;
        let Some(name) = &row.last_with else { return };
        let mut fields = shapes.fields(item).into_iter().flatten();
        branch.node.last_with = fields
            .find(|field| !field.required && field.local_name(shapes.is_xml) == name.as_str())
            .cloned();
        if branch.node.last_with.is_none() {
            let fault =
                row.span.error(format!("`{name}` is not an optional member of `{}`", row.path));
            context.faults.push(fault.help("name a member that only some items have"));
        }
    }

    fn term(
        &mut self,
        context: Context<'_>,
        (id, rank, piece): (TermId, usize, usize),
        way: Way,
        row: &Row,
        subject: &str,
    ) -> Option<()> {
        let (term, hops) = (&context.model[id], context.to_text(way));
        if term.is_repeated() {
            let outer = (0..hops.len()).rfind(|end| {
                self.root
                    .at(&hops[..*end])
                    .branch_mut(&hops[*end])
                    .scope
                    .is_some_and(|scope| scope != id)
            });
            let inner_hops = &hops[outer.map_or(0, |outer| outer + 1)..];
            let end = inner_hops
                .iter()
                .rposition(|hop| hop.list.is_some())
                .unwrap_or(inner_hops.len().saturating_sub(2));
            self.bind(
                context,
                id,
                &hops[..(hops.len() - inner_hops.len() + end + 1).min(hops.len())],
                &row.span,
            )?;
        }
        self.claim(context, &hops, (id, None, rank), piece, row);
        for (part, part_row) in &row.parts {
            let ways = if part_row.path.contains('.') {
                // Of the variants that the path leads into, only the value's own counts.
                let variants = |way: &[Hop]| {
                    way.iter()
                        .map(|hop| hop.field.name.clone())
                        .filter(|name| name.starts_with('<'))
                        .collect::<Vec<_>>()
                };
                let is_own =
                    |way: &Way| variants(way).iter().zip(variants(&hops)).all(|(a, b)| *a == b);
                self.ways(context, id, part_row, subject)
                    .map(|ways| ways.into_iter().filter(is_own).collect())
            } else {
                context.resolve(
                    &[hops.split_last()?.1.to_vec()],
                    &part_row.path,
                    &self.bases,
                    subject,
                    &part_row.span,
                )
            };
            let part_row =
                Row { write: row.writes_part(part_row), echo: row.echo, ..part_row.clone() };
            for way in ways.unwrap_or_default() {
                self.add_filters(context, &way, subject, &row.span);
                self.claim(context, &context.to_text(way), (id, Some(part), rank), 0, &part_row);
            }
        }
        Some(())
    }

    /// A path that starts with a dot is relative to the nearest enclosing group that has a row.
    fn ways(&self, context: Context<'_>, id: TermId, row: &Row, subject: &str) -> Option<Vec<Way>> {
        let mut base = &[Way::new()][..];
        if row.path.starts_with('.') {
            let groups = context.model.route(id);
            let Some(group) =
                groups.iter().rev().skip(1).find(|group| context.used.terms.contains_key(group))
            else {
                context.faults.push(row.span.error(format!("{subject}the path starts with a dot, but no group around the term has a row")).help("give the whole path"));
                return None;
            };
            base = self.bases.get(group)?;
        }
        let ways = context.resolve(base, &row.path, &self.bases, subject, &row.span)?;
        if ways.iter().any(|way| {
            way.is_empty() || way.iter().filter(|hop| hop.list.is_some()).count() > MAX_LISTS
        }) {
            context.faults.push(
                row.span
                    .error(format!(
                        "{subject}the path is empty, or passes through more than {MAX_LISTS} lists"
                    ))
                    .help("name a field"),
            );
            return None;
        }
        Some(ways)
    }

    /// Makes each value at `hops` an occurrence of a repeated group or term.
    fn bind(&mut self, context: Context<'_>, id: TermId, hops: &[Hop], span: &Span) -> Option<()> {
        let (last, before) = hops.split_last()?;
        let (title, outer) = (context.model[id].title(), self.root.scopes(before));
        let scope = &mut self.root.at(before).branch_mut(last).scope;
        let fault = match *scope {
            Some(other) if other != id => span
                .error(format!("{title} and {other} both take `{}`", context.show(hops)))
                .help("tell them apart with a filter, as in list[kind=a]"),
            _ if context.model.repeats(id) != [&outer[..], &[id]].concat() => {
                clash(context, id, hops, span)
            }
            _ => {
                *scope = Some(id);
                return Some(());
            }
        };
        context.faults.push(fault);
        None
    }

    fn claim(
        &mut self,
        context: Context<'_>,
        hops: &[Hop],
        key @ (term, part, rank): Key,
        piece: usize,
        row: &Row,
    ) {
        let (scopes, repeats) = (self.root.scopes(hops), context.model.repeats(term));
        // Taking a list's first item for all would drop the others, where they are the occurrences.
        let is_unbound_list = |group| {
            !context.used.terms.contains_key(&group)
                && context.model[group].essential
                && hops.iter().any(|hop| hop.list.is_some())
        };
        let reach = match (context.model.exemption(term, &scopes), repeats.split_last()) {
            _ if scopes == repeats => Reach::Direct,
            _ if scopes.starts_with(&repeats) => Reach::Outer,
            (Some(exemption), _) => Reach::Exemption(exemption),
            (None, Some((group, outer)))
                if outer == scopes
                    && group.is_group()
                    && context.model[term].parts().is_empty()
                    && !is_unbound_list(*group) =>
            {
                Reach::Shared(*group)
            }
            _ => return context.faults.push(clash(context, term, hops, &row.span)),
        };
        self.note(context, hops, key, row);
        if let (Some((last, before)), true) = (hops.split_last(), row.required) {
            self.root.at(before).member_mut(&last.field, last.list).forced = true;
        }
        let is_alone = context.used.terms[&term].len() == 1
            && (row.default.is_none() && row.when_absent.is_none() && row.join.is_none());
        let field = hops
            .last()
            .filter(|hop| hop.list.is_none() && !hop.field.required)
            .map(|hop| &hop.field);
        let schema_default = (field.filter(|_| is_alone && context.table.version == Version::Two))
            .and_then(|field| scalar_text(field.notes.default.as_ref()?));
        let claim = Claim {
            term,
            part,
            rank,
            reach,
            piece,
            schema_default,
            category: None,
            sums_list: false,
            row: row.clone(),
        };
        self.root.at(hops).claims.push(claim);
    }

    fn note(&mut self, context: Context<'_>, hops: &[Hop], (term, part, rank): Key, row: &Row) {
        let guesses = row
            .codes
            .as_ref()
            .and_then(|name| context.codes.get(name))
            .is_some_and(|codes| codes.has_guesses());
        let named = hops.iter().rev().find(|hop| hop.field.name != "#text");
        self.mapped.push(Mapped {
            term,
            part,
            rank,
            shown: context.show(hops),
            path: hops.last().map(|hop| hop.path.clone()).unwrap_or_default(),
            field: named.map(|hop| (hop.owner, hop.field.name.clone())),
            unconfirmed: row.unconfirmed.is_some()
                || guesses
                || row.transform.is_some_and(Transform::adds_time),
        });
    }

    /// Gives the role `Matched` to each field that a filter in `hops` tests.
    pub fn add_filters(&mut self, context: Context<'_>, hops: &[Hop], subject: &str, span: &Span) {
        for (position, hop) in hops.iter().enumerate() {
            let Selector::Filter(conditions) = &hop.selector else { continue };
            for condition in conditions {
                let steps: Vec<_> = condition.path.iter().map(|name| Step::bare(name)).collect();
                match context.follow(vec![hops[..=position].to_vec()], &steps, subject, span) {
                    Ok(ways) => ways.into_iter().for_each(|way| {
                        self.tested(context, &context.to_text(way), position, condition, span)
                    }),
                    Err(fault) => return context.faults.push(fault),
                }
            }
        }
    }

    /// Records that the filter at `position` tests the field at the end of `way`.
    fn tested(
        &mut self,
        context: Context<'_>,
        way: &[Hop],
        position: usize,
        condition: &Condition,
        span: &Span,
    ) {
        let Some(last) = way.last() else { return };
        let base = context.shapes.base(last.shape);
        let is_number = matches!(base, Some(Base::Decimal | Base::Integer));
        let is_pattern = |pattern: &String| pattern != "*" && pattern.contains(['*', '?']);
        if condition.sign.is_some() && base.is_none_or(|base| base == Base::Bool) {
            context.faults.push(
                span.error(format!("`{}` is not a number, so it has no sign", last.path))
                    .help("test an amount"),
            );
        } else if is_number
            && condition.patterns.iter().any(is_pattern)
            && self.root.at(way).role.is_none()
        {
            let fault = span.error(format!(
                "`{}` is a number, and a text pattern does not test its value",
                last.path
            ));
            context.strictly(
                fault.help(format!("to test its sign, write [{}<0]", condition.path.join("."))),
            );
        }
        let Some(first) = condition.patterns.first() else { return };
        for end in (position + 1..way.len()).filter(|_| !first.is_empty()) {
            self.root.at(&way[..end]).member_mut(&way[end].field, None).forced = true;
        }
        let role = context
            .model
            .term_in(condition)
            .map_or(Role::Matched(condition.patterns.clone()), |term| {
                Role::Restated(term, Unit::Whole)
            });
        self.root.at(way).role.get_or_insert((role, span.clone()));
    }
}

/// The text of a JSON scalar, unless it is null or empty.
fn scalar_text(json: &str) -> Option<String> {
    let text = serde_json::from_str(json).unwrap_or(json.to_owned());
    (json != "null" && !json.starts_with(['[', '{']) && !text.is_empty()).then_some(text)
}

/// A term, a part of it, and the rank of the row.
type Key = (TermId, Option<&'static str>, usize);

fn clash(
    context: Context<'_>,
    id: TermId,
    hops: &[Hop],
    span: &Span,
) -> crate::diagnostic::Diagnostic {
    let repeats: Vec<_> =
        context.model.repeats(id).iter().map(|group| context.model[*group].title()).collect();
    let help = match repeats.is_empty() {
        true => "the term occurs only once in an invoice".to_owned(),
        false => format!(
            "the term repeats with {}; give each of those a row, and a path within it",
            repeats.join(" and ")
        ),
    };
    span.error(format!(
        "cardinality clash: {} does not repeat as `{}` does",
        context.model[id].title(),
        context.show(hops)
    ))
    .help(help)
}
