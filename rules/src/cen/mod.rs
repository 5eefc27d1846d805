//! CEN's rules for EN 16931, by family.

mod categories;
mod codes;
mod presence;
mod syntax;
mod totals;

pub(crate) use codes::AMOUNTS;

use crate::engine::Rules;

pub(crate) fn state(rules: &mut Rules) {
    presence::state(rules);
    totals::state(rules);
    categories::state(rules);
    codes::state(rules);
    syntax::state(rules);
}
