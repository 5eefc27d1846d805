//! The calls of the runtime's `pricing` steps, which a plan's `Pricing` asks for.

use super::{Mapper, terms::in_mapping};
use crate::{
    model::TermId,
    plan::pricing::ADJUSTMENT,
    rust::{Block, Expr, Statement, texts, var},
};

fn step(name: &str, common: &[Expr; 2], further: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::from(in_mapping(["pricing", name])).call(common.iter().cloned().chain(further))
}

fn names(terms: &[TermId]) -> Expr {
    texts(terms.iter().map(TermId::to_string))
}

/// The statements of the steps whose flag is set.
fn chosen<const N: usize>(steps: [(bool, Expr); N]) -> Block {
    steps
        .into_iter()
        .filter(|(is_needed, _)| *is_needed)
        .map(|(_, call)| call.statement())
        .collect()
}

impl Mapper<'_> {
    fn on_reading(&self) -> [Expr; 2] {
        [self.terms.invoice(), var("d").borrowed_mut()]
    }

    /// The steps before the assumptions, which may be about the allowances that these make.
    pub(super) fn pricing_first(&self) -> Block {
        let has_adjustments = self.plan.supply.pricing.has_adjustments;
        chosen([(has_adjustments, step("split_adjustments", &self.on_reading(), []))])
    }

    /// The steps before the model's derivations, and those after them.
    pub(super) fn pricing_around_derivations(&self) -> [Block; 2] {
        let (pricing, common) = (&self.plan.supply.pricing, &self.on_reading());
        let amounts = &pricing.from_percentages;
        let before = chosen([
            (!amounts.is_empty(), step("amounts_from_percentages", common, [names(amounts)])),
            (
                pricing.makes_extras(),
                step("name_reasons", common, [Expr::Bool(pricing.has_adjustments)]),
            ),
            (
                !pricing.spread.is_empty(),
                step("spread_over_rates", common, [names(&pricing.spread)]),
            ),
            (pricing.derives_prices, step("prices_from_amounts", common, [])),
            (pricing.may_include_vat, step("remove_vat", common, [])),
            (pricing.settles, step("note_told_total", common, [])),
        ]);
        let settle = step("settle_totals", common, [Expr::Bool(pricing.always_settles)]);
        [before, chosen([(pricing.settles, settle)])]
    }

    /// The steps before a document is written, and those after.
    pub(super) fn pricing_around_writing(&self) -> [Block; 2] {
        let (pricing, used) = (&self.plan.supply.pricing, &self.plan.used);
        let invoice = self.terms.invoice();
        let common = &[invoice.clone().borrowed_mut(), var("w").field("deriver").borrowed_mut()];
        let (mut before, mut after) = (Vec::<Statement>::new(), Vec::new());
        if let Some(word) = pricing.written_as {
            let how = in_mapping(["pricing", "Pricing", word]).into();
            before.push(step("add_vat", common, [how]).bound_to("net"));
            let restore = Expr::from(in_mapping(["pricing", "restore"]));
            after.push(restore.call([invoice.borrowed_mut(), var("net")]).statement());
        }
        let amounts = pricing.from_percentages.iter().copied();
        let amounts: Vec<_> = amounts.filter(|amount| !used.holds(*amount)).collect();
        let writes_adjustment =
            used.terms.get(&ADJUSTMENT).is_some_and(|rows| rows.iter().any(|row| row.write));
        before.extend(chosen([
            (!amounts.is_empty(), step("percentages_from_amounts", common, [names(&amounts)])),
            (writes_adjustment, step("sum_adjustments", common, [])),
        ]));
        [before, after]
    }
}
