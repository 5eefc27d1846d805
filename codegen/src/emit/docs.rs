//! What the doc comments of a format's types say. Where there is nothing to say, there is none.

use std::collections::{BTreeSet, HashMap};

use proc_macro2::TokenStream;

use super::{code::plain, code_lists, codes};
use crate::{
    analysis::Format,
    diagnostic::is_hidden,
    model::{Model, TermId},
    path::is_literal,
    plan::{Member, Node},
    schema::shape::{Field, Id, Shape, Shapes},
    table::Role,
};

/// How many of a type's uses are named.
const USES: usize = 3;

/// What the table says of one field, in all the places where its struct stands.
#[derive(Default)]
struct Said {
    terms: BTreeSet<(TermId, Option<&'static str>)>,
    sentences: BTreeSet<String>,
    /// Whether a code table gives it words of the format's own.
    has_words: bool,
    /// The words that filters look for in it.
    tested: BTreeSet<String>,
    /// Why it is unmapped, and whether it is in use somewhere all the same.
    reasons: BTreeSet<String>,
    is_used: bool,
    /// For each place, the constant that it has there, if any.
    constants: BTreeSet<Option<String>>,
}

pub(super) struct Docs<'a> {
    format: &'a Format,
    shapes: &'a Shapes,
    model: Option<&'a Model>,
    /// By struct and member.
    said: HashMap<(Id, String), Said>,
    /// Links to the fields and the types that hold each type.
    uses: HashMap<Id, BTreeSet<String>>,
}

/// Whether two texts have the same letters and digits.
pub(super) fn repeats(text: &str, name: &str) -> bool {
    let letters = |text: &str| -> String {
        text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
    };
    letters(text) == letters(name)
}

/// The words that a field is expected to have, such as "`allowance` or `charge`."
fn either(words: &BTreeSet<String>) -> Option<String> {
    let is_safe = |word: &str| !word.contains(|c: char| c == '`' || c.is_control() || is_hidden(c));
    let shown = |word: &String| if is_safe(word) { format!("`{word}`") } else { plain(word) };
    let mut words: Vec<_> = words.iter().filter(|word| !word.is_empty()).map(shown).collect();
    let last = words.pop()?;
    Some(if words.is_empty() {
        format!("{last}.")
    } else {
        format!("{} or {last}.", words.join(", "))
    })
}

fn sentence(text: &str) -> String {
    if text.ends_with(['.', '?', '!', ':']) { text.to_owned() } else { format!("{text}.") }
}

impl<'a> Docs<'a> {
    pub fn new(format: &'a Format, model: Option<&'a Model>) -> Self {
        let shapes = &format.schemas.shapes;
        let mut docs = Self { format, shapes, model, said: HashMap::new(), uses: HashMap::new() };
        for plan in &format.plans {
            for mapped in &plan.mapped {
                if let Some(field) = &mapped.field {
                    docs.said
                        .entry(field.clone())
                        .or_default()
                        .terms
                        .insert((mapped.term, mapped.part));
                }
            }
            for node in plan.root.all() {
                node.members.iter().for_each(|member| docs.note(node, member));
            }
        }
        for (id, entry) in
            shapes.entries.iter().enumerate().filter(|(_, entry)| !entry.name.is_empty())
        {
            match shapes.fields(id) {
                Some(fields) => fields.iter().for_each(|field| {
                    docs.used(field.shape, &format!("[`field@{}::{}`]", entry.name, field.rust));
                }),
                None => entry
                    .shape
                    .children()
                    .into_iter()
                    .for_each(|inner| docs.used(inner, &format!("[`{}`]", entry.name))),
            }
        }
        docs
    }

    fn used(&mut self, id: Id, link: &str) {
        match self.shapes[id].is_nominal() {
            true => _ = self.uses.entry(id).or_default().insert(link.to_owned()),
            false => {
                self.shapes[id].children().into_iter().for_each(|inner| self.used(inner, link))
            }
        }
    }

    fn note(&mut self, owner: &Node, member: &Member) {
        let said = self.said.entry((owner.shape, member.field.name.clone())).or_default();
        let unmapped = |reason: &str| sentence(&format!("No term holds it: {}", plain(reason)));
        if member.branches.is_empty() {
            said.constants.insert(None);
            said.reasons.extend(
                (!member.unmapped.reason.is_empty()).then(|| unmapped(&member.unmapped.reason)),
            );
        }
        said.is_used |= !member.branches.is_empty();
        for node in member.branches.iter().map(|branch| &branch.node) {
            let role = node.role.as_ref().map(|(role, _)| role);
            said.constants.insert(match role {
                Some(Role::Constant { value, unconfirmed: None }) if member.list.is_none() => {
                    Some(value.clone())
                }
                _ => None,
            });
            let tables = node.claims.iter().filter_map(|claim| claim.row.codes.as_deref());
            said.has_words |= tables.clone().next().is_some();
            said.sentences.extend(tables.map(|table| {
                format!(
                    "Its words are in `codes::{}`.",
                    codes::enum_name(&self.format.schemas.name, table)
                )
            }));
            said.sentences.extend(
                role.map(|role| match role {
                    Role::Constant { value, .. } => {
                        format!("It is written as \"{}\".", plain(value))
                    }
                    Role::Restated(term, _) => format!("It restates {term}."),
                    Role::Implied { function, .. } => {
                        format!("It is written as {}.", function.reason)
                    }
                    Role::Envelope(_) => "It belongs to the envelope.".to_owned(),
                    Role::Unmapped(loss, _) => unmapped(&loss.reason),
                    Role::Matched(_) => String::new(),
                })
                .filter(|sentence| !sentence.is_empty()),
            );
            if let Some(Role::Matched(patterns)) = role {
                said.tested.extend(patterns.iter().filter(|word| is_literal(word)).cloned());
            }
        }
    }

    /// The value that `make!` gives a field: the table's constant, or the only one that it can have.
    pub fn constant(&self, owner: Id, field: &Field) -> Option<String> {
        self.shapes.base(field.shape).filter(|_| !field.boxed)?;
        let only =
            self.shapes.words(field.shape).filter(|words| field.required && words.len() == 1);
        let constants = self.said.get(&(owner, field.name.clone())).map(|said| &said.constants);
        only.and_then(|mut words| words.pop())
            .or_else(|| constants.filter(|all| all.len() == 1)?.first()?.clone())
    }

    /// The mark of a text field that holds only the standard's codes, as they are.
    pub fn code_list(&self, owner: Id, field: &Field) -> Option<TokenStream> {
        let said = self.said.get(&(owner, field.name.clone()))?;
        let is_text = self.shapes[self.shapes.non_null(field.shape)] == Shape::Text(None);
        if !is_text || said.has_words || !said.reasons.is_empty() {
            return None;
        }
        let terms: Vec<_> = said.terms.iter().map(|(id, _)| *id).collect();
        code_lists::mark(self.model?, &terms)
    }

    /// A field's terms, what its schema and its table say of it, and its constraints.
    pub fn field(&self, owner: Id, field: &Field) -> String {
        let said = self.said.get(&(owner, field.name.clone()));
        let terms =
            said.filter(|said| !said.terms.is_empty()).zip(self.model).map(|(said, model)| {
                let each = said.terms.iter().map(|(id, part)| {
                    let title = plain(&model[*id].title());
                    part.map_or(title.clone(), |part| format!("{title} ({part})"))
                });
                each.collect::<Vec<_>>().join(", ") + "."
            });
        let description = field.notes.description.as_deref().or(field.notes.title.as_deref());
        let description =
            description.filter(|text| !text.trim().is_empty() && !repeats(text, &field.name));
        let constraints = match &self.shapes[self.shapes.non_null(field.shape)] {
            Shape::Checked { checks, .. } if !checks.is_empty() => {
                let each: Vec<_> = checks.iter().map(|check| plain(&check.to_string())).collect();
                Some(format!("Checked for {}.", each.join(", ")))
            }
            _ => None,
        };
        let of_table = said.into_iter().flat_map(|said| {
            said.sentences.iter().chain(said.reasons.iter().filter(|_| !said.is_used)).cloned()
        });
        let description = description.map(|text| sentence(&plain(text)));
        let deprecated =
            field.notes.is_deprecated.then(|| "The schema marks it as deprecated.".to_owned());
        terms
            .into_iter()
            .chain(description)
            .chain(deprecated)
            .chain(said.and_then(|said| either(&said.tested)))
            .chain(of_table)
            .chain(constraints)
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// What a type is, and where it is used.
    pub fn of_type(&self, id: Id) -> String {
        let entry = &self.shapes.entries[id];
        let description = entry
            .description
            .as_deref()
            .filter(|text| !text.trim().is_empty() && !repeats(text, &entry.name));
        let root = self.format.schemas.documents.iter().find(|document| document.root == id);
        let uses = self.uses.get(&id).map(|uses| {
            let named: Vec<_> = uses.iter().take(USES).map(String::as_str).collect();
            format!(
                "Used in {}{}.",
                named.join(", "),
                if uses.len() > USES { " and elsewhere" } else { "" }
            )
        });
        let what = description.map(|text| sentence(&plain(text))).or_else(|| self.groups(id));
        let root = root.map(|document| format!("The root of `{}`.", document.file));
        root.into_iter().chain(what).chain(uses).collect::<Vec<_>>().join(" ")
    }

    /// The groups that the terms in a struct's fields are of.
    fn groups(&self, id: Id) -> Option<String> {
        let (model, fields) = (self.model?, self.shapes.fields(id)?);
        let said = fields.iter().filter_map(|field| self.said.get(&(id, field.name.clone())));
        let groups: BTreeSet<_> =
            said.flat_map(|said| &said.terms).filter_map(|(term, _)| model[*term].parent).collect();
        let titles: Vec<_> = groups.iter().map(|group| plain(&model[*group].title())).collect();
        (1..=USES)
            .contains(&titles.len())
            .then(|| format!("It holds terms of {}.", titles.join(", ")))
    }
}
