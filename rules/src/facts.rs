//! Values that many rules need, such as the parties' countries and the sums by VAT category. They
//! are computed once for each tree.

use std::collections::{HashMap, HashSet};

use rust_decimal::Decimal;

use crate::{
    number::Number,
    tree::{Element, Tree},
};

pub(crate) const SELLER: &str = "AccountingSupplierParty/Party";
pub(crate) const BUYER: &str = "AccountingCustomerParty/Party";
pub(crate) const REPRESENTATIVE: &str = "TaxRepresentativeParty";
pub(crate) const COUNTRY: &str = "PostalAddress/Country/IdentificationCode";

/// The part of the invoice that a tax category belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Taxed {
    Line,
    Allowance,
    Charge,
    Breakdown,
    Other,
}

impl Taxed {
    pub fn of(category: Element<'_>) -> Self {
        match (category.key(), category.parent().key(), category.parent().is_charge()) {
            ("ClassifiedTaxCategory", ..) => Self::Line,
            (_, "AllowanceCharge", Some(is_charge)) => {
                if is_charge {
                    Self::Charge
                } else {
                    Self::Allowance
                }
            }
            (_, "TaxSubtotal", _) if category.ancestors().count() == 3 => Self::Breakdown,
            _ => Self::Other,
        }
    }
}

/// One way in which the invoice uses a category.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Usage<'a> {
    pub code: &'a str,
    pub taxed: Taxed,
    pub is_vat: bool,
}

/// The amounts of a category and a rate.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Sums {
    pub lines: Option<Number>,
    /// The charges less the allowances, of the whole document.
    pub adjustments: Option<Number>,
}

/// The countries of a party, in capitals.
#[derive(Debug, Default)]
pub(crate) struct Countries {
    pub of_address: String,
    /// The country of its VAT number, or of its address if it has no VAT number.
    pub of_tax: String,
}

impl Countries {
    pub fn new(party: Option<Element<'_>>, representative: Option<Element<'_>>) -> Self {
        let of_address = party
            .and_then(|party| party.first(COUNTRY))
            .map_or(String::new(), |code| code.text("").to_uppercase());
        let mut numbers =
            [party, representative].into_iter().flatten().flat_map(Element::vat_numbers);
        let of_number = numbers
            .find(|number| !number.raw().is_empty())
            .map(|number| number.raw().chars().take(2).collect::<String>().to_uppercase());
        Self { of_tax: of_number.unwrap_or(of_address.clone()), of_address }
    }
}

/// Which tax numbers the parties have. Those of the seller's representative count as the seller's.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TaxNumbers {
    pub seller_vat: bool,
    pub seller_any: bool,
    pub buyer_vat: bool,
    pub buyer_registration: bool,
}

impl TaxNumbers {
    fn of_ubl(root: Element<'_>) -> Self {
        let has_vat = |party| root.any(party, |party| !party.vat_numbers().is_empty());
        Self {
            seller_vat: has_vat(SELLER) || has_vat(REPRESENTATIVE),
            seller_any: root.any(SELLER, |seller| seller.has("PartyTaxScheme/CompanyID"))
                || has_vat(REPRESENTATIVE),
            buyer_vat: has_vat(BUYER),
            buyer_registration: root.any(BUYER, |buyer| buyer.has("PartyLegalEntity/CompanyID")),
        }
    }
}

pub(crate) struct Facts<'a> {
    pub tree: &'a Tree,
    pub root: Element<'a>,
    pub is_credit_note: bool,
    pub specification: &'a str,
    pub currency: Option<&'a str>,
    pub tax_currency: Option<&'a str>,
    pub period: Option<Element<'a>>,
    pub seller: Countries,
    pub buyer: Countries,
    pub tax_numbers: TaxNumbers,
    /// Whether the seller is in Sweden and has a Swedish VAT number.
    pub has_swedish_vat: bool,
    /// The sum of the lines' amounts, and whether each line, allowance and charge has its amount.
    pub lines: Number,
    pub has_all_amounts: bool,
    /// For each use of a category, its first element and the number of occurrences.
    pub usages: HashMap<Usage<'a>, (Element<'a>, usize)>,
    /// The sums by category and rate. The rate `None` holds the sums of the whole category.
    pub sums: HashMap<(&'a str, Option<Decimal>), Sums>,
    /// The categories and rates of all allowances and charges, those of lines too.
    pub adjusted: HashSet<(&'a str, Option<Decimal>)>,
}

impl<'a> Facts<'a> {
    /// The facts of a document that states nothing. Each syntax fills in its own.
    pub fn empty(tree: &'a Tree) -> Self {
        Self {
            tree,
            root: tree.node(0),
            is_credit_note: false,
            specification: "",
            currency: None,
            tax_currency: None,
            period: None,
            seller: Countries::default(),
            buyer: Countries::default(),
            tax_numbers: TaxNumbers::default(),
            has_swedish_vat: false,
            lines: Number::ZERO,
            has_all_amounts: true,
            usages: HashMap::new(),
            sums: HashMap::new(),
            adjusted: HashSet::new(),
        }
    }

    /// The facts of a tree of UBL elements.
    pub fn new(tree: &'a Tree) -> Self {
        let root = tree.node(0);
        let seller = Countries::new(root.first(SELLER), root.first(REPRESENTATIVE));
        let mut facts = Self {
            is_credit_note: root.name() == "CreditNote",
            specification: root.first("CustomizationID").map_or("", Element::raw),
            currency: root.first("DocumentCurrencyCode").map(Element::raw),
            tax_currency: root.first("TaxCurrencyCode").map(Element::raw),
            period: root.first("InvoicePeriod"),
            has_swedish_vat: seller.of_address == "SE"
                && Countries::new(
                    root.first(SELLER).filter(|party| !party.vat_numbers().is_empty()),
                    None,
                )
                .of_tax
                    == "SE",
            seller,
            buyer: Countries::new(root.first(BUYER), None),
            tax_numbers: TaxNumbers::of_ubl(root),
            ..Self::empty(tree)
        };
        for category in tree
            .nodes()
            .filter(|node| matches!(node.key(), "TaxCategory" | "ClassifiedTaxCategory"))
        {
            let (code, taxed) = (category.text("ID"), Taxed::of(category));
            facts
                .usages
                .entry(Usage { code, taxed, is_vat: category.is_vat() })
                .or_insert((category, 0))
                .1 += 1;
            facts.adjusted.extend(
                matches!(taxed, Taxed::Allowance | Taxed::Charge)
                    .then(|| (code, category.number("Percent").0)),
            );
        }
        root.children().for_each(|child| facts.add(child));
        facts
    }

    /// Adds a line's amount, or that of an allowance or a charge, to its sums.
    fn add(&mut self, child: Element<'a>) {
        let (path, is_line) = match child.key() {
            "Line_" => ("LineExtensionAmount", true),
            "AllowanceCharge" if child.is_charge().is_some() => ("Amount", false),
            _ => return,
        };
        self.has_all_amounts &= child.has(path);
        let stated = if child.has(path) { child.number(path) } else { Number::ZERO };
        let amount = if child.is_charge() == Some(false) { Number::ZERO - stated } else { stated };
        let categories =
            child.all(if is_line { "Item/ClassifiedTaxCategory" } else { "TaxCategory" });
        let keys = categories.iter().flat_map(|category| {
            [(category.text("ID"), None), (category.text("ID"), category.number("Percent").0)]
        });
        self.add_to_sums(keys.collect(), amount, is_line);
    }

    /// Adds an amount once to the sums of each category and rate in `keys`.
    pub fn add_to_sums(
        &mut self,
        mut keys: Vec<(&'a str, Option<Decimal>)>,
        amount: Number,
        is_line: bool,
    ) {
        self.lines = self.lines + if is_line { amount } else { Number::ZERO };
        keys.sort_unstable();
        keys.dedup();
        for key in keys {
            let sums = self.sums.entry(key).or_default();
            let sum = if is_line { &mut sums.lines } else { &mut sums.adjustments };
            *sum = Some(sum.unwrap_or(Number::ZERO) + amount);
        }
    }

    /// Counts the uses of tax categories that pass a test.
    pub fn uses(&self, test: impl Fn(Usage<'a>) -> bool) -> usize {
        self.usages.iter().filter(|(usage, _)| test(**usage)).map(|(_, (_, count))| count).sum()
    }

    /// Whether both parties' addresses are in a country.
    pub fn is_within(&self, country: &str) -> bool {
        self.seller.of_address == country && self.buyer.of_address == country
    }
}
