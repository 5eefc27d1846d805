//! Handles the "late" formats: those that version 1 has no type for, such as `time` and `int32`. It
//! changes the atoms in place.
//!
//! In version 2 they give types, like any format. In version 1 a field with one has always been a
//! plain `String` or `Integer`, and programs rely on that. So there the field stays as it is, and
//! the document as a whole checks those formats.

use crate::schema::{
    atom::{self, ALL, Atom, AtomId},
    condition,
    shape::Check,
};

pub(super) fn make_types(atoms: &mut [Atom]) {
    for atom in atoms {
        for (kinds, check) in std::mem::take(&mut atom.demands.late_checks) {
            atom.hints.0 |= kinds;
            atom.demands.checks.push((kinds, check));
        }
    }
}

pub(super) fn check_at_roots(atoms: &mut [Atom], roots: &[AtomId]) {
    let leads = atom::leads_to(atoms, |atom| !atom.demands.late_checks.is_empty());
    let wanted: Vec<_> = leads.iter().map(Option::is_some).collect();
    for root in roots.iter().filter(|root| wanted[**root]) {
        let text = condition::of_late_checks(atoms, *root, &wanted);
        atoms[*root].demands.checks.push((ALL, Check::Condition(text)));
    }
}
