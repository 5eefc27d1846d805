//! From a table's path to the fields that it passes through.

use std::collections::BTreeMap;

use super::{Branch, Context, Member, Node};
use crate::{
    diagnostic::Diagnostic,
    model::TermId,
    outline,
    path::{self, Selector, Step},
    schema::shape::{Field, Id},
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

/// Where each group that has a row stands.
pub(super) type Bases = BTreeMap<TermId, Vec<Hop>>;

impl Context<'_> {
    /// Follows `text` from `base`, or from the group that it starts with. A fault names `subject`.
    pub(super) fn resolve(
        self,
        base: &[Hop],
        text: &str,
        bases: &Bases,
        subject: &str,
        span: &Span,
    ) -> Option<Vec<Hop>> {
        let mut steps = path::parse(text.strip_prefix('.').unwrap_or(text))
            .map_err(|why| {
                self.faults.push(
                    span.error(format!("{subject}`{text}` is no path: {why}"))
                        .help("write members with dots, and a list as name[]"),
                );
            })
            .ok()?;
        let mut base = base.to_vec();
        if let Some(group) = steps
            .first()
            .and_then(|step| TermId::parse(&step.name))
            .filter(|id| self.used.terms.contains_key(id) && id.is_group())
        {
            // A group whose own path is wrong has been told of.
            base = bases.get(&group)?.clone();
            steps.remove(0);
        }
        self.follow(base, &steps, subject, span).map_err(|fault| self.faults.push(fault)).ok()
    }

    pub(super) fn follow(
        self,
        mut hops: Vec<Hop>,
        steps: &[Step],
        subject: &str,
        span: &Span,
    ) -> Result<Vec<Hop>, Diagnostic> {
        for step in steps {
            let (owner, parent) = hops.last().map_or((self.root, ""), |hop| (hop.shape, &hop.path));
            let fields = self.fields_after(&hops);
            let names = fields.iter().map(|field| field.local_name(self.shapes.is_xml));
            let Some(field) =
                names.clone().position(|name| name == step.name).map(|position| &fields[position])
            else {
                let fault = span.error(format!(
                    "{subject}the schema has no field `{}`",
                    path::join(parent, &step.name)
                ));
                return Err(match fields {
                    [] => fault.help(format!(
                        "`{parent}` is of type {}, and has no fields",
                        self.shapes.json_type(owner)
                    )),
                    _ => fault.nearest(&step.name, names),
                });
            };
            let ((list, shape), path) =
                (outline::inside(self.shapes, field), outline::path_of(self.shapes, parent, field));
            match (list, &step.selector) {
                (Some(_), Selector::Bare) => {
                    return Err(span
                        .error(format!("{subject}`{}` is a list", path::join(parent, &step.name)))
                        .help(format!("write {}[]", step.name)));
                }
                (None, Selector::Any | Selector::Position(_)) => {
                    return Err(span
                        .error(format!("{subject}`{path}` is not a list"))
                        .help("remove the brackets"));
                }
                _ => hops.push(Hop {
                    owner,
                    field: field.clone(),
                    list,
                    selector: step.selector.clone(),
                    shape,
                    path,
                }),
            }
        }
        Ok(hops)
    }

    pub(super) fn fields_after(&self, hops: &[Hop]) -> &[Field] {
        match hops.split_last() {
            None => self.shapes.fields(self.root).unwrap_or_default(),
            Some((last, _)) => outline::fields_within(
                self.shapes,
                &last.field,
                &hops.iter().map(|hop| hop.owner).collect::<Vec<_>>(),
            ),
        }
    }

    /// Goes on to the text of an XML element that has attributes.
    pub(super) fn to_text(self, hops: Vec<Hop>) -> Vec<Hop> {
        let text = self
            .shapes
            .is_xml
            .then(|| self.follow(hops.clone(), &[Step::bare("#text")], "", &Span::default()).ok());
        text.flatten().unwrap_or(hops)
    }

    /// A path with its filters, as the docs show it.
    pub(super) fn show(self, hops: &[Hop]) -> String {
        let step = |hop: &Hop| Step {
            name: hop.field.local_name(self.shapes.is_xml).to_owned(),
            selector: hop.selector.clone(),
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
        let position =
            self.members.iter().position(|member| member.field.name == field.name).unwrap_or_else(
                || {
                    self.members.push(Member {
                        field: field.clone(),
                        list,
                        branches: Vec::new(),
                        unmapped: String::new(),
                        forced: false,
                    });
                    self.members.len() - 1
                },
            );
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
                    node,
                });
                branches.len() - 1
            });
        &mut branches[position]
    }

    /// The node at the end of `hops`, made as far as it is new.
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
