//! Supplying a term that an invoice lacks.

use std::str::FromStr;

use super::model::{Model, Node, Term, Trail, term_of};
use crate::{
    Date, Decimal, Entry, EntryKind, Error, Json, Problem, ProblemKind, Report, Violation,
};

/// One `KEY=VALUE` on its way through an invoice.
#[derive(Debug)]
pub struct Fill<'a> {
    /// The term, and the groups around it.
    route: Vec<&'static str>,
    pub(super) part: Option<&'a str>,
    text: &'a str,
    pub(super) report: Report,
}

/// The word that stands for a term's value in a suggested fill.
pub(super) fn placeholder(term: &Term) -> &'static str {
    match term.data_type {
        "date" => "YYYY-MM-DD",
        "amount" | "price" | "quantity" | "percentage" => "NUMBER",
        "code" => "CODE",
        _ => "TEXT",
    }
}

/// `BT-30.scheme` for `/BG-4/BT-30/scheme`.
pub(super) fn fill_key(path: &'static str) -> String {
    let term = term_of(path).unwrap_or_default();
    match path.rsplit('/').next() {
        Some(part) if part != term && part != "value" && part != "*" => format!("{term}.{part}"),
        _ => term.to_owned(),
    }
}

impl<'a> Fill<'a> {
    pub(super) fn new<M: Model>(key: &'a str, text: &'a str) -> Result<Self, Error> {
        let refuse = |cause: String| Problem::new(ProblemKind::BadFill, format!("{key}: {cause}"));
        let (id, part) = key.split_once('.').map_or((key, None), |(id, part)| (id, Some(part)));
        let term = M::term(id).ok_or_else(|| refuse("there is no such term".to_owned()))?;
        match (term.data_type, part) {
            (_, None)
            | ("scheme-identifier", Some("scheme" | "version"))
            | ("binary", Some("mimeCode" | "filename")) => {}
            (_, Some(part)) => return Err(refuse(format!("{id} has no part `{part}`")).into()),
        }
        let fits: Result<(), Violation> = match placeholder(term) {
            "YYYY-MM-DD" => text.parse::<Date>().map(drop),
            "NUMBER" => text.parse::<Decimal>().map(drop),
            _ if text.is_empty() => Err(Violation::new("the value is empty")),
            _ => Ok(()),
        };
        fits.map_err(|cause| refuse(cause.to_string()))?;
        let route = std::iter::successors(Some(term), |term| M::term(term.parent?));
        Ok(Self {
            route: route.map(|term| term.id).collect(),
            part,
            text,
            report: Report::default(),
        })
    }

    /// Goes on into a group's member if it is on the way to the term.
    pub fn enter(&mut self, trail: &Trail<'_>, id: &'static str, member: &mut impl Node) {
        if self.route.contains(&id) {
            member.fill(&Trail::Member(trail, id), self);
        }
    }

    pub(super) fn value<T: FromStr + Clone + Into<Json>>(
        &mut self,
        trail: &Trail<'_>,
    ) -> Option<T> {
        let value: T = self.text.parse().ok()?;
        let (path, reason) = (Some(trail.to_string()), "supplied by a fill");
        self.report.push(Entry::new(EntryKind::Filled, trail.term(), path, value.clone(), reason));
        Some(value)
    }
}
