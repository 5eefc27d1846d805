//! Defines `Format`, which reads a document's text into an invoice and writes an invoice as a
//! document.

mod advice;
mod detect;
mod fills;
mod output;
mod refilled;
mod source_field;

pub use detect::detect;
use detect::{by_first_member, score, top_level_names};
pub use fills::Fills;
use fills::names;
pub use output::{Output, output};

use crate::{
    Error, Problem, ProblemKind, ReadOptions, Report,
    impact::{Classifier, Fields, TermValues},
    model::Model,
    read::{Source, without_bom},
    strict::{Layout, Strict, pointer},
    xml,
};

/// A format that can be read into an invoice `M` and, mostly, written from one.
#[derive(Debug)]
pub struct Format<M: 'static> {
    #[doc(hidden)]
    pub name: &'static str,
    #[doc(hidden)]
    pub kinds: &'static [Kind<M>],
    /// Pairs of a JSON pointer and a hint. A refused document with a value at the pointer gets the
    /// hint.
    #[doc(hidden)]
    pub hints: &'static [(&'static str, &'static str)],
    #[doc(hidden)]
    pub mapped: &'static [Mapped],
    /// Checks an invoice against the operator's rules, from the table's `[rules]`.
    #[doc(hidden)]
    pub rules: fn(&M, &mut crate::mapping::Judge),
}

type Reading<M> = fn(Source<'_>) -> Result<(M, Report), Error>;
type Write<M> = fn(M, Fills<'_>) -> Result<(Output, Report), Error>;

/// How one kind of document is written.
#[derive(Debug)]
pub struct Writing<M> {
    /// Whether an invoice is written as this kind. A credit note may be another document.
    pub accepts: fn(&M) -> bool,
    /// Writes the invoice, with an envelope that is made from the fills.
    pub write: Write<M>,
    /// Reads the result as an invoice, without making text of it first.
    pub read_back: fn(Output) -> Result<(M, Report), Error>,
}

/// One kind of document of a format.
#[derive(Debug)]
pub struct Kind<M> {
    /// The document's name.
    pub name: &'static str,
    /// The layout of the root type.
    pub layout: fn() -> Layout,
    /// Its XML syntax, unless it is JSON.
    pub xml: Option<&'static xml::Syntax>,
    /// Checks a text against the schema.
    pub check: fn(Source<'_>) -> Result<Report, Error>,
    /// Reads a text as an invoice, if the table maps this document.
    pub read: Option<Reading<M>>,
    /// How it is written, if the table maps it in both directions.
    pub write: Option<Writing<M>>,
    /// The paths of its envelope's fields.
    pub envelope: &'static [&'static str],
    /// What the table says about the values that reading loses.
    pub fields: &'static Fields,
}

impl<M> Kind<M> {
    /// Sets the impact of the values that parsing skipped, when there is no invoice to compare them
    /// with.
    fn classify(&self, mut report: Report) -> Report {
        Classifier { fields: self.fields, states_amount_due: true, terms: None }
            .classify(&mut report.entries);
        report
    }
}

/// Where a format stores a term.
#[derive(Clone, Copy, Debug)]
pub struct Mapped {
    /// The term's id, such as `BT-1`.
    pub term: &'static str,
    /// The path of the field, or `None` if the format has no place for the term.
    pub path: Option<&'static str>,
    /// Whether the vendor has not confirmed that the field means this term.
    pub is_unconfirmed: bool,
}

impl Mapped {
    /// The term is in the field at `path`.
    pub const fn at(term: &'static str, path: &'static str) -> Self {
        Self { term, path: Some(path), is_unconfirmed: false }
    }

    /// As [`Self::at`], where the vendor has not confirmed it.
    pub const fn unconfirmed(term: &'static str, path: &'static str) -> Self {
        Self { is_unconfirmed: true, ..Self::at(term, path) }
    }

    /// The format has no place for the term.
    pub const fn absent(term: &'static str) -> Self {
        Self { term, path: None, is_unconfirmed: false }
    }
}

impl<M: Model> Format<M> {
    /// The name that `--from` and `--to` take.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Whether documents of this format can be read as invoices.
    pub fn can_read(&self) -> bool {
        self.kinds.iter().any(|kind| kind.read.is_some())
    }

    /// Whether invoices can be written in this format.
    pub fn can_write(&self) -> bool {
        self.kinds.iter().any(|kind| kind.write.is_some())
    }

    /// The file extension of its documents: `json` or `xml`.
    pub fn extension(&self) -> &'static str {
        if self.kinds.iter().any(|kind| kind.xml.is_some()) { "xml" } else { "json" }
    }

    /// Whether the format has a place for the term `id`, or for any term of the group `id`.
    pub fn holds(&self, id: &str) -> bool {
        let is_absent =
            |id: &str| self.mapped.iter().any(|row| row.term == id && row.path.is_none());
        let mut members = M::TERMS.iter().filter(|term| term.parent == Some(id)).peekable();
        if members.peek().is_some() {
            members.any(|term| self.holds(term.id))
        } else {
            !is_absent(id)
        }
    }

    /// Checks `text` against the schema alone. The report lists what was skipped.
    pub fn check_schema(&self, text: &str, options: ReadOptions) -> Result<Report, Error> {
        self.with_kind(text, options, |kind, source| Ok(kind.classify((kind.check)(source)?)))
    }

    /// Gives each value that was skipped in parsing `text` the impact that the table states.
    #[doc(hidden)]
    pub fn classify(&self, text: &str, report: Report) -> Result<Report, Error> {
        if report.is_empty() {
            return Ok(report);
        }
        self.with_kind(text, ReadOptions::default(), |kind, _| Ok(kind.classify(report)))
    }

    /// Reads `text` as an invoice.
    pub fn read(&self, text: &str, options: ReadOptions) -> Result<(M, Report), Error> {
        self.with_kind(text, options, |kind, source| match kind.read {
            Some(read) => read(source).map(|(invoice, report)| match report.origins {
                Some(_) => (invoice, report),
                None => {
                    (invoice, kind.classify(Report { skipped: report.entries.len(), ..report }))
                }
            }),
            None => {
                (kind.check)(source)?;
                let cause = format!(
                    "this is a valid {} {}, which no table maps to an invoice",
                    self.name, kind.name
                );
                Err(Problem::new(ProblemKind::Unusable, cause).into())
            }
        })
    }

    /// The line and column of each JSON pointer in `text`, or else of its nearest ancestor.
    pub fn positions(&self, text: &str, pointers: &[&str]) -> Vec<(usize, usize)> {
        if pointers.is_empty() {
            return Vec::new();
        }
        let found = self
            .with_kind(text, ReadOptions::default(), |_, source| Ok(source.positions(pointers)));
        found.unwrap_or_else(|_| vec![(1, 1); pointers.len()])
    }

    /// The local name of an XML document's root, and the layout of its generated type.
    #[cfg(feature = "xml")]
    #[doc(hidden)]
    pub fn xml_root(&self, text: &str) -> Option<(&'static str, Layout)> {
        let root = self.with_kind(text, ReadOptions::default(), |kind, _| {
            Ok(kind.xml.map(|syntax| (syntax.root.1, (kind.layout)())))
        });
        root.ok().flatten()
    }

    /// The JSON pointers of the envelope fields that fills set.
    #[doc(hidden)]
    pub fn filled_envelope(&self, fills: &[(String, String)]) -> Vec<String> {
        let paths = self.kinds.iter().flat_map(|kind| kind.envelope);
        let filled = paths.filter(|path| fills.iter().any(|(key, _)| names(key, path)));
        filled
            .map(|path| path.split('.').fold(String::new(), |at, name| pointer::child(&at, name)))
            .collect()
    }

    /// Checks that each fill names a term or an envelope field, and that a term's value fits it.
    pub fn check_fills(&self, fills: &[(String, String)]) -> Result<(), Error> {
        self.fill(&mut M::default(), fills).map(drop)
    }

    /// Writes an invoice. A fill's key is a term, to supply where it is absent, or an envelope field.
    pub fn write(
        &self,
        mut invoice: M,
        fills: &[(String, String)],
    ) -> Result<(Output, Report), Error> {
        let filled = self.fill(&mut invoice, fills)?;
        let (write, kind) = self.writer(&invoice).ok_or_else(|| {
            Problem::new(ProblemKind::Unusable, format!("{} cannot be written", self.name))
        })?;
        let (mut output, written) = write(invoice, Fills(fills))?;
        (output.kind, output.xml) = (kind.name, kind.xml);
        Ok((output, filled.then(written)))
    }

    /// What [`Self::read`] would give for the text of a document that this format has written.
    #[doc(hidden)]
    pub fn read_back(&self, output: Output) -> Result<(M, Report), Error> {
        let kind = self.kinds.iter().find(|kind| kind.name == output.kind);
        match kind.and_then(|kind| kind.write.as_ref()) {
            Some(writing) => (writing.read_back)(output),
            None => Err(Problem::invalid("the document is of another format").into()),
        }
    }

    fn writer(&self, invoice: &M) -> Option<(Write<M>, &Kind<M>)> {
        self.kinds.iter().find_map(|kind| {
            let writing = kind.write.as_ref().filter(|writing| (writing.accepts)(invoice))?;
            Some((writing.write, kind))
        })
    }

    fn fill(&self, invoice: &mut M, fills: &[(String, String)]) -> Result<Report, Error> {
        let envelope: Vec<_> = self.kinds.iter().flat_map(|kind| kind.envelope).copied().collect();
        let (mut report, mut problems) = (Report::default(), Vec::new());
        for (key, value) in fills {
            match envelope.iter().filter(|path| names(key, path)).count() {
                1 => {}
                0 if ["BT-", "XT-"].iter().any(|kind| key.starts_with(kind)) => {
                    match invoice.fill_term(key, value) {
                        Ok(filled) => report = report.then(filled),
                        Err(error) => problems.extend(error.problems),
                    }
                }
                _ => {
                    let fields = if envelope.is_empty() {
                        "it has none".to_owned()
                    } else {
                        envelope.join(", ")
                    };
                    let cause = format!(
                        "`{key}` names neither a term such as BT-9 nor one envelope field of {} ({fields})",
                        self.name
                    );
                    problems.push(Problem::new(ProblemKind::BadFill, cause));
                }
            }
        }
        Error::unless_empty(problems).map(|()| report)
    }

    fn with_kind<T>(
        &self,
        text: &str,
        options: ReadOptions,
        act: impl FnOnce(&Kind<M>, Source<'_>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let text = without_bom(text);
        let kind = match self.kinds {
            kinds if self.extension() == "xml" => {
                let syntaxes: Vec<_> = kinds.iter().filter_map(|kind| kind.xml).collect();
                kinds.get(xml::choose(text, &syntaxes)?)
            }
            [only] => Some(only),
            kinds => by_first_member(kinds, text).or_else(|| {
                let names = top_level_names(text).0;
                let best = kinds.iter().map(|kind| score(kind, &names)).max()?;
                let leaders: Vec<_> =
                    kinds.iter().filter(|kind| score(kind, &names) == best).collect();
                // Two versions of a document may differ only below their roots.
                let fits =
                    |kind: &&&Kind<M>| (kind.check)(Source { text, xml: None, options }).is_ok();
                leaders.iter().filter(|_| leaders.len() > 1).find(fits).or(leaders.first()).copied()
            }),
        };
        let kind = kind.ok_or_else(|| Problem::invalid("the format has no documents"))?;
        act(kind, Source { text, xml: kind.xml, options }).map_err(|mut error| {
            let hints = self.hints.iter().filter(|(at, _)| pointer::exists(text, at));
            error.problems.extend(hints.map(|(at, hint)| Problem::invalid(hint).at(*at)));
            error
        })
    }
}

/// Checks a text against the schema of `T`.
pub fn parse_only<T: Strict>(source: Source<'_>) -> Result<Report, Error> {
    source.parse::<T>().map(|(_, report)| report)
}

impl Source<'_> {
    /// Reads the text as a `T`, and maps that to an invoice.
    pub fn read<T: Strict, M: Model>(
        self,
        into_terms: fn(T) -> Result<(M, Report), Error>,
    ) -> Result<(M, Report), Error> {
        let (document, mut skipped) = self.parse()?;
        let gaps = std::mem::take(&mut skipped.gaps);
        let (invoice, mut read) = into_terms(document).map_err(|mut error| {
            for problem in &mut error.problems {
                problem.path = problem.path.take().map(|path| gaps.restore(path));
            }
            self.place(error)
        })?;
        read.restore_indices(&gaps);
        if let Some(origins) = &read.origins {
            let terms = TermValues::new(&invoice, origins);
            let problems = Classifier::of(origins, Some(&terms)).classify(&mut skipped.entries);
            Error::unless_empty(problems).map_err(|error| self.place(error))?;
        }
        Ok((invoice, Report { skipped: skipped.entries.len(), ..skipped }.then(read)))
    }
}
