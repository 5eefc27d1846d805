//! Reads a row of `[envelope]`: a field that the format needs, and that is no part of the invoice.

use termwise_runtime::Impact;

use super::Judgement;
use crate::toml_file::Item;

const DEFAULTS: [&str; 7] =
    ["uuid", "now", "tool-name", "tool-version", "required", "optional", "repeated"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct EnvelopeRow {
    /// How the command line makes a value: one of `DEFAULTS`.
    pub default: String,
    /// The reason for the report when reading loses a value, if the row states one.
    pub reason: Option<String>,
}

impl EnvelopeRow {
    pub fn is_optional(&self) -> bool {
        self.default == "optional"
    }

    /// Whether the envelope has a value for each item of the list around the field.
    pub fn is_repeated(&self) -> bool {
        self.default == "repeated"
    }
}

/// The row, and the impact of a value that reading loses. A row that states an impact needs a reason.
pub(super) fn row(item: &Item<'_>) -> Option<(EnvelopeRow, Judgement)> {
    if item.is_table() {
        item.only_keys(&["default", "impact", "reason"]);
    }
    let default = item.text_or("default")?;
    if !DEFAULTS.contains(&default.as_str()) {
        let fault = item.span.error(format!("unknown envelope default `{default}`"));
        item.fault(fault.nearest(&default, DEFAULTS));
    }
    let is_judged = item.get("impact").is_some() || item.get("reason").is_some();
    let reason = if is_judged { item.reason() } else { None };
    let impact = is_judged.then(|| item.impact().unwrap_or(Impact::None));
    Some((EnvelopeRow { default, reason }, Judgement { impact, ..Judgement::default() }))
}
