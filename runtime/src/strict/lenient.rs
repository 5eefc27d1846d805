//! Lenient reading: blanks out unknown members and forbidden nulls, and lists them.

use std::ops::Range;

use super::{Layout, pointer, raw};
use crate::{Basis, Entry, Impact, Json, Report, Violation};

/// `json` with each skipped member replaced by spaces, so that positions stay as they were.
pub(crate) fn skim(json: &str, layout: Layout, report: &mut Report) -> Result<String, Violation> {
    let mut skimmer = Skimmer { json, blanks: Vec::new(), report };
    skimmer.value(json.trim_start(), layout, "", 0)?;
    let mut bytes = json.as_bytes().to_vec();
    for range in skimmer.blanks {
        bytes[range].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
    }
    String::from_utf8(bytes).map_err(|error| Violation::new(error.to_string()))
}

struct Skimmer<'a> {
    json: &'a str,
    blanks: Vec<Range<usize>>,
    report: &'a mut Report,
}

impl Skimmer<'_> {
    fn value(
        &mut self,
        text: &str,
        layout: Layout,
        at: &str,
        depth: usize,
    ) -> Result<(), Violation> {
        match (layout, text.as_bytes().first()) {
            // The strict parse that follows refuses this.
            _ if depth > crate::MAX_DEPTH => {}
            (Layout::Nullable(inner), _) => self.value(text, inner(), at, depth)?,
            (Layout::List(item), Some(b'[')) => {
                for (index, text) in raw::items(text)?.into_iter().enumerate() {
                    self.value(text, item(), &format!("{at}/{index}"), depth + 1)?;
                }
            }
            (Layout::Object(named, others), Some(b'{')) => {
                let members = raw::members(text)?;
                let mut kept_one = false;
                let mut previous_end = raw::offset(self.json, text) + 1;
                for member in members {
                    let known = named.iter().find(|known| known.name == member.name);
                    let layout = known.map(|known| known.layout).or(others).map(|layout| layout());
                    let at = pointer::child(at, &member.name);
                    let start = raw::offset(self.json, member.quoted_name);
                    let end = raw::offset(self.json, member.value) + member.value.len();
                    let reason = match layout {
                        None => Some("skipped: the schema does not have this member"),
                        Some(Layout::Nullable(_) | Layout::Opaque { nullable: true }) => None,
                        Some(_) => (member.value == "null" && !known.is_some_and(|k| k.required))
                            .then_some("skipped: the schema does not allow null here"),
                    };
                    // A comma stays only between two members that stay.
                    if reason.is_some() || !kept_one {
                        self.blanks.push(previous_end..start);
                    }
                    if let Some(reason) = reason {
                        self.blanks.push(start..end);
                        self.list(Json::from_raw(member.value)?, at, reason);
                    } else if let Some(layout) = layout {
                        kept_one = true;
                        self.value(member.value, layout, &at, depth + 1)?;
                    }
                    previous_end = end;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn list(&mut self, value: Json, at: String, reason: &'static str) {
        let count = self.report.entries.len();
        self.report.lose(None, at.clone(), value.clone(), reason);
        if self.report.entries.len() == count {
            let entry = Entry::lost(None, at, value, reason);
            self.report.push(entry.with_impact(Impact::None, Basis::Value));
        }
    }
}
