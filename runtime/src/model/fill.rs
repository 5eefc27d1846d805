//! Supplying a term that an invoice lacks.

use std::str::FromStr;

use super::{Cursor, Model, Node, Part, Spot, Term};
use crate::{
    Date, Decimal, Entry, EntryKind, Error, Json, Problem, ProblemKind, Report, Violation,
};

/// One `KEY=VALUE` on its way through an invoice.
#[derive(Debug)]
pub struct Fill<'a> {
    /// The term, and the groups around it.
    route: Vec<&'static Term>,
    pub(super) part: Option<Part>,
    text: &'a str,
    pub(super) report: Report,
}

impl<'a> Fill<'a> {
    pub(super) fn new<M: Model>(key: &'a str, text: &'a str) -> Result<Self, Error> {
        let refuse = |cause: String| Problem::new(ProblemKind::BadFill, format!("{key}: {cause}"));
        let (id, name) = key.split_once('.').map_or((key, None), |(id, part)| (id, Some(part)));
        let term = M::term(id).ok_or_else(|| refuse("there is no such term".to_owned()))?;
        let part = Part::OTHERS.into_iter().find(|part| part.name() == name);
        match (term.data_type, part, name) {
            (_, _, None)
            | ("scheme-identifier", Some(Part::Scheme | Part::Version), _)
            | ("binary", Some(Part::MimeCode | Part::Filename), _) => {}
            (.., Some(name)) => return Err(refuse(format!("{id} has no part `{name}`")).into()),
        }
        let fits: Result<(), Violation> = match term.data_type {
            "date" => text.parse::<Date>().map(drop),
            "amount" | "price" | "quantity" | "percentage" => text.parse::<Decimal>().map(drop),
            _ if text.is_empty() => Err(Violation::new("the value is empty")),
            _ => Ok(()),
        };
        fits.map_err(|cause| refuse(cause.to_string()))?;
        Ok(Self { route: M::route(term), part, text, report: Report::default() })
    }

    /// Goes on into a group's member if it is on the way to the term.
    pub fn enter(&mut self, at: Cursor, member: &mut impl Node) {
        if at.spot().is_some_and(|spot| self.route.iter().any(|term| term.id == spot.id.term.id)) {
            member.fill(at, self);
        }
    }

    pub(super) fn value<T: FromStr + Clone + Into<Json>>(&mut self, spot: Spot) -> Option<T> {
        let value: T = self.text.parse().ok()?;
        self.report.push(Entry::at(EntryKind::Filled, spot, value.clone(), "supplied by a fill"));
        Some(value)
    }
}
