//! Puts the rows of `[terms]` on the tree.

use termwise_runtime::mapping::MAX_LISTS;

use super::{
    Claim, Context, Mapped, Node, Reach,
    resolve::{Bases, Hop},
};
use crate::{
    model::TermId,
    path::{Selector, Step},
    table::{Role, Row, Transform},
    toml_file::Span,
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
    // Whatever repeats is bound first, outermost first, as the rest depends on it.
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
    tree
}

impl Tree {
    fn row(&mut self, context: Context<'_>, id: TermId, rank: usize, row: &Row) -> Option<()> {
        let term = &context.model[id];
        let subject = format!("{}: ", term.title());
        let hops = self.hops(context, id, row, &subject)?;
        self.add_filters(context, &hops, &subject, &row.span);
        if id.is_group() {
            self.note(context, &hops, (id, None, rank), row);
            self.bases.insert(id, hops.clone());
            if !term.is_repeated() {
                self.root.at(&hops).groups.push(id);
                return Some(());
            }
            return self.bind(context, id, &hops, &row.span);
        }
        let hops = context.to_text(hops);
        if term.is_repeated() {
            let outer = (0..hops.len()).rfind(|end| {
                self.root
                    .at(&hops[..*end])
                    .branch_mut(&hops[*end])
                    .scope
                    .is_some_and(|scope| scope != id)
            });
            let own = &hops[outer.map_or(0, |outer| outer + 1)..];
            let end = own
                .iter()
                .rposition(|hop| hop.list.is_some())
                .unwrap_or(own.len().saturating_sub(2));
            self.bind(
                context,
                id,
                &hops[..(hops.len() - own.len() + end + 1).min(hops.len())],
                &row.span,
            )?;
        }
        self.claim(context, &hops, (id, None, rank), row);
        for (part, part_row) in &row.parts {
            let own = if part_row.path.contains('.') {
                self.hops(context, id, part_row, &subject)
            } else {
                context.resolve(
                    hops.split_last()?.1,
                    &part_row.path,
                    &self.bases,
                    &subject,
                    &part_row.span,
                )
            };
            let part_row = Row { write: row.write, ..part_row.clone() };
            if let Some(own) = own {
                self.claim(context, &context.to_text(own), (id, Some(part), rank), &part_row);
            }
        }
        Some(())
    }

    /// A path that starts with a dot goes on from the nearest group that has a row.
    fn hops(&self, context: Context<'_>, id: TermId, row: &Row, subject: &str) -> Option<Vec<Hop>> {
        let mut base = &[][..];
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
        let hops = context.resolve(base, &row.path, &self.bases, subject, &row.span)?;
        if hops.is_empty() || hops.iter().filter(|hop| hop.list.is_some()).count() > MAX_LISTS {
            context.faults.push(
                row.span
                    .error(format!(
                        "{subject}the path is empty, or passes through more than {MAX_LISTS} lists"
                    ))
                    .help("name a field"),
            );
            return None;
        }
        Some(hops)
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
        row: &Row,
    ) {
        let (scopes, repeats) = (self.root.scopes(hops), context.model.repeats(term));
        // Taking a list's first item for all would drop the others, where they are the occurrences.
        let is_unbound_list = |group| {
            !context.used.terms.contains_key(&group)
                && context.model[group].essential
                && hops.iter().any(|hop| hop.list.is_some())
        };
        let reach = match repeats.split_last() {
            _ if scopes == repeats => Reach::Direct,
            _ if scopes.starts_with(&repeats) => Reach::Outer,
            Some((group, outer))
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
        self.root.at(hops).claims.push(Claim { term, part, rank, reach, row: row.clone() });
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
                || row.transform == Some(Transform::DateTime),
        });
    }

    /// Gives the fields that the filters on `hops` test their role.
    pub fn add_filters(&mut self, context: Context<'_>, hops: &[Hop], subject: &str, span: &Span) {
        for (position, hop) in hops.iter().enumerate() {
            let Selector::Filter(conditions) = &hop.selector else { continue };
            for condition in conditions {
                let steps: Vec<_> = condition.path.iter().map(|name| Step::bare(name)).collect();
                let tested = match context.follow(hops[..=position].to_vec(), &steps, subject, span)
                {
                    Ok(tested) => context.to_text(tested),
                    Err(fault) => return context.faults.push(fault),
                };
                let first = condition.patterns.first().map_or("", String::as_str);
                for end in (position + 1..tested.len()).filter(|_| !first.is_empty()) {
                    self.root.at(&tested[..end]).member_mut(&tested[end].field, None).forced = true;
                }
                let term = context.model.term_in(condition);
                let role = term.map_or(Role::Matched(condition.patterns.clone()), Role::Restated);
                self.root.at(&tested).role.get_or_insert((role, span.clone()));
            }
        }
    }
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
        true => "the term stands once for the invoice".to_owned(),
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
