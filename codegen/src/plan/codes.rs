//! Checks code tables, defaults and assumed values against the schema's enums and the standard's
//! lists.
//!
//! The input is the completed tree and the code tables. The output is diagnostics.

use std::collections::BTreeMap;

use termwise_runtime::Decimal;

use super::{Claim, Context, Node, check::parses};
use crate::model::ValueType;
use crate::{
    model::TermId,
    schema::shape::Base,
    table::{Demand, Role, Source, Subject, codes::CodeTable},
    toml_file::Span,
};

pub(super) fn check(context: Context<'_>, root: &Node) {
    // One row may apply in several variants, and one code table may serve several fields.
    let mut uses = BTreeMap::<&str, Vec<(&Node, &Claim)>>::new();
    for node in root.all() {
        // The further columns of a tax code were checked when its table was read.
        for claim in node.claims.iter().filter(|claim| claim.row.column.is_none()) {
            match &claim.row.codes {
                Some(name) => uses.entry(name).or_default().push((node, claim)),
                None => context.without_table(node, claim),
            }
            context.default(node, claim);
        }
    }
    for (name, uses) in uses {
        if let Some(table) = context.codes.get(name) {
            context.table(name, table, &uses);
            uses.iter().for_each(|(_, claim)| context.typed_codes(name, table, claim));
        }
    }
    for assumed in context.used.assumed.iter().filter(|assumed| assumed.part.is_none()) {
        if let Source::Value(value) = &assumed.source {
            context.standard_code(assumed.term, value, "the assumed value", &assumed.span);
        }
    }
    for variant in &context.used.variants {
        variant.codes.iter().for_each(|code| {
            context.standard_code(variant.term, code, "the variant's code", &variant.span)
        });
    }
    for rule in &context.table.rules {
        let (Demand::Codes(codes) | Demand::InSome(codes)) = &rule.demand else { continue };
        let Subject { term, part: None } = rule.subjects[0] else { continue };
        let literal = codes.iter().filter(|code| crate::path::is_literal(code));
        literal.for_each(|code| context.standard_code(term, code, "the rule's code", &rule.span));
    }
}

impl Context<'_> {
    fn standard_code(self, term: TermId, code: &str, what: &str, span: &Span) {
        if let Some(list) = self.model.standard.list_of(term).filter(|list| !list.has(code)) {
            let fault =
                span.error(format!("{term}: {what} `{code}` is no {} code of EN 16931", list.name));
            self.strictly(
                fault
                    .help("write the standard's code")
                    .nearest(code, list.codes.iter().map(|(code, _)| code)),
            );
        }
    }

    /// An enum whose words are not the standard's codes needs a code table.
    fn without_table(self, node: &Node, claim: &Claim) {
        let is_whole = claim.part.is_none()
            && claim.row.form.is_none()
            && claim.row.join.is_none()
            && !claim.is_prefix();
        let list =
            self.model.standard.list_of(claim.term).filter(|_| is_whole && !claim.is_conditional());
        let Some((list, words)) = list.zip(self.shapes.words(node.shape)) else { return };
        let strange: Vec<_> =
            words.iter().filter(|word| !word.is_empty() && !list.has(word)).collect();
        // An enum may copy the standard's list and still have a few other codes, such as those of
        // another release.
        if 2 * strange.len() > words.len() {
            let message = format!(
                "{}: `{}` has words such as `{}`, which are no {} codes",
                claim.term, node.path, strange[0], list.name
            );
            self.strictly(
                claim
                    .row
                    .span
                    .error(message)
                    .help("add codes = \"name\", and the table mappings/codes/name.toml"),
            );
        }
    }

    fn default(self, node: &Node, claim: &Claim) {
        let value_type = self.model[claim.term].value_type();
        let is_word = value_type == Some(ValueType::String) || claim.row.codes.is_some();
        let Some(default) = claim.row.default.as_deref().filter(|_| is_word) else { return };
        let (span, term) = (&claim.row.span, claim.term);
        let table = claim.row.codes.as_ref().and_then(|name| self.codes.get(name));
        let word = table
            .and_then(|table| table.pairs().find(|(_, code)| is_same(value_type, code, default)))
            .map(|(word, _)| word);
        if let Some(table) = table.filter(|table| word.is_none() && !table.keeps_others) {
            let fault =
                span.error(format!("{term}: the default `{default}` is not in the code table"));
            self.strictly(fault.nearest(default, table.pairs().map(|(_, code)| code)));
        } else if claim.row.form.is_none()
            && claim.row.join.is_none()
            && !self.accepts(node.shape, word.unwrap_or(default))
        {
            let fault = span.error(format!(
                "{term}: the schema of `{}` rejects the default `{default}`",
                node.path
            ));
            self.strictly(
                fault
                    .help("write a value that the field takes")
                    .nearest(default, self.shapes.words(node.shape).unwrap_or_default()),
            );
        } else if claim.part.is_none() {
            self.standard_code(term, default, "the default", span);
        }
    }

    /// The codes of a number or a flag must be values of its type, and each has one written word.
    fn typed_codes(self, name: &str, table: &CodeTable, claim: &Claim) {
        let term = &self.model[claim.term];
        let help = match term.value_type() {
            Some(ValueType::Decimal) => "write a number, such as 25.5",
            Some(ValueType::Flag) => "write true or false",
            _ => return,
        };
        let file = format!("mappings/codes/{name}.toml");
        for (word, code) in table.pairs().filter(|(_, code)| !parses(term.value_type(), code)) {
            let fault = claim.row.span.error(format!(
                "{} is of type {}, but `{word}` stands for `{code}` in {file}",
                term.title(),
                term.data_type
            ));
            self.faults.push(fault.help(help));
        }
        let written = table.rows.iter().filter(|row| !matches!(row.0, "Alias" | "Refused"));
        let written: Vec<&str> = written.map(|row| row.2.as_str()).collect();
        for (index, code) in written.iter().enumerate() {
            let is_twin = |other: &&&str| *other != code && is_same(term.value_type(), other, code);
            if let Some(twin) = written[..index].iter().find(is_twin) {
                let fault = claim.row.span.error(format!("{file} has both `{twin}` and `{code}`"));
                self.faults.push(fault.help("put a second word for a number under [aliases]"));
            }
        }
    }

    fn table(self, name: &str, table: &CodeTable, uses: &[(&Node, &Claim)]) {
        let Some((_, first)) = uses.first() else { return };
        let file = format!("mappings/codes/{name}.toml");
        let plain =
            || uses.iter().filter(|(_, claim)| !claim.is_prefix() && claim.row.form.is_none());
        for (word, _) in table.pairs().filter(|_| plain().count() == uses.len()) {
            if uses.iter().all(|(node, _)| !self.accepts(node.shape, word)) {
                let known =
                    uses.iter().filter_map(|(node, _)| self.shapes.words(node.shape)).flatten();
                let fault = first.row.span.error(format!(
                    "{file} has `{word}`, which the schema of `{}` rejects",
                    uses[0].0.path
                ));
                self.strictly(fault.help("correct or remove it").nearest(word, known));
            }
        }
        let is_own = |claim: &&Claim| claim.part.is_none() && claim.row.join.is_none();
        if let Some(claim) = uses.iter().map(|(_, claim)| *claim).find(is_own) {
            table.pairs().for_each(|(_, code)| {
                self.standard_code(claim.term, code, &format!("in {file},"), &claim.row.span)
            });
        }
        // A field that a filter tests has only some of its enum's words here.
        for (node, claim) in plain().filter(|(node, claim)| {
            !matches!(node.role, Some((Role::Matched(_), _))) && !claim.is_conditional()
        }) {
            let is_standard = |word: &str| {
                parses(self.model[claim.term].value_type(), word)
                    && self.model.standard.list_of(claim.term).is_none_or(|list| list.has(word))
            };
            let is_known = |word: &String| {
                table.read_words().any(|known| known == word)
                    || (table.keeps_others && is_standard(word))
            };
            let is_boolean = self.shapes.base(node.shape) == Some(Base::Bool);
            let booleans = is_boolean.then(|| vec!["true".to_owned(), "false".to_owned()]);
            let words = self.shapes.words(node.shape).or(booleans).unwrap_or_default();
            let open: Vec<_> =
                words.iter().filter(|word| !table.loses_others && !is_known(word)).collect();
            let Some(word) = open.first() else { continue };
            let more = open[1..].iter().map(|word| format!(", `{word}`")).collect::<String>();
            let fault = claim.row.span.error(format!(
                "`{}` may be `{word}`{more}, which {file} does not have",
                node.path
            ));
            let strays = table.read_words().filter(|known| !words.iter().any(|word| word == known));
            self.strictly(
                fault
                    .help("give it a code there, or list it under [refused]")
                    .nearest(word, strays),
            );
        }
    }
}

/// Whether two codes are the same value of a type. The numbers `24` and `24.00` are.
fn is_same(value_type: Option<ValueType>, first: &str, second: &str) -> bool {
    match (value_type, first.parse::<Decimal>(), second.parse::<Decimal>()) {
        (Some(ValueType::Decimal), Ok(first), Ok(second)) => first == second,
        _ => first == second,
    }
}
