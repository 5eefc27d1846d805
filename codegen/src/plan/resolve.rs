//! Resolves a table's path against the shapes.
//!
//! The input is a path such as `lines[].amount`. The output is one or more `Way`s, each a list of
//! the fields that the path passes through.

use std::{
    borrow::Cow,
    collections::{BTreeMap, BTreeSet},
};

use super::{Branch, Context, Member, Node};
use crate::{
    diagnostic::Diagnostic,
    model::TermId,
    outline,
    path::{self, Selector, Step},
    schema::shape::{Field, Id, Shape},
    table::Loss,
    toml_file::Span,
};

#[derive(Clone, Debug)]
pub(super) struct Hop {
    pub owner: Id,
    pub field: Field,
    pub list: Option<(usize, usize)>,
    pub selector: Selector,
    /// The shape and the outline's path of the value that it reaches.
    pub shape: Id,
    pub path: String,
}

/// The hops to one value. A path through a union has one for each variant that has its members.
pub(super) type Way = Vec<Hop>;

/// The resolved path of each group that has a row.
pub(super) type Bases = BTreeMap<TermId, Vec<Way>>;

impl<'a> Context<'a> {
    /// Follows `text` from `starts`, or from the group that it starts with. A fault names `subject`.
    pub(super) fn resolve(
        self,
        starts: &[Way],
        text: &str,
        bases: &Bases,
        subject: &str,
        span: &Span,
    ) -> Option<Vec<Way>> {
        let mut steps = path::parse(text.strip_prefix('.').unwrap_or(text))
            .map_err(|why| {
                let fault = span.error(format!("{subject}`{text}` is not a path: {why}"));
                self.faults.push(fault.help("write members with dots, and a list as name[]"));
            })
            .ok()?;
        let mut starts = starts;
        let group = steps.first().and_then(|step| TermId::parse(&step.name));
        if let Some(group) = group.filter(|id| self.used.terms.contains_key(id) && id.is_group()) {
            // If the group's path is wrong, that has already been reported.
            starts = bases.get(&group)?;
            steps.remove(0);
        }
        self.follow(starts.to_vec(), &steps, subject, span)
            .map_err(|fault| self.faults.push(fault))
            .ok()
    }

    /// Follows the steps, and returns every way that they lead to. Reports an error if there is
    /// none. They lead into a refused variant only if they name it, or lead nowhere else.
    pub(super) fn follow(
        self,
        ways: Vec<Way>,
        steps: &[Step],
        subject: &str,
        span: &Span,
    ) -> Result<Vec<Way>, Diagnostic> {
        if self.refused_variants.is_empty() {
            return self.follow_steps(ways, steps, subject, span);
        }
        let no_variants = BTreeSet::new();
        let anywhere = Context { refused_variants: &no_variants, ..self };
        self.follow_steps(ways.clone(), steps, subject, span)
            .or_else(|fault| anywhere.follow_steps(ways, steps, subject, span).map_err(|_| fault))
    }

    fn follow_steps(
        self,
        mut ways: Vec<Way>,
        steps: &[Step],
        subject: &str,
        span: &Span,
    ) -> Result<Vec<Way>, Diagnostic> {
        for step in steps {
            let (mut next, mut first_fault) = (Vec::new(), None);
            for mut way in ways.into_iter().flat_map(|way| self.in_variants(way, step)) {
                match self.hop(&way, step, subject, span) {
                    Ok(hop) => {
                        way.push(hop);
                        next.push(way);
                    }
                    Err(fault) => _ = first_fault.get_or_insert(fault),
                }
            }
            ways = first_fault.filter(|_| next.is_empty()).map_or(Ok(next), Err)?;
        }
        Ok(ways)
    }

    /// Where a way ends at a union and the step names no variant: the way into each of its objects.
    fn in_variants(self, way: Way, step: &Step) -> Vec<Way> {
        let is_union = matches!(
            self.shapes[way.last().map_or(self.root, |hop| hop.shape)],
            Shape::Union { .. }
        );
        if !is_union || step.variant().is_some() {
            return vec![way];
        }
        let enter =
            |field: &Field| self.hop(&way, &Step::bare(&field.name), "", &Span::default()).ok();
        let entered = self
            .fields_after(&way)
            .iter()
            .filter_map(enter)
            .filter(|hop| !self.is_refused_variant(hop))
            .map(|hop| [&way[..], &[hop]].concat())
            .collect::<Vec<_>>();
        let objects: Vec<_> =
            entered.into_iter().filter(|way| !self.fields_after(way).is_empty()).collect();
        if objects.is_empty() {
            vec![way]
        } else {
            objects.into_iter().flat_map(|way| self.in_variants(way, step)).collect()
        }
    }

    fn hop(self, way: &[Hop], step: &Step, subject: &str, span: &Span) -> Result<Hop, Diagnostic> {
        let (owner, parent) = way.last().map_or((self.root, ""), |hop| (hop.shape, &hop.path));
        let fields = self.fields_after(way);
        let names = fields.iter().map(|field| field.local_name(self.shapes.is_xml));
        let named = names
            .clone()
            .position(|name| name == step.name)
            .map(|position| fields[position].clone());
        let is_key = (step.is_key || self.shapes.fields(owner).is_none())
            && !way.last().is_some_and(|hop| hop.field.boxed);
        let keyed = || {
            self.shapes
                .other_members(owner)
                .filter(|_| is_key)
                .map(|shape| outline::unnamed_field(&step.name, "", shape))
        };
        let Some(field) = named.or_else(keyed) else {
            let fault = span.error(format!(
                "{subject}the schema has no field `{}`",
                path::join(parent, &step.name)
            ));
            return Err(match fields.is_empty() {
                true => fault.help(format!(
                    "`{parent}` is of type {}, and has no fields",
                    self.shapes.json_type(owner)
                )),
                false => fault.nearest(&step.name, names),
            });
        };
        let ((list, shape), path) =
            (outline::inside(self.shapes, &field), outline::path_of(self.shapes, parent, &field));
        match (list, &step.selector) {
            (Some(_), Selector::Bare) => {
                let fault =
                    span.error(format!("{subject}`{}` is a list", path::join(parent, &step.name)));
                Err(fault.help(format!("write {}[]", step.name)))
            }
            (None, Selector::Any | Selector::Position(_)) => Err(span
                .error(format!("{subject}`{path}` is not a list"))
                .help("remove the brackets")),
            _ => Ok(Hop {
                owner,
                field,
                list,
                selector: step.selector.clone(),
                shape: self.shapes.non_null(shape),
                path,
            }),
        }
    }

    pub(super) fn fields_after(self, way: &[Hop]) -> Cow<'a, [Field]> {
        let around: Vec<_> = way.iter().map(|hop| hop.owner).collect();
        match way.last() {
            None => outline::fields_of(self.shapes, self.root),
            Some(last) => outline::fields_within(self.shapes, &last.field, &around),
        }
    }

    /// Extends the path to `#text`, if it ends at an XML element that has attributes.
    pub(super) fn to_text(self, hops: Vec<Hop>) -> Vec<Hop> {
        let text = self
            .shapes
            .is_xml
            .then(|| self.hop(&hops, &Step::bare("#text"), "", &Span::default()).ok());
        hops.into_iter().chain(text.flatten()).collect()
    }

    /// A path with its filters, as the docs show it.
    pub(super) fn show(self, hops: &[Hop]) -> String {
        let step = |hop: &Hop| Step {
            name: hop.field.local_name(self.shapes.is_xml).to_owned(),
            selector: hop.selector.clone(),
            is_key: hop.field.rust.is_empty(),
        };
        path::show(
            &hops.iter().filter(|hop| hop.field.name != "#text").map(step).collect::<Vec<_>>(),
        )
    }
}

impl Node {
    pub(super) fn member_mut(
        &mut self,
        field: &Field,
        list: Option<(usize, usize)>,
    ) -> &mut Member {
        let position = self
            .members
            .iter()
            .position(|member| member.field.name == field.name)
            .unwrap_or_else(|| {
                self.members.push(Member {
                    field: field.clone(),
                    list,
                    branches: Vec::new(),
                    unmapped: Loss::new("the table maps this field only for other kinds of item"),
                    forced: false,
                });
                self.members.len() - 1
            });
        &mut self.members[position]
    }

    pub(super) fn branch_mut(&mut self, hop: &Hop) -> &mut Branch {
        let branches = &mut self.member_mut(&hop.field, hop.list).branches;
        let position = branches
            .iter()
            .position(|branch| branch.selector == hop.selector)
            .unwrap_or_else(|| {
                let node = Self { shape: hop.shape, path: hop.path.clone(), ..Self::default() };
                branches.push(Branch {
                    selector: hop.selector.clone(),
                    scope: None,
                    skip: None,
                    is_envelope: false,
                    node,
                });
                branches.len() - 1
            });
        &mut branches[position]
    }

    /// Returns the node at the end of `hops`, and creates the missing nodes on the way.
    pub(super) fn at(&mut self, hops: &[Hop]) -> &mut Self {
        hops.iter().fold(self, |node, hop| &mut node.branch_mut(hop).node)
    }

    /// The repeated groups and terms that `hops` pass through.
    pub(super) fn scopes(&mut self, hops: &[Hop]) -> Vec<TermId> {
        (0..hops.len())
            .filter_map(|end| self.at(&hops[..end]).branch_mut(&hops[end]).scope)
            .collect()
    }
}
