//! Decides which steps of the runtime's `pricing` module a table needs.
//!
//! The input is the table. The output is a `Pricing`, from which the mappers call those steps.

use super::Context;
use crate::{
    model::{Model, TermId},
    table::{Assumption, Source, Table, Use, When},
};

pub(crate) const INCLUDES_VAT: TermId = TermId::Extension(80);
pub(crate) const ADJUSTMENT: TermId = TermId::Extension(81);
const QUANTITY: TermId = TermId::Term(129);
const LINE_AMOUNT: TermId = TermId::Term(131);
const PRICE: TermId = TermId::Term(146);
const BASE_QUANTITY: TermId = TermId::Term(149);
const LINE_RATE: TermId = TermId::Term(152);
const ROUNDING: TermId = TermId::Term(114);
const DUE: TermId = TermId::Term(115);

/// For each kind of allowance and charge, the numbers of its amount, base, percentage and reason.
/// The last two kinds are a line's.
const EXTRAS: [[u16; 4]; 4] =
    [[92, 93, 94, 97], [99, 100, 101, 104], [136, 137, 138, 139], [141, 142, 143, 144]];

/// The numbers of the amount, the VAT category and the rate of the document's allowance and charge.
const VAT_OF_DOCUMENT_EXTRAS: [[u16; 3]; 2] = [[92, 95, 96], [99, 102, 103]];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Pricing {
    /// Whether a line has one signed adjustment.
    pub has_adjustments: bool,
    /// The amounts that reading derives from their percentages.
    pub from_percentages: Vec<TermId>,
    /// The amounts of the document's allowances and charges that may lack a VAT rate, and then get
    /// those of the lines.
    pub spread: Vec<TermId>,
    /// Whether reading derives a price from a line's amount.
    pub derives_prices: bool,
    /// Whether the prices may include VAT.
    pub may_include_vat: bool,
    /// The runtime's word for how they are written, if they may be written with VAT or with a flag.
    pub written_as: Option<&'static str>,
    /// Whether the totals are settled after they are derived.
    pub settles: bool,
    /// Whether the table asks for that in every document.
    pub always_settles: bool,
}

impl Pricing {
    pub fn of(model: &Model, table: &Table, used: &Use) -> Self {
        if !model.terms.contains_key(&INCLUDES_VAT) {
            return Self::default();
        }
        let is_asked = |id: TermId| table.derive_on_reading.contains(&id);
        let is_wanted = |id: TermId| is_asked(id) || !used.gives(id);
        let extras = EXTRAS.iter().map(|numbers| numbers.map(TermId::Term));
        let from_percentages = extras
            .filter(|[amount, _, percentage, _]| is_wanted(*amount) && used.gives(*percentage))
            .map(|[amount, ..]| amount);
        let is_always_gross = used.assumed.iter().any(|assumed| {
            assumed.term == INCLUDES_VAT
                && assumed.when == When::default()
                && matches!(&assumed.source, Source::Value(value) if value == "true")
        });
        let writes = |id| used.terms.get(&id).is_some_and(|rows| rows.iter().any(|row| row.write));
        let written_as = match (writes(INCLUDES_VAT), writes(ROUNDING)) {
            (true, true) => Some("Flagged"),
            (true, false) => Some("FlaggedWithoutRounding"),
            (false, _) => is_always_gross.then_some("WithVat"),
        };
        let has_lines = used.gives(LINE_AMOUNT) || used.gives(PRICE);
        let lacks_rate = |[amount, _, rate]: &[TermId; 3]| {
            let is_of_lines = |row: &Assumption| {
                row.term == *rate && matches!(row.source, Source::Term(LINE_RATE))
            };
            used.holds(*amount)
                && used.gives(LINE_RATE)
                && (!used.gives(*rate) || used.assumed.iter().any(is_of_lines))
        };
        let of_document = VAT_OF_DOCUMENT_EXTRAS.iter().map(|numbers| numbers.map(TermId::Term));
        Self {
            spread: of_document.filter(lacks_rate).map(|[amount, ..]| amount).collect(),
            has_adjustments: used.holds(ADJUSTMENT),
            from_percentages: from_percentages.collect(),
            derives_prices: is_wanted(PRICE) && used.gives(LINE_AMOUNT) && used.gives(QUANTITY),
            may_include_vat: used.gives(INCLUDES_VAT),
            written_as,
            settles: used.gives(INCLUDES_VAT)
                || is_asked(ROUNDING)
                || (has_lines && is_wanted(DUE)),
            always_settles: is_asked(ROUNDING),
        }
    }

    /// Whether a table may name a term in `derive-on-reading`, because a step here gives it.
    pub fn can_be_asked_for(model: &Model, id: TermId) -> bool {
        let is_amount = EXTRAS.iter().any(|[amount, ..]| TermId::Term(*amount) == id);
        model.terms.contains_key(&INCLUDES_VAT) && (is_amount || [PRICE, ROUNDING].contains(&id))
    }

    /// Whether a step gives the term on reading.
    pub fn gives(&self, id: TermId) -> bool {
        let is_of_line = [136, 141].map(TermId::Term).contains(&id);
        let is_of_extra = |[amount, others @ ..]: [u16; 3], amounts: &[TermId]| {
            amounts.contains(&TermId::Term(amount)) && others.map(TermId::Term).contains(&id)
        };
        let has_vat_of_lines = VAT_OF_DOCUMENT_EXTRAS.into_iter().any(|terms| {
            is_of_extra(terms, &self.spread) || is_of_extra(terms, &self.from_percentages)
        });
        self.from_percentages.contains(&id)
            || has_vat_of_lines
            || (self.has_adjustments && is_of_line)
            || (self.derives_prices && id == PRICE)
    }

    /// Whether a step makes allowances or charges, which then need a reason.
    pub fn makes_extras(&self) -> bool {
        self.has_adjustments || !self.from_percentages.is_empty()
    }

    /// Whether a claim on this term holds a percentage or an amount of which zero means "none".
    pub fn ignores_zero(&self, id: TermId) -> bool {
        let mut extras = EXTRAS.iter().map(|numbers| numbers.map(TermId::Term));
        extras.any(|[amount, _, percentage, _]| {
            self.from_percentages.contains(&amount) && [amount, percentage].contains(&id)
        })
    }

    /// Whether the term is the reason of an allowance or a charge that a step makes.
    pub fn names_reason(&self, id: TermId) -> bool {
        let mut extras = EXTRAS.iter().map(|numbers| numbers.map(TermId::Term));
        extras.any(|[amount, .., reason]| reason == id && self.gives(amount))
    }

    /// The terms that a step may give where nothing was written for them.
    pub(super) fn supplied(&self) -> Vec<TermId> {
        let mut terms = Vec::new();
        for [amount, base, _, reason] in EXTRAS.map(|numbers| numbers.map(TermId::Term)) {
            if self.from_percentages.contains(&amount) {
                terms.extend([amount, base]);
            }
            terms.extend(self.gives(amount).then_some(reason));
        }
        for [amount, vat @ ..] in VAT_OF_DOCUMENT_EXTRAS.map(|numbers| numbers.map(TermId::Term)) {
            terms.extend(
                vat.into_iter().filter(|_| self.gives(amount) || self.spread.contains(&amount)),
            );
        }
        terms.extend([PRICE, BASE_QUANTITY].into_iter().filter(|_| self.derives_prices));
        terms.extend((self.may_include_vat || self.always_settles).then_some(ROUNDING));
        terms
    }

    /// The model's derivations that must have run before the totals are settled.
    pub(super) fn needs_derived(&self) -> Vec<TermId> {
        let all = [LINE_AMOUNT, TermId::Group(23), TermId::Term(117)];
        all.into_iter().filter(|_| self.may_include_vat || self.always_settles).collect()
    }
}

impl Context<'_> {
    pub(super) fn pricing(self) -> Pricing {
        Pricing::of(self.model, self.table, self.used)
    }

    /// Refuses what `derive-on-reading` asks for in vain, and rows that would count an amount twice.
    pub(super) fn check_pricing(self, pricing: &Pricing) {
        let asked = self.table.derive_on_reading.iter().copied();
        let is_futile = |id: &TermId| {
            Pricing::can_be_asked_for(self.model, *id) && *id != ROUNDING && !pricing.gives(*id)
        };
        for id in asked.filter(is_futile) {
            let fault = self.used.span.error(format!("{id} cannot be derived on reading"));
            self.faults.push(fault.help(match id == PRICE {
                true => "map the line's amount (BT-131) and its quantity (BT-129)",
                false => "map its percentage",
            }));
        }
        let line_amounts = [136, 138, 141, 143].map(TermId::Term);
        let is_written_twice =
            self.used.write && line_amounts.iter().any(|id| self.used.holds(*id));
        if let Some(row) = self.used.terms.get(&ADJUSTMENT).and_then(|rows| rows.first())
            && row.write
            && is_written_twice
        {
            let fault = row.span.error("a line's allowances and charges would be written twice");
            self.faults
                .push(fault.help("give XT-81 `read-only = \"why\"`, or remove their own rows"));
        }
    }
}
