//! Finds and checks the fields whose one word gives several terms, such as a tax code.
//!
//! Such a field has a main row with a code table, and copies with code tables of their own: its
//! *companions*. Writing chooses the word by all their values. The input is the completed tree, and
//! the output is diagnostics.

use super::{Claim, Context, Node};
use crate::{
    model::{Model, ValueType},
    table::codes::CodeTable,
};

impl Claim {
    /// Whether a code table translates the whole field for it.
    fn is_coded(&self) -> bool {
        self.row.codes.is_some() && !self.is_prefix()
    }

    /// Whether it makes its field's word a joint choice. Where all the terms are texts with plain
    /// code tables, the main term alone gives the word, and a copy that differs is lost.
    fn needs_joint_choice(&self, model: &Model) -> bool {
        self.row.column.is_some() || model[self.term].value_type() != Some(ValueType::String)
    }
}

impl Node {
    /// The copies whose values decide, together with that of `main`, which word is written.
    pub fn companions(&self, main: &Claim, model: &Model) -> Vec<&Claim> {
        let reads_alike = |copy: &&Claim| {
            let (own, other) = (&main.row, &copy.row);
            (&own.when, own.beside, &own.form) == (&other.when, other.beside, &other.form)
        };
        let copies = self.claims.iter().filter(|claim| claim.row.copy && claim.is_coded());
        let copies: Vec<_> = copies.filter(reads_alike).collect();
        let is_joint = main.needs_joint_choice(model)
            || copies.iter().any(|copy| copy.needs_joint_choice(model));
        if is_joint && main.is_coded() && main.row.write { copies } else { Vec::new() }
    }

    /// Whether `copy` is the companion of one of this field's claims.
    pub fn is_companion(&self, copy: &Claim, model: &Model) -> bool {
        let mut all = self.claims.iter().flat_map(|main| self.companions(main, model));
        all.any(|companion| std::ptr::eq(companion, copy))
    }
}

pub(super) fn check(context: Context<'_>, root: &Node) {
    for node in root.all() {
        for claim in node.claims.iter().filter(|claim| claim.row.column.is_none()) {
            context.check_columns(node, claim);
            context.check_copy(node, claim);
            let companions = node.companions(claim, context.model);
            if !companions.is_empty() {
                context.check_tables(claim, &companions);
            }
        }
    }
}

impl<'a> Context<'a> {
    /// A claim's code table, with its file.
    fn code_table(self, claim: &Claim) -> Option<(String, &'a CodeTable)> {
        let name = claim.row.codes.as_ref()?;
        Some((format!("mappings/codes/{name}.toml"), self.codes.get(name)?))
    }

    /// A table of tax codes must be named by a row that can give all its columns.
    fn check_columns(self, node: &Node, claim: &Claim) {
        let Some((file, table)) = self.code_table(claim) else { return };
        let Some(first) = table.columns.keys().next() else { return };
        let has_no_term = claim.part.is_some()
            || table.columns.keys().any(|column| column.term(claim.term, self.model).is_none());
        let has_prefix = node.claims.iter().any(|other| other.is_prefix() && !other.row.copy);
        let help = if has_no_term {
            "name this table in the row of a VAT category: BT-95, BT-102, BT-118 or BT-151"
        } else if has_prefix || !claim.row.has_whole_word() {
            "a tax code needs a field of its own, without `join`, `echo`, a prefix or a shared form"
        } else {
            return;
        };
        let message =
            format!("the words of {file} have a `{}`, which this row cannot give", first.key());
        self.faults.push(claim.row.span.error(message).help(help));
    }

    /// A number or a flag that is copied from a written word must take part in choosing that word.
    fn check_copy(self, node: &Node, claim: &Claim) {
        if claim.row.copy
            && claim.is_coded()
            && claim.needs_joint_choice(self.model)
            && node.claims.iter().any(|main| main.row.write && main.is_coded())
            && !node.is_companion(claim, self.model)
        {
            let message = format!(
                "{} shares the word in `{}` with another term, but is read differently",
                claim.term, node.path
            );
            let help = "give both rows the same `when`, `unless`, `beside` and `form`";
            self.faults.push(claim.row.span.error(message).help(help));
        }
    }

    /// The code tables of one field must list exactly what each word gives, and have the same words.
    fn check_tables(self, main: &Claim, companions: &[&Claim]) {
        let stated = companions.iter().copied().filter(|claim| claim.row.column.is_none());
        let tables: Vec<_> =
            [main].into_iter().chain(stated).filter_map(|claim| self.code_table(claim)).collect();
        let refuse = |message: String, help: &str| {
            self.faults.push(main.row.span.error(message).help(help));
        };
        for (file, table) in &tables {
            if table.keeps_others || table.rows.iter().any(|row| row.0 == "Nearest") {
                refuse(
                    format!("the words of {file} give several terms, so each must be exact"),
                    "remove [nearest], `keep-others` and `others-are-standard`, and list each word",
                );
            }
            let mut words = tables.iter().flat_map(|(_, other)| other.read_rows());
            let lacking = words.find(|word| table.read_rows().all(|own| own.1 != word.1));
            if let Some((_, word, _)) = lacking.filter(|_| !table.loses_others) {
                refuse(
                    format!("{file} has no code for `{word}`, as the field's other table has"),
                    "add it, or use one table with rows such as FULL = { category = \"S\", rate = 24 }",
                );
            }
        }
    }
}
