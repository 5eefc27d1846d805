//! Refuses each option of a row that would have no effect, so that none is silently ignored.
//!
//! The input is the completed tree. The output is diagnostics.

use super::{Context, Node, Reach};
use crate::model::ValueType;
use crate::{
    model::TermId,
    table::{Row, Transform},
};

/// The options that only writing uses.
const FOR_WRITING: &str = "write write-default write-when write-unless once required otherwise again echo takes takes-not";

const CONDITIONS: &str = "when unless beside";

/// Pairs of options of which the first has no effect beside the second.
const OVERRULED: [(&str, &str); 10] = [
    ("default", "when-absent"),
    ("required", "when-absent"),
    ("write-default", "default"),
    ("lengths", "whole"),
    ("join", "echo"),
    ("join", "copy"),
    ("sum", "echo"),
    ("sum", "copy"),
    ("read-only", "copy"),
    ("again", "otherwise"),
];

pub(super) fn check(context: Context<'_>, root: &Node) {
    for (term, rows) in &context.used.terms {
        for row in rows {
            context.check_options(*term, row, row.write);
            if row.when.0.iter().any(|test| test.term == *term && test.part.is_some()) {
                let message = format!("{term} is read before its parts, so it cannot test them");
                let help = "use `write-when` or `write-unless`, or a filter in the path";
                context.faults.push(row.span.error(message).help(help));
            }
            if context.model[*term].is_repeated() {
                context.refuse(row, "default write-default", "on a term that repeats");
            }
            for (_, part) in &row.parts {
                context.check_options(*term, part, row.writes_part(part));
                context.refuse(part, "echo join", "on a part of a term");
            }
        }
    }
    for node in root.all() {
        let pieces = node.claims.iter().filter(|claim| claim.shared_form().is_some());
        let is_written = pieces.clone().any(|claim| claim.row.write);
        for claim in pieces.filter(|claim| is_written && !claim.row.write && !claim.row.copy) {
            let fault =
                claim.row.span.error("the pieces of a form are written together, or not at all");
            context.strictly(fault.help("give all of them `read-only`, or `write = true`"));
        }
        let needed =
            node.members.iter().filter(|member| member.is_needed() || member.list.is_some());
        for claim in needed.flat_map(|member| &member.branches).flat_map(|own| &own.node.claims) {
            context.refuse(&claim.row, "when-absent", "on a required field, or an item of a list");
        }
        for claim in node
            .claims
            .iter()
            .filter(|claim| matches!(claim.reach, Reach::Shared(_) | Reach::Exemption(_)))
        {
            context.refuse(&claim.row, "echo sum", "on a field that all items of a group share");
        }
    }
}

impl Context<'_> {
    fn check_options(self, term: TermId, row: &Row, is_written: bool) {
        let is_prefix = matches!(row.transform, Some(Transform::Prefix(_)));
        let is_piece = row.form.as_ref().is_some_and(|form| form.around.len() > 2);
        for (option, stronger) in
            OVERRULED.iter().filter(|(_, overruling)| row.options.contains(overruling))
        {
            self.refuse(row, option, &format!("beside `{stronger}`"));
        }
        let lists = [
            ("takes", row.takes.is_empty()),
            ("takes-not", row.takes_not.is_empty()),
            ("when unless", row.when.is_always()),
            ("write-when write-unless", row.write_when.is_always()),
        ];
        for (options, _) in lists.iter().filter(|(_, is_empty)| *is_empty) {
            self.refuse(row, options, "when it is empty");
        }
        if row.beside == Some(term) {
            self.refuse(row, "beside", "when it names the row's own term");
        }
        if !is_written {
            self.refuse(row, FOR_WRITING, "on a row that is not written");
        }
        if row.date_form.is_some() {
            self.refuse(row, "transform", "beside `date-form`");
        }
        if self.model[term].value_type() != Some(ValueType::Decimal) {
            self.refuse(row, "sum", "on a term that is not a number");
        }
        if self.model[term].value_type() != Some(ValueType::String) || row.codes.is_some() {
            self.refuse(row, "when-absent", "on a term that is not a text, or has a code table");
        }
        if is_prefix || is_piece || row.join.is_some() {
            self.refuse(row, "when-absent", "on a field that holds a piece of a value");
        }
        if is_prefix {
            self.refuse(row, "form join", "on a prefix");
        }
        if is_prefix && !row.copy {
            let write_options = "write-default write-when write-unless once otherwise again takes takes-not read-only";
            self.refuse(
                row,
                &format!("{CONDITIONS} {write_options}"),
                "on a prefix, which follows its text",
            );
        }
        if is_piece && row.copy {
            self.refuse(row, "form", "on a copy, which takes the whole field");
        } else if is_piece {
            self.refuse(row, CONDITIONS, "on a piece of a form");
        }
    }

    /// Refuses each of `options` that the row has. `place` says where it has no effect.
    fn refuse(self, row: &Row, options: &str, place: &str) {
        for option in options.split(' ').filter(|option| row.options.contains(option)) {
            let fault = row.span.error(format!("`{option}` has no effect {place}"));
            self.strictly(
                fault.help(format!("remove `{option}`, or give it to a row that can use it")),
            );
        }
    }
}
