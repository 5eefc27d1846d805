// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The impact of each field's values, where reading loses them.

use termwise_runtime::Impact;
use termwise_runtime::impact::{Field, Fields};

use crate::terms::ids::*;

pub(crate) static INVOICE: Fields = Fields {
    named: &[FIELDS_IN_ALL],
    outside: FIELDS_OUTSIDE_THE_SCHEMA,
    has_numbers_as_text: true,
    is_xml: true,
};

const FIELDS_IN_ALL: &[Field] = &[
    Field::at("/ExchangedDocument/ID").terms(&[BT_1.id]),
    Field::at("/ExchangedDocument/IncludedNote/Content").terms(&[BT_22.id]),
    Field::at("/ExchangedDocument/IncludedNote/SubjectCode").terms(&[BT_21.id]),
    Field::at("/ExchangedDocument/IssueDateTime/DateTimeString").terms(&[BT_2.id]),
    Field::at("/ExchangedDocument/IssueDateTime/DateTimeString/@format")
        .terms(&[BT_2.id]),
    Field::at("/ExchangedDocument/TypeCode").terms(&[BT_3.id]),
    Field::at(
            "/ExchangedDocumentContext/BusinessProcessSpecifiedDocumentContextParameter/ID",
        )
        .terms(&[BT_23.id]),
    Field::at("/ExchangedDocumentContext/GuidelineSpecifiedDocumentContextParameter/ID")
        .terms(&[BT_24.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/AdditionalReferencedDocument/AttachmentBinaryObject",
        )
        .terms(&[BT_125.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/AdditionalReferencedDocument/AttachmentBinaryObject/@filename",
        )
        .terms(&[BT_125.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/AdditionalReferencedDocument/AttachmentBinaryObject/@mimeCode",
        )
        .terms(&[BT_125.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/AdditionalReferencedDocument/IssuerAssignedID",
        )
        .terms(&[BT_17.id, BT_18.id, BT_122.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/AdditionalReferencedDocument/Name",
        )
        .terms(&[BT_123.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/AdditionalReferencedDocument/ReferenceTypeCode",
        )
        .terms(&[BT_18.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/AdditionalReferencedDocument/TypeCode",
        )
        .terms(&[BT_17.id, BT_18.id, BT_122.id, BT_123.id, BT_124.id, BT_125.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/AdditionalReferencedDocument/URIID",
        )
        .terms(&[BT_124.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerOrderReferencedDocument/IssuerAssignedID",
        )
        .terms(&[BT_13.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerReference",
        )
        .terms(&[BT_10.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/DefinedTradeContact/DepartmentName",
        )
        .terms(&[BT_56.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/DefinedTradeContact/EmailURIUniversalCommunication/URIID",
        )
        .terms(&[BT_58.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/DefinedTradeContact/PersonName",
        )
        .terms(&[BT_56.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/DefinedTradeContact/TelephoneUniversalCommunication/CompleteNumber",
        )
        .terms(&[BT_57.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/GlobalID",
        )
        .terms(&[BT_46.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/GlobalID/@schemeID",
        )
        .terms(&[BT_46.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/ID",
        )
        .terms(&[BT_46.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/ID/@schemeID",
        )
        .terms(&[BT_46.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/Name",
        )
        .terms(&[BT_44.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/PostalTradeAddress/CityName",
        )
        .terms(&[BT_52.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/PostalTradeAddress/CountryID",
        )
        .terms(&[BT_55.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/PostalTradeAddress/CountrySubDivisionName",
        )
        .terms(&[BT_54.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/PostalTradeAddress/LineOne",
        )
        .terms(&[BT_50.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/PostalTradeAddress/LineThree",
        )
        .terms(&[BT_163.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/PostalTradeAddress/LineTwo",
        )
        .terms(&[BT_51.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/PostalTradeAddress/PostcodeCode",
        )
        .terms(&[BT_53.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/SpecifiedLegalOrganization/ID",
        )
        .terms(&[BT_47.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/SpecifiedLegalOrganization/ID/@schemeID",
        )
        .terms(&[BT_47.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/SpecifiedLegalOrganization/TradingBusinessName",
        )
        .terms(&[BT_45.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/SpecifiedTaxRegistration/ID",
        )
        .terms(&[BT_48.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/SpecifiedTaxRegistration/ID/@schemeID",
        )
        .terms(&[BT_48.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/URIUniversalCommunication/URIID",
        )
        .terms(&[BT_49.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/BuyerTradeParty/URIUniversalCommunication/URIID/@schemeID",
        )
        .terms(&[BT_49.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/ContractReferencedDocument/IssuerAssignedID",
        )
        .terms(&[BT_12.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerOrderReferencedDocument/IssuerAssignedID",
        )
        .terms(&[BT_14.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/Name",
        )
        .terms(&[BT_62.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/PostalTradeAddress/CityName",
        )
        .terms(&[BT_66.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/PostalTradeAddress/CountryID",
        )
        .terms(&[BT_69.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/PostalTradeAddress/CountrySubDivisionName",
        )
        .terms(&[BT_68.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/PostalTradeAddress/LineOne",
        )
        .terms(&[BT_64.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/PostalTradeAddress/LineThree",
        )
        .terms(&[BT_164.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/PostalTradeAddress/LineTwo",
        )
        .terms(&[BT_65.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/PostalTradeAddress/PostcodeCode",
        )
        .terms(&[BT_67.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/SpecifiedTaxRegistration/ID",
        )
        .terms(&[BT_63.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTaxRepresentativeTradeParty/SpecifiedTaxRegistration/ID/@schemeID",
        )
        .terms(&[BT_63.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/DefinedTradeContact/DepartmentName",
        )
        .terms(&[BT_41.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/DefinedTradeContact/EmailURIUniversalCommunication/URIID",
        )
        .terms(&[BT_43.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/DefinedTradeContact/PersonName",
        )
        .terms(&[BT_41.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/DefinedTradeContact/TelephoneUniversalCommunication/CompleteNumber",
        )
        .terms(&[BT_42.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/Description",
        )
        .terms(&[BT_33.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/GlobalID",
        )
        .terms(&[BT_29.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/GlobalID/@schemeID",
        )
        .terms(&[BT_29.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/ID",
        )
        .terms(&[BT_29.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/ID/@schemeID",
        )
        .terms(&[BT_29.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/Name",
        )
        .terms(&[BT_27.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/PostalTradeAddress/CityName",
        )
        .terms(&[BT_37.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/PostalTradeAddress/CountryID",
        )
        .terms(&[BT_40.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/PostalTradeAddress/CountrySubDivisionName",
        )
        .terms(&[BT_39.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/PostalTradeAddress/LineOne",
        )
        .terms(&[BT_35.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/PostalTradeAddress/LineThree",
        )
        .terms(&[BT_162.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/PostalTradeAddress/LineTwo",
        )
        .terms(&[BT_36.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/PostalTradeAddress/PostcodeCode",
        )
        .terms(&[BT_38.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/SpecifiedLegalOrganization/ID",
        )
        .terms(&[BT_30.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/SpecifiedLegalOrganization/ID/@schemeID",
        )
        .terms(&[BT_30.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/SpecifiedLegalOrganization/TradingBusinessName",
        )
        .terms(&[BT_28.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/SpecifiedTaxRegistration/ID",
        )
        .terms(&[BT_31.id, BT_32.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/SpecifiedTaxRegistration/ID/@schemeID",
        )
        .terms(&[BT_31.id, BT_32.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/URIUniversalCommunication/URIID",
        )
        .terms(&[BT_34.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SellerTradeParty/URIUniversalCommunication/URIID/@schemeID",
        )
        .terms(&[BT_34.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SpecifiedProcuringProject/ID",
        )
        .terms(&[BT_11.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement/SpecifiedProcuringProject/Name",
        )
        .impact(Impact::Detail)
        .unless(&["Project reference"]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ActualDeliverySupplyChainEvent/OccurrenceDateTime/DateTimeString",
        )
        .terms(&[BT_72.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ActualDeliverySupplyChainEvent/OccurrenceDateTime/DateTimeString/@format",
        )
        .terms(&[BT_72.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/DespatchAdviceReferencedDocument/IssuerAssignedID",
        )
        .terms(&[BT_16.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ReceivingAdviceReferencedDocument/IssuerAssignedID",
        )
        .terms(&[BT_15.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/GlobalID",
        )
        .terms(&[BT_71.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/GlobalID/@schemeID",
        )
        .terms(&[BT_71.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/ID",
        )
        .terms(&[BT_71.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/ID/@schemeID",
        )
        .terms(&[BT_71.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/Name",
        )
        .terms(&[BT_70.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/PostalTradeAddress/CityName",
        )
        .terms(&[BT_77.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/PostalTradeAddress/CountryID",
        )
        .terms(&[BT_80.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/PostalTradeAddress/CountrySubDivisionName",
        )
        .terms(&[BT_79.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/PostalTradeAddress/LineOne",
        )
        .terms(&[BT_75.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/PostalTradeAddress/LineThree",
        )
        .terms(&[BT_165.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/PostalTradeAddress/LineTwo",
        )
        .terms(&[BT_76.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ShipToTradeParty/PostalTradeAddress/PostcodeCode",
        )
        .terms(&[BT_78.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/BasisAmount",
        )
        .terms(&[BT_116.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/CalculatedAmount",
        )
        .terms(&[BT_117.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/CategoryCode",
        )
        .terms(&[BT_118.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/DueDateTypeCode",
        )
        .terms(&[BT_8.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/ExemptionReason",
        )
        .terms(&[BT_120.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/ExemptionReasonCode",
        )
        .terms(&[BT_121.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/RateApplicablePercent",
        )
        .terms(&[BT_119.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/TaxPointDate/DateString",
        )
        .terms(&[BT_7.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/TaxPointDate/DateString/@format",
        )
        .terms(&[BT_7.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ApplicableTradeTax/TypeCode",
        )
        .terms(
            &[
                BT_7.id,
                BT_8.id,
                BT_116.id,
                BT_117.id,
                BT_118.id,
                BT_119.id,
                BT_120.id,
                BT_121.id,
            ],
        ),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/BillingSpecifiedPeriod/EndDateTime/DateTimeString",
        )
        .terms(&[BT_74.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/BillingSpecifiedPeriod/EndDateTime/DateTimeString/@format",
        )
        .terms(&[BT_74.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/BillingSpecifiedPeriod/StartDateTime/DateTimeString",
        )
        .terms(&[BT_73.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/BillingSpecifiedPeriod/StartDateTime/DateTimeString/@format",
        )
        .terms(&[BT_73.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/CreditorReferenceID",
        )
        .terms(&[BT_90.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/InvoiceCurrencyCode",
        )
        .terms(&[BT_5.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/InvoiceReferencedDocument/FormattedIssueDateTime/DateTimeString",
        )
        .terms(&[BT_26.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/InvoiceReferencedDocument/FormattedIssueDateTime/DateTimeString/@format",
        )
        .terms(&[BT_26.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/InvoiceReferencedDocument/IssuerAssignedID",
        )
        .terms(&[BT_25.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/PayeeTradeParty/GlobalID",
        )
        .terms(&[BT_60.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/PayeeTradeParty/GlobalID/@schemeID",
        )
        .terms(&[BT_60.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/PayeeTradeParty/ID",
        )
        .terms(&[BT_60.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/PayeeTradeParty/ID/@schemeID",
        )
        .terms(&[BT_60.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/PayeeTradeParty/Name",
        )
        .terms(&[BT_59.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/PayeeTradeParty/SpecifiedLegalOrganization/ID",
        )
        .terms(&[BT_61.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/PayeeTradeParty/SpecifiedLegalOrganization/ID/@schemeID",
        )
        .terms(&[BT_61.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/PaymentReference",
        )
        .terms(&[BT_83.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/ReceivableSpecifiedTradeAccountingAccount/ID",
        )
        .terms(&[BT_19.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedLogisticsServiceCharge/AppliedAmount",
        )
        .terms(&[BT_99.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedLogisticsServiceCharge/AppliedTradeTax/CategoryCode",
        )
        .terms(&[BT_102.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedLogisticsServiceCharge/AppliedTradeTax/RateApplicablePercent",
        )
        .terms(&[BT_103.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedLogisticsServiceCharge/AppliedTradeTax/TypeCode",
        )
        .terms(&[BT_102.id, BT_103.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedLogisticsServiceCharge/Description",
        )
        .terms(&[BT_104.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/ActualAmount",
        )
        .terms(&[BT_92.id, BT_99.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/BasisAmount",
        )
        .terms(&[BT_93.id, BT_100.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/CalculationPercent",
        )
        .terms(&[BT_94.id, BT_101.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/CategoryTradeTax/CategoryCode",
        )
        .terms(&[BT_95.id, BT_102.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/CategoryTradeTax/RateApplicablePercent",
        )
        .terms(&[BT_96.id, BT_103.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/CategoryTradeTax/TypeCode",
        )
        .terms(&[BT_95.id, BT_96.id, BT_102.id, BT_103.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/ChargeIndicator/Indicator",
        )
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
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/Reason",
        )
        .terms(&[BT_97.id, BT_104.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeAllowanceCharge/ReasonCode",
        )
        .terms(&[BT_98.id, BT_105.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradePaymentTerms/ApplicableTradePaymentDiscountTerms/CalculationPercent",
        )
        .terms(&[XT_41.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradePaymentTerms/Description",
        )
        .terms(&[BT_20.id])
        .impact_of_terms(Impact::Material),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradePaymentTerms/DirectDebitMandateID",
        )
        .terms(&[BT_89.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradePaymentTerms/DueDateDateTime/DateTimeString",
        )
        .terms(&[BT_9.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradePaymentTerms/DueDateDateTime/DateTimeString/@format",
        )
        .terms(&[BT_9.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/AllowanceTotalAmount",
        )
        .terms(&[BT_107.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/ChargeTotalAmount",
        )
        .terms(&[BT_108.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/DuePayableAmount",
        )
        .terms(&[BT_115.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/GrandTotalAmount",
        )
        .terms(&[BT_112.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/LineTotalAmount",
        )
        .terms(&[BT_106.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/RoundingAmount",
        )
        .terms(&[BT_114.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/TaxBasisTotalAmount",
        )
        .terms(&[BT_109.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/TaxTotalAmount",
        )
        .terms(&[BT_110.id, BT_111.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/TaxTotalAmount/@currencyID",
        )
        .terms(&[BT_5.id, BT_6.id])
        .same_as(&[BT_6.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementHeaderMonetarySummation/TotalPrepaidAmount",
        )
        .terms(&[BT_113.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/ApplicableTradeSettlementFinancialCard/CardholderName",
        )
        .terms(&[BT_88.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/ApplicableTradeSettlementFinancialCard/ID",
        )
        .terms(&[BT_87.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/Information",
        )
        .terms(&[BT_82.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/PayeePartyCreditorFinancialAccount/AccountName",
        )
        .terms(&[BT_85.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/PayeePartyCreditorFinancialAccount/IBANID",
        )
        .terms(&[BT_84.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/PayeePartyCreditorFinancialAccount/ProprietaryID",
        )
        .terms(&[BT_84.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/PayeeSpecifiedCreditorFinancialInstitution/BICID",
        )
        .terms(&[BT_86.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/PayeeSpecifiedCreditorFinancialInstitution/Name",
        )
        .terms(&[XT_23.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/PayerPartyDebtorFinancialAccount/IBANID",
        )
        .terms(&[BT_91.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/SpecifiedTradeSettlementPaymentMeans/TypeCode",
        )
        .terms(&[BT_81.id]),
    Field::at(
            "/SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement/TaxCurrencyCode",
        )
        .terms(&[BT_6.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/AssociatedDocumentLineDocument/IncludedNote/Content",
        )
        .terms(&[BT_127.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/AssociatedDocumentLineDocument/LineID",
        )
        .terms(&[BT_126.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/AssociatedDocumentLineDocument/LineStatusReasonCode",
        )
        .impact(Impact::Material)
        .unless(&["DETAIL", ""]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeAgreement/BuyerOrderReferencedDocument/LineID",
        )
        .terms(&[BT_132.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/AppliedTradeAllowanceCharge/ActualAmount",
        )
        .terms(&[BT_147.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/AppliedTradeAllowanceCharge/ChargeIndicator/Indicator",
        )
        .terms(&[BT_147.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/BasisQuantity",
        )
        .terms(&[BT_149.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/BasisQuantity/@unitCode",
        )
        .terms(&[BT_150.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeAgreement/GrossPriceProductTradePrice/ChargeAmount",
        )
        .terms(&[BT_148.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeAgreement/NetPriceProductTradePrice/BasisQuantity",
        )
        .terms(&[BT_149.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeAgreement/NetPriceProductTradePrice/BasisQuantity/@unitCode",
        )
        .terms(&[BT_150.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeAgreement/NetPriceProductTradePrice/ChargeAmount",
        )
        .terms(&[BT_146.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeDelivery/BilledQuantity",
        )
        .terms(&[BT_129.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeDelivery/BilledQuantity/@unitCode",
        )
        .terms(&[BT_130.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/AdditionalReferencedDocument/IssuerAssignedID",
        )
        .terms(&[BT_128.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/AdditionalReferencedDocument/ReferenceTypeCode",
        )
        .terms(&[BT_128.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/AdditionalReferencedDocument/TypeCode",
        )
        .terms(&[BT_128.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/ApplicableTradeTax/CategoryCode",
        )
        .terms(&[BT_151.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/ApplicableTradeTax/RateApplicablePercent",
        )
        .terms(&[BT_152.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/ApplicableTradeTax/TypeCode",
        )
        .terms(&[BT_151.id, BT_152.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/BillingSpecifiedPeriod/EndDateTime/DateTimeString",
        )
        .terms(&[BT_135.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/BillingSpecifiedPeriod/EndDateTime/DateTimeString/@format",
        )
        .terms(&[BT_135.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/BillingSpecifiedPeriod/StartDateTime/DateTimeString",
        )
        .terms(&[BT_134.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/BillingSpecifiedPeriod/StartDateTime/DateTimeString/@format",
        )
        .terms(&[BT_134.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/ReceivableSpecifiedTradeAccountingAccount/ID",
        )
        .terms(&[BT_133.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/SpecifiedTradeAllowanceCharge/ActualAmount",
        )
        .terms(&[BT_136.id, BT_141.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/SpecifiedTradeAllowanceCharge/BasisAmount",
        )
        .terms(&[BT_137.id, BT_142.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/SpecifiedTradeAllowanceCharge/CalculationPercent",
        )
        .terms(&[BT_138.id, BT_143.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/SpecifiedTradeAllowanceCharge/ChargeIndicator/Indicator",
        )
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
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/SpecifiedTradeAllowanceCharge/Reason",
        )
        .terms(&[BT_139.id, BT_144.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/SpecifiedTradeAllowanceCharge/ReasonCode",
        )
        .terms(&[BT_140.id, BT_145.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount",
        )
        .terms(&[BT_131.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/ApplicableProductCharacteristic/Description",
        )
        .terms(&[BT_160.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/ApplicableProductCharacteristic/Value",
        )
        .terms(&[BT_161.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/BuyerAssignedID",
        )
        .terms(&[BT_156.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/Description",
        )
        .terms(&[BT_154.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/DesignatedProductClassification/ClassCode",
        )
        .terms(&[BT_158.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/DesignatedProductClassification/ClassCode/@listID",
        )
        .terms(&[BT_158.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/DesignatedProductClassification/ClassCode/@listVersionID",
        )
        .terms(&[BT_158.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/GlobalID",
        )
        .terms(&[BT_157.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/GlobalID/@schemeID",
        )
        .terms(&[BT_157.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/Name",
        )
        .terms(&[BT_153.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/OriginTradeCountry/ID",
        )
        .terms(&[BT_159.id]),
    Field::at(
            "/SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem/SpecifiedTradeProduct/SellerAssignedID",
        )
        .terms(&[BT_155.id]),
];

const FIELDS_OUTSIDE_THE_SCHEMA: &[Field] = &[
    Field::at("/**/*AgentTradeParty")
        .impact(Impact::Material)
        .reason("EN 16931 has no agent of a party"),
    Field::at("/**/*Amount/@currencyID")
        .impact(Impact::Material)
        .same_as(&[BT_5.id, BT_6.id])
        .reason("EN 16931 has one currency for prices and payment"),
    Field::at("/**/*BinaryObject")
        .impact(Impact::Material)
        .reason("EN 16931 has embedded files only in supporting documents"),
    Field::at("/**/*CurrencyCode")
        .impact(Impact::Material)
        .same_as(&[BT_5.id])
        .reason("EN 16931 has one currency for prices and payment"),
    Field::at("/**/*HeaderMonetarySummation/*Amount/@currencyID")
        .terms(&[BT_5.id])
        .restates(&[BT_5.id])
        .reason("it restates the invoice's currency"),
    Field::at("/**/*LineMonetarySummation/LineTotalAmount/@currencyID")
        .terms(&[BT_5.id])
        .restates(&[BT_5.id])
        .reason("it restates the invoice's currency"),
    Field::at("/**/*LogisticsServiceCharge/*Amount")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason(
            "only the applied amount of a logistics charge on the whole document is read",
        ),
    Field::at("/**/*LogisticsServiceCharge/AppliedAmount/@currencyID")
        .terms(&[BT_5.id])
        .restates(&[BT_5.id])
        .reason("it restates the invoice's currency"),
    Field::at("/**/*TradeAllowanceCharge/PrepaidIndicator")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 cannot say that a charge is paid apart"),
    Field::at("/**/*TradeAllowanceCharge/ChargeIndicator/IndicatorString")
        .impact(Impact::Material)
        .reason("only the element `Indicator` is read"),
    Field::at("/**/*TradeAllowanceCharge/*Amount/@currencyID")
        .terms(&[BT_5.id])
        .restates(&[BT_5.id])
        .reason("it restates the invoice's currency"),
    Field::at("/**/*TradeCurrencyExchange")
        .impact(Impact::Material)
        .reason("EN 16931 has no exchange rate"),
    Field::at("/**/*TradePrice/ChargeAmount/@currencyID")
        .terms(&[BT_5.id])
        .restates(&[BT_5.id])
        .reason("it restates the invoice's currency"),
    Field::at("/**/*TradePrice/IncludedTradeTax")
        .impact(Impact::Material)
        .reason("the prices of EN 16931 never include tax"),
    Field::at("/**/*TradeSettlement/DuePayableAmount")
        .impact(Impact::Material)
        .same_as(&[BT_115.id])
        .reason("EN 16931 has one amount due"),
    Field::at("/**/*TradeSettlement/PaymentReference")
        .impact(Impact::Material)
        .same_as(&[BT_83.id])
        .reason("EN 16931 has one payment reference"),
    Field::at("/**/*TradeSettlement/SpecifiedAdvancePayment/PaidAmount")
        .impact(Impact::Material)
        .same_as(&[BT_113.id])
        .reason("EN 16931 has only the sum of what was paid"),
    Field::at("/**/*TradeSettlement/SpecifiedFinancialAdjustment")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason("EN 16931 has no such charge or adjustment"),
    Field::at("/**/*TradeSettlement/TotalAdjustmentAmount")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason("EN 16931 has no such charge or adjustment"),
    Field::at("/**/*TradeSettlement/*MonetarySummation/InsuranceChargeTotalAmount")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason("EN 16931 has no such charge or adjustment"),
    Field::at("/**/*TradeSettlement/LetterOfCredit*")
        .impact(Impact::Material)
        .reason("EN 16931 has no such means of payment"),
    Field::at("/**/*TradeSettlement/Factoring*")
        .impact(Impact::Material)
        .reason("EN 16931 has no such means of payment"),
    Field::at("/**/*TradeSettlement/SpecifiedTradeSettlementFinancialCard")
        .impact(Impact::Material)
        .reason("EN 16931 has no such means of payment"),
    Field::at("/**/*TradeTax/ExemptionReason*")
        .impact(Impact::Material)
        .same_as(&[BG_23.id])
        .reason("EN 16931 has exemption reasons only in the VAT breakdown"),
    Field::at("/**/*TradeTax/CalculatedRate")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/*TradeTax/BasisQuantity")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/*TradeTax/UnitBasisAmount")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/*TradeTax/Jurisdiction")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/*TradeTax/CustomsDutyIndicator")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/*TradeTax/TaxBasisAllowanceRate")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/*TradeTax/CalculationMethodCode")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/*TradeTax/ServiceSupplyTradeCountry")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/*TradeTax/TaxPointDate")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/*TradeTax/DueDateTypeCode")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 has no such part of a tax"),
    Field::at("/**/@*")
        .impact(Impact::Detail)
        .reason("the schema has no place for this"),
    Field::at("/**/ApplicableTradeTax/*Amount/@currencyID")
        .terms(&[BT_5.id])
        .restates(&[BT_5.id])
        .reason("it restates the invoice's currency"),
    Field::at("/**/AssociatedDocumentLineDocument/ParentLineID")
        .impact(Impact::Detail)
        .reason("EN 16931 has no lines within lines"),
    Field::at("/**/AssociatedDocumentLineDocument/LineStatus*Code")
        .impact(Impact::Material)
        .unless(&["DETAIL"])
        .reason("in EN 16931 every line counts"),
    Field::at("/**/BuyerTaxRepresentativeTradeParty")
        .impact(Impact::Material)
        .reason("EN 16931 has no tax representative for the buyer"),
    Field::at("/**/BuyerTradeParty/EndPointURIUniversalCommunication")
        .impact(Impact::Material)
        .same_as(&[BT_49.id])
        .reason("EN 16931 has one electronic address for the buyer"),
    Field::at("/**/ChargeFreeQuantity")
        .impact(Impact::Material)
        .unless(&["0"])
        .reason("EN 16931 has no quantity that is free of charge"),
    Field::at("/**/InvoiceeTradeParty")
        .impact(Impact::Material)
        .same_as(&[BG_7.id])
        .reason("EN 16931 has one buyer and one seller"),
    Field::at("/**/InvoicerTradeParty")
        .impact(Impact::Material)
        .same_as(&[BG_4.id])
        .reason("EN 16931 has one buyer and one seller"),
    Field::at("/**/ItemBuyerTradeParty")
        .impact(Impact::Material)
        .same_as(&[BG_7.id])
        .reason("EN 16931 has one buyer and one seller"),
    Field::at("/**/ItemSellerTradeParty")
        .impact(Impact::Material)
        .same_as(&[BG_4.id])
        .reason("EN 16931 has one buyer and one seller"),
    Field::at("/**/OrderUnitConversionFactorNumeric")
        .impact(Impact::Material)
        .unless(&["1"])
        .reason("EN 16931 has one unit for a price and its quantity"),
    Field::at("/**/PayeeTradeParty/SpecifiedTaxRegistration")
        .impact(Impact::Material)
        .same_as(&[BG_4.id])
        .reason("EN 16931 has no tax number for the payee"),
    Field::at("/**/PayerTradeParty")
        .impact(Impact::Material)
        .same_as(&[BG_7.id])
        .reason("in EN 16931 the buyer pays"),
    Field::at(
            "/**/SpecifiedLineTradeAgreement/BuyerOrderReferencedDocument/IssuerAssignedID",
        )
        .impact(Impact::Material)
        .same_as(&[BT_13.id])
        .reason("EN 16931 has one order for the whole invoice"),
    Field::at(
            "/**/SpecifiedLineTradeSettlement/*AllowanceCharge/CategoryTradeTax/CategoryCode",
        )
        .impact(Impact::Material)
        .same_as(&[BT_151.id])
        .reason("a line has one VAT category in EN 16931"),
    Field::at(
            "/**/SpecifiedLineTradeSettlement/*AllowanceCharge/CategoryTradeTax/RateApplicablePercent",
        )
        .impact(Impact::Material)
        .same_as(&[BT_152.id])
        .reason("a line has one VAT rate in EN 16931"),
    Field::at(
            "/**/SpecifiedLineTradeSettlement/*AllowanceCharge/CategoryTradeTax/TypeCode",
        )
        .impact(Impact::Material)
        .unless(&["VAT"])
        .reason("EN 16931 has no tax but VAT"),
    Field::at(
            "/**/SpecifiedLineTradeSettlement/InvoiceReferencedDocument/IssuerAssignedID",
        )
        .impact(Impact::Material)
        .same_as(&[BT_25.id])
        .reason("EN 16931 has preceding invoices only for the whole document"),
    Field::at("/**/SpecifiedTaxRegistration/IOSSID")
        .impact(Impact::Material)
        .reason("EN 16931 has no number for the import one-stop shop"),
    Field::at("/**/SpecifiedTradePaymentTerms")
        .impact(Impact::Material)
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/SpecifiedTradePaymentTerms/PartialPaymentAmount")
        .impact(Impact::Material)
        .same_as(&[BT_115.id])
        .reason("EN 16931 has no instalments"),
    Field::at("/**/SpecifiedTradePaymentTerms/PartialPaymentPercent")
        .impact(Impact::Material)
        .unless(&["100"])
        .reason("EN 16931 has no instalments"),
    Field::at("/**/SpecifiedTradePaymentTerms/ID")
        .impact(Impact::Detail)
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/SpecifiedTradePaymentTerms/PaymentMeansID")
        .impact(Impact::Detail)
        .reason("EN 16931 has payment terms only as text"),
    Field::at("/**/SpecifiedTradeSettlementPaymentMeans")
        .impact(Impact::Material)
        .reason("EN 16931 has no such part of a payment instruction"),
    Field::at("/**/SpecifiedTradeSettlementPaymentMeans/ID")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/**/SpecifiedTradeSettlementPaymentMeans/*FinancialCard/*")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/**/SpecifiedTradeSettlementPaymentMeans/*/Name")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/**/SpecifiedTradeSettlementPaymentMeans/*/AccountName")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/**/SpecifiedTradeSettlementPaymentMeans/*/Location*")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/**/SpecifiedTradeSettlementPaymentMeans/PayerSpecified*/BICID")
        .impact(Impact::Detail)
        .reason("EN 16931 has no such detail of a card or a bank"),
    Field::at("/**/SubtotalCalculatedTradeTax")
        .impact(Impact::Material)
        .reason("EN 16931 has one VAT breakdown"),
    Field::at("/**/UltimatePayeeTradeParty")
        .impact(Impact::Material)
        .same_as(&[BG_10.id])
        .reason("EN 16931 has one payee"),
    Field::at("/ExchangedDocument/CopyIndicator")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 cannot say that a document is a copy"),
    Field::at("/ExchangedDocument/PurposeCode")
        .impact(Impact::Material)
        .unless(&["9"])
        .reason("EN 16931 has only originals, which have the code 9"),
    Field::at("/ExchangedDocument/PreviousRevisionID")
        .impact(Impact::Material)
        .reason("EN 16931 has no such part of a document's identity"),
    Field::at("/ExchangedDocument/SubtypeCode")
        .impact(Impact::Material)
        .reason("EN 16931 has no such part of a document's identity"),
    Field::at("/ExchangedDocument/IssueDateTime/DateTime")
        .impact(Impact::Material)
        .reason("EN 16931 has no such part of a document's identity"),
    Field::at("/ExchangedDocument/IssuerTradeParty")
        .impact(Impact::Material)
        .same_as(&[BG_4.id])
        .reason("EN 16931 has one buyer and one seller"),
    Field::at("/ExchangedDocumentContext/TestIndicator")
        .impact(Impact::Material)
        .unless(&["false", "0"])
        .reason("EN 16931 cannot say that a document is a test"),
];
