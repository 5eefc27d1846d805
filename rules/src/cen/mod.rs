//! CEN's rules for EN 16931, by family.

mod categories;
mod codes;
mod presence;
mod syntax;
mod totals;

pub(crate) use codes::{AMOUNTS, ICD, has_country_prefix};

use crate::engine::Rules;

pub(crate) fn add_rules(rules: &mut Rules) {
    presence::add_rules(rules);
    totals::add_rules(rules);
    categories::add_rules(rules);
    codes::add_rules(rules);
    syntax::add_rules(rules);
}
