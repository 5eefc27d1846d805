//! Formats by name: text in, invoice out, and back.

use std::{fmt, str::FromStr};

use crate::{
    Error, Problem, ProblemKind, ReadOptions, Report,
    mapping::model::Model,
    read::{self, Source, without_bom},
    strict::{Layout, Strict, check, pointer, raw},
    xml,
};

/// A format that can be read into an invoice `M` and, mostly, written from one.
#[derive(Debug)]
pub struct Format<M: 'static> {
    #[doc(hidden)]
    pub name: &'static str,
    #[doc(hidden)]
    pub kinds: &'static [Kind<M>],
    /// A pointer, and what to say of a refused document that has a value there.
    #[doc(hidden)]
    pub hints: &'static [(&'static str, &'static str)],
    #[doc(hidden)]
    pub mapped: &'static [Mapped],
}

type Reading<M> = fn(Source<'_>) -> Result<(M, Report), Error>;
type Accepts<M> = fn(&M) -> bool;
type Writing<M> = fn(M, Fills<'_>) -> Result<(Output, Report), Error>;

/// One kind of document of a format.
#[derive(Debug)]
pub struct Kind<M> {
    /// The document's name.
    pub name: &'static str,
    /// The root type's outline.
    pub layout: fn() -> Layout,
    /// Its XML syntax, unless it is JSON.
    pub xml: Option<&'static xml::Syntax>,
    /// Checks a text against the schema.
    pub check: fn(Source<'_>) -> Result<Report, Error>,
    /// Reads a text as an invoice, if the table maps this document.
    pub read: Option<Reading<M>>,
    /// Which invoices are written as this kind, and how.
    pub write: Option<(Accepts<M>, Writing<M>)>,
    /// The paths of its envelope's fields.
    pub envelope: &'static [&'static str],
}

/// A term, a path that holds it, and whether the reading is unconfirmed. An empty path says that
/// the format has no place for the term.
#[derive(Clone, Copy, Debug)]
pub struct Mapped(pub &'static str, pub &'static str, pub bool);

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
        let is_absent = |id: &str| self.mapped.iter().any(|row| row.0 == id && row.1.is_empty());
        let mut members = M::TERMS.iter().filter(|term| term.parent == Some(id)).peekable();
        if members.peek().is_some() {
            members.any(|term| self.holds(term.id))
        } else {
            !is_absent(id)
        }
    }

    /// Checks `text` against the schema alone. The report lists what was skipped.
    pub fn check_schema(&self, text: &str, options: ReadOptions) -> Result<Report, Error> {
        self.with_kind(text, options, |kind, source| (kind.check)(source))
    }

    /// Reads `text` as an invoice.
    pub fn read(&self, text: &str, options: ReadOptions) -> Result<(M, Report), Error> {
        self.with_kind(text, options, |kind, source| match kind.read {
            Some(read) => read(source),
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
        let found = self
            .with_kind(text, ReadOptions::default(), |_, source| Ok(source.positions(pointers)));
        found.unwrap_or_else(|_| vec![(1, 1); pointers.len()])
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
        output.xml = kind.xml;
        Ok((output, filled.then(written)))
    }

    fn writer(&self, invoice: &M) -> Option<(Writing<M>, &Kind<M>)> {
        self.kinds.iter().find_map(|kind| Some((kind.write.filter(|w| w.0(invoice))?.1, kind)))
    }

    fn fill(&self, invoice: &mut M, fills: &[(String, String)]) -> Result<Report, Error> {
        let envelope: Vec<_> = self.kinds.iter().flat_map(|kind| kind.envelope).copied().collect();
        let (mut report, mut problems) = (Report::default(), Vec::new());
        for (key, value) in fills {
            match envelope.iter().filter(|path| names(key, path)).count() {
                1 => {}
                0 if key.starts_with("BT-") => match invoice.fill_term(key, value) {
                    Ok(filled) => report = report.then(filled),
                    Err(error) => problems.extend(error.problems),
                },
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
            [only] => Some(only),
            kinds if self.extension() == "xml" => {
                let syntaxes: Vec<_> = kinds.iter().filter_map(|kind| kind.xml).collect();
                kinds.get(xml::choose(text, &syntaxes)?)
            }
            kinds => by_first_member(kinds, text).or_else(|| {
                let names = top_level_names(text).0;
                kinds.iter().rev().max_by_key(|kind| score(kind, &names))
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

/// Whether a fill's key is the envelope field's path, or the end of it.
fn names(key: &str, path: &str) -> bool {
    path.strip_suffix(key).is_some_and(|start| start.is_empty() || start.ends_with('.'))
}

fn members_of<M>(kind: &Kind<M>) -> &'static [crate::strict::Member] {
    if let Layout::Object(members, _) = (kind.layout)() { members } else { &[] }
}

/// Spares a pass over the text where only one kind requires, or has, the first member.
fn by_first_member<'a, M>(kinds: &'a [Kind<M>], text: &str) -> Option<&'a Kind<M>> {
    let first = text.trim_start().strip_prefix('{')?.trim_start().strip_prefix('"')?;
    let first = first.split('"').next()?;
    let mut having =
        kinds.iter().filter_map(|k| Some((k, members_of(k).iter().find(|m| m.name == first)?)));
    let (kind, member) = having.next()?;
    (member.required && having.next().is_none()).then_some(kind)
}

/// The root's member names, as far as the text is well-formed, and the fault that ends them.
fn top_level_names(text: &str) -> (Vec<String>, Option<serde_json::Error>) {
    struct Names<'a>(&'a mut Vec<String>);

    impl<'de> serde::de::Visitor<'de> for Names<'_> {
        type Value = ();

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an object")
        }

        fn visit_map<A: serde::de::MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
            while let Some(name) = map.next_key()? {
                self.0.push(name);
                map.next_value::<serde::de::IgnoredAny>()?;
            }
            Ok(())
        }
    }

    let mut names = Vec::new();
    let mut deserializer = serde_json::Deserializer::from_str(text);
    let fault = serde::Deserializer::deserialize_map(&mut deserializer, Names(&mut names)).err();
    (names, fault)
}

/// Members that the kind has count for it, required ones twice; others count against it.
fn score<M>(kind: &Kind<M>, names: &[String]) -> i64 {
    let members = members_of(kind);
    let weight = |name: &String| match members.iter().find(|member| member.name == name) {
        Some(member) => 1 + i64::from(member.required),
        None => -1,
    };
    names.iter().map(weight).sum()
}

/// The format that `text` is in, by its root element or its root's members.
pub fn detect<M: Model>(
    formats: &[&'static Format<M>],
    text: &str,
) -> Result<&'static Format<M>, Error> {
    let text = without_bom(text);
    let kinds =
        || formats.iter().flat_map(|format| format.kinds.iter().map(move |kind| (*format, kind)));
    if text.trim_start().starts_with('<') {
        let (owners, syntaxes): (Vec<_>, Vec<_>) =
            kinds().filter_map(|(f, kind)| Some((f, kind.xml?))).unzip();
        return Ok(owners[xml::choose(text, &syntaxes)?]);
    }
    let (names, fault) = top_level_names(text);
    let scored =
        || kinds().filter(|(_, kind)| kind.xml.is_none()).map(|(f, kind)| (f, score(kind, &names)));
    let best = scored().map(|(_, score)| score).max().unwrap_or(0);
    let mut leaders: Vec<_> = scored().filter(|s| s.1 == best && best > 0).map(|s| s.0).collect();
    leaders.dedup_by_key(|format| format.name);
    let why = match (leaders.as_slice(), fault) {
        ([only], _) => return Ok(only),
        _ if text.trim().is_empty() => "it is empty".to_owned(),
        (_, Some(fault)) if text.trim_start().starts_with('{') => {
            return Err(read::problem(text, String::new(), fault));
        }
        (_, Some(_)) => format!(
            "it is neither a JSON object nor XML; it starts with {}",
            raw::describe(text.trim_start())
        ),
        ([], _) => {
            format!("no format has its top-level members {:?}", &names[..names.len().min(8)])
        }
        (several, _) => {
            let several: Vec<_> = several.iter().map(|format| format.name).collect();
            format!("its top-level members fit {} equally well", several.join(" and "))
        }
    };
    Err(Problem::invalid(format!("cannot tell the format: {why}")).into())
}

/// Checks a text against the schema of `T`.
pub fn parse_only<T: Strict>(source: Source<'_>) -> Result<Report, Error> {
    source.parse::<T>().map(|(_, report)| report)
}

impl Source<'_> {
    /// Reads the text as a `T`, and maps that to an invoice.
    pub fn read<T: Strict, M>(
        self,
        into_terms: fn(T) -> Result<(M, Report), Error>,
    ) -> Result<(M, Report), Error> {
        let (document, skipped) = self.parse()?;
        let (invoice, read) = into_terms(document).map_err(|error| self.place(error))?;
        Ok((invoice, skipped.then(read)))
    }
}

/// The fills of one conversion, from which an envelope is made.
#[derive(Clone, Copy, Debug)]
pub struct Fills<'a>(&'a [(String, String)]);

impl Fills<'_> {
    /// The value for an optional envelope field.
    pub fn optional<T: FromStr<Err: fmt::Display>>(self, path: &str) -> Result<Option<T>, Error> {
        let given = self.0.iter().rev().find(|(key, _)| names(key, path));
        given.map(|(_, text)| Self::parse(path, text)).transpose()
    }

    /// The value for an envelope field, or else the table's default.
    pub fn required<T: FromStr<Err: fmt::Display>>(
        self,
        path: &str,
        default: &str,
    ) -> Result<T, Error> {
        if let Some(given) = self.optional(path)? {
            return Ok(given);
        }
        let text = match default {
            "uuid" => uuid::Uuid::new_v4().to_string(),
            "now" => format!("{:.0}", jiff::Timestamp::now()),
            "tool-name" => "termwise".to_owned(),
            "tool-version" => env!("CARGO_PKG_VERSION").to_owned(),
            _ => {
                let cause =
                    format!("the envelope needs `{path}`; supply it with --fill {path}=VALUE");
                return Err(Problem::new(ProblemKind::BadFill, cause).into());
            }
        };
        Self::parse(path, &text)
    }

    fn parse<T: FromStr<Err: fmt::Display>>(path: &str, text: &str) -> Result<T, Error> {
        check::parse(text)
            .map_err(|cause| Problem::new(ProblemKind::BadFill, format!("{path}: {cause}")).into())
    }
}

type Serializing = dyn Fn(&mut Vec<u8>, bool) -> serde_json::Result<()> + Send;

/// A document that is ready to be written out.
pub struct Output {
    serialize: Box<Serializing>,
    xml: Option<&'static xml::Syntax>,
}

/// Wraps a generated document and its report.
pub fn output<T: Strict + Send + 'static>((document, report): (T, Report)) -> (Output, Report) {
    let serialize = move |out: &mut Vec<u8>, indented| match indented {
        true => serde_json::to_writer_pretty(out, &document),
        false => serde_json::to_writer(out, &document),
    };
    (Output { serialize: Box::new(serialize), xml: None }, report)
}

impl Output {
    /// The document in UTF-8, indented, with a final newline.
    pub fn to_indented(&self) -> Result<Vec<u8>, Error> {
        self.bytes(true)
    }

    /// The document in UTF-8. JSON is on one line; XML is indented all the same.
    pub fn to_compact(&self) -> Result<Vec<u8>, Error> {
        self.bytes(false)
    }

    fn bytes(&self, indented: bool) -> Result<Vec<u8>, Error> {
        let mut json = Vec::new();
        (self.serialize)(&mut json, indented && self.xml.is_none()).map_err(Problem::invalid)?;
        if let Some(syntax) = self.xml {
            let json = std::str::from_utf8(&json).map_err(Problem::invalid)?;
            return xml::from_json_text(json, syntax).map(String::into_bytes);
        }
        json.extend(indented.then_some(b'\n'));
        Ok(json)
    }
}

impl fmt::Debug for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Output").finish_non_exhaustive()
    }
}
