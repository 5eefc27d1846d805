//! Says how to mend the broken rules whose cause is in the source's format, and not in its document.

use termwise_rules::{Finding, Severity};
use termwise_runtime::{Format, model::Model};

use crate::terminal::{Line, Tone};

/// The rules that ask for the seller's tax number, by the category of a line.
const ON_SELLERS_NUMBER: [&str; 8] =
    ["BR-S-02", "BR-Z-02", "BR-E-02", "BR-AE-02", "BR-IC-02", "BR-G-02", "BR-AF-02", "BR-AG-02"];

/// A line for each mend. `source` is the format that was read, and `file` the prefix of each line.
pub fn for_findings<'a, M: Model>(
    findings: impl Iterator<Item = &'a Finding>,
    source: &Format<M>,
    file: &str,
) -> Vec<Line> {
    let is_open =
        |finding: &&Finding| finding.severity == Severity::Error && finding.caused_by.is_none();
    let broken: Vec<_> = findings.filter(is_open).map(|finding| finding.rule.as_str()).collect();
    let lacks_number = broken.iter().any(|rule| ON_SELLERS_NUMBER.contains(rule));
    let of_party = |party: &str, group: &str, name: &str| {
        format!(
            "supply the {party} with --fill-from FILE, a JSON file of terms such as {{\"{group}\": {{\"{name}\": \"…\"}}}}"
        )
    };
    let mut hints = Vec::new();
    if broken.contains(&"BR-06") {
        hints.push(of_party("seller", "BG-4", "BT-27"));
    } else if lacks_number && !source.holds("BG-4") {
        hints.push(of_party("seller and its VAT number", "BG-4", "BT-31"));
    }
    if broken.contains(&"BR-07") {
        hints.push(of_party("buyer", "BG-7", "BT-44"));
    }
    if broken.contains(&"BR-24") && source.name() != "terms" {
        hints.push(format!(
            "to calculate a line's absent amount from its quantity and price, add BT-131 to derive-on-reading in mappings/{}.toml",
            source.name()
        ));
    }
    hints.iter().map(|hint| Line::new(Tone::Note, "help", format!("{file}{hint}"))).collect()
}
