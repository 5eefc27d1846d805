//! Guesses which term a field holds, from its path, its description and its type.
//!
//! The input is a document's leaves and the term model. The output is suggested rows for `[terms]`.

mod accounting;
mod aliases;
mod fields;
pub(crate) mod table;
mod transforms;
mod words;

use std::collections::{BTreeMap, BTreeSet};

use words::Vocabulary;

use crate::model::ValueType;
use crate::{
    diagnostic::escaped,
    model::{Model, Term, TermId},
    outline::{self, Spot},
    plan::paste,
    schema::shape::{Base, Shape, Shapes},
};

/// A row for `[terms]`.
pub(crate) struct Suggestion {
    pub term: TermId,
    pub path: String,
    name: String,
    /// Each as TOML, such as `sum = true`.
    options: Vec<String>,
    /// A sentence about the row, unless it is empty.
    note: String,
}

impl Suggestion {
    fn new(term: &Term, path: &str) -> Self {
        let (path, name) = (path.to_owned(), term.name.clone());
        Self { term: term.id, path, name, options: Vec::new(), note: String::new() }
    }

    /// A row with the transform that the leaf needs.
    fn of_leaf(shapes: &Shapes, leaf: &Spot, term: &Term, has_wrapped_dates: bool) -> Self {
        let mut row = Self::new(term, &leaf.path);
        if let Some((transform, note)) = transforms::of(shapes, leaf, term, has_wrapped_dates) {
            row.options.push(format!("transform = \"{transform}\""));
            row.note = note.to_owned();
        }
        row
    }

    /// One line of TOML, with the term's name and the note as a comment.
    pub fn row(&self) -> String {
        let path = paste::quoted(&self.path);
        let place = match self.options.is_empty() {
            true => path,
            false => format!("{{ path = {path}, {} }}", self.options.join(", ")),
        };
        let stop = if self.note.is_empty() { "" } else { ". " };
        format!("{} = {place}  # {}{stop}{}", self.term, escaped(&self.name), escaped(&self.note))
    }
}

/// The likely terms of some leaves, each term and each leaf at most once. Where two leaves are as
/// likely for a term, it has none.
pub(crate) fn terms(shapes: &Shapes, model: &Model, leaves: &[Spot]) -> Vec<Suggestion> {
    let vocabulary = Vocabulary::new();
    let names: Vec<_> =
        model.terms.values().map(|term| (term.id, vocabulary.words(&term.name))).collect();
    // The candidate leaves for each term and each rank of evidence, from 0.
    let mut candidates = BTreeMap::<(usize, TermId), Vec<&Spot>>::new();
    for leaf in leaves.iter().filter(|leaf| leaf.is_leaf) {
        let description = leaf.field.notes.description.as_deref().unwrap_or_default();
        let (words, described) = (
            vocabulary.words(&leaf.path),
            vocabulary.words(description.split(['.', '(', ',']).next().unwrap_or_default()),
        );
        let by_path = vocabulary
            .patterns
            .iter()
            .filter(|(.., pattern)| pattern.fits(&words))
            .map(|(term, rank, _)| (1 + rank, *term));
        // An integer that is only described as an identifier is the operator's own key.
        let is_integer = shapes.base(leaf.shape) == Some(Base::Integer);
        let by_description = names
            .iter()
            .filter(|(term, _)| !is_integer || model[*term].value_type() != Some(ValueType::String))
            .filter(|(_, name)| name.len() > 1 && *name == described)
            // An extension's name is often a general one, so the path must have it too.
            .filter(|(term, name)| !term.is_extension() || *name == words)
            .map(|(term, _)| (9, *term));
        let all: BTreeSet<_> =
            match stated(description).filter(|term| model.terms.contains_key(term)) {
                Some(term) => [(0, term)].into(),
                None => by_path.chain(by_description).collect(),
            };
        for key in all.into_iter().filter(|(_, term)| {
            model.terms.get(term).is_some_and(|term| may_hold(shapes, model, leaf, term))
        }) {
            candidates.entry(key).or_default().push(leaf);
        }
    }
    let (mut chosen, mut settled) = (BTreeMap::<TermId, &Spot>::new(), BTreeSet::new());
    for ((_, term), mut leaves) in candidates {
        leaves.retain(|leaf| chosen.values().all(|other| other.path != leaf.path));
        // Beside a number, an id is the operator's own key. Else the leaf nearest to the root wins.
        let rank = |leaf: &Spot| {
            (!leaf.field.name.to_lowercase().ends_with("number"), leaf.path.matches('.').count())
        };
        leaves.sort_by_key(|leaf| rank(leaf));
        let is_clear = leaves.get(1).is_none_or(|second| rank(second) > rank(leaves[0]));
        if !leaves.is_empty() && settled.insert(term) && is_clear {
            chosen.insert(term, leaves[0]);
        }
    }
    let has_wrapped_dates = leaves.iter().any(transforms::is_wrapped_date);
    chosen
        .into_iter()
        .map(|(term, leaf)| Suggestion::of_leaf(shapes, leaf, &model[term], has_wrapped_dates))
        .collect()
}

/// The term that a description names, as in `The net price (BT-146)`. Ids after the first sentence
/// are likelier to be those of a formula.
fn stated(description: &str) -> Option<TermId> {
    let ids = |text: &str| -> Vec<_> {
        text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-')
            .filter_map(TermId::parse)
            .filter(|id| !id.is_group())
            .collect()
    };
    let first_sentence = description.split(". ").next().unwrap_or_default();
    [ids(first_sentence), ids(description)]
        .into_iter()
        .find(|ids| !ids.is_empty())
        .filter(|ids| ids.iter().all(|id| *id == ids[0]))
        .map(|ids| ids[0])
}

/// Whether a leaf's type, and the lists around it, suit a term.
fn may_hold(shapes: &Shapes, model: &Model, leaf: &Spot, term: &Term) -> bool {
    let is_date = matches!(shapes[leaf.shape], Shape::Text(Some(format)) if format.keyword.starts_with("date"));
    let is_of_type = match (term.value_type(), shapes.base(leaf.shape)) {
        (Some(ValueType::Flag), base) => base == Some(Base::Bool),
        (_, None | Some(Base::Bool)) => false,
        (Some(ValueType::Date), Some(Base::Integer)) => transforms::may_be_unix_time(leaf),
        (Some(ValueType::Date), base) => base == Some(Base::Text),
        (Some(ValueType::Decimal), _) => !is_date && !matches!(shapes[leaf.shape], Shape::Enum(_)),
        (_, base) => base != Some(Base::Decimal) && !is_date,
    };
    // Where a group always has several occurrences or must keep them, one field cannot stand for all.
    let needs_list = |group: &&TermId| {
        model[**group].essential
            || model[**group].cardinality == "1..n"
            || model[**group].parent.is_some() && group.is_group()
    };
    is_of_type
        && !term.id.is_group()
        && model.repeats(term.id).iter().filter(needs_list).count()
            <= leaf.path.matches("[]").count()
}

/// Suggests a row for each group of the suggested terms: the list or object that holds all its
/// terms.
fn groups(model: &Model, terms: &[Suggestion]) -> Vec<Suggestion> {
    let place = |group: &Term| {
        let (in_group, others): (Vec<_>, Vec<_>) =
            terms.iter().partition(|suggestion| model.route(suggestion.term).contains(&group.id));
        let first = &in_group.first()?.path;
        let ancestors = first
            .match_indices('.')
            .map(|(end, _)| &first[..end])
            .chain(first.ends_with("[]").then_some(&first[..]));
        let mut shared = ancestors.filter(|path| {
            in_group.iter().all(|suggestion| outline::is_within(&suggestion.path, path))
        });
        let is_own =
            |path: &&str| others.iter().all(|other| !outline::is_within(&other.path, path));
        let path = match group.is_repeated() {
            true => shared.filter(|path| path.ends_with("[]")).find(is_own),
            false => {
                shared.rfind(|path| in_group.len() > 1 && !path.ends_with("[]")).filter(is_own)
            }
        };
        Some(Suggestion::new(group, path?))
    };
    model.terms.values().filter(|term| term.id.is_group()).filter_map(place).collect()
}
