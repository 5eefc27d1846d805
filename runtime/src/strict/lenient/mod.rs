//! Lenient reading: skips what a vendor may have added since the schema, and lists it.
//!
//! The input is a JSON text that its type has refused. The output is the same text with the skipped
//! parts blanked out, so that positions stay as they were. That is then read strictly.
//!
//! What is skipped is the smallest optional member, or list item, that holds an unknown value. A value
//! of the wrong JSON type and a missing member are mistakes and not additions, so they stay refused.

mod gaps;
mod guide;

use std::{
    borrow::Cow,
    collections::{HashMap, HashSet},
    ops::Range,
};

pub(crate) use gaps::Gaps;
pub use guide::{Guide, Inside, Variant, guide_of};

use super::{Layout, Member, pointer, raw};
use crate::{Basis, Entry, Impact, Json, MAX_DEPTH, Report, Violation};

const UNKNOWN_MEMBER: &str = "skipped: the schema does not have this member";
const NULL: &str = "skipped: the schema does not allow null here";
const SURPLUS: &str = "skipped: the schema does not allow the list to go on to this item";

/// Whether a value is valid once its skippable parts are removed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum State {
    Valid,
    /// The schema does not allow the value, but a later version might. The enclosing optional part
    /// is skipped.
    Unknown,
    Broken,
}

/// A part that is left out.
#[derive(Clone)]
struct Skip<'a> {
    pointer: String,
    value: &'a str,
    reason: Cow<'static, str>,
    is_item: bool,
}

/// The byte ranges to blank out within a value, and the parts that they skip.
#[derive(Clone, Default)]
struct Edits<'a> {
    blanks: Vec<Range<usize>>,
    skips: Vec<Skip<'a>>,
    /// The first unknown value that is left, and why the schema refuses it.
    cause: Option<String>,
}

struct SkipFinder<'a> {
    json: &'a str,
    /// Caches the result for each union value, by its offset and the union's name. Without this,
    /// nested unions would take exponential time.
    unions: HashMap<(usize, &'static str), (State, Edits<'a>)>,
}

/// A member or an item, with what stands before its value.
struct Part<'a> {
    /// A member's quoted name, or an item's text.
    start: &'a str,
    value: &'a str,
    pointer: String,
    /// `None` for a member that the schema does not have, and for an item that is one too many.
    guide: Option<Guide>,
    is_required: bool,
    is_item: bool,
}

/// `json` with each skipped part replaced by spaces. The report gets an entry for each value in them.
pub(crate) fn blank_skipped_parts(
    json: &str,
    guide: Guide,
    report: &mut Report,
) -> Result<String, Violation> {
    let mut finder = SkipFinder { json, unions: HashMap::new() };
    let (_, edits) = finder.value(json.trim(), guide, "", 0)?;
    for Skip { pointer, value, reason, is_item } in &edits.skips {
        let (count, value) = (report.entries.len(), Json::from_raw(value)?);
        report.lose(None, pointer.clone(), value.clone(), "");
        if report.entries.len() == count {
            let entry = Entry::lost(None, pointer.clone(), value, "");
            report.push(entry.with_impact(Impact::None, Basis::Value));
        }
        report.entries[count..].iter_mut().for_each(|entry| entry.reason.clone_from(reason));
        if *is_item {
            report.gaps.add(pointer);
        }
    }
    Ok(finder.edited(json, &edits).into_owned())
}

impl<'a> SkipFinder<'a> {
    /// Returns a value's text with the skipped ranges replaced by spaces.
    fn edited(&self, text: &'a str, edits: &Edits<'_>) -> Cow<'a, str> {
        if edits.blanks.is_empty() {
            return text.into();
        }
        let (start, mut bytes) = (raw::offset(self.json, text), text.as_bytes().to_vec());
        for range in &edits.blanks {
            let blank = bytes[range.start - start..range.end - start].iter_mut();
            blank.filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        }
        String::from_utf8_lossy(&bytes).into_owned().into()
    }

    fn value(
        &mut self,
        text: &'a str,
        guide: Guide,
        at: &str,
        depth: usize,
    ) -> Result<(State, Edits<'a>), Violation> {
        let layout = (guide.layout)();
        let Err(refusal) = (guide.check)(text) else { return Ok((State::Valid, Edits::default())) };
        if depth > MAX_DEPTH || !layout.may_take(text) {
            return Ok((State::Broken, Edits::default()));
        }
        let (mut state, mut edits) = match (guide.inside, layout) {
            (Inside::Nullable(inner), _) => self.value(text, inner(), at, depth + 1)?,
            (Inside::Items(item), _) => self.list(text, guide, item(), at, depth)?,
            (Inside::Members(guides, others), Layout::Object(named, _)) => {
                self.object(text, named, guides, others, at, depth)?
            }
            (Inside::Variants { name, tag, variants }, _) => {
                let key = (raw::offset(self.json, text), name);
                if !self.unions.contains_key(&key) {
                    let outcome = self.union(text, tag, variants, at, depth)?;
                    self.unions.insert(key, outcome);
                }
                self.unions[&key].clone()
            }
            _ => (State::Unknown, Edits::default()),
        };
        // The parts may be valid now while the whole still breaks a constraint, such as `minItems`.
        let refusal = match state {
            State::Valid => (guide.check)(&self.edited(text, &edits)).err(),
            State::Unknown => Some(refusal),
            State::Broken => None,
        };
        if let Some(refusal) = refusal {
            state = State::Unknown;
            edits.cause.get_or_insert_with(|| {
                format!("the value at {at}: {}", raw::cause(refusal).place().1)
            });
        }
        Ok((state, edits))
    }

    /// Skips the items that have unknown values. If the list is then still too long, its last items go too.
    fn list(
        &mut self,
        text: &'a str,
        list: Guide,
        item: Guide,
        at: &str,
        depth: usize,
    ) -> Result<(State, Edits<'a>), Violation> {
        let items = raw::items(text)?;
        let mut keeping = |count: usize| {
            let part = |(index, text): (usize, &&'a str)| {
                let (pointer, guide) =
                    (format!("{at}/{index}"), Some(item).filter(|_| index < count));
                Part { start: text, value: text, pointer, guide, is_required: false, is_item: true }
            };
            let (state, edits) =
                self.parts(text, items.iter().enumerate().map(part).collect(), depth)?;
            let is_accepted = (list.check)(&self.edited(text, &edits)).is_ok();
            Ok::<_, Violation>((is_accepted, (state, edits)))
        };
        let (is_accepted, mut outcome) = keeping(items.len())?;
        let (mut least, mut most) = (1, items.len().saturating_sub(1));
        while !is_accepted && outcome.0 == State::Valid && least <= most {
            let count = least.midpoint(most);
            match keeping(count)? {
                (true, shorter) => (outcome, least) = (shorter, count + 1),
                (false, _) => most = count - 1,
            }
        }
        Ok(outcome)
    }

    fn object(
        &mut self,
        text: &'a str,
        named: &[Member],
        guides: &[fn() -> Guide],
        others: Option<fn() -> Guide>,
        at: &str,
        depth: usize,
    ) -> Result<(State, Edits<'a>), Violation> {
        let members = raw::members(text)?;
        let names: HashSet<&str> = members.iter().map(|member| &*member.name).collect();
        let is_there = |known: &&Member| names.contains(known.name);
        let known_count = members
            .iter()
            .filter(|member| named.iter().any(|known| known.name == member.name))
            .count();
        // Refuse a duplicate member, because skipping one of the two would silently choose the
        // other.
        if known_count > named.iter().filter(is_there).count() {
            return Ok((State::Broken, Edits::default()));
        }
        let part = |member: &raw::RawMember<'a>| {
            let position = named.iter().position(|known| known.name == member.name);
            Part {
                start: member.quoted_name,
                value: member.value,
                pointer: pointer::child(at, &member.name),
                guide: position.map(|position| guides[position]).or(others).map(|guide| guide()),
                is_required: position.is_some_and(|position| named[position].required),
                is_item: false,
            }
        };
        let (state, edits) = self.parts(text, members.iter().map(part).collect(), depth)?;
        // An empty object is how some senders write an absent one.
        let is_broken =
            !members.is_empty() && named.iter().any(|known| known.required && !is_there(&known));
        Ok((if is_broken { State::Broken } else { state }, edits))
    }

    /// Goes through the members of an object or the items of a list, and skips those that it may.
    fn parts(
        &mut self,
        text: &'a str,
        parts: Vec<Part<'a>>,
        depth: usize,
    ) -> Result<(State, Edits<'a>), Violation> {
        let (mut state, mut edits) = (State::Valid, Edits::default());
        let (mut previous_end, mut has_kept_one) = (raw::offset(self.json, text) + 1, false);
        for Part { start, value, pointer, guide, is_required, is_item } in parts {
            let within =
                guide.map(|guide| self.value(value, guide, &pointer, depth + 1)).transpose()?;
            let reason = match &within {
                None => Some(if is_item { SURPLUS } else { UNKNOWN_MEMBER }.into()),
                Some((State::Valid, _)) => None,
                Some(_) if is_required => None,
                Some(_) if value == "null" && !is_item => Some(NULL.into()),
                Some((State::Unknown, Edits { cause, .. })) => Some(
                    format!(
                        "skipped, as the schema does not allow {}",
                        cause.as_deref().unwrap_or("it")
                    )
                    .into(),
                ),
                Some((State::Broken, _)) => None,
            };
            let (start, end) =
                (raw::offset(self.json, start), raw::offset(self.json, value) + value.len());
            // Keep a comma only between two parts that are both kept.
            if (reason.is_some() || !has_kept_one) && self.json[previous_end..start].contains(',') {
                edits.blanks.push(previous_end..start);
            }
            if let Some(reason) = reason {
                edits.blanks.push(start..end);
                edits.skips.push(Skip { pointer, value, reason, is_item });
            } else if let Some((part_state, within)) = within {
                (state, has_kept_one) = (state.max(part_state), true);
                edits.blanks.extend(within.blanks);
                edits.skips.extend(within.skips);
                edits.cause = edits.cause.or(within.cause);
            }
            previous_end = end;
        }
        Ok((state, edits))
    }

    /// Takes the variant that the tag names, or else the one that keeps the most of the value.
    fn union(
        &mut self,
        text: &'a str,
        tag: Option<&str>,
        variants: &[Variant],
        at: &str,
        depth: usize,
    ) -> Result<(State, Edits<'a>), Violation> {
        let unknown = (State::Unknown, Edits::default());
        if let Some(tag) = tag.filter(|_| text.starts_with('{')) {
            let members = raw::members(text)?;
            let Some(member) = members.iter().find(|member| member.name == tag) else {
                return Ok(if members.is_empty() { unknown } else { (State::Broken, unknown.1) });
            };
            let value = Json::from_raw(member.value)?;
            let is_value = |known: &&str| Json::from_raw(known).is_ok_and(|known| known == value);
            return match variants.iter().find(|variant| variant.tags.iter().any(is_value)) {
                Some(variant) => self.value(text, (variant.guide)(), at, depth + 1),
                None => Ok(unknown),
            };
        }
        let mut fitting = Vec::new();
        for variant in variants {
            let (state, edits) = self.value(text, (variant.guide)(), at, depth + 1)?;
            let skipped: usize = edits.skips.iter().map(|skip| skip.value.len()).sum();
            if state == State::Valid {
                fitting.push(((skipped, edits.skips.len()), edits));
            }
        }
        let best = fitting.into_iter().min_by_key(|(cost, _)| *cost);
        Ok(best.map_or(unknown, |(_, edits)| (State::Valid, edits)))
    }
}
