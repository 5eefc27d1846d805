//! What a document says about who pays whom, read from its own fields. It shares no code with the mappers.

use std::collections::BTreeSet;

use serde_json::{Value, json};

/// For each fact, its paths in one format. `*` is any member, and lists are entered. Of paths that
/// `|` separates the first that has a value counts, and of those that `+` separates, all do.
const BASWARE: &str = "
number = data.externalDocumentIdentifier.id
issued = data.issueDate
due-date = data.paymentMeans.paymentDueDate
currency = data.documentCurrencyCode + data.legalMonetaryTotal.*.currencyId
address = processingPreference.sendTo.id + data.accountingCustomerParty.endpoint.id
operator = processingPreference.sendToServiceProvider
seller = data.accountingSupplierParty.partyLegalEntities.registrationName | data.accountingSupplierParty.partyName
buyer = data.accountingCustomerParty.partyLegalEntities.registrationName | data.accountingCustomerParty.partyName
other-party = data.sellerSupplierParty.partyName + data.buyerCustomerParty.partyName
tax-numbers = data.*.partyTaxScheme.company.id
accounts = data.paymentMeans.financialAccounts.ids.id
branch = data.paymentMeans.financialAccounts.financialInstitutionBranchId
reference = data.paymentMeans.paymentIdentifier.id + data.paymentMeans.paymentReferenceMessage
amount-due = data.legalMonetaryTotal.payableAmount.amount
amounts = data.documentLines.lineExtension.amount + data.documentLines.allowanceCharges.amount + data.allowanceCharges.amount
rates = data.documentLines.taxTotals.taxSubtotals.percent";

const MAVENTA: &str = "
number = document.id
issued = document.issueDate
due-date = document.dueDate + document.payment.terms.installment.dueDate
currency = document.currency.code
address = endpoints.receiver.id.value
operator = endpoints.receiver.network
seller = document.seller.legalEntity.name
buyer = document.buyer.legalEntity.name
other-party = document.payee.name
tax-numbers = document.*.tax.id.value
accounts = document.payment.instructions.account.id
branch = document.payment.instructions.account.institution.id
reference = document.payment.instructions.paymentID.value
amount-due = document.monetaryTotal.payableAmount
paid = document.monetaryTotal.prepaidAmount
amounts = document.lines.lineTotalNetAmount + document.lines.allowanceCharge.amount + document.allowanceCharge.amount
rates = document.lines.tax.percentage
tax = document.lines.tax.scheme";

const OXYGEN: &str = "
number = id
issued = issue_date
due-date = due_date
currency = currency_code
address = buyer.endpoint_id
seller = seller.legal_entity.registration_name
buyer = buyer.legal_entity.registration_name
other-party = payee.name
tax-numbers = *.tax_scheme.company_id
accounts = payment_means.credit_transfer.account_id + payment_means.direct_debit.payer_account_id
branch = payment_means.credit_transfer.institution_id
reference = payment_means.payment_id
amount-due = totals.total_payable_amount
paid = totals.total_prepaid_amount
amounts = lines.net_value + lines.*.amount + allowances.amount + charges.amount
rates = lines.item.tax_category.percent + lines.charges.tax_category.percent";

const BPC: &str = "
number = *.invoiceHeader.identifier.content
issued = *.invoiceHeader.documentDateTime
due-date = *.invoiceHeader.payment.paymentTerm.dueDateTime
currency = *.invoiceHeader.*.currencyCode
seller = *.invoiceHeader.supplierParty.name.content
buyer = *.invoiceHeader.customerParty.name.content
other-party = *.invoiceHeader.remitToParty.name + *.invoiceHeader.billToParty.name.content
tax-numbers = *.invoiceHeader.*.taxIdentifier.content
accounts = *.invoiceHeader.remitToParty.accountIdentifier
amount-due = *.invoiceHeader.totalAmount.content
amounts = *.invoiceLine.extendedAmount.content + *.invoiceLine.invoiceCharge.amount + *.invoiceHeader.allowance.amount.content
fractions = *.invoiceLine.distributeTax.calculation.rateNumber";

const UBL: &str = "
number = ID
issued = IssueDate
due-date = DueDate + PaymentMeans.PaymentDueDate + PaymentTerms.InstallmentDueDate
currency = DocumentCurrencyCode + LegalMonetaryTotal.*.currencyID
address = AccountingCustomerParty.Party.EndpointID
seller = AccountingSupplierParty.Party.PartyLegalEntity.RegistrationName
buyer = AccountingCustomerParty.Party.PartyLegalEntity.RegistrationName
other-party = PayeeParty.PartyName.Name
tax-numbers = *.Party.PartyTaxScheme.CompanyID
accounts = PaymentMeans.PayeeFinancialAccount.ID + PaymentMeans.PaymentMandate.PayerFinancialAccount.ID
branch = PaymentMeans.PayeeFinancialAccount.FinancialInstitutionBranch.ID
reference = PaymentMeans.PaymentID
amount-due = LegalMonetaryTotal.PayableAmount
paid = LegalMonetaryTotal.PrepaidAmount + WithholdingTaxTotal.TaxAmount
amounts = InvoiceLine.LineExtensionAmount + CreditNoteLine.LineExtensionAmount + *.AllowanceCharge.Amount + AllowanceCharge.Amount
rates = *.Item.ClassifiedTaxCategory.Percent
tax = *.Item.ClassifiedTaxCategory.TaxScheme.ID";

const CII: &str = "
number = ExchangedDocument.ID
issued = ExchangedDocument.IssueDateTime.*
due-date = *.*.SpecifiedTradePaymentTerms.DueDateDateTime.*
currency = *.*.InvoiceCurrencyCode + *.*.*.DuePayableAmount.currencyID
address = *.*.BuyerTradeParty.URIUniversalCommunication.URIID
seller = *.*.SellerTradeParty.Name
buyer = *.*.BuyerTradeParty.Name
other-party = *.*.PayeeTradeParty.Name + *.*.PayerTradeParty.Name
tax-numbers = *.*.*.SpecifiedTaxRegistration.ID
accounts = *.*.*.*.IBANID + *.*.*.*.ProprietaryID
branch = *.*.*.*.BICID
reference = *.*.PaymentReference
amount-due = *.*.*.DuePayableAmount
paid = *.*.*.TotalPrepaidAmount
amounts = *.*.SpecifiedLineTradeSettlement.*.LineTotalAmount + *.*.SpecifiedTradeAllowanceCharge.ActualAmount + *.*.*.SpecifiedTradeAllowanceCharge.ActualAmount
rates = *.*.SpecifiedLineTradeSettlement.ApplicableTradeTax.RateApplicablePercent
tax = *.*.SpecifiedLineTradeSettlement.ApplicableTradeTax.TypeCode
test = ExchangedDocumentContext.TestIndicator.Indicator";

/// Each fact with each of its values, in a spelling that all formats share.
pub fn of(format: &str, text: &str) -> BTreeSet<(&'static str, String)> {
    let (paths, document) = match format {
        "ubl" | "cii" => {
            let document = roxmltree::Document::parse(text).unwrap();
            (if format == "ubl" { UBL } else { CII }, of_element(document.root_element()))
        }
        "basware" => (BASWARE, crate::support::json(text)),
        "maventa" => (MAVENTA, crate::support::json(text)),
        "oxygen" => (OXYGEN, crate::support::json(text)),
        "bpc" => (BPC, crate::support::json(text)),
        other => panic!("the facts of `{other}` have no paths here"),
    };
    let mut facts = BTreeSet::new();
    for (fact, paths) in paths.lines().filter_map(|line| line.split_once(" = ")) {
        let all = |paths: &str| {
            paths
                .split(" + ")
                .flat_map(|path| values(&document, &path.split('.').collect::<Vec<_>>()))
                .collect::<Vec<_>>()
        };
        let found = paths.split(" | ").map(all).find(|values| !values.is_empty());
        facts.extend(found.into_iter().flatten().filter_map(|value| spelt(fact, &value)));
    }
    facts
}

/// An element as an object. Its text is under the empty name.
fn of_element(element: roxmltree::Node<'_, '_>) -> Value {
    let mut object = json!({"": element.text().map(str::trim).filter(|text| !text.is_empty())});
    element.attributes().for_each(|own| object[own.name()] = own.value().into());
    for child in element.children().filter(roxmltree::Node::is_element) {
        let list =
            object.as_object_mut().unwrap().entry(child.tag_name().name()).or_insert(json!([]));
        list.as_array_mut().unwrap().push(of_element(child));
    }
    object
}

fn values(value: &Value, path: &[&str]) -> Vec<String> {
    match (value, path) {
        (Value::Array(items), _) => items.iter().flat_map(|item| values(item, path)).collect(),
        (Value::Object(members), []) => {
            members.get("").map(|text| values(text, path)).unwrap_or_default()
        }
        (Value::Object(members), [name, rest @ ..]) => {
            let own = members.iter().filter(|(own, _)| own == name || *name == "*");
            own.flat_map(|(_, member)| values(member, rest)).collect()
        }
        (Value::String(text), []) => vec![text.clone()],
        (Value::Number(number), []) => vec![number.to_string()],
        _ => Vec::new(),
    }
}

/// A value in the shared spelling, unless it says nothing: a BIC beside an IBAN, VAT, an amount of zero.
fn spelt(fact: &'static str, value: &str) -> Option<(&'static str, String)> {
    let number = || value.parse::<f64>().unwrap();
    Some(match fact {
        "issued" | "due-date" => (fact, value.replace('-', "")[..8].to_owned()),
        "address" => (fact, value.rsplit(':').next()?.to_owned()),
        "branch" if !value.contains('-') => return None,
        "tax" if value == "VAT" => return None,
        "amounts" | "paid" if number() == 0.0 => return None,
        "amount-due" | "amounts" | "paid" | "rates" => (fact, format!("{:.2}", number())),
        "fractions" => ("rates", format!("{:.2}", 100.0 * number())),
        _ => (fact, value.to_owned()),
    })
}
