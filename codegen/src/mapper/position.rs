//! Where in a document a function works, which gives the function its name and its file.
//!
//! A name is made only of the way to the function's own object: the nearest group of terms, and then
//! each member with the word that its filter tests, as in `write_buyer_endpoint_gln`. So a new row
//! renames nothing.

use std::collections::BTreeSet;

use crate::{
    identifier,
    model::{Model, TermId},
    path::{Condition, Selector, Sign},
    plan::{Branch, Member, Node},
};

const LONGEST_NAME: usize = 64;
const ORDINALS: [&str; 6] = ["first", "second", "third", "fourth", "fifth", "sixth"];

/// The file for what belongs to no other.
pub(super) const DOCUMENT: &str = "document";

/// One member on the way.
#[derive(Clone)]
struct Hop {
    member: String,
    /// The words for its filter or position. They stay in a name when the member's must go.
    selector: String,
}

#[derive(Clone, Default)]
pub(super) struct Position {
    /// The words for the nearest group or repeated term.
    group: String,
    hops: Vec<Hop>,
    /// How many of the hops led to that group.
    hops_to_group: usize,
    /// The whole path with its filters, which no other position has.
    path: String,
    /// The file of the nearest function that holds terms.
    file: Option<String>,
    /// The one VAT number within the nearest object that has any.
    pub vat_number: Option<TermId>,
}

impl Position {
    pub fn is_root(&self) -> bool {
        self.hops.is_empty()
    }

    pub fn file(&self) -> &str {
        self.file.as_deref().unwrap_or(DOCUMENT)
    }

    /// The position within one of a member's branches.
    pub fn branch(&self, model: &Model, member: &Member, branch: &Branch) -> Self {
        let mut inner = self.clone();
        let name = if member.is_key() { &member.field.name } else { &member.field.rust };
        let source = if branch.is_envelope { " of envelope" } else { "" };
        let selector = selector_words(model, &branch.selector) + source;
        inner.hops.push(Hop { member: name.clone(), selector });
        inner.path = format!(
            "{}.{name}{}{}",
            self.path,
            branch.selector,
            if branch.is_envelope { "!" } else { "" }
        );
        if let Some(held) = branch.scope.or(branch.node.groups.first().copied()) {
            let word = |term: &TermId| match model[*term].is_repeated() {
                true => identifier::singular(&model[*term].field),
                false => model[*term].field.clone(),
            };
            // A repeated term may stand in several members, so the last one stays in its name.
            let route = model.route(held).into_iter().filter(|term| term.is_group());
            inner.group = route.map(|term| word(&term)).collect::<Vec<_>>().join(" ");
            inner.hops_to_group = inner.hops.len() - usize::from(!held.is_group());
        }
        let terms: BTreeSet<_> = branch.node.all_claims().map(|claim| claim.term).collect();
        if let [only] = Vec::from_iter(
            terms.iter().filter(|term| model.standard.vat_numbers.contains(term)),
        )[..]
        {
            inner.vat_number = Some(*only);
        } else if !terms.is_empty() && names_one_word(&branch.selector) {
            // A scheme such as `FR:ORGNR` on another identifier is meant as it stands.
            inner.vat_number = None;
        }
        inner.file = Some(file_of(model, &branch.node).unwrap_or(self.file()).to_owned());
        inner
    }

    /// The names that a function here may have, best first. No other function can have the last.
    pub fn names(&self, verb: &str, document: &str) -> Vec<String> {
        let (within, suffix) = (&self.hops[self.hops_to_group..], format!("in {document}"));
        let (start, at) = (format!("{verb} {}", self.group), format!("{verb} {} at", self.group));
        let checksum = format!("{document}{}", self.path)
            .bytes()
            .fold(0_u32, |sum, byte| sum.wrapping_mul(31).wrapping_add(u32::from(byte)));
        let names = [
            longest_name(&start, within, "").or_else(|| longest_name(verb, within, "")),
            longest_name(&start, within, &suffix).or_else(|| longest_name(verb, within, &suffix)),
            longest_name(&at, &self.hops, ""),
            longest_name(&at, &self.hops, &suffix),
            longest_name(verb, &self.hops, &suffix),
            Some(format!("{verb}_path_{checksum:08x}")),
        ];
        names.into_iter().flatten().collect()
    }
}

/// Whether a selector is a filter without alternatives.
fn names_one_word(selector: &Selector) -> bool {
    let conditions = selector.conditions();
    !conditions.is_empty() && conditions.iter().all(|condition| condition.patterns.len() == 1)
}

/// The name with as many of the members as fit, from the last one back.
fn longest_name(start: &str, hops: &[Hop], end: &str) -> Option<String> {
    let name = |left_out: usize| {
        let words = hops.iter().enumerate().flat_map(|(index, hop)| {
            [if index < left_out { "" } else { &hop.member }, &hop.selector]
        });
        let words: Vec<_> = [start].into_iter().chain(words).chain([end]).collect();
        identifier::snake(&identifier::readable(&words.join(" ")))
    };
    (0..hops.len().max(1)).map(name).find(|name| name.len() <= LONGEST_NAME)
}

/// What a selector picks, in a word or two.
pub(super) fn selector_words(model: &Model, selector: &Selector) -> String {
    let words = |condition: &Condition| {
        let member = condition.path.last().map_or("", String::as_str);
        let first = condition.patterns.first().map_or("", String::as_str);
        match (condition.sign, model.term_in(condition), first.replace('*', " ").trim()) {
            (Some(Sign(_, sign)), ..) => format!("{sign} {member}"),
            (_, Some(term), _) => model[term].field.clone(),
            _ if first.is_empty() => format!("without {member}"),
            (.., "") => format!("any {member}"),
            // A pattern such as `*@*` or `????:*` has only marks.
            (.., marks) if !marks.contains(char::is_alphanumeric) => {
                let named =
                    [('@', "at"), (':', "colon"), ('-', "dash"), ('.', "dot"), ('/', "slash")];
                let mark = named.into_iter().find(|(mark, _)| marks.contains(*mark));
                format!("with {}", mark.map_or(member, |(_, word)| word))
            }
            (.., "true") => member.to_owned(),
            (.., "false") => format!("not {member}"),
            (.., word) => word.to_owned(),
        }
    };
    match selector {
        Selector::Bare | Selector::Any => String::new(),
        Selector::Position(index) => {
            ORDINALS.get(*index).map_or(format!("at {index}"), |word| (*word).to_owned())
        }
        Selector::Filter(conditions) => conditions.iter().map(words).collect::<Vec<_>>().join(" "),
    }
}

/// The file of the group that a node's terms are in, if more than three in four are in that file.
fn file_of<'m>(model: &'m Model, node: &Node) -> Option<&'m str> {
    let file = |term: TermId| {
        model.standard.files.get(&model.route(term)[0]).map_or(DOCUMENT, String::as_str)
    };
    let files: Vec<_> = node.all_claims().map(|claim| file(claim.term)).collect();
    let is_usual =
        |one: &&str| 4 * files.iter().filter(|other| *other == one).count() > 3 * files.len();
    files.iter().copied().find(is_usual).or((!files.is_empty()).then_some(DOCUMENT))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_name_loses_whole_members_from_its_start_and_keeps_their_filters() {
        let hop = |member: &str, selector: &str| Hop {
            member: member.to_owned(),
            selector: selector.to_owned(),
        };
        let hops =
            [hop("additional_referenced_document", "tender"), hop("formatted_issue_date_time", "")];
        assert_eq!(
            longest_name("read", &hops[..1], "").unwrap(),
            "read_additional_referenced_document_tender"
        );
        assert_eq!(
            longest_name("read", &hops, "").unwrap(),
            "read_tender_formatted_issue_date_time"
        );
        assert_eq!(longest_name("read", &[hop(&"long".repeat(20), "")], ""), None);
    }
}
