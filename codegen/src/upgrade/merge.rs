//! Merges a user's edits of a TOML file with termwise's changes of it, row by row.
//!
//! The input is three texts: the `base` that was copied, `ours` as the user has it, and `theirs` as
//! termwise now ships it. The output is `ours` with termwise's changes. Where both have changed a
//! row, the user's stays, and that is a conflict.

use super::rows::{self, Row};

pub(crate) struct Merged {
    pub text: String,
    pub conflicts: Vec<Conflict>,
}

/// A row that both sides have changed, in different ways.
pub(crate) struct Conflict {
    /// The section and the key, such as `[terms] BT-1`.
    pub place: String,
    /// termwise's row. It is empty if termwise has removed it.
    pub theirs: String,
}

/// The merged file, if all three are valid TOML.
pub(crate) fn merge(base: &str, ours: &str, theirs: &str) -> Option<Merged> {
    let (mut base, ours) = (rows::parse(base)?, rows::parse(ours)?);
    let (mut theirs, mut conflicts) = (rows::parse(theirs)?, Vec::new());
    for Moved { key, from, to, text } in contested_moves(&base, &ours, &theirs) {
        // Without it in these two, the user's side alone decides.
        remove(&mut base, &from, &key);
        remove(&mut theirs, &to, &key);
        conflicts.push(Conflict { place: place(&from, &key), theirs: format!("{to}\n{text}") });
    }
    let sections = merge_rows("", &base, &ours, &theirs, &mut conflicts);
    Some(Merged { text: rows::text(&sections), conflicts })
}

fn place(section: &str, key: &str) -> String {
    format!("{section} {key}").trim_start().to_owned()
}

fn find<'a>(rows: &'a [Row], key: &str) -> Option<&'a Row> {
    rows.iter().find(|row| row.key == key)
}

fn find_in<'a>(sections: &'a [Row], section: &str, key: &str) -> Option<&'a Row> {
    find(&find(sections, section)?.rows, key)
}

fn remove(sections: &mut [Row], section: &str, key: &str) {
    if let Some(found) = sections.iter_mut().find(|own| own.key == section) {
        found.rows.retain(|row| row.key != key);
    }
}

/// A row that termwise has moved from one section to another.
struct Moved {
    key: String,
    from: String,
    to: String,
    text: String,
}

/// The rows that termwise has moved, and that the user has edited or deleted in their old section.
fn contested_moves(base: &[Row], ours: &[Row], theirs: &[Row]) -> Vec<Moved> {
    let mut moves = Vec::new();
    for from in base {
        for Row { key, value, .. } in &from.rows {
            let is_unedited = find_in(ours, &from.key, key).is_some_and(|own| own.value == *value);
            if is_unedited || find_in(theirs, &from.key, key).is_some() {
                continue;
            }
            for to in theirs {
                let is_new =
                    find_in(base, &to.key, key).is_none() && find_in(ours, &to.key, key).is_none();
                if is_new && let Some(row) = find(&to.rows, key) {
                    let (from, to) = (from.key.clone(), to.key.clone());
                    moves.push(Moved { key: key.clone(), from, to, text: row.text.clone() });
                }
            }
        }
    }
    moves
}

/// Merges the rows of `section`, or the sections of a file. They keep the user's order.
fn merge_rows(
    section: &str,
    base: &[Row],
    ours: &[Row],
    theirs: &[Row],
    conflicts: &mut Vec<Conflict>,
) -> Vec<Row> {
    let (absent, mut merged) = (Row::default(), Vec::new());
    for own in ours {
        let old = find(base, &own.key).unwrap_or(&absent);
        let new = find(theirs, &own.key).unwrap_or(&absent);
        merged.push(merge_row(section, old, own, new, conflicts));
    }
    // A new row goes after the one that it follows in termwise's file.
    let mut next = 0;
    for new in theirs {
        if let Some(position) = merged.iter().position(|row| row.key == new.key) {
            next = position + 1;
            continue;
        }
        let mut added = new.clone();
        if let Some(old) = find(base, &new.key) {
            // The user has deleted it. A heading comes back only for rows that are new.
            if old.value != new.value {
                let place = place(section, &new.key);
                conflicts.push(Conflict { place, theirs: new.text.clone() });
            }
            added.rows = merge_rows(&new.key, &old.rows, &[], &new.rows, conflicts);
            if added.rows.is_empty() {
                continue;
            }
        }
        merged.insert(next, added);
        next += 1;
    }
    merged
}

/// Merges a row that the user has. `old` or `new` is empty if that version lacks the row, and so is
/// the result's text if the row goes.
fn merge_row(section: &str, old: &Row, own: &Row, new: &Row, conflicts: &mut Vec<Conflict>) -> Row {
    let rows = merge_rows(&own.key, &old.rows, &own.rows, &new.rows, conflicts);
    let mut merged = Row { rows, ..own.clone() };
    let is_removed = new.text.is_empty() && !old.text.is_empty();
    let is_needed_heading = is_removed && merged.rows.iter().any(|row| !row.text.is_empty());
    let takes_theirs = new.text != old.text && own.value == old.value && !is_needed_heading;
    if takes_theirs || !is_removed {
        merged.above = merge_comments(&old.above, &own.above, &new.above);
    }
    if takes_theirs {
        merged.text.clone_from(&new.text);
        for comment in own.comments() {
            if !old.text.contains(comment) && !new.text.contains(comment) {
                merged.above.extend([comment, "\n"]);
            }
        }
    } else if own.value != old.value && new.value != old.value && new.value != own.value {
        conflicts.push(Conflict { place: place(section, &own.key), theirs: new.text.clone() });
    }
    merged
}

/// The user's lines without those that termwise has removed, and with those that it has added.
fn merge_comments(base: &str, ours: &str, theirs: &str) -> String {
    if ours == base {
        return theirs.to_owned();
    }
    let has = |text: &str, line: &str| text.split_inclusive('\n').any(|own| own == line);
    let mut lines: Vec<&str> = ours.split_inclusive('\n').collect();
    lines.retain(|line| has(theirs, line) || !has(base, line));
    let mut next = 0;
    for line in theirs.split_inclusive('\n') {
        if let Some(position) = lines.iter().position(|own| *own == line) {
            next = next.max(position + 1);
        } else if !has(base, line) {
            lines.insert(next, line);
            next += 1;
        }
    }
    lines.concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    const REPAIR: &str = "[[repair]]; at = '/a'; to = 1";

    /// Each `; ` stands for a line break.
    fn file(lines: &str) -> String {
        format!("{}\n", lines.replace("; ", "\n"))
    }

    fn assert_merges([base, ours, theirs]: [&str; 3], expected: &str, conflicts: &[&str]) {
        let merged = merge(&file(base), &file(ours), &file(theirs)).unwrap();
        assert_eq!(merged.text, file(expected));
        let places: Vec<_> = merged.conflicts.iter().map(|own| own.place.as_str()).collect();
        assert_eq!(places, conflicts, "{ours}");
    }

    #[test]
    fn each_side_keeps_its_additions_changes_and_deletions() {
        let texts = [
            "[s]; a = 1; b = 1; c = 1; d = 1",
            "[s]; a = 2; c = 1; d = 1; mine = 1",
            "top = 1; [s]; a = 1; b = 1; new = 1; c = 3; [t]; e = 1",
        ];
        assert_merges(texts, "top = 1; [s]; a = 2; new = 1; c = 3; mine = 1; [t]; e = 1", &[]);
    }

    #[test]
    fn where_both_have_changed_a_row_the_users_stays() {
        let texts = [
            "[s]; both = 1; gone = 1; deleted = 1; alike = 1",
            "[s]; both = 2; gone = 2; alike = 4; added = 2",
            "[s]; both = 3; deleted = 3; alike = 4; added = 3",
        ];
        assert_merges(texts, texts[1], &["[s] both", "[s] gone", "[s] added", "[s] deleted"]);
    }

    #[test]
    fn comments_stay_and_a_new_layout_is_no_edit() {
        let texts = [
            "# Old.; [s]; a = ['x#y']; b = 1",
            "# Old.; # Mine.; [s]; a = [;   \"x#y\", # Why.; ]; # About b.; b = 1; # Last.",
            "# New.; [s]; a = ['z']",
        ];
        assert_merges(texts, "# New.; # Mine.; [s]; # Why.; a = ['z']; # About b.; # Last.", &[]);
    }

    #[test]
    fn a_heading_stays_as_long_as_it_has_a_row() {
        let base = "v = 1; [s]; a = 1";
        assert_merges([base, "v = 1; [s]; a = 1; b = 1", "v = 1"], "v = 1; [s]; b = 1", &[]);
        assert_merges([base, "v = 2; [s]; a = 1", "v = 1"], "v = 2", &[]);
        assert_merges([base, "v = 1", "v = 1; [s]; a = 1; c = 1"], "v = 1; [s]; c = 1", &[]);
    }

    #[test]
    fn an_edited_row_is_not_added_again_in_another_section() {
        let texts = ["[s]; a = 1; b = 1", "[s]; a = 2; b = 1", "[t]; a = 1; b = 1"];
        assert_merges(texts, "[t]; b = 1; [s]; a = 2", &["[s] a"]);
    }

    #[test]
    fn a_repair_is_known_by_its_place_and_is_merged_whole() {
        let (other, changed) = (REPAIR.replace("/a", "/b"), REPAIR.replace('1', "3"));
        let ours = format!("{other}; {REPAIR}");
        assert_merges([REPAIR, &ours, &changed], &format!("{other}; {changed}"), &[]);
        let ours = format!("{REPAIR}; reason = 'mine'");
        assert_merges([REPAIR, &ours, &changed], &ours, &["[[repair]] /a"]);
    }
}
