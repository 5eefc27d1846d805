//! Copies an invoice from one generated crate's `Invoice` to another's.

use std::collections::{HashMap, HashSet};

use crate::{Entry, EntryKind, Error, Json, Problem, Report, model::Model, strict::union};

/// Copies each term that both models have, and reports the values of the others as lost.
pub fn from_model<M: Model, N: Model>(other: &N) -> Result<(M, Report), Error> {
    let names: HashMap<_, _> = M::TERMS.iter().map(|term| (term.id, term.name)).collect();
    // Two projects may each have an XT-1000, and mean different things by it.
    let foreign = N::TERMS.iter().filter(|term| {
        names.get(term.id).is_none_or(|name| term.is_extension() && *name != term.name)
    });
    let foreign: HashSet<&str> = foreign.map(|term| term.id).collect();
    let mut report = Report::default();
    if !foreign.is_empty() {
        other.walk(&mut |spot, value| {
            if N::route(spot.id.term).iter().any(|term| foreign.contains(term.id))
                && let Some(value) = value.json()
            {
                let reason = "the other term model does not have this term";
                report.push(Entry::at(EntryKind::Lost, spot, value, reason));
            }
        });
    }
    let mut terms = Json::of(other).map_err(Problem::invalid)?;
    remove(&mut terms, &foreign);
    let invoice = union::parse::<M>(&terms.to_string()).map_err(|violation| {
        let (path, cause) = violation.place();
        Problem::invalid(format!("the term models differ: {cause}")).at(path)
    })?;
    Ok((invoice, report))
}

/// Removes terms and groups from an invoice's `terms` form.
fn remove(value: &mut Json, ids: &HashSet<&str>) {
    match value {
        Json::Object(members) => {
            members.retain(|(id, _)| !ids.contains(id.as_str()));
            members.iter_mut().for_each(|(_, member)| remove(member, ids));
        }
        Json::Array(items) => items.iter_mut().for_each(|item| remove(item, ids)),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Impact;

    /// A module with a model of BT-1, and of an XT-1000 that has this name.
    macro_rules! model {
        ($module:ident, $name:literal) => {
            mod $module {
                use crate::{Impact, Term};

                const ALL_TERMS: &[Term] = &[
                    Term::new(0, ["BT-1", "", "/BT-1"], ["1..1", "text"], Impact::Material, "Id"),
                    Term::new(1, ["XT-1000", "", "/XT-1000"], ["0..1", "text"], Impact::Material, $name),
                ];

                #[derive(Clone, Debug, Default, PartialEq)]
                pub struct Invoice {
                    pub number: Option<String>,
                    pub own: Option<String>,
                }

                crate::term_group!(Invoice {
                    "BT-1" [0] => number: optional String,
                    "XT-1000" [1] => own: optional String,
                });

                impl crate::model::Model for Invoice {
                    const TERMS: &'static [Term] = ALL_TERMS;
                    const DERIVABLE: &'static [crate::model::Id] = &[];

                    fn derive_all(&mut self, _: &mut crate::mapping::Deriver) {}
                }
            }
        };
    }

    model!(marina, "Berth");
    model!(airline, "Seat");

    #[test]
    fn an_extension_with_another_meaning_is_lost_and_not_copied() {
        let invoice = marina::Invoice { number: Some("7".into()), own: Some("B12".into()) };
        let (same, report) = from_model::<marina::Invoice, _>(&invoice).unwrap();
        assert!(same == invoice && report.is_empty());

        let (other, report) = from_model::<airline::Invoice, _>(&invoice).unwrap();
        assert_eq!((other.number.as_deref(), other.own), (Some("7"), None));
        let [entry] = report.entries() else { panic!("{report}") };
        assert_eq!((entry.term, entry.impact), (Some("XT-1000"), Impact::Material));
    }
}
