//! Suggests the rows of a whole document, with those that need more than one field's name: the
//! constructs for accounting systems, such as a tax code or a list of received payments.
//!
//! The input is the document's fields and the term model. The output is rows, and remarks.

use super::{Suggestion, aliases, words::Vocabulary};
use crate::{
    model::{Model, TermId},
    outline::{self, Spot},
    plan::paste::quoted,
    schema::shape::{Base, Shapes},
};

const SELLER: TermId = TermId::Group(4);
const BUYER: TermId = TermId::Group(7);
const LINES: TermId = TermId::Group(25);
const PAID: TermId = TermId::Term(113);
const DISCOUNT_PERCENTAGE: TermId = TermId::Term(138);
const GROSS_PRICE: TermId = TermId::Term(148);
const CATEGORY: TermId = TermId::Term(151);
const RATE: TermId = TermId::Term(152);
const PRICES_INCLUDE_VAT: TermId = TermId::Extension(80);

const NO_SELLER: &str = "No seller was found. If the account holds it, put its terms in a file for `convert --fill-from FILE`.";

/// The fields of one document, and the questions that are asked about them.
pub(super) struct Document<'a> {
    /// The format's name.
    pub format: &'a str,
    pub model: &'a Model,
    pub shapes: &'a Shapes,
    pub spots: &'a [Spot],
    pub vocabulary: Vocabulary,
}

/// A list of payments that have been made, or that are planned.
struct Payments<'a> {
    list: &'a str,
    amount: &'a Spot,
    /// Only instalments have one.
    due_date: Option<&'a Spot>,
}

impl<'a> Document<'a> {
    /// The likely rows, each group before its terms; and sentences about what has no row.
    pub fn suggest(&self) -> (Vec<Suggestion>, Vec<String>) {
        let payments = self.payments();
        let is_open = |leaf: &&Spot| {
            payments.as_ref().is_none_or(|payments| {
                !outline::is_within(&leaf.path, payments.list)
                    || payments.due_date.is_some_and(|date| date.path == leaf.path)
            })
        };
        let leaves: Vec<Spot> = self.leaves().filter(is_open).cloned().collect();
        let mut rows = self.by_names(&leaves);
        let mut remarks = Vec::new();
        if let Some(payments) = payments.filter(|payments| payments.due_date.is_none()) {
            if has(&rows, PAID) {
                remarks.push(format!(
                    "The list {} has received payments. They are not payment instructions (BG-16).",
                    quoted(payments.list)
                ));
            } else {
                rows.extend(self.paid(payments.amount));
            }
        }
        if let Some(row) = self.prices_include_vat() {
            // Here a gross price is one with VAT, and not one before a discount.
            rows.retain(|other| ![GROSS_PRICE, PRICES_INCLUDE_VAT].contains(&other.term));
            rows.push(row);
        }
        self.add_line_rows(&mut rows);
        if !self.has_group(&rows, SELLER) {
            remarks.push(NO_SELLER.to_owned());
        }
        rows.sort_by_key(|row| self.model.route(row.term));
        (rows, remarks)
    }

    /// The rows that follow from the fields' names and descriptions.
    fn by_names(&self, leaves: &[Spot]) -> Vec<Suggestion> {
        let mut renamed = aliases::flagged_lists(self);
        let mut rows = super::terms(self.shapes, self.model, &aliases::apply(&renamed, leaves));
        if !self.has_group(&rows, BUYER)
            && let Some(contact) = aliases::contact(self)
        {
            renamed.push(contact);
            rows = super::terms(self.shapes, self.model, &aliases::apply(&renamed, leaves));
        }
        rows.extend(super::groups(self.model, &rows));
        rows.sort_by_key(|row| self.model.route(row.term));
        aliases::undo(&renamed, &mut rows);
        rows
    }

    /// The first list of payments with amounts, unless it only says where to pay.
    fn payments(&self) -> Option<Payments<'a>> {
        let is_list = |spot: &&Spot| !spot.is_leaf && spot.path.ends_with("[]");
        let spots: &'a [Spot] = self.spots;
        spots.iter().filter(is_list).find_map(|spot| {
            let list = spot.path.as_str();
            if !self.shows("payments", list) {
                return None;
            }
            let is_instruction = self.member(list, "payment-account").is_some()
                && self.member(list, "payment-date").is_none();
            let amount = self.member(list, "payment-amount").filter(|_| !is_instruction)?;
            Some(Payments { list, amount, due_date: self.member(list, "due-date") })
        })
    }

    fn paid(&self, amount: &Spot) -> Option<Suggestion> {
        let mut row = Suggestion::of_leaf(self.shapes, amount, self.model.terms.get(&PAID)?, false);
        row.options.push("sum = true".to_owned());
        row.note =
            "These are received payments, which are not payment instructions (BG-16).".to_owned();
        Some(row)
    }

    /// The flag or the enum, nearest to the root, that says whether prices include VAT.
    fn prices_include_vat(&self) -> Option<Suggestion> {
        let term = self.model.terms.get(&PRICES_INCLUDE_VAT)?;
        let (leaf, codes) = self
            .leaves()
            .filter_map(|leaf| Some((leaf, self.words_for_gross_and_net(leaf)?)))
            .min_by_key(|(leaf, _)| leaf.path.matches('.').count())?;
        let mut row = Suggestion::new(term, &leaf.path);
        if codes == ["true", "false"] {
            row.note = "Where it is true, the net prices are calculated.".to_owned();
        } else {
            let [gross, net] = codes.map(|word| quoted(&word));
            self.add_codes(
                &mut row,
                "pricing",
                &format!("{gross} = \"true\" and {net} = \"false\""),
            );
        }
        Some(row)
    }

    /// The values with which a field says that prices include VAT, and that they do not.
    fn words_for_gross_and_net(&self, leaf: &Spot) -> Option<[String; 2]> {
        if self.is_flag(leaf) {
            let is_gross = self.shows("gross-flag", &leaf.path);
            let is_either = is_gross || self.shows("net-flag", &leaf.path);
            return is_either.then(|| [is_gross.to_string(), (!is_gross).to_string()]);
        }
        let words = self.shapes.words(leaf.shape).filter(|_| self.shows("pricing", &leaf.path))?;
        let find = |sign: &str| words.iter().find(|word| self.shows(sign, word)).cloned();
        Some([find("gross-word")?, find("net-word")?])
    }

    /// Adds a line's discount percentage, and its tax code if it has no rate.
    fn add_line_rows(&self, rows: &mut Vec<Suggestion>) {
        let Some(lines) = rows.iter().find(|row| row.term == LINES) else { return };
        let lines = lines.path.clone();
        if !has(rows, DISCOUNT_PERCENTAGE) {
            rows.extend(self.discount_percentage(&lines));
        }
        if !has(rows, RATE)
            && let Some(row) = self.tax_code(&lines)
        {
            rows.retain(|other| other.term != CATEGORY);
            rows.push(row);
        }
    }

    fn discount_percentage(&self, lines: &str) -> Option<Suggestion> {
        let is_described = |leaf: &&Spot| {
            let description = leaf.field.notes.description.as_deref().unwrap_or_default();
            description.to_lowercase().contains("percent")
        };
        let leaf = self
            .member(lines, "discount-rate")
            .or_else(|| self.member(lines, "discount").filter(is_described))?;
        let mut row = Suggestion::new(self.model.terms.get(&DISCOUNT_PERCENTAGE)?, &leaf.path);
        row.note = "If no field has the discount's amount, that is calculated.".to_owned();
        Some(row)
    }

    fn tax_code(&self, lines: &str) -> Option<Suggestion> {
        let has_words = |leaf: &&Spot| self.shapes.words(leaf.shape).is_some();
        let leaf = self
            .member(lines, "tax-code")
            .or_else(|| self.member(lines, "tax").filter(has_words))
            .filter(|leaf| self.shapes.base(leaf.shape) == Some(Base::Text))?;
        let mut row = Suggestion::new(self.model.terms.get(&CATEGORY)?, &leaf.path);
        self.add_codes(&mut row, "tax", "FULL = { category = \"S\", rate = 24 }");
        row.note.insert_str(0, "No rate was found. ");
        Some(row)
    }

    /// Names a code table in a row, and says what to write there.
    fn add_codes(&self, row: &mut Suggestion, subject: &str, example: &str) {
        let name = format!("{}-{subject}", self.format);
        row.options.push(format!("codes = {}", quoted(&name)));
        row.note = format!(
            "Under [confirmed] in mappings/codes/{name}.toml, give each value a row, as in {example}."
        );
    }

    fn has_group(&self, rows: &[Suggestion], group: TermId) -> bool {
        rows.iter().any(|row| self.model.route(row.term).contains(&group))
    }

    /// The leaves, but for those whose path must name a union's variant.
    pub fn leaves(&self) -> impl Iterator<Item = &'a Spot> + use<'a> {
        let spots: &'a [Spot] = self.spots;
        spots.iter().filter(|spot| spot.is_leaf && !spot.path.contains('<'))
    }

    pub fn is_flag(&self, leaf: &Spot) -> bool {
        self.shapes.base(leaf.shape) == Some(Base::Bool)
    }

    /// Whether a path or a word fits one of the vocabulary's `[signs]`.
    pub fn shows(&self, sign: &str, text: &str) -> bool {
        self.vocabulary.shows(sign, text)
    }

    /// The first text or number that stands once in a list's item, and whose path from there fits a sign.
    pub fn member(&self, list: &str, sign: &str) -> Option<&'a Spot> {
        // In a payment, `invoice.amount` has the words of `amount`, but is about something else.
        let is_own = |rest: &str| {
            let mut objects = rest.rsplit('.').skip(1);
            !rest.contains("[]") && objects.all(|name| !self.vocabulary.words(name).is_empty())
        };
        self.leaves().find(|leaf| {
            let within = leaf.path.strip_prefix(list).and_then(|rest| rest.strip_prefix('.'));
            self.shapes.base(leaf.shape).is_some_and(|base| base != Base::Bool)
                && within.is_some_and(|rest| is_own(rest) && self.shows(sign, rest))
        })
    }
}

fn has(rows: &[Suggestion], term: TermId) -> bool {
    rows.iter().any(|row| row.term == term)
}
