//! Applies a fill, such as `BT-9=2026-01-31`, wherever an invoice lacks the term.

use std::str::FromStr;

use super::term::{Indices, Part, Spot, Term};
use crate::{
    Date, Decimal, Entry, EntryKind, Error, Json, Problem, ProblemKind, Report, Violation,
};

/// One parsed `KEY=VALUE` fill, with a report of where it was applied.
#[derive(Debug)]
pub struct Fill<'a> {
    /// The term, and the groups around it.
    route: Vec<&'static Term>,
    pub(super) part: Option<Part>,
    text: &'a str,
    pub(super) report: Report,
    /// The one occurrence that is filled, and made if it is the next. Without it, all are filled.
    pub(super) only: Option<Indices>,
}

impl<'a> Fill<'a> {
    /// `route_of` gives the groups around the term with an id, and then the term.
    pub(super) fn new(
        key: &'a str,
        text: &'a str,
        route_of: impl Fn(&str) -> Vec<&'static Term>,
    ) -> Result<Self, Error> {
        let refuse = |cause: String| Problem::new(ProblemKind::BadFill, format!("{key}: {cause}"));
        let (id, name) = key.split_once('.').map_or((key, None), |(id, part)| (id, Some(part)));
        let route = route_of(id);
        let term = route.last().ok_or_else(|| refuse("there is no such term".to_owned()))?;
        let part = Part::OTHERS.into_iter().find(|part| part.name() == name);
        match (term.data_type, part, name) {
            (_, _, None)
            | ("scheme-identifier", Some(Part::Scheme | Part::Version), _)
            | ("binary", Some(Part::MimeCode | Part::Filename), _) => {}
            (.., Some(name)) => return Err(refuse(format!("{id} has no part `{name}`")).into()),
        }
        let fits: Result<(), Violation> = match term.data_type {
            "date" => text.parse::<Date>().map(drop),
            "flag" if text.parse::<bool>().is_err() => {
                Err(Violation::expected("true or false", text))
            }
            _ if term.is_number() => text.parse::<Decimal>().map(drop),
            _ if text.is_empty() => Err(Violation::new("the value is empty")),
            _ => Ok(()),
        };
        fits.map_err(|cause| refuse(cause.to_string()))?;
        Ok(Self { route, part, text, report: Report::default(), only: None })
    }

    /// A fill of one place, with a text that is known to fit.
    pub(super) fn at(spot: Spot, text: &'a str, route: Vec<&'static Term>) -> Self {
        Self { route, part: None, text, report: Report::default(), only: Some(spot.indices) }
    }

    /// Whether `spot` is the fill's term or a group that contains it.
    pub(super) fn passes(&self, spot: Spot) -> bool {
        self.route.iter().any(|term| term.index == spot.id.term.index)
    }

    pub(super) fn value<T: FromStr + Clone + Into<Json>>(&mut self, spot: Spot) -> Option<T> {
        let value: T = self.text.parse().ok()?;
        self.report.push(Entry::at(EntryKind::Filled, spot, value.clone(), "supplied by a fill"));
        Some(value)
    }
}
