//! Writing: a function for each object of a document, which builds it from its terms.

use super::{
    Mapper,
    access::{self, Access, VARIABLES},
    functions::{DOCUMENT, Position},
    layout::{self, chain, with_closure},
};
use crate::{
    identifier,
    model::TermId,
    outline,
    path::Selector,
    plan::{Branch, Member, Node},
    schema::shape::Shape,
    table::{Role, Test, When},
};

/// One member of an object, ready to be written.
struct Written<'m> {
    member: &'m Member,
    /// An `Option` of its value, unless it never has one.
    value: Option<String>,
    is_needed: bool,
}

impl<'a> Mapper<'a> {
    /// The call that writes the whole document, given expressions for its arguments.
    pub fn write_document(&mut self, writer: &str, invoice: &str) -> String {
        let (name, arguments) = self.write_function(
            &self.plan.root,
            &Position::default(),
            &mut Access::new(self.model),
        );
        let argument =
            |name: &String| format!(", {}", if name == "invoice" { invoice } else { "&envelope" });
        format!("write::{name}({writer}{})", arguments.iter().map(argument).collect::<String>())
    }

    fn write_function(
        &mut self,
        node: &Node,
        position: &Position,
        outer: &mut Access<'a>,
    ) -> (String, Vec<String>) {
        let (mut access, rust) =
            (Access::new(self.model), self.functions.type_name(self.shapes, node.shape));
        let body = match self.shapes[node.shape] {
            Shape::Union { .. } => {
                let steps = [
                    self.variants(node, position, &mut access),
                    vec![format!(".single({})", self.held(node, None))],
                ]
                .concat();
                vec![chain("w.items(1, 1)", &steps)]
            }
            _ => self.write_object(node, &rust, position, &mut access),
        };
        let (mut parameters, mut arguments) = access.parameters("&");
        outer.used.append(&mut access.used);
        let document = &self.plan.used.document;
        if node.all().iter().any(|node| matches!(node.role, Some((Role::Envelope(_), _)))) {
            parameters.push(format!(
                "envelope: &super::super::{}::Envelope",
                identifier::snake(document)
            ));
            arguments.push("envelope".to_owned());
        }
        let is_used =
            body.iter().any(|statement| statement.contains("w.") || statement.contains("(w"));
        parameters.insert(0, format!("{}: &mut Writer", if is_used { "w" } else { "_" }));
        let rest = layout::block(
            &layout::filled("(", &parameters, &format!(") -> Option<{rust}>")),
            &body,
        );
        let name = match position.is_root() {
            true => self.functions.add_public(&format!("write {document}"), DOCUMENT, rest),
            false => self.functions.add(position.names("write"), document, position.file(), rest),
        };
        (name, arguments)
    }

    /// Every member is written before a missing one ends the function, so that all gaps are known.
    fn write_object(
        &mut self,
        node: &Node,
        rust: &str,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        let mut write = |member| {
            let is_needed =
                Member::is_needed(member) && (member.forced || !self.is_nullable(member));
            Written {
                member,
                value: self.write_member(member, is_needed, position, access),
                is_needed,
            }
        };
        let members: Vec<_> = node.members.iter().map(&mut write).collect();
        let has_locals = members.len() > 1
            && members
                .iter()
                .any(|own| own.member.is_key() || (own.is_needed && own.value.is_some()));
        let (mut statements, mut fields, mut keys) = (Vec::new(), Vec::new(), Vec::new());
        for Written { member, value, is_needed } in members {
            let (field, is_nullable) = (&member.field, self.is_nullable(member));
            let Some(mut value) = value else {
                let nothing = if field.required && !is_nullable { "Vec::new()" } else { "None" };
                fields.extend((!member.is_key()).then(|| format!("{}: {nothing}", field.rust)));
                continue;
            };
            if has_locals {
                let local = self.local(node, member);
                statements.push(format!("let {local} = {value};"));
                value = local;
            }
            value = match (is_needed, usize::from(!field.required) + usize::from(is_nullable)) {
                (true, options) => {
                    (0..options).fold(value + "?", |value, _| format!("Some({value})"))
                }
                (false, 1) => value,
                (false, _) => value + ".map(Some)",
            };
            match member.is_key() {
                true => keys.push(format!(".with({:?}, {value})", field.name)),
                false if value == field.rust => fields.push(value),
                false => fields.push(format!("{}: {value}", field.rust)),
            }
        }
        let others = chain("crate::Map::default()", &keys);
        statements.push(match self.shapes[node.shape] {
            Shape::Object { extra, .. } => {
                fields.extend(extra.map(|_| format!("extra: {others}")));
                match has_locals || fields.len() < 2 {
                    true => layout::filled(&format!("Some({rust} {{ "), &fields, " })"),
                    false => {
                        layout::block(
                            &format!("Some({rust}"),
                            &fields.iter().map(|field| format!("{field},")).collect::<Vec<_>>(),
                        ) + ")"
                    }
                }
            }
            Shape::Checked { .. } => {
                format!("let others = {others};\nw.checked({rust}::new(others))")
            }
            _ => format!("Some({others})"),
        });
        statements
    }

    fn is_nullable(&self, member: &Member) -> bool {
        matches!(self.shapes[member.field.shape], Shape::Nullable(_))
    }

    /// A variable for a member, that hides none of the function's own.
    fn local(&self, node: &Node, member: &Member) -> String {
        if member.is_key() {
            let number = node
                .members
                .iter()
                .filter(|other| other.is_key())
                .position(|other| other.field.name == member.field.name);
            return format!("key_{}", number.unwrap_or_default() + 1);
        }
        let (name, claims) = (&member.field.rust, node.all_claims());
        let mut scopes = claims
            .flat_map(|claim| self.model.repeats(claim.term))
            .map(|id| access::variable(self.model, Some(id)));
        let is_function =
            ["write_", "matches", "has_sign", "key_"].iter().any(|start| name.starts_with(start));
        if is_function
            || VARIABLES[..2].contains(&name.as_str())
            || name == "w"
            || scopes.any(|scope| scope == *name)
        {
            format!("{name}_field")
        } else {
            name.clone()
        }
    }

    /// An `Option` of a member's value, unless it never has one.
    fn write_member(
        &mut self,
        member: &Member,
        is_needed: bool,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Option<String> {
        let first = member.branches.iter().find(|branch| member.writes(branch))?;
        if member.is_plain() {
            let value = self.write_value(
                &first.node,
                is_needed,
                &position.branch(self.model, member, first),
                access,
            );
            return Some(if is_needed || first.node.members.is_empty() {
                value
            } else {
                with_closure("w.optional(", "w", &[value])
            });
        }
        let (min, max) = member
            .list
            .map_or((1, 1), |(min, max)| (min.max(usize::from(member.field.expected)), max));
        let may_be_null = matches!(
            self.shapes[outline::inside(self.shapes, &member.field).1],
            Shape::Nullable(_)
        );
        let mut steps =
            self.additions(member, if may_be_null { ".map(Some)" } else { "" }, position, access);
        steps.push(match (member.list, self.held(&first.node, first.scope)) {
            (None, held) => format!(".single({held})"),
            (Some(_), held) if is_needed => format!(".required({held})"),
            (Some(_), _) => ".optional()".to_owned(),
        });
        Some(chain(
            &format!("w.items({}, {})", if is_needed { min } else { 0 }, layout::count(max)),
            &steps,
        ))
    }

    /// The id of what a node holds, to name when it is missing.
    fn held(&self, node: &Node, scope: Option<TermId>) -> String {
        let held = scope.or(node.all_claims().next().map(|claim| claim.term));
        held.map_or("None".to_owned(), |id| format!("Some({}.id)", access::id(id)))
    }

    /// The steps that add a member's items. `wrap` makes the list's item of each.
    fn additions(
        &mut self,
        member: &Member,
        wrap: &str,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        let branches: Vec<_> =
            member.branches.iter().filter(|branch| member.writes(branch)).collect();
        let mut steps = Vec::new();
        for (index, branch) in branches.iter().enumerate() {
            let position = position.branch(self.model, member, branch);
            // Where a list's items are of a union, its variants may be the occurrences.
            let is_union =
                matches!(self.shapes[branch.node.shape], Shape::Union { .. }) && wrap.is_empty();
            let has_occurrences = branch
                .node
                .members
                .iter()
                .flat_map(|variant| &variant.branches)
                .any(|inner| inner.scope.is_some());
            if member.list.is_some() && is_union && has_occurrences && branch.scope.is_none() {
                steps.extend(self.variants(&branch.node, &position, access));
                continue;
            }
            let step = self.addition(branch, wrap, &position, access);
            // Two branches told apart by terms are one where those terms are equal.
            let term = |branch: &Branch| {
                branch.selector.conditions().iter().find_map(|test| self.model.term_in(test))
            };
            let pairs = branches[..index].iter().filter_map(|other| term(branch).zip(term(other)));
            let differ: Vec<_> = pairs
                .map(|(own, other)| format!("{} != {}", access.value(own), access.value(other)))
                .collect();
            steps.extend(only_when(layout::all(&differ), vec![step]));
        }
        steps
    }

    /// The steps that add the variants of a union.
    fn variants(
        &mut self,
        node: &Node,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        let (rust, mut steps) = (self.functions.type_name(self.shapes, node.shape), Vec::new());
        let gates = || {
            node.members
                .iter()
                .flat_map(|member| &member.branches)
                .filter_map(|branch| branch.node.variant.as_ref())
        };
        let of_others = When(
            gates()
                .map(|gate| Test { term: gate.term, among: gate.codes.clone(), negated: true })
                .collect(),
        );
        for member in node
            .members
            .iter()
            .filter(|member| member.branches.iter().any(|branch| branch.node.has_content()))
        {
            let layers = [
                (self.is_nullable(member), ".map(Some)"),
                (self.shapes.holds_struct(member.field.shape), ".map(Box::new)"),
            ];
            let wrap: String =
                layers.into_iter().filter(|layer| layer.0).map(|layer| layer.1).collect();
            let wrap = format!("{wrap}.map({rust}::{})", member.field.rust);
            let own = match member.list {
                Some(_) => Vec::from_iter(
                    self.write_member(member, true, position, access)
                        .map(|list| with_closure(".one(", "w", &[list + &wrap])),
                ),
                None => self.additions(member, &wrap, position, access),
            };
            let has_gate = member.branches.iter().any(|branch| branch.node.variant.is_some());
            steps
                .extend(only_when(if has_gate { None } else { access.condition(&of_others) }, own));
        }
        steps
    }

    fn addition(
        &mut self,
        branch: &Branch,
        wrap: &str,
        position: &Position,
        access: &mut Access<'a>,
    ) -> String {
        let item = self.write_value(&branch.node, true, position, access);
        // A filter on a field that a term fills holds only if the term's value fits it.
        let is_open = |test: &&crate::path::Condition| {
            let is_filled = branch.node.all().iter().any(|node| {
                !node.claims.is_empty()
                    && matches!(&node.role, Some((Role::Matched(own), _)) if *own == test.patterns)
            });
            is_filled
                || test
                    .patterns
                    .first()
                    .is_none_or(|first| !first.is_empty() && !crate::path::is_literal(first))
        };
        let tests = branch.selector.conditions().iter().filter(is_open);
        let mut steps: Vec<_> = tests
            .map(|test| {
                with_closure(
                    ".filter(",
                    "item",
                    &[access.filter(self.shapes, branch.node.shape, test)],
                )
            })
            .collect();
        steps.extend((!wrap.is_empty()).then(|| wrap.to_owned()));
        let item =
            if item.starts_with("if ") && !steps.is_empty() { format!("({item})") } else { item };
        let mut body = vec![chain(&item, &steps)];
        if let Some(gate) = &branch.node.variant {
            let (slot, scope) =
                (access::slot(self.model, gate.term, None), access.scope(gate.term));
            body.insert(
                0,
                format!(
                    "w.variant({slot}, {scope}, {}).then_some(())?;",
                    layout::texts(&gate.codes)
                ),
            );
        }
        match (branch.scope, &branch.selector) {
            (Some(scope), _) => {
                let is_essential =
                    self.model[scope].essential || self.table.essential.contains(&scope);
                let method = if !scope.is_group() {
                    "repeat"
                } else if is_essential {
                    "every"
                } else {
                    "each"
                };
                let parameters = format!("w, {}", access.parameter(Some(scope)));
                with_closure(
                    &format!(".{method}({}, {}, ", access::id(scope), access.around(scope)),
                    &parameters,
                    &body,
                )
            }
            (None, Selector::Position(index)) => {
                with_closure(&format!(".nth({index}, "), "w", &body)
            }
            (None, _) => with_closure(".one(", "w", &body),
        }
    }

    /// An `Option` of a node's value. If it is needed, its absence is a gap.
    fn write_value(
        &mut self,
        node: &Node,
        is_needed: bool,
        position: &Position,
        access: &mut Access<'a>,
    ) -> String {
        if node.members.is_empty() {
            return self.write_leaf(node, is_needed, position, access);
        }
        let (name, arguments) = self.write_function(node, position, access);
        format!("{name}(w{})", arguments.iter().map(|name| format!(", {name}")).collect::<String>())
    }
}

/// Steps that add items only under a condition.
fn only_when(condition: Option<String>, steps: Vec<String>) -> Vec<String> {
    match condition.filter(|_| !steps.is_empty()) {
        Some(condition) => {
            vec![with_closure(&format!(".when({condition}, "), "list", &[chain("list", &steps)])]
        }
        None => steps,
    }
}
