//! Holds what a table says about the impact of losing each field, and finds a field by its JSON
//! pointer. `regen` generates this data.

use crate::{Basis, Impact, mapping::glob, model::Id};

/// The fields of one kind of document.
#[derive(Clone, Copy, Debug)]
pub struct Fields {
    /// Lists of the fields that the schema names, each sorted by path. Documents may share a list.
    pub named: &'static [&'static [Field]],
    /// The rows of `[outside]`. In their paths, `*` stands for any text within one name, and `**`
    /// for any number of names.
    pub outside: &'static [Field],
    /// Whether the format writes numbers as text, so that `"40"` may be an amount.
    pub has_numbers_as_text: bool,
    /// Whether the documents are XML.
    pub is_xml: bool,
}

/// One field, together with everything nested in it.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// A JSON pointer without the indices of lists, the prefixes of XML, or `#text`.
    path: &'static str,
    /// The terms that the field holds, or helps to tell apart.
    pub(super) terms: &'static [Id],
    /// The impact that the row of one of those terms states.
    pub(super) impact_of_terms: Option<Impact>,
    pub(super) stated: Option<(Impact, Basis)>,
    /// A value that equals one of these terms is a repetition, so losing it has no impact.
    pub(super) same_as: &'static [Id],
    /// Whether the document is refused if the value equals none of the `same_as` terms.
    pub(super) is_restatement: bool,
    /// The patterns of the values that carry no information, such as `0`.
    pub(super) unless: &'static [&'static str],
    /// The reason for the report, in place of the reader's.
    pub(super) reason: Option<&'static str>,
    pub(super) is_file: bool,
}

impl Field {
    /// Makes a field that no table row has classified yet.
    pub const fn at(path: &'static str) -> Self {
        Self {
            path,
            terms: &[],
            impact_of_terms: None,
            stated: None,
            same_as: &[],
            is_restatement: false,
            unless: &[],
            reason: None,
            is_file: false,
        }
    }

    /// Names the terms that a value of the field might have been.
    pub const fn terms(self, terms: &'static [Id]) -> Self {
        Self { terms, ..self }
    }

    /// Gives the impact that a row of `[terms]` states for the values that reading loses here.
    pub const fn impact_of_terms(self, impact: Impact) -> Self {
        Self { impact_of_terms: Some(impact), ..self }
    }

    /// Gives the impact that the field's row states.
    pub const fn impact(self, impact: Impact) -> Self {
        Self { stated: Some((impact, Basis::Row)), ..self }
    }

    /// Says that the field is a constant of the format. Another value is material.
    pub const fn constant(self) -> Self {
        Self { stated: Some((Impact::Material, Basis::Constant)), ..self }
    }

    /// Names the terms that the field may repeat without saying anything new.
    pub const fn same_as(self, same_as: &'static [Id]) -> Self {
        Self { same_as, ..self }
    }

    /// Names the term that the field must repeat.
    pub const fn restates(self, same_as: &'static [Id]) -> Self {
        Self { same_as, is_restatement: true, ..self }
    }

    /// Gives the patterns of the values that carry no information, such as `0`.
    pub const fn unless(self, unless: &'static [&'static str]) -> Self {
        Self { unless, ..self }
    }

    /// Gives the reason for the report.
    pub const fn reason(self, reason: &'static str) -> Self {
        Self { reason: Some(reason), ..self }
    }

    /// Says that the schema declares the field a file.
    pub const fn file(self) -> Self {
        Self { is_file: true, ..self }
    }
}

impl Fields {
    /// For a document that no table maps.
    pub const NONE: Self =
        Self { named: &[], outside: &[], has_numbers_as_text: false, is_xml: false };

    /// Finds the field whose path is the longest prefix of `pointer`.
    pub(super) fn find(&self, pointer: &str) -> Option<&'static Field> {
        let names: Vec<_> = self.names(pointer).collect();
        let mut path: String = names.iter().flat_map(|name| ["/", name]).collect();
        for depth in (0..=names.len()).rev() {
            // An attribute or a child of an element that holds a term is not that term.
            let is_part = self.is_xml && depth < names.len();
            let named = self.named(&path).filter(|field| !is_part || field.terms.is_empty());
            if let Some(field) = named.or_else(|| self.outside(&names[..depth])) {
                return Some(field);
            }
            path.truncate(path.rfind('/').unwrap_or(0));
        }
        None
    }

    fn names<'a>(&self, pointer: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
        let is_xml = self.is_xml;
        let steps = pointer.split('/').skip(1);
        let names = steps.filter(|step| *step != "#text" && step.parse::<usize>().is_err());
        names.map(move |name| match name.rsplit_once([':', '}']) {
            Some((_, local)) if is_xml && !name.starts_with('@') => local,
            _ => name,
        })
    }

    fn named(&self, path: &str) -> Option<&'static Field> {
        self.named.iter().find_map(|list| {
            list.binary_search_by_key(&path, |field| field.path).ok().map(|index| &list[index])
        })
    }

    /// Finds the most specific matching row of `[outside]`: the one with the most characters other
    /// than `*`.
    fn outside(&self, names: &[&str]) -> Option<&'static Field> {
        let fitting = self.outside.iter().filter(|field| fits(field.path, names));
        fitting.max_by_key(|field| field.path.bytes().filter(|byte| *byte != b'*').count())
    }
}

/// Whether a path with wildcards stands for exactly these names. It compares from the end.
fn fits(pattern: &str, names: &[&str]) -> bool {
    match (pattern.rsplit_once('/'), names.split_last()) {
        (Some((before, "**")), _) => (0..=names.len()).any(|end| fits(before, &names[..end])),
        (Some((before, last)), Some((name, outer))) => glob(last, name) && fits(before, outer),
        (None, None) => true,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const XML: Fields = Fields {
        named: &[&[Field::at("/Line/Note")]],
        outside: &[
            Field::at("/**/@language*"),
            Field::at("/Line"),
            Field::at("/Line/Tax"),
            Field::at("/**/Tax"),
        ],
        has_numbers_as_text: true,
        is_xml: true,
    };

    #[test]
    fn the_row_that_names_most_of_a_path_is_taken() {
        let row = |pointer| XML.find(pointer).map(|field| field.path);
        assert_eq!(row("/a:Line/3/a:Note/#text"), Some("/Line/Note"));
        assert_eq!(row("/a:Line/3/a:Tax/a:Rate"), Some("/Line/Tax"));
        assert_eq!(row("/a:Line/3/a:Part/a:Tax"), Some("/**/Tax"));
        assert_eq!(row("/a:Line/3/a:Tax/a:Name/@languageID"), Some("/**/@language*"));
        assert_eq!(row("/a:Line/3/{urn:other}Colour"), Some("/Line"));
        assert_eq!(row("/a:Colour"), None);
    }
}
