//! Detects a text's format and kind of document from its root element or top-level members.

use std::fmt;

use super::{Format, Kind};
use crate::{
    Error, Problem,
    model::Model,
    read::{self, without_bom},
    strict::{Layout, pointer, raw},
    xml,
};

fn members_of<M>(kind: &Kind<M>) -> &'static [crate::strict::Member] {
    if let Layout::Object(members, _) = (kind.layout)() { members } else { &[] }
}

/// Finds the kind from the first member alone, which avoids parsing the whole text. This works if
/// only one kind has that member, and requires it.
pub(super) fn by_first_member<'a, M>(kinds: &'a [Kind<M>], text: &str) -> Option<&'a Kind<M>> {
    let first = text.trim_start().strip_prefix('{')?.trim_start().strip_prefix('"')?;
    let first = first.split('"').next()?;
    let mut having =
        kinds.iter().filter_map(|k| Some((k, members_of(k).iter().find(|m| m.name == first)?)));
    let (kind, member) = having.next()?;
    (member.required && having.next().is_none()).then_some(kind)
}

/// Returns the top-level member names up to the first syntax error, and that error.
pub(super) fn top_level_names(text: &str) -> (Vec<String>, Option<serde_json::Error>) {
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

/// Scores how well `names` fit a kind: 2 for a required member, 1 for an optional one, -1 for an
/// unknown one.
pub(super) fn score<M>(kind: &Kind<M>, names: &[String]) -> i64 {
    let members = members_of(kind);
    let weight = |name: &String| match members.iter().find(|member| member.name == name) {
        Some(member) => 1 + i64::from(member.required),
        None => -1,
    };
    names.iter().map(weight).sum()
}

/// The format that `text` is in, by its root element or its root's members. If those do not decide,
/// it is the one format that has a hint for the text, so that the refusal gives the hint.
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
        if syntaxes.is_empty() {
            let problem =
                Problem::invalid("this starts as XML does, and every format here is JSON");
            return Err(Problem { position: Some((1, 1)), ..problem }.into());
        }
        return Ok(owners[xml::choose(text, &syntaxes)?]);
    }
    let (names, fault) = top_level_names(text);
    let scored =
        || kinds().filter(|(_, kind)| kind.xml.is_none()).map(|(f, kind)| (f, score(kind, &names)));
    let best = scored().map(|(_, score)| score).max().unwrap_or(0);
    let mut leaders: Vec<_> = scored().filter(|s| s.1 == best && best > 0).map(|s| s.0).collect();
    leaders.dedup_by_key(|format| format.name);
    if let [only] = leaders[..] {
        return Ok(only);
    }
    let has_hint =
        |format: &&Format<M>| format.hints.iter().any(|(at, _)| pointer::exists(text, at));
    if let [only] = formats.iter().copied().filter(has_hint).collect::<Vec<_>>()[..] {
        return Ok(only);
    }
    let why = match (leaders.as_slice(), fault) {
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
