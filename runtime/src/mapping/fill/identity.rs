//! Says whether two occurrences of a group, in their `terms` form, are the same party, account,
//! address or other thing.

use crate::{Json, error::excerpt};

pub(super) const PAYMENT: &str = "BG-16";
pub(super) const MEANS: &str = "BT-81";
pub(super) const ACCOUNT: &str = "BT-84";

/// The terms that say which account, card or mandate a payment uses.
const INSTRUMENTS: &[&str] = &[ACCOUNT, "BT-87", "BT-89", "BT-91"];

/// A group, and the sets of terms that identify it. The first set in which both sides have a term
/// decides, so a party with the same VAT number may spell its name in another way.
type Keys = (&'static str, &'static [&'static [&'static str]]);

const PARTIES: [Keys; 4] = [
    ("BG-4", &[&["BT-31", "BT-30", "BT-32"], &["BT-27"], &["BT-34", "BT-28"]]),
    ("BG-7", &[&["BT-48", "BT-47"], &["BT-44"], &["BT-46", "BT-49", "BT-45"]]),
    ("BG-10", &[&["BT-61"], &["BT-59"], &["BT-60"]]),
    ("BG-11", &[&["BT-63"], &["BT-62"]]),
];

/// A group that is not listed, such as an address, is identified by all its own terms.
const OTHERS: [Keys; 7] = [
    ("BG-2", &[]),
    ("BG-13", &[&["BT-71"], &["BT-70"]]),
    (PAYMENT, &[INSTRUMENTS, &["BT-86"]]),
    ("BG-17", &[&[ACCOUNT], &["BT-86"]]),
    ("BG-25", &[&["BT-126"]]),
    ("BG-31", &[&["BT-155", "BT-156", "BT-157"], &["BT-153"]]),
    ("XG-6", &[]),
];

/// The groups for a transfer, a card and a direct debit, each with its codes of BT-81.
const KINDS_OF_MEANS: [(&str, &[&str]); 3] = [
    ("BG-17", &["30", "31", "42", "58"]),
    ("BG-18", &["48", "54", "55"]),
    ("BG-19", &["49", "59"]),
];

/// The codes of BT-81 that say nothing of the means.
const UNDEFINED_MEANS: [&str; 2] = ["1", "ZZZ"];

#[derive(Debug, PartialEq)]
pub(super) enum Likeness {
    Same,
    /// They have no identifying term in common.
    Unknown,
    /// This says how they differ.
    Different(String),
}

/// Compares the invoice's occurrence of the group or identifier `id` with a file's.
pub(super) fn compare(id: &str, own: &Json, offered: &Json) -> Likeness {
    if id == PAYMENT && is_other_means(own, offered) {
        return Likeness::Different("it is for another means of payment".to_owned());
    }
    let Some((_, sets)) = PARTIES.into_iter().chain(OTHERS).find(|(group, _)| *group == id) else {
        let Json::Object(members) = offered else { return Likeness::Unknown };
        let pairs = members.iter().map(|(name, value)| (name.as_str(), own.get(name), Some(value)));
        return compare_pairs(pairs);
    };
    let mut by_set = sets.iter().map(|set| {
        compare_pairs(set.iter().map(|term| (*term, find(own, term), find(offered, term))))
    });
    by_set.find(|found| *found != Likeness::Unknown).unwrap_or(Likeness::Unknown)
}

/// A member's name, with the invoice's value and the file's.
type Pair<'a> = (&'a str, Option<&'a Json>, Option<&'a Json>);

fn compare_pairs<'a>(pairs: impl Iterator<Item = Pair<'a>>) -> Likeness {
    let mut likeness = Likeness::Unknown;
    for (name, own, offered) in pairs {
        let Some((own, offered)) = own.zip(offered).and_then(comparable) else { continue };
        if !is_alike(own, offered) {
            let (own, offered) = (own.to_string(), offered.to_string());
            let (own, offered) = (excerpt(&own), excerpt(&offered));
            return Likeness::Different(format!(
                "its {name} is {offered}, and the invoice's is {own}"
            ));
        }
        likeness = Likeness::Same;
    }
    likeness
}

/// The two values of a term. Groups, lists, and identifiers of different schemes cannot be compared.
fn comparable<'a>((own, offered): (&'a Json, &'a Json)) -> Option<(&'a Json, &'a Json)> {
    match own {
        Json::Array(_) => None,
        Json::Object(_) => {
            let schemes = own.get("scheme").zip(offered.get("scheme"));
            let values = own.get("value").zip(offered.get("value"));
            values.filter(|_| schemes.is_none_or(|(first, second)| first == second))
        }
        _ => Some((own, offered)),
    }
}

/// Whether two values are equal, apart from the case, the spaces and the punctuation of a text.
fn is_alike(own: &Json, offered: &Json) -> bool {
    let letters = |text: &str| -> String {
        text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
    };
    match own.as_str().zip(offered.as_str()) {
        Some((first, second)) => letters(first) == letters(second),
        None => own == offered,
    }
}

/// The value of a term in a group, or in a group within it that stands once.
fn find<'a>(group: &'a Json, term: &str) -> Option<&'a Json> {
    let Json::Object(members) = group else { return None };
    group.get(term).or_else(|| members.iter().find_map(|(_, inner)| find(inner, term)))
}

/// Whether a payment names its account, card or mandate.
pub(super) fn has_instrument(payment: &Json) -> bool {
    INSTRUMENTS.iter().any(|term| find(payment, term).is_some())
}

/// Whether one payment is a transfer, for example, and the other is by card.
pub(super) fn is_other_means(own: &Json, offered: &Json) -> bool {
    kind_of_means(own).zip(kind_of_means(offered)).is_some_and(|(first, second)| first != second)
}

/// The group for a payment's kind of means, or else its code.
fn kind_of_means(payment: &Json) -> Option<&str> {
    let code = payment.get(MEANS).and_then(Json::as_str).map(str::trim);
    let code = code.filter(|code| !UNDEFINED_MEANS.contains(code));
    let kind = KINDS_OF_MEANS.into_iter().find(|(group, codes)| match code {
        Some(code) => codes.contains(&code),
        None => payment.get(group).is_some(),
    });
    kind.map(|(group, _)| group).or(code)
}

/// The party whose name or registered number a term is.
pub(super) fn party_named_by(term: &str) -> Option<&'static str> {
    let is_named = |(_, sets): &Keys| sets.iter().take(2).any(|set| set.contains(&term));
    PARTIES.into_iter().find(is_named).map(|(party, _)| party)
}
