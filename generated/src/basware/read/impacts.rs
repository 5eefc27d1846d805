// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The impact of each field's values, where reading loses them.

use termwise_runtime::Impact;
use termwise_runtime::impact::{Field, Fields};

use crate::terms::ids::*;

pub(crate) static INVOICE_GET: Fields = Fields {
    named: &[FIELDS_IN_ALL, FIELDS_ONLY_IN_INVOICE_GET],
    outside: FIELDS_OUTSIDE_THE_SCHEMA,
    has_numbers_as_text: false,
    is_xml: false,
};

pub(crate) static INVOICE_POST: Fields = Fields {
    named: &[FIELDS_IN_ALL, FIELDS_ONLY_IN_INVOICE_POST],
    outside: FIELDS_OUTSIDE_THE_SCHEMA,
    has_numbers_as_text: false,
    is_xml: false,
};

const FIELDS_IN_ALL: &[Field] = &[
    Field::at("/data/accountingCustomerParty/contact/electronicMail").terms(&[BT_58.id]),
    Field::at("/data/accountingCustomerParty/contact/name").terms(&[BT_56.id]),
    Field::at("/data/accountingCustomerParty/contact/telefax").impact(Impact::Detail),
    Field::at("/data/accountingCustomerParty/contact/telephone").terms(&[BT_57.id]),
    Field::at("/data/accountingCustomerParty/customerAssignedAccountId")
        .impact(Impact::Detail),
    Field::at("/data/accountingCustomerParty/endpoint/id").terms(&[BT_49.id]),
    Field::at("/data/accountingCustomerParty/endpoint/schemeId").terms(&[BT_49.id]),
    Field::at("/data/accountingCustomerParty/note").impact(Impact::Detail),
    Field::at("/data/accountingCustomerParty/partyIdentifications/id")
        .terms(&[BT_46.id]),
    Field::at("/data/accountingCustomerParty/partyIdentifications/schemeId")
        .terms(&[BT_46.id]),
    Field::at("/data/accountingCustomerParty/partyLegalEntities/companyIdentifier/id")
        .terms(&[BT_47.id]),
    Field::at(
            "/data/accountingCustomerParty/partyLegalEntities/companyIdentifier/schemeId",
        )
        .terms(&[BT_47.id]),
    Field::at("/data/accountingCustomerParty/partyLegalEntities/registrationName")
        .terms(&[BT_44.id]),
    Field::at("/data/accountingCustomerParty/partyName").terms(&[BT_44.id, BT_45.id]),
    Field::at("/data/accountingCustomerParty/partyTaxScheme/company/id")
        .terms(&[BT_48.id]),
    Field::at("/data/accountingCustomerParty/partyTaxScheme/company/schemeId")
        .terms(&[BT_48.id]),
    Field::at("/data/accountingCustomerParty/postalAddress/addressLine")
        .terms(&[BT_50.id]),
    Field::at("/data/accountingCustomerParty/postalAddress/addressLine2")
        .terms(&[BT_51.id]),
    Field::at("/data/accountingCustomerParty/postalAddress/addressLine3")
        .terms(&[BT_163.id]),
    Field::at("/data/accountingCustomerParty/postalAddress/cityName").terms(&[BT_52.id]),
    Field::at("/data/accountingCustomerParty/postalAddress/countryId")
        .terms(&[BT_55.id]),
    Field::at("/data/accountingCustomerParty/postalAddress/countrySubentity")
        .terms(&[BT_54.id]),
    Field::at("/data/accountingCustomerParty/postalAddress/locality")
        .impact(Impact::Detail),
    Field::at("/data/accountingCustomerParty/postalAddress/postalZone")
        .terms(&[BT_53.id]),
    Field::at("/data/accountingCustomerParty/supplierAssignedAccountId")
        .impact(Impact::Detail),
    Field::at("/data/accountingSupplierParty/contact/electronicMail").terms(&[BT_43.id]),
    Field::at("/data/accountingSupplierParty/contact/name").terms(&[BT_41.id]),
    Field::at("/data/accountingSupplierParty/contact/telefax").impact(Impact::Detail),
    Field::at("/data/accountingSupplierParty/contact/telephone").terms(&[BT_42.id]),
    Field::at("/data/accountingSupplierParty/customerAssignedAccountId")
        .impact(Impact::Detail),
    Field::at("/data/accountingSupplierParty/endpoint/id").terms(&[BT_34.id]),
    Field::at("/data/accountingSupplierParty/endpoint/schemeId").terms(&[BT_34.id]),
    Field::at("/data/accountingSupplierParty/note").impact(Impact::Detail),
    Field::at("/data/accountingSupplierParty/partyIdentifications/id")
        .terms(&[BT_29.id, BT_90.id]),
    Field::at("/data/accountingSupplierParty/partyIdentifications/schemeId")
        .terms(&[BT_29.id, BT_90.id]),
    Field::at("/data/accountingSupplierParty/partyLegalEntities/companyIdentifier/id")
        .terms(&[BT_30.id]),
    Field::at(
            "/data/accountingSupplierParty/partyLegalEntities/companyIdentifier/schemeId",
        )
        .terms(&[BT_30.id]),
    Field::at("/data/accountingSupplierParty/partyLegalEntities/registrationName")
        .terms(&[BT_27.id]),
    Field::at("/data/accountingSupplierParty/partyName").terms(&[BT_27.id, BT_28.id]),
    Field::at("/data/accountingSupplierParty/partyTaxScheme/company/id")
        .terms(&[BT_31.id, BT_32.id]),
    Field::at("/data/accountingSupplierParty/partyTaxScheme/company/schemeId")
        .terms(&[BT_32.id]),
    Field::at("/data/accountingSupplierParty/postalAddress/addressLine")
        .terms(&[BT_35.id]),
    Field::at("/data/accountingSupplierParty/postalAddress/addressLine2")
        .terms(&[BT_36.id]),
    Field::at("/data/accountingSupplierParty/postalAddress/addressLine3")
        .terms(&[BT_162.id]),
    Field::at("/data/accountingSupplierParty/postalAddress/cityName").terms(&[BT_37.id]),
    Field::at("/data/accountingSupplierParty/postalAddress/countryId")
        .terms(&[BT_40.id]),
    Field::at("/data/accountingSupplierParty/postalAddress/countrySubentity")
        .terms(&[BT_39.id]),
    Field::at("/data/accountingSupplierParty/postalAddress/locality")
        .impact(Impact::Detail),
    Field::at("/data/accountingSupplierParty/postalAddress/postalZone")
        .terms(&[BT_38.id]),
    Field::at("/data/accountingSupplierParty/supplierAssignedAccountId")
        .impact(Impact::Detail),
    Field::at("/data/additionalDocumentReference/id")
        .terms(&[BT_18.id, BT_25.id, BT_122.id]),
    Field::at("/data/additionalDocumentReference/issueDate").terms(&[BT_26.id]),
    Field::at("/data/additionalDocumentReference/schemeId").terms(&[BT_18.id]),
    Field::at("/data/additionalDocumentReference/typeCode")
        .terms(&[BT_18.id, BT_25.id, BT_26.id]),
    Field::at("/data/allowanceCharges/allowanceChargeReason")
        .terms(&[BT_97.id, BT_104.id]),
    Field::at("/data/allowanceCharges/allowanceChargeReasonCode")
        .terms(&[BT_98.id, BT_105.id]),
    Field::at("/data/allowanceCharges/amount").terms(&[BT_92.id, BT_99.id]),
    Field::at("/data/allowanceCharges/chargeIndicator")
        .terms(
            &[
                BT_92.id,
                BT_94.id,
                BT_95.id,
                BT_96.id,
                BT_97.id,
                BT_98.id,
                BT_99.id,
                BT_101.id,
                BT_102.id,
                BT_103.id,
                BT_104.id,
                BT_105.id,
            ],
        ),
    Field::at("/data/allowanceCharges/multiplierFactorNumeric")
        .terms(&[BT_94.id, BT_101.id]),
    Field::at("/data/allowanceCharges/taxCategories/id").terms(&[BT_95.id, BT_102.id]),
    Field::at("/data/allowanceCharges/taxCategories/name").impact(Impact::Detail),
    Field::at("/data/allowanceCharges/taxCategories/percent")
        .terms(&[BT_96.id, BT_103.id]),
    Field::at("/data/allowanceCharges/taxCategories/schemeId")
        .impact(Impact::Material)
        .unless(&["*5305*", "*VAT*"]),
    Field::at("/data/allowanceCharges/taxCategories/taxExemptionReason")
        .impact(Impact::Material)
        .same_as(&[BT_120.id]),
    Field::at("/data/allowanceCharges/taxCategories/taxExemptionReasonCode")
        .impact(Impact::Material),
    Field::at("/data/billingReference/id").terms(&[BT_25.id]),
    Field::at("/data/billingReference/schemeId").impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/contact/electronicMail").impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/contact/name").impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/contact/telefax").impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/contact/telephone").impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/customerAssignedAccountId")
        .impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/endpoint/id")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/endpoint/schemeId").impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/note").impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/partyIdentifications/id")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/partyIdentifications/schemeId")
        .impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/partyLegalEntities/companyIdentifier/id")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/partyLegalEntities/companyIdentifier/schemeId")
        .impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/partyLegalEntities/registrationName")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/partyName")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/partyTaxScheme/company/id")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/partyTaxScheme/company/schemeId")
        .impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/postalAddress/addressLine")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/postalAddress/addressLine2")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/postalAddress/addressLine3")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/postalAddress/cityName")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/postalAddress/countryId")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/postalAddress/countrySubentity")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/postalAddress/locality").impact(Impact::Detail),
    Field::at("/data/buyerCustomerParty/postalAddress/postalZone")
        .impact(Impact::Material)
        .same_as(&[BG_7.id]),
    Field::at("/data/buyerCustomerParty/supplierAssignedAccountId")
        .impact(Impact::Detail),
    Field::at("/data/buyerReference/id").terms(&[BT_10.id]),
    Field::at("/data/contractDocumentReferences/id").terms(&[BT_12.id]),
    Field::at("/data/contractDocumentReferences/schemeId").impact(Impact::Detail),
    Field::at("/data/customFields/description").terms(&[XT_12.id]),
    Field::at("/data/customFields/name").terms(&[XT_10.id]),
    Field::at("/data/customFields/value").terms(&[XT_11.id]),
    Field::at("/data/delivery/actualDeliveryDate").terms(&[BT_72.id]),
    Field::at("/data/delivery/deliveryNoteReference/id").terms(&[BT_16.id]),
    Field::at("/data/delivery/deliveryNoteReference/schemeId").impact(Impact::Detail),
    Field::at("/data/deliveryParty/contact/electronicMail").impact(Impact::Detail),
    Field::at("/data/deliveryParty/contact/name").impact(Impact::Detail),
    Field::at("/data/deliveryParty/contact/telefax").impact(Impact::Detail),
    Field::at("/data/deliveryParty/contact/telephone").impact(Impact::Detail),
    Field::at("/data/deliveryParty/customerAssignedAccountId").impact(Impact::Detail),
    Field::at("/data/deliveryParty/endpoint/id").impact(Impact::Detail),
    Field::at("/data/deliveryParty/endpoint/schemeId").impact(Impact::Detail),
    Field::at("/data/deliveryParty/note").impact(Impact::Detail),
    Field::at("/data/deliveryParty/partyIdentifications/id").terms(&[BT_71.id]),
    Field::at("/data/deliveryParty/partyIdentifications/schemeId").terms(&[BT_71.id]),
    Field::at("/data/deliveryParty/partyLegalEntities/companyIdentifier/id")
        .impact(Impact::Detail),
    Field::at("/data/deliveryParty/partyLegalEntities/companyIdentifier/schemeId")
        .impact(Impact::Detail),
    Field::at("/data/deliveryParty/partyLegalEntities/registrationName")
        .impact(Impact::Detail),
    Field::at("/data/deliveryParty/partyName").terms(&[BT_70.id]),
    Field::at("/data/deliveryParty/partyTaxScheme/company/id").impact(Impact::Detail),
    Field::at("/data/deliveryParty/partyTaxScheme/company/schemeId")
        .impact(Impact::Detail),
    Field::at("/data/deliveryParty/postalAddress/addressLine").terms(&[BT_75.id]),
    Field::at("/data/deliveryParty/postalAddress/addressLine2").terms(&[BT_76.id]),
    Field::at("/data/deliveryParty/postalAddress/addressLine3").terms(&[BT_165.id]),
    Field::at("/data/deliveryParty/postalAddress/cityName").terms(&[BT_77.id]),
    Field::at("/data/deliveryParty/postalAddress/countryId").terms(&[BT_80.id]),
    Field::at("/data/deliveryParty/postalAddress/countrySubentity").terms(&[BT_79.id]),
    Field::at("/data/deliveryParty/postalAddress/locality").impact(Impact::Detail),
    Field::at("/data/deliveryParty/postalAddress/postalZone").terms(&[BT_78.id]),
    Field::at("/data/deliveryParty/supplierAssignedAccountId").impact(Impact::Detail),
    Field::at("/data/documentCurrencyCode").terms(&[BT_5.id]),
    Field::at("/data/documentLines/additionalItemProperties/name").terms(&[BT_160.id]),
    Field::at("/data/documentLines/additionalItemProperties/value").terms(&[BT_161.id]),
    Field::at("/data/documentLines/allowanceCharges/allowanceChargeReason")
        .terms(&[BT_139.id, BT_144.id]),
    Field::at("/data/documentLines/allowanceCharges/allowanceChargeReasonCode")
        .terms(&[BT_140.id, BT_145.id]),
    Field::at("/data/documentLines/allowanceCharges/amount")
        .terms(&[BT_136.id, BT_141.id]),
    Field::at("/data/documentLines/allowanceCharges/chargeIndicator")
        .terms(
            &[
                BT_136.id,
                BT_138.id,
                BT_139.id,
                BT_140.id,
                BT_141.id,
                BT_143.id,
                BT_144.id,
                BT_145.id,
            ],
        ),
    Field::at("/data/documentLines/allowanceCharges/multiplierFactorNumeric")
        .terms(&[BT_138.id, BT_143.id]),
    Field::at("/data/documentLines/allowanceCharges/taxCategories/id")
        .impact(Impact::Material)
        .same_as(&[BT_151.id]),
    Field::at("/data/documentLines/allowanceCharges/taxCategories/name")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/allowanceCharges/taxCategories/percent")
        .impact(Impact::Material)
        .same_as(&[BT_152.id]),
    Field::at("/data/documentLines/allowanceCharges/taxCategories/schemeId")
        .impact(Impact::Material)
        .unless(&["*5305*", "*VAT*"]),
    Field::at("/data/documentLines/allowanceCharges/taxCategories/taxExemptionReason")
        .impact(Impact::Material)
        .same_as(&[BT_120.id]),
    Field::at(
            "/data/documentLines/allowanceCharges/taxCategories/taxExemptionReasonCode",
        )
        .impact(Impact::Material),
    Field::at("/data/documentLines/customFields/description").terms(&[XT_15.id]),
    Field::at("/data/documentLines/customFields/name").terms(&[XT_13.id]),
    Field::at("/data/documentLines/customFields/value").terms(&[XT_14.id]),
    Field::at("/data/documentLines/delivery/actualDeliveryDate").impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/deliveryAddress/addressLine")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/deliveryAddress/addressLine2")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/deliveryAddress/addressLine3")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/deliveryAddress/cityName")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/deliveryAddress/countryId")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/deliveryAddress/countrySubentity")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/deliveryAddress/locality")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/deliveryAddress/postalZone")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/promisedDeliveryPeriod/endDate")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/delivery/promisedDeliveryPeriod/startDate")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/id").terms(&[BT_126.id]),
    Field::at("/data/documentLines/item/buyersItem/id").terms(&[BT_156.id]),
    Field::at("/data/documentLines/item/buyersItem/schemeId").impact(Impact::Detail),
    Field::at("/data/documentLines/item/descriptions/description").terms(&[BT_154.id]),
    Field::at("/data/documentLines/item/name").terms(&[BT_153.id]),
    Field::at("/data/documentLines/item/sellersItem/id").terms(&[BT_155.id]),
    Field::at("/data/documentLines/item/sellersItem/schemeId").impact(Impact::Detail),
    Field::at("/data/documentLines/item/taxPercent").terms(&[BT_152.id]),
    Field::at("/data/documentLines/lineExtension/amount").terms(&[BT_131.id]),
    Field::at("/data/documentLines/lineExtension/currencyId")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/data/documentLines/note").terms(&[BT_127.id]),
    Field::at("/data/documentLines/orderLineReference/lineId").terms(&[BT_132.id]),
    Field::at("/data/documentLines/orderLineReference/orderReference")
        .terms(&[XT_16.id]),
    Field::at("/data/documentLines/payment/additionalReference/id")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/additionalReference/schemeId")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/amount").impact(Impact::Material),
    Field::at("/data/documentLines/payment/certificateByEinvoicingAuthority")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/currencyCode").impact(Impact::Material),
    Field::at("/data/documentLines/payment/digitalCompanyCertificate")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/currencyCode")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/documentId")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/documentSerialNumber")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/exchangeRate")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/installmentCount")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/paidAmount")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/paymentMethod")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/remainingAmount")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/taxAuthorityDocumentId")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/documentReferences/unpaidAmount")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/exchangeRate").impact(Impact::Material),
    Field::at("/data/documentLines/payment/financialInstitutionTransactionType")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/payee/financialAccount/id")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/payee/financialAccount/schemeId")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/payer/financialAccount/id")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/payer/financialAccount/schemeId")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/payer/financialInstitution/id")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/payer/financialInstitution/name")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/payer/financialInstitution/schemeId")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/payer/financialInstitution/taxCode")
        .impact(Impact::Material),
    Field::at("/data/documentLines/payment/paymentDate").impact(Impact::Material),
    Field::at("/data/documentLines/payment/paymentMeansCode").impact(Impact::Material),
    Field::at("/data/documentLines/payment/paymentReferenceId").impact(Impact::Material),
    Field::at("/data/documentLines/price/amount").terms(&[BT_146.id]),
    Field::at("/data/documentLines/price/currencyId")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/data/documentLines/quantity/amount").terms(&[BT_129.id]),
    Field::at("/data/documentLines/quantity/unitCode").terms(&[BT_130.id]),
    Field::at("/data/documentLines/serviceIndicator").impact(Impact::Detail),
    Field::at("/data/documentLines/taxTotals/amount").terms(&[BT_131.id, BT_152.id]),
    Field::at("/data/documentLines/taxTotals/currencyId")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/data/documentLines/taxTotals/taxSubtotals/amount")
        .terms(&[BT_131.id, BT_152.id]),
    Field::at("/data/documentLines/taxTotals/taxSubtotals/currencyId")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/data/documentLines/taxTotals/taxSubtotals/percent").terms(&[BT_152.id]),
    Field::at("/data/documentLines/taxTotals/taxSubtotals/taxCategory/id")
        .terms(&[BT_151.id]),
    Field::at("/data/documentLines/taxTotals/taxSubtotals/taxCategory/name")
        .impact(Impact::Detail),
    Field::at("/data/documentLines/taxTotals/taxSubtotals/taxCategory/schemeId")
        .impact(Impact::Material)
        .unless(&["*5305*", "*VAT*"]),
    Field::at(
            "/data/documentLines/taxTotals/taxSubtotals/taxCategory/taxExemptionReason",
        )
        .impact(Impact::Material)
        .same_as(&[BT_120.id]),
    Field::at("/data/documentLines/taxTotals/taxSubtotals/taxableAmount")
        .impact(Impact::Material)
        .same_as(&[BT_131.id]),
    Field::at("/data/documentLines/taxTotals/transactionCurrencyTax/amount")
        .impact(Impact::Material)
        .unless(&["0"]),
    Field::at("/data/externalDocumentIdentifier/id").terms(&[BT_1.id]),
    Field::at("/data/externalDocumentIdentifier/schemeId").impact(Impact::Detail),
    Field::at("/data/invoicePeriod/endDate").terms(&[BT_74.id]),
    Field::at("/data/invoicePeriod/startDate").terms(&[BT_73.id]),
    Field::at("/data/isIssuedAgainstOrder").impact(Impact::Detail),
    Field::at("/data/issueDate").terms(&[BT_2.id]),
    Field::at("/data/legalMonetaryTotal/lineExtensionAmount/amount").terms(&[BT_106.id]),
    Field::at("/data/legalMonetaryTotal/lineExtensionAmount/currencyId")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/data/legalMonetaryTotal/payableAmount/amount").terms(&[BT_115.id]),
    Field::at("/data/legalMonetaryTotal/payableAmount/currencyId")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/data/note").terms(&[BT_22.id]),
    Field::at("/data/orderReference/customerReference").impact(Impact::Detail),
    Field::at("/data/orderReference/id").terms(&[BT_13.id]),
    Field::at("/data/orderReference/issueDate").impact(Impact::Detail),
    Field::at("/data/orderReference/salesOrderId").terms(&[BT_14.id]),
    Field::at("/data/orderReference/schemeId").impact(Impact::Detail),
    Field::at("/data/paymentMeans/financialAccounts/accounting/virtualBankBarcode/id")
        .terms(&[XT_27.id]),
    Field::at(
            "/data/paymentMeans/financialAccounts/accounting/virtualBankBarcode/schemeId",
        )
        .terms(&[XT_27.id]),
    Field::at("/data/paymentMeans/financialAccounts/financialInstitutionBranchId")
        .terms(&[BT_86.id, XT_25.id]),
    Field::at("/data/paymentMeans/financialAccounts/financialInstitutionBranchSchemeId")
        .terms(&[XT_26.id]),
    Field::at("/data/paymentMeans/financialAccounts/financialInstitutionId")
        .terms(&[BT_86.id]),
    Field::at("/data/paymentMeans/financialAccounts/financialInstitutionIdSchemeId")
        .terms(&[XT_24.id]),
    Field::at("/data/paymentMeans/financialAccounts/financialInstitutionName")
        .terms(&[XT_23.id]),
    Field::at("/data/paymentMeans/financialAccounts/ids/id")
        .terms(&[BT_84.id, XT_29.id]),
    Field::at("/data/paymentMeans/financialAccounts/ids/schemeId")
        .terms(&[BT_84.id, XT_20.id, XT_29.id]),
    Field::at("/data/paymentMeans/paymentDueDate").terms(&[BT_9.id]),
    Field::at("/data/paymentMeans/paymentIdentifier/id").terms(&[BT_83.id, XT_21.id]),
    Field::at("/data/paymentMeans/paymentIdentifier/schemeId")
        .terms(&[BT_83.id, XT_21.id]),
    Field::at("/data/paymentMeans/paymentMeansCode").terms(&[BT_81.id]),
    Field::at("/data/paymentMeans/paymentReferenceMessage").terms(&[BT_83.id, XT_22.id]),
    Field::at("/data/paymentTerms/note").terms(&[BT_20.id]),
    Field::at("/data/paymentTerms/penaltySurchargePercent").terms(&[XT_40.id]),
    Field::at("/data/paymentTerms/settlementPeriod/endDate").terms(&[XT_43.id]),
    Field::at("/data/paymentTerms/settlementPeriod/startDate").terms(&[XT_42.id]),
    Field::at("/data/sellerSupplierParty/contact/electronicMail").impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/contact/name").impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/contact/telefax").impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/contact/telephone").impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/customerAssignedAccountId")
        .impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/endpoint/id")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/endpoint/schemeId").impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/note").impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/partyIdentifications/id")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/partyIdentifications/schemeId")
        .impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/partyLegalEntities/companyIdentifier/id")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/partyLegalEntities/companyIdentifier/schemeId")
        .impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/partyLegalEntities/registrationName")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/partyName")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/partyTaxScheme/company/id")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/partyTaxScheme/company/schemeId")
        .impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/postalAddress/addressLine")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/postalAddress/addressLine2")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/postalAddress/addressLine3")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/postalAddress/cityName")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/postalAddress/countryId")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/postalAddress/countrySubentity")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/postalAddress/locality").impact(Impact::Detail),
    Field::at("/data/sellerSupplierParty/postalAddress/postalZone")
        .impact(Impact::Material)
        .same_as(&[BG_4.id]),
    Field::at("/data/sellerSupplierParty/supplierAssignedAccountId")
        .impact(Impact::Detail),
    Field::at("/data/taxExchangeRate/exchangeRate")
        .impact(Impact::Material)
        .unless(&["1"]),
    Field::at("/data/taxTotal/amount").terms(&[BT_110.id]),
    Field::at("/data/taxTotal/currencyId").terms(&[BT_5.id]).same_as(&[BT_5.id]),
    Field::at("/data/taxTotal/roundingAmount").impact(Impact::Material).unless(&["0"]),
    Field::at("/data/taxTotal/taxSubtotals/amount").terms(&[BT_117.id]),
    Field::at("/data/taxTotal/taxSubtotals/currencyId")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/data/taxTotal/taxSubtotals/percent").terms(&[BT_119.id]),
    Field::at("/data/taxTotal/taxSubtotals/taxCategory/id").terms(&[BT_118.id]),
    Field::at("/data/taxTotal/taxSubtotals/taxCategory/name").impact(Impact::Detail),
    Field::at("/data/taxTotal/taxSubtotals/taxCategory/schemeId")
        .impact(Impact::Material)
        .unless(&["*5305*", "*VAT*"]),
    Field::at("/data/taxTotal/taxSubtotals/taxCategory/taxExemptionReason")
        .terms(&[BT_120.id]),
    Field::at("/data/taxTotal/taxSubtotals/taxableAmount").terms(&[BT_116.id]),
    Field::at("/documentType").terms(&[BT_3.id]),
    Field::at("/fileRefs/refId").impact(Impact::Material),
];

const FIELDS_ONLY_IN_INVOICE_GET: &[Field] = &[
    Field::at("/bumId").impact(Impact::None),
    Field::at("/fileRefs/fileType").impact(Impact::Detail),
    Field::at("/links/href").impact(Impact::None),
    Field::at("/links/method").impact(Impact::None),
    Field::at("/links/rel").impact(Impact::None),
    Field::at("/origin/processQualityIndicators").impact(Impact::None),
    Field::at("/origin/source").impact(Impact::None),
    Field::at("/origin/sourceChannelCategory").impact(Impact::None),
    Field::at("/origin/sourceContentCategory").impact(Impact::None),
];

const FIELDS_ONLY_IN_INVOICE_POST: &[Field] = &[
    Field::at("/processingPreference/isConsumerRecipient").terms(&[XT_4.id]),
    Field::at("/processingPreference/printingPreference").terms(&[XT_3.id]),
    Field::at("/processingPreference/receiveFrom/id").terms(&[BT_34.id]),
    Field::at("/processingPreference/receiveFrom/schemeId").terms(&[BT_34.id]),
    Field::at("/processingPreference/recipientNotificationPreference").terms(&[XT_5.id]),
    Field::at("/processingPreference/replyTo/id").terms(&[XT_6.id]),
    Field::at("/processingPreference/replyTo/schemeId").terms(&[XT_6.id]),
    Field::at("/processingPreference/sendTo/id").terms(&[BT_49.id]),
    Field::at("/processingPreference/sendTo/schemeId").terms(&[BT_49.id]),
    Field::at("/processingPreference/sendToServiceProvider").terms(&[XT_2.id]),
];

const FIELDS_OUTSIDE_THE_SCHEMA: &[Field] = &[];
