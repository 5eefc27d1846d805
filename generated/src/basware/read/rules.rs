// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the rules.

use termwise_runtime::mapping;

use crate::terms;
use crate::terms::ids::*;
use super::super::read::why;

pub(crate) fn judge_rules(invoice: &terms::Invoice, judge: &mut mapping::Judge) {
    judge.rule(
        "BASWARE-01", BT_49,
        BT_49.of(invoice).is_some() || judge.has_field("/processingPreference/sendTo/id") || judge.has_field("/bumId"),
        why::BT_49_BUYER_ELECTRONIC,
    );
}
