//! The profiles (EN 16931, Peppol and XRechnung), and the rule set of each.

use std::sync::LazyLock;

use crate::{
    cen,
    engine::{RuleSet, Rules},
    extension, peppol, ubl, xrechnung,
};

/// A set of rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Profile {
    /// EN 16931, as CEN's validation artefacts have it.
    #[default]
    En16931,
    /// EN 16931, and Peppol BIS Billing 3 with its national rules.
    Peppol,
    /// EN 16931, and Germany's XRechnung.
    XRechnung,
}

impl Profile {
    /// Every profile.
    pub const ALL: &[Self] = &[Self::En16931, Self::Peppol, Self::XRechnung];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::En16931 => "en16931",
            Self::Peppol => "peppol",
            Self::XRechnung => "xrechnung",
        }
    }

    /// The release of the official rules that it follows.
    pub fn release(self) -> &'static str {
        match self {
            Self::En16931 => "CEN's validation artefacts 1.3.16",
            Self::Peppol => "Peppol BIS Billing 3.0, at commit 78d7f7d",
            Self::XRechnung => "XRechnung 3.0",
        }
    }

    /// The profile that a specification identifier (BT-24) names.
    pub fn named_by(specification: &str) -> Self {
        match specification {
            _ if specification.contains("xrechnung") => Self::XRechnung,
            _ if specification.contains("urn:fdc:peppol.eu:2017:poacc:billing:3.0") => Self::Peppol,
            _ => Self::En16931,
        }
    }

    /// The terms and values with which an invoice declares this profile.
    pub fn identifiers(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::En16931 => &[("BT-24", "urn:cen.eu:en16931:2017")],
            Self::Peppol => &[("BT-23", peppol::PROCESS), ("BT-24", peppol::SPECIFICATION)],
            Self::XRechnung => &[("BT-23", peppol::PROCESS), ("BT-24", xrechnung::SPECIFICATION)],
        }
    }

    /// The specification that a BT-24 names, if no profile has its rules.
    pub(crate) fn unknown(specification: &str) -> Option<String> {
        let specification = specification.trim_ascii();
        let mut known = Self::ALL.iter().flat_map(|profile| profile.identifiers());
        let is_known = ["", extension::SPECIFICATION].contains(&specification)
            || known.any(|identifier| *identifier == ("BT-24", specification));
        (!is_known).then(|| specification.to_owned())
    }

    pub(crate) fn rules(self) -> &'static RuleSet {
        static SETS: [LazyLock<RuleSet>; 3] = [
            LazyLock::new(|| cen_rules_and(|_| {})),
            LazyLock::new(|| cen_rules_and(peppol::add_rules)),
            LazyLock::new(|| cen_rules_and(xrechnung::add_rules)),
        ];
        &SETS[self as usize]
    }
}

fn cen_rules_and(more: fn(&mut Rules)) -> RuleSet {
    let mut rules = Rules::default();
    [ubl::add_structure_rules, cen::add_rules, more]
        .into_iter()
        .for_each(|add_rules| add_rules(&mut rules));
    RuleSet::new(rules)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_specification_identifier_selects_the_profile() {
        for (suffix, profile) in [
            ("", Profile::En16931),
            ("#conformant#urn:factur-x.eu:1p0:extended", Profile::En16931),
            ("#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0", Profile::Peppol),
            ("#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0", Profile::XRechnung),
            ("#compliant#urn:xoev-de:kosit:standard:xrechnung_2.3", Profile::XRechnung),
        ] {
            assert_eq!(Profile::named_by(&format!("urn:cen.eu:en16931:2017{suffix}")), profile);
        }
        assert_eq!(Profile::named_by(""), Profile::En16931);
    }

    #[test]
    fn each_profile_recognises_the_identifier_that_it_supplies() {
        for &profile in Profile::ALL {
            let (_, specification) =
                profile.identifiers().iter().find(|(term, _)| *term == "BT-24").unwrap();
            assert_eq!(Profile::named_by(specification), profile);
        }
    }
}
