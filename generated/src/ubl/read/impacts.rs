// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The impact of each field's values, where reading loses them.

use termwise_runtime::Impact;
use termwise_runtime::impact::{Field, Fields};

use crate::terms::ids::*;

pub(crate) static CREDIT_NOTE: Fields = Fields {
    named: &[FIELDS_IN_ALL, FIELDS_ONLY_IN_CREDIT_NOTE],
    outside: FIELDS_OUTSIDE_THE_SCHEMA,
    has_numbers_as_text: true,
    is_xml: true,
};

pub(crate) static INVOICE: Fields = Fields {
    named: &[FIELDS_IN_ALL, FIELDS_ONLY_IN_INVOICE],
    outside: FIELDS_OUTSIDE_THE_SCHEMA,
    has_numbers_as_text: true,
    is_xml: true,
};

const FIELDS_IN_ALL: &[Field] = &[
    Field::at("/AccountingCost").terms(&[BT_19.id]),
    Field::at("/AccountingCustomerParty/Party/Contact/ElectronicMail")
        .terms(&[BT_58.id]),
    Field::at("/AccountingCustomerParty/Party/Contact/Name").terms(&[BT_56.id]),
    Field::at("/AccountingCustomerParty/Party/Contact/Telephone").terms(&[BT_57.id]),
    Field::at("/AccountingCustomerParty/Party/EndpointID").terms(&[BT_49.id]),
    Field::at("/AccountingCustomerParty/Party/EndpointID/@schemeID").terms(&[BT_49.id]),
    Field::at("/AccountingCustomerParty/Party/PartyIdentification/ID")
        .terms(&[BT_46.id]),
    Field::at("/AccountingCustomerParty/Party/PartyIdentification/ID/@schemeID")
        .terms(&[BT_46.id]),
    Field::at("/AccountingCustomerParty/Party/PartyLegalEntity/CompanyID")
        .terms(&[BT_47.id]),
    Field::at("/AccountingCustomerParty/Party/PartyLegalEntity/CompanyID/@schemeID")
        .terms(&[BT_47.id]),
    Field::at("/AccountingCustomerParty/Party/PartyLegalEntity/RegistrationName")
        .terms(&[BT_44.id]),
    Field::at("/AccountingCustomerParty/Party/PartyName/Name").terms(&[BT_45.id]),
    Field::at("/AccountingCustomerParty/Party/PartyTaxScheme/CompanyID")
        .terms(&[BT_48.id]),
    Field::at("/AccountingCustomerParty/Party/PartyTaxScheme/TaxScheme/ID")
        .terms(&[BT_48.id]),
    Field::at("/AccountingCustomerParty/Party/PostalAddress/AdditionalStreetName")
        .terms(&[BT_51.id]),
    Field::at("/AccountingCustomerParty/Party/PostalAddress/AddressLine/Line")
        .terms(&[BT_163.id]),
    Field::at("/AccountingCustomerParty/Party/PostalAddress/CityName")
        .terms(&[BT_52.id]),
    Field::at("/AccountingCustomerParty/Party/PostalAddress/Country/IdentificationCode")
        .terms(&[BT_55.id]),
    Field::at("/AccountingCustomerParty/Party/PostalAddress/CountrySubentity")
        .terms(&[BT_54.id]),
    Field::at("/AccountingCustomerParty/Party/PostalAddress/PostalZone")
        .terms(&[BT_53.id]),
    Field::at("/AccountingCustomerParty/Party/PostalAddress/StreetName")
        .terms(&[BT_50.id]),
    Field::at("/AccountingSupplierParty/Party/Contact/ElectronicMail")
        .terms(&[BT_43.id]),
    Field::at("/AccountingSupplierParty/Party/Contact/Name").terms(&[BT_41.id]),
    Field::at("/AccountingSupplierParty/Party/Contact/Telephone").terms(&[BT_42.id]),
    Field::at("/AccountingSupplierParty/Party/EndpointID").terms(&[BT_34.id]),
    Field::at("/AccountingSupplierParty/Party/EndpointID/@schemeID").terms(&[BT_34.id]),
    Field::at("/AccountingSupplierParty/Party/PartyIdentification/ID")
        .terms(&[BT_29.id, BT_90.id]),
    Field::at("/AccountingSupplierParty/Party/PartyIdentification/ID/@schemeID")
        .terms(&[BT_29.id, BT_90.id]),
    Field::at("/AccountingSupplierParty/Party/PartyLegalEntity/CompanyID")
        .terms(&[BT_30.id]),
    Field::at("/AccountingSupplierParty/Party/PartyLegalEntity/CompanyID/@schemeID")
        .terms(&[BT_30.id]),
    Field::at("/AccountingSupplierParty/Party/PartyLegalEntity/CompanyLegalForm")
        .terms(&[BT_33.id]),
    Field::at("/AccountingSupplierParty/Party/PartyLegalEntity/RegistrationName")
        .terms(&[BT_27.id]),
    Field::at("/AccountingSupplierParty/Party/PartyName/Name").terms(&[BT_28.id]),
    Field::at("/AccountingSupplierParty/Party/PartyTaxScheme/CompanyID")
        .terms(&[BT_31.id, BT_32.id]),
    Field::at("/AccountingSupplierParty/Party/PartyTaxScheme/TaxScheme/ID")
        .terms(&[BT_32.id]),
    Field::at("/AccountingSupplierParty/Party/PostalAddress/AdditionalStreetName")
        .terms(&[BT_36.id]),
    Field::at("/AccountingSupplierParty/Party/PostalAddress/AddressLine/Line")
        .terms(&[BT_162.id]),
    Field::at("/AccountingSupplierParty/Party/PostalAddress/CityName")
        .terms(&[BT_37.id]),
    Field::at("/AccountingSupplierParty/Party/PostalAddress/Country/IdentificationCode")
        .terms(&[BT_40.id]),
    Field::at("/AccountingSupplierParty/Party/PostalAddress/CountrySubentity")
        .terms(&[BT_39.id]),
    Field::at("/AccountingSupplierParty/Party/PostalAddress/PostalZone")
        .terms(&[BT_38.id]),
    Field::at("/AccountingSupplierParty/Party/PostalAddress/StreetName")
        .terms(&[BT_35.id]),
    Field::at("/AdditionalDocumentReference/Attachment/EmbeddedDocumentBinaryObject")
        .terms(&[BT_125.id]),
    Field::at(
            "/AdditionalDocumentReference/Attachment/EmbeddedDocumentBinaryObject/@filename",
        )
        .terms(&[BT_125.id]),
    Field::at(
            "/AdditionalDocumentReference/Attachment/EmbeddedDocumentBinaryObject/@mimeCode",
        )
        .terms(&[BT_125.id]),
    Field::at("/AdditionalDocumentReference/Attachment/ExternalReference/URI")
        .terms(&[BT_124.id]),
    Field::at("/AdditionalDocumentReference/DocumentDescription").terms(&[BT_123.id]),
    Field::at("/AdditionalDocumentReference/ID/@schemeID").terms(&[BT_18.id]),
    Field::at("/AllowanceCharge/AllowanceChargeReason").terms(&[BT_97.id, BT_104.id]),
    Field::at("/AllowanceCharge/AllowanceChargeReasonCode")
        .terms(&[BT_98.id, BT_105.id]),
    Field::at("/AllowanceCharge/Amount").terms(&[BT_92.id, BT_99.id]),
    Field::at("/AllowanceCharge/Amount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/AllowanceCharge/BaseAmount").terms(&[BT_93.id, BT_100.id]),
    Field::at("/AllowanceCharge/BaseAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/AllowanceCharge/ChargeIndicator")
        .terms(
            &[
                BT_92.id,
                BT_93.id,
                BT_94.id,
                BT_95.id,
                BT_96.id,
                BT_97.id,
                BT_98.id,
                BT_99.id,
                BT_100.id,
                BT_101.id,
                BT_102.id,
                BT_103.id,
                BT_104.id,
                BT_105.id,
            ],
        ),
    Field::at("/AllowanceCharge/MultiplierFactorNumeric").terms(&[BT_94.id, BT_101.id]),
    Field::at("/AllowanceCharge/TaxCategory/ID").terms(&[BT_95.id, BT_102.id]),
    Field::at("/AllowanceCharge/TaxCategory/Percent").terms(&[BT_96.id, BT_103.id]),
    Field::at("/AllowanceCharge/TaxCategory/TaxScheme/ID")
        .terms(&[BT_95.id, BT_96.id, BT_102.id, BT_103.id]),
    Field::at("/BillingReference/InvoiceDocumentReference/ID").terms(&[BT_25.id]),
    Field::at("/BillingReference/InvoiceDocumentReference/IssueDate").terms(&[BT_26.id]),
    Field::at("/BuyerReference").terms(&[BT_10.id]),
    Field::at("/ContractDocumentReference/ID").terms(&[BT_12.id]),
    Field::at("/CustomizationID").terms(&[BT_24.id]),
    Field::at("/Delivery/ActualDeliveryDate").terms(&[BT_72.id]),
    Field::at("/Delivery/DeliveryLocation/Address/AdditionalStreetName")
        .terms(&[BT_76.id]),
    Field::at("/Delivery/DeliveryLocation/Address/AddressLine/Line").terms(&[BT_165.id]),
    Field::at("/Delivery/DeliveryLocation/Address/CityName").terms(&[BT_77.id]),
    Field::at("/Delivery/DeliveryLocation/Address/Country/IdentificationCode")
        .terms(&[BT_80.id]),
    Field::at("/Delivery/DeliveryLocation/Address/CountrySubentity").terms(&[BT_79.id]),
    Field::at("/Delivery/DeliveryLocation/Address/PostalZone").terms(&[BT_78.id]),
    Field::at("/Delivery/DeliveryLocation/Address/StreetName").terms(&[BT_75.id]),
    Field::at("/Delivery/DeliveryLocation/ID").terms(&[BT_71.id]),
    Field::at("/Delivery/DeliveryLocation/ID/@schemeID").terms(&[BT_71.id]),
    Field::at("/Delivery/DeliveryParty/PartyName/Name").terms(&[BT_70.id]),
    Field::at("/DespatchDocumentReference/ID").terms(&[BT_16.id]),
    Field::at("/DocumentCurrencyCode").terms(&[BT_5.id]),
    Field::at("/ID").terms(&[BT_1.id]),
    Field::at("/InvoicePeriod/DescriptionCode").terms(&[BT_8.id]),
    Field::at("/InvoicePeriod/EndDate").terms(&[BT_74.id]),
    Field::at("/InvoicePeriod/StartDate").terms(&[BT_73.id]),
    Field::at("/IssueDate").terms(&[BT_2.id]),
    Field::at("/LegalMonetaryTotal/AllowanceTotalAmount").terms(&[BT_107.id]),
    Field::at("/LegalMonetaryTotal/AllowanceTotalAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/LegalMonetaryTotal/ChargeTotalAmount").terms(&[BT_108.id]),
    Field::at("/LegalMonetaryTotal/ChargeTotalAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/LegalMonetaryTotal/LineExtensionAmount").terms(&[BT_106.id]),
    Field::at("/LegalMonetaryTotal/LineExtensionAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/LegalMonetaryTotal/PayableAmount").terms(&[BT_115.id]),
    Field::at("/LegalMonetaryTotal/PayableAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/LegalMonetaryTotal/PayableRoundingAmount").terms(&[BT_114.id]),
    Field::at("/LegalMonetaryTotal/PayableRoundingAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/LegalMonetaryTotal/PrepaidAmount").terms(&[BT_113.id]),
    Field::at("/LegalMonetaryTotal/PrepaidAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/LegalMonetaryTotal/TaxExclusiveAmount").terms(&[BT_109.id]),
    Field::at("/LegalMonetaryTotal/TaxExclusiveAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/LegalMonetaryTotal/TaxInclusiveAmount").terms(&[BT_112.id]),
    Field::at("/LegalMonetaryTotal/TaxInclusiveAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/Note").terms(&[BT_21.id, BT_22.id]),
    Field::at("/OrderReference/ID").terms(&[BT_13.id]),
    Field::at("/OrderReference/SalesOrderID").terms(&[BT_14.id]),
    Field::at("/OriginatorDocumentReference/ID").terms(&[BT_17.id]),
    Field::at("/PayeeParty/PartyIdentification/ID").terms(&[BT_60.id, BT_90.id]),
    Field::at("/PayeeParty/PartyIdentification/ID/@schemeID")
        .terms(&[BT_60.id, BT_90.id]),
    Field::at("/PayeeParty/PartyLegalEntity/CompanyID").terms(&[BT_61.id]),
    Field::at("/PayeeParty/PartyLegalEntity/CompanyID/@schemeID").terms(&[BT_61.id]),
    Field::at("/PayeeParty/PartyName/Name").terms(&[BT_59.id]),
    Field::at("/PaymentMeans/CardAccount/HolderName").terms(&[BT_88.id]),
    Field::at("/PaymentMeans/CardAccount/NetworkID").terms(&[XT_28.id]),
    Field::at("/PaymentMeans/CardAccount/PrimaryAccountNumberID").terms(&[BT_87.id]),
    Field::at("/PaymentMeans/PayeeFinancialAccount/FinancialInstitutionBranch/ID")
        .terms(&[BT_86.id]),
    Field::at("/PaymentMeans/PayeeFinancialAccount/ID").terms(&[BT_84.id]),
    Field::at("/PaymentMeans/PayeeFinancialAccount/Name").terms(&[BT_85.id]),
    Field::at("/PaymentMeans/PaymentID").terms(&[BT_83.id]),
    Field::at("/PaymentMeans/PaymentMandate/ID").terms(&[BT_89.id]),
    Field::at("/PaymentMeans/PaymentMandate/PayerFinancialAccount/ID")
        .terms(&[BT_91.id]),
    Field::at("/PaymentMeans/PaymentMeansCode").terms(&[BT_81.id]),
    Field::at("/PaymentMeans/PaymentMeansCode/@name").terms(&[BT_82.id]),
    Field::at("/PaymentTerms/Note").terms(&[BT_20.id]).impact_of_terms(Impact::Material),
    Field::at("/ProfileID").terms(&[BT_23.id]),
    Field::at("/ReceiptDocumentReference/ID").terms(&[BT_15.id]),
    Field::at("/TaxCurrencyCode").terms(&[BT_6.id]),
    Field::at("/TaxPointDate").terms(&[BT_7.id]),
    Field::at("/TaxRepresentativeParty/PartyName/Name").terms(&[BT_62.id]),
    Field::at("/TaxRepresentativeParty/PartyTaxScheme/CompanyID").terms(&[BT_63.id]),
    Field::at("/TaxRepresentativeParty/PartyTaxScheme/TaxScheme/ID").terms(&[BT_63.id]),
    Field::at("/TaxRepresentativeParty/PostalAddress/AdditionalStreetName")
        .terms(&[BT_65.id]),
    Field::at("/TaxRepresentativeParty/PostalAddress/AddressLine/Line")
        .terms(&[BT_164.id]),
    Field::at("/TaxRepresentativeParty/PostalAddress/CityName").terms(&[BT_66.id]),
    Field::at("/TaxRepresentativeParty/PostalAddress/Country/IdentificationCode")
        .terms(&[BT_69.id]),
    Field::at("/TaxRepresentativeParty/PostalAddress/CountrySubentity")
        .terms(&[BT_68.id]),
    Field::at("/TaxRepresentativeParty/PostalAddress/PostalZone").terms(&[BT_67.id]),
    Field::at("/TaxRepresentativeParty/PostalAddress/StreetName").terms(&[BT_64.id]),
    Field::at("/TaxTotal/TaxAmount").terms(&[BT_110.id, BT_111.id]),
    Field::at("/TaxTotal/TaxAmount/@currencyID")
        .terms(&[BT_5.id, BT_6.id])
        .same_as(&[BT_6.id]),
    Field::at("/TaxTotal/TaxSubtotal/TaxAmount").terms(&[BT_117.id]),
    Field::at("/TaxTotal/TaxSubtotal/TaxAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/TaxTotal/TaxSubtotal/TaxCategory/ID").terms(&[BT_118.id]),
    Field::at("/TaxTotal/TaxSubtotal/TaxCategory/Percent").terms(&[BT_119.id]),
    Field::at("/TaxTotal/TaxSubtotal/TaxCategory/TaxExemptionReason")
        .terms(&[BT_120.id]),
    Field::at("/TaxTotal/TaxSubtotal/TaxCategory/TaxExemptionReasonCode")
        .terms(&[BT_121.id]),
    Field::at("/TaxTotal/TaxSubtotal/TaxCategory/TaxScheme/ID")
        .terms(&[BT_118.id, BT_119.id, BT_120.id, BT_121.id]),
    Field::at("/TaxTotal/TaxSubtotal/TaxableAmount").terms(&[BT_116.id]),
    Field::at("/TaxTotal/TaxSubtotal/TaxableAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
];

const FIELDS_ONLY_IN_CREDIT_NOTE: &[Field] = &[
    Field::at("/AdditionalDocumentReference/DocumentTypeCode")
        .terms(&[BT_11.id, BT_18.id, XT_18.id]),
    Field::at("/AdditionalDocumentReference/ID").terms(&[BT_11.id, BT_18.id, BT_122.id]),
    Field::at("/CreditNoteLine/AccountingCost").terms(&[BT_133.id]),
    Field::at("/CreditNoteLine/AllowanceCharge/AllowanceChargeReason")
        .terms(&[BT_139.id, BT_144.id]),
    Field::at("/CreditNoteLine/AllowanceCharge/AllowanceChargeReasonCode")
        .terms(&[BT_140.id, BT_145.id]),
    Field::at("/CreditNoteLine/AllowanceCharge/Amount").terms(&[BT_136.id, BT_141.id]),
    Field::at("/CreditNoteLine/AllowanceCharge/Amount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/CreditNoteLine/AllowanceCharge/BaseAmount")
        .terms(&[BT_137.id, BT_142.id]),
    Field::at("/CreditNoteLine/AllowanceCharge/BaseAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/CreditNoteLine/AllowanceCharge/ChargeIndicator")
        .terms(
            &[
                BT_136.id,
                BT_137.id,
                BT_138.id,
                BT_139.id,
                BT_140.id,
                BT_141.id,
                BT_142.id,
                BT_143.id,
                BT_144.id,
                BT_145.id,
            ],
        ),
    Field::at("/CreditNoteLine/AllowanceCharge/MultiplierFactorNumeric")
        .terms(&[BT_138.id, BT_143.id]),
    Field::at("/CreditNoteLine/CreditedQuantity").terms(&[BT_129.id]),
    Field::at("/CreditNoteLine/CreditedQuantity/@unitCode").terms(&[BT_130.id]),
    Field::at("/CreditNoteLine/DocumentReference/DocumentTypeCode")
        .impact(Impact::Detail)
        .unless(&["130"]),
    Field::at("/CreditNoteLine/DocumentReference/ID").terms(&[BT_128.id]),
    Field::at("/CreditNoteLine/DocumentReference/ID/@schemeID").terms(&[BT_128.id]),
    Field::at("/CreditNoteLine/ID").terms(&[BT_126.id]),
    Field::at("/CreditNoteLine/InvoicePeriod/EndDate").terms(&[BT_135.id]),
    Field::at("/CreditNoteLine/InvoicePeriod/StartDate").terms(&[BT_134.id]),
    Field::at("/CreditNoteLine/Item/AdditionalItemProperty/Name").terms(&[BT_160.id]),
    Field::at("/CreditNoteLine/Item/AdditionalItemProperty/Value").terms(&[BT_161.id]),
    Field::at("/CreditNoteLine/Item/BuyersItemIdentification/ID").terms(&[BT_156.id]),
    Field::at("/CreditNoteLine/Item/ClassifiedTaxCategory/ID").terms(&[BT_151.id]),
    Field::at("/CreditNoteLine/Item/ClassifiedTaxCategory/Percent").terms(&[BT_152.id]),
    Field::at("/CreditNoteLine/Item/ClassifiedTaxCategory/TaxScheme/ID")
        .terms(&[BT_151.id, BT_152.id]),
    Field::at("/CreditNoteLine/Item/CommodityClassification/ItemClassificationCode")
        .terms(&[BT_158.id]),
    Field::at(
            "/CreditNoteLine/Item/CommodityClassification/ItemClassificationCode/@listID",
        )
        .terms(&[BT_158.id]),
    Field::at(
            "/CreditNoteLine/Item/CommodityClassification/ItemClassificationCode/@listVersionID",
        )
        .terms(&[BT_158.id]),
    Field::at("/CreditNoteLine/Item/Description").terms(&[BT_154.id]),
    Field::at("/CreditNoteLine/Item/Name").terms(&[BT_153.id]),
    Field::at("/CreditNoteLine/Item/OriginCountry/IdentificationCode")
        .terms(&[BT_159.id]),
    Field::at("/CreditNoteLine/Item/SellersItemIdentification/ID").terms(&[BT_155.id]),
    Field::at("/CreditNoteLine/Item/StandardItemIdentification/ID").terms(&[BT_157.id]),
    Field::at("/CreditNoteLine/Item/StandardItemIdentification/ID/@schemeID")
        .terms(&[BT_157.id]),
    Field::at("/CreditNoteLine/LineExtensionAmount").terms(&[BT_131.id]),
    Field::at("/CreditNoteLine/LineExtensionAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/CreditNoteLine/Note").terms(&[BT_127.id]),
    Field::at("/CreditNoteLine/OrderLineReference/LineID").terms(&[BT_132.id]),
    Field::at("/CreditNoteLine/Price/AllowanceCharge/Amount").terms(&[BT_147.id]),
    Field::at("/CreditNoteLine/Price/AllowanceCharge/Amount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/CreditNoteLine/Price/AllowanceCharge/BaseAmount").terms(&[BT_148.id]),
    Field::at("/CreditNoteLine/Price/AllowanceCharge/BaseAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/CreditNoteLine/Price/AllowanceCharge/ChargeIndicator")
        .terms(&[BT_147.id, BT_148.id]),
    Field::at("/CreditNoteLine/Price/BaseQuantity").terms(&[BT_149.id]),
    Field::at("/CreditNoteLine/Price/BaseQuantity/@unitCode").terms(&[BT_150.id]),
    Field::at("/CreditNoteLine/Price/PriceAmount").terms(&[BT_146.id]),
    Field::at("/CreditNoteLine/Price/PriceAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/CreditNoteTypeCode").terms(&[BT_3.id]),
    Field::at("/PaymentMeans/PaymentDueDate").terms(&[BT_9.id]),
];

const FIELDS_ONLY_IN_INVOICE: &[Field] = &[
    Field::at("/AdditionalDocumentReference/DocumentTypeCode").terms(&[BT_18.id]),
    Field::at("/AdditionalDocumentReference/ID").terms(&[BT_18.id, BT_122.id]),
    Field::at("/DueDate").terms(&[BT_9.id]),
    Field::at("/InvoiceLine/AccountingCost").terms(&[BT_133.id]),
    Field::at("/InvoiceLine/AllowanceCharge/AllowanceChargeReason")
        .terms(&[BT_139.id, BT_144.id]),
    Field::at("/InvoiceLine/AllowanceCharge/AllowanceChargeReasonCode")
        .terms(&[BT_140.id, BT_145.id]),
    Field::at("/InvoiceLine/AllowanceCharge/Amount").terms(&[BT_136.id, BT_141.id]),
    Field::at("/InvoiceLine/AllowanceCharge/Amount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/InvoiceLine/AllowanceCharge/BaseAmount").terms(&[BT_137.id, BT_142.id]),
    Field::at("/InvoiceLine/AllowanceCharge/BaseAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/InvoiceLine/AllowanceCharge/ChargeIndicator")
        .terms(
            &[
                BT_136.id,
                BT_137.id,
                BT_138.id,
                BT_139.id,
                BT_140.id,
                BT_141.id,
                BT_142.id,
                BT_143.id,
                BT_144.id,
                BT_145.id,
            ],
        ),
    Field::at("/InvoiceLine/AllowanceCharge/MultiplierFactorNumeric")
        .terms(&[BT_138.id, BT_143.id]),
    Field::at("/InvoiceLine/DocumentReference/DocumentTypeCode")
        .impact(Impact::Detail)
        .unless(&["130"]),
    Field::at("/InvoiceLine/DocumentReference/ID").terms(&[BT_128.id]),
    Field::at("/InvoiceLine/DocumentReference/ID/@schemeID").terms(&[BT_128.id]),
    Field::at("/InvoiceLine/ID").terms(&[BT_126.id]),
    Field::at("/InvoiceLine/InvoicePeriod/EndDate").terms(&[BT_135.id]),
    Field::at("/InvoiceLine/InvoicePeriod/StartDate").terms(&[BT_134.id]),
    Field::at("/InvoiceLine/InvoicedQuantity").terms(&[BT_129.id]),
    Field::at("/InvoiceLine/InvoicedQuantity/@unitCode").terms(&[BT_130.id]),
    Field::at("/InvoiceLine/Item/AdditionalItemProperty/Name").terms(&[BT_160.id]),
    Field::at("/InvoiceLine/Item/AdditionalItemProperty/Value").terms(&[BT_161.id]),
    Field::at("/InvoiceLine/Item/BuyersItemIdentification/ID").terms(&[BT_156.id]),
    Field::at("/InvoiceLine/Item/ClassifiedTaxCategory/ID").terms(&[BT_151.id]),
    Field::at("/InvoiceLine/Item/ClassifiedTaxCategory/Percent").terms(&[BT_152.id]),
    Field::at("/InvoiceLine/Item/ClassifiedTaxCategory/TaxScheme/ID")
        .terms(&[BT_151.id, BT_152.id]),
    Field::at("/InvoiceLine/Item/CommodityClassification/ItemClassificationCode")
        .terms(&[BT_158.id]),
    Field::at("/InvoiceLine/Item/CommodityClassification/ItemClassificationCode/@listID")
        .terms(&[BT_158.id]),
    Field::at(
            "/InvoiceLine/Item/CommodityClassification/ItemClassificationCode/@listVersionID",
        )
        .terms(&[BT_158.id]),
    Field::at("/InvoiceLine/Item/Description").terms(&[BT_154.id]),
    Field::at("/InvoiceLine/Item/Name").terms(&[BT_153.id]),
    Field::at("/InvoiceLine/Item/OriginCountry/IdentificationCode").terms(&[BT_159.id]),
    Field::at("/InvoiceLine/Item/SellersItemIdentification/ID").terms(&[BT_155.id]),
    Field::at("/InvoiceLine/Item/StandardItemIdentification/ID").terms(&[BT_157.id]),
    Field::at("/InvoiceLine/Item/StandardItemIdentification/ID/@schemeID")
        .terms(&[BT_157.id]),
    Field::at("/InvoiceLine/LineExtensionAmount").terms(&[BT_131.id]),
    Field::at("/InvoiceLine/LineExtensionAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/InvoiceLine/Note").terms(&[BT_127.id]),
    Field::at("/InvoiceLine/OrderLineReference/LineID").terms(&[BT_132.id]),
    Field::at("/InvoiceLine/Price/AllowanceCharge/Amount").terms(&[BT_147.id]),
    Field::at("/InvoiceLine/Price/AllowanceCharge/Amount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/InvoiceLine/Price/AllowanceCharge/BaseAmount").terms(&[BT_148.id]),
    Field::at("/InvoiceLine/Price/AllowanceCharge/BaseAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/InvoiceLine/Price/AllowanceCharge/ChargeIndicator")
        .terms(&[BT_147.id, BT_148.id]),
    Field::at("/InvoiceLine/Price/BaseQuantity").terms(&[BT_149.id]),
    Field::at("/InvoiceLine/Price/BaseQuantity/@unitCode").terms(&[BT_150.id]),
    Field::at("/InvoiceLine/Price/PriceAmount").terms(&[BT_146.id]),
    Field::at("/InvoiceLine/Price/PriceAmount/@currencyID")
        .terms(&[BT_5.id])
        .same_as(&[BT_5.id]),
    Field::at("/InvoiceTypeCode").terms(&[BT_3.id]),
    Field::at("/ProjectReference/ID").terms(&[BT_11.id]),
];

const FIELDS_OUTSIDE_THE_SCHEMA: &[Field] = &[
    Field::at("/**/*ExchangeRate")
        .impact(Impact::Material)
        .reason("EN 16931 has no exchange rate"),
    Field::at("/**/*Tax*/PerUnitAmount")
        .impact(Impact::Material)
        .reason("EN 16931 has no tax for each unit"),
    Field::at("/**/*TaxCategory/TaxExemptionReason*")
        .impact(Impact::Material)
        .same_as(&[BG_23.id])
        .reason("EN 16931 has exemption reasons only in the VAT breakdown"),
    Field::at("/**/@*")
        .impact(Impact::Detail)
        .reason("the schema has no place for this"),
    Field::at("/**/@currencyID")
        .impact(Impact::Material)
        .same_as(&[BT_5.id, BT_6.id])
        .reason("EN 16931 has one currency for prices and payment"),
    Field::at("/**/AgentParty")
        .impact(Impact::Material)
        .reason("EN 16931 has no agent of a party"),
    Field::at("/**/AllowanceCharge/PrepaidIndicator")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 cannot say that a charge is paid apart"),
    Field::at("/**/AllowanceCharge/PaymentMeans")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 cannot say that a charge is paid apart"),
    Field::at("/**/AllowanceCharge/TaxTotal")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of an allowance or charge"),
    Field::at("/**/Delivery*/**/*AllowanceCharge/Amount")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason("EN 16931 has no allowance or charge within a delivery"),
    Field::at("/**/EmbeddedDocumentBinaryObject")
        .impact(Impact::Material)
        .reason("EN 16931 has embedded files only in supporting documents"),
    Field::at("/**/FinancialAccount")
        .impact(Impact::Material)
        .reason("EN 16931 has accounts only in payment instructions"),
    Field::at("/**/PartyTaxScheme/Exemption*")
        .impact(Impact::Material)
        .same_as(&[BG_23.id])
        .reason("EN 16931 has exemption reasons only in the VAT breakdown"),
    Field::at("/**/PaymentTerms")
        .impact(Impact::Material)
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/PaymentTerms/Settlement*Percent")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/PaymentTerms/Penalty*Percent")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/PaymentTerms/SettlementDiscountAmount")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/PaymentTerms/PenaltyAmount")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/PaymentTerms/Amount")
        .impact(Impact::Material)
        .same_as(&[BT_115.id])
        .reason("EN 16931 has no instalments"),
    Field::at("/**/PaymentTerms/PaymentPercent")
        .impact(Impact::Material)
        .unless(&["100"])
        .reason("EN 16931 has no instalments"),
    Field::at("/**/PaymentTerms/*DueDate")
        .impact(Impact::Material)
        .same_as(&[BT_9.id])
        .reason("EN 16931 has one due date"),
    Field::at("/**/PaymentTerms/ID")
        .impact(Impact::Detail)
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/PaymentTerms/PaymentMeansID")
        .impact(Impact::Detail)
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/ServiceProviderParty")
        .impact(Impact::Material)
        .reason("EN 16931 does not name a party's operator"),
    Field::at("/**/TaxScheme/CurrencyCode")
        .impact(Impact::Material)
        .same_as(&[BT_5.id, BT_6.id])
        .reason("EN 16931 has one currency for VAT"),
    Field::at("/**/TaxScheme/TaxTypeCode")
        .impact(Impact::Material)
        .unless(&["VAT"])
        .reason("EN 16931 has no tax but VAT"),
    Field::at("/**/Tier*")
        .impact(Impact::Material)
        .reason("EN 16931 has no tiers of a tax"),
    Field::at("/**/UBLDocumentSignatures")
        .impact(Impact::Detail)
        .reason("a signature does not hold for a converted document"),
    Field::at("/**/WithholdingTaxTotal")
        .impact(Impact::Material)
        .reason("EN 16931 has no tax that the buyer withholds"),
    Field::at("/*Line/**/TaxCategory/ID")
        .impact(Impact::Material)
        .same_as(&[BT_151.id])
        .reason("a line has one VAT category in EN 16931"),
    Field::at("/*Line/**/TaxCategory/Percent")
        .impact(Impact::Material)
        .same_as(&[BT_152.id])
        .reason("a line has one VAT rate in EN 16931"),
    Field::at("/*Line/**/TaxCategory/TaxScheme/ID")
        .impact(Impact::Material)
        .unless(&["VAT"])
        .reason("EN 16931 has no tax but VAT"),
    Field::at("/*Line/BillingReference")
        .impact(Impact::Material)
        .same_as(&[BG_3.id])
        .reason("EN 16931 has preceding invoices only for the whole document"),
    Field::at("/*Line/FreeOfChargeIndicator")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 cannot say that a line is free of charge"),
    Field::at("/*Line/OrderLineReference/OrderReference/ID")
        .impact(Impact::Material)
        .same_as(&[BT_13.id])
        .reason("EN 16931 has one order for the whole invoice"),
    Field::at("/*Line/Price/OrderableUnitFactorRate")
        .impact(Impact::Material)
        .unless(&["1"])
        .reason("EN 16931 has one unit for a price and its quantity"),
    Field::at("/*Line/TaxPointDate")
        .impact(Impact::Material)
        .same_as(&[BT_7.id])
        .reason("EN 16931 has one tax point date"),
    Field::at("/*Line/TaxTotal/TaxIncludedIndicator")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("the amounts of EN 16931 never include tax"),
    Field::at("/BillingReference/SelfBilled*")
        .impact(Impact::Material)
        .reason("EN 16931 refers only to a preceding invoice"),
    Field::at("/BillingReference/CreditNote*")
        .impact(Impact::Material)
        .reason("EN 16931 refers only to a preceding invoice"),
    Field::at("/BillingReference/DebitNote*")
        .impact(Impact::Material)
        .reason("EN 16931 refers only to a preceding invoice"),
    Field::at("/BillingReference/BillingReferenceLine")
        .impact(Impact::Material)
        .reason("EN 16931 refers only to a preceding invoice"),
    Field::at("/BillingReference")
        .impact(Impact::Detail)
        .reason("EN 16931 has only the number and date of a preceding invoice"),
    Field::at("/BuyerCustomerParty")
        .impact(Impact::Material)
        .same_as(&[BG_7.id])
        .unless(&["VAT"])
        .reason("EN 16931 has one buyer and one seller"),
    Field::at("/CopyIndicator")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 cannot say that a document is a copy"),
    Field::at("/LegalMonetaryTotal")
        .impact(Impact::Material)
        .reason("EN 16931 has no such total"),
    Field::at("/P*CurrencyCode")
        .impact(Impact::Material)
        .same_as(&[BT_5.id])
        .reason("EN 16931 has one currency for prices and payment"),
    Field::at("/PayeeParty/PartyLegalEntity/RegistrationName")
        .impact(Impact::Material)
        .same_as(&[BT_59.id])
        .reason("EN 16931 has one name for the payee"),
    Field::at("/PayeeParty/PartyTaxScheme")
        .impact(Impact::Material)
        .same_as(&[BG_4.id])
        .unless(&["VAT"])
        .reason("EN 16931 has no tax number for the payee"),
    Field::at("/PaymentMeans")
        .impact(Impact::Material)
        .reason("EN 16931 has no such part of a payment instruction"),
    Field::at("/PaymentMeans/PaymentDueDate")
        .impact(Impact::Material)
        .same_as(&[BT_9.id])
        .reason("EN 16931 has one due date"),
    Field::at("/PaymentMeans/PaymentChannelCode")
        .impact(Impact::Material)
        .unless(&["IBAN", "SWIFT"])
        .reason("EN 16931 does not name the channel of a payment"),
    Field::at("/PaymentMeans/*/CurrencyCode")
        .impact(Impact::Material)
        .same_as(&[BT_5.id])
        .reason("EN 16931 has one currency for prices and payment"),
    Field::at("/PaymentMeans/PayeeFinancialAccount/*/FinancialInstitution/ID")
        .impact(Impact::Material)
        .same_as(&[BT_86.id])
        .reason("EN 16931 identifies a bank by one identifier"),
    Field::at("/PaymentMeans/PayeeFinancialAccount/ID/@schemeID")
        .impact(Impact::Material)
        .unless(&["IBAN", "BBAN", "LOCAL"])
        .reason("EN 16931 has no type for an account"),
    Field::at("/PaymentMeans/ID")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/PaymentMeans/CardAccount/*")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/PaymentMeans/**/Name")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/PaymentMeans/**/AliasName")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/PaymentMeans/**/Address")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/PaymentMeans/**/Country")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/PrepaidPayment")
        .impact(Impact::Detail)
        .reason("EN 16931 has only the sum of what was paid"),
    Field::at("/PrepaidPayment/PaidAmount")
        .impact(Impact::Material)
        .same_as(&[BT_113.id])
        .unless(&["0"])
        .reason("EN 16931 has only the sum of what was paid"),
    Field::at("/SellerSupplierParty")
        .impact(Impact::Material)
        .same_as(&[BG_4.id])
        .unless(&["VAT"])
        .reason("EN 16931 has one buyer and one seller"),
    Field::at("/StandardBusinessDocumentHeader/Receiver/Identifier")
        .impact(Impact::Material)
        .same_as(&[BT_49.id])
        .reason("the envelope says where the document goes"),
    Field::at("/TaxTotal/RoundingAmount")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of the VAT total"),
    Field::at("/TaxTotal/TaxIncludedIndicator")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of the VAT total"),
    Field::at("/TaxTotal/*/TransactionCurrencyTaxAmount")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of the VAT total"),
    Field::at("/TaxTotal/TaxSubtotal/Percent")
        .impact(Impact::Material)
        .same_as(&[BT_119.id])
        .reason("EN 16931 has one rate in a VAT breakdown"),
    Field::at("/UBLExtensions")
        .impact(Impact::Material)
        .reason("an extension may say anything, and is not read"),
    Field::at("/UBLExtensions/UBLExtension/Extension*ID")
        .impact(Impact::Detail)
        .reason("it names an extension"),
    Field::at("/UBLExtensions/UBLExtension/ExtensionContent/Signature")
        .impact(Impact::Detail)
        .reason("a signature does not hold for a converted document"),
    Field::at("/UBLExtensions/UBLExtension/ExtensionURI")
        .impact(Impact::Detail)
        .reason("it names an extension"),
];
