// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the rules.

use termwise_runtime::mapping;

use crate::terms;
use crate::terms::ids::*;

pub(crate) fn judge_rules(invoice: &terms::Invoice, judge: &mut mapping::Judge) {
    judge
        .rule(
            "BASWARE-01",
            BT_49,
            BT_49.of(invoice).is_some()
                || judge.has_field("/processingPreference/sendTo/id")
                || judge.has_field("/bumId"),
            "BT-49 Buyer electronic address or processingPreference.sendTo.id or bumId is required (Basware Network API, Document routing).",
        );
}
