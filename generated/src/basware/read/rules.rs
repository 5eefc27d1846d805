// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says. This file has the rules.

use termwise_runtime::mapping;
use termwise_runtime::mapping::matches;

use crate::terms;
use crate::terms::ids::*;

pub(crate) fn judge_rules(invoice: &terms::Invoice, judge: &mut mapping::Judge) {
    judge
        .rule(
            "BASWARE-01",
            BT_49,
            BT_49.of(invoice).is_some()
                || judge.has_field("/processingPreference/sendTo/id")
                || judge.has_field("/bumId"),
            "BT-49 Buyer electronic address or processingPreference.sendTo.id or bumId is required (Basware Network API, Document routing).",
        );
    judge
        .each(
            BG_16,
            invoice,
            |judge, payment| {
                if matches(BT_81.of(payment), &["58", "59"])
                    && matches(BT_84.of(payment), &["{iban}", "{iban-start}"])
                    && XT_20.of(payment).is_none()
                {
                    judge
                        .rule(
                            "BASWARE-02",
                            BT_84,
                            mapping::Judge::has_kind(
                                BT_84.of(payment),
                                &["{valid-iban}"],
                            ),
                            "BT-84 Payment account identifier must be an IBAN with its country's length and the right check digits when BT-81 is 58 or 59 and BT-84 is an IBAN or a number that starts as an IBAN does and XT-20 is absent (Basware Network API, Error.004.0014).",
                        );
                }
            },
        );
    judge
        .each(
            BG_16,
            invoice,
            |judge, payment| {
                if matches(XT_20.of(payment), &["IBAN"]) {
                    judge
                        .rule(
                            "BASWARE-03",
                            BT_84,
                            mapping::Judge::has_kind(
                                BT_84.of(payment),
                                &["{valid-iban}"],
                            ),
                            "BT-84 Payment account identifier must be an IBAN with its country's length and the right check digits when XT-20 is IBAN (Basware Network API, Error.004.0014).",
                        );
                }
            },
        );
    judge
        .each(
            BG_16,
            invoice,
            |judge, payment| {
                if matches(XT_21.of(payment), &["ISO"]) {
                    judge
                        .rule(
                            "BASWARE-04",
                            BT_83,
                            mapping::Judge::has_kind(
                                BT_83.of(payment),
                                &["{iso-11649}"],
                            ),
                            "BT-83 Remittance information must be a creditor reference of ISO 11649 with the right check digits when XT-21 is ISO (Basware Network API, paymentIdentifier).",
                        );
                }
            },
        );
    judge
        .each(
            BG_16,
            invoice,
            |judge, payment| {
                if matches(XT_21.of(payment), &["SPY"]) {
                    judge
                        .rule(
                            "BASWARE-05",
                            BT_83,
                            mapping::Judge::has_kind(
                                BT_83.of(payment),
                                &["{finnish-reference}"],
                            ),
                            "BT-83 Remittance information must be a Finnish bank reference with the right check digit when XT-21 is SPY (Basware Network API, paymentIdentifier).",
                        );
                }
            },
        );
    if XT_2.of(invoice).is_some() {
        judge
            .rule(
                "BASWARE-06",
                XT_3,
                XT_3.of(invoice).is_none(),
                "XT-3 Printing preference is not allowed when XT-2 is there (Basware Network API, printingPreference).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["0212"]) {
                    judge
                        .rule(
                            "BASWARE-07",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["\\d{7}-?\\d"],
                            ),
                            "BT-29 Seller identifier must be a Finnish business id, such as 0000001-9 when BT-29.scheme is 0212 (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["0212"]) {
        judge
            .rule(
                "BASWARE-07",
                BT_30,
                mapping::Judge::has_form(BT_30.of(invoice), &["\\d{7}-?\\d"]),
                "BT-30 Seller legal registration identifier must be a Finnish business id, such as 0000001-9 when BT-30.scheme is 0212 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["0212"]) {
        judge
            .rule(
                "BASWARE-07",
                BT_46,
                mapping::Judge::has_form(BT_46.of(invoice), &["\\d{7}-?\\d"]),
                "BT-46 Buyer identifier must be a Finnish business id, such as 0000001-9 when BT-46.scheme is 0212 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["0212"]) {
        judge
            .rule(
                "BASWARE-07",
                BT_47,
                mapping::Judge::has_form(BT_47.of(invoice), &["\\d{7}-?\\d"]),
                "BT-47 Buyer legal registration identifier must be a Finnish business id, such as 0000001-9 when BT-47.scheme is 0212 (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["0007"]) {
                    judge
                        .rule(
                            "BASWARE-08",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["(\\d\\d)?\\d{6}[ -]?\\d{4}"],
                            ),
                            "BT-29 Seller identifier must be a Swedish organisation number, such as 0000000018 when BT-29.scheme is 0007 (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["0007"]) {
        judge
            .rule(
                "BASWARE-08",
                BT_30,
                mapping::Judge::has_form(
                    BT_30.of(invoice),
                    &["(\\d\\d)?\\d{6}[ -]?\\d{4}"],
                ),
                "BT-30 Seller legal registration identifier must be a Swedish organisation number, such as 0000000018 when BT-30.scheme is 0007 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["0007"]) {
        judge
            .rule(
                "BASWARE-08",
                BT_46,
                mapping::Judge::has_form(
                    BT_46.of(invoice),
                    &["(\\d\\d)?\\d{6}[ -]?\\d{4}"],
                ),
                "BT-46 Buyer identifier must be a Swedish organisation number, such as 0000000018 when BT-46.scheme is 0007 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["0007"]) {
        judge
            .rule(
                "BASWARE-08",
                BT_47,
                mapping::Judge::has_form(
                    BT_47.of(invoice),
                    &["(\\d\\d)?\\d{6}[ -]?\\d{4}"],
                ),
                "BT-47 Buyer legal registration identifier must be a Swedish organisation number, such as 0000000018 when BT-47.scheme is 0007 (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["0002"]) {
                    judge
                        .rule(
                            "BASWARE-09",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["\\d( ?\\d){8}(( ?\\d){5})?"],
                            ),
                            "BT-29 Seller identifier must be a SIREN of 9 digits or a SIRET of 14, such as 000 000 018 when BT-29.scheme is 0002 (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["0002"]) {
        judge
            .rule(
                "BASWARE-09",
                BT_30,
                mapping::Judge::has_form(
                    BT_30.of(invoice),
                    &["\\d( ?\\d){8}(( ?\\d){5})?"],
                ),
                "BT-30 Seller legal registration identifier must be a SIREN of 9 digits or a SIRET of 14, such as 000 000 018 when BT-30.scheme is 0002 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["0002"]) {
        judge
            .rule(
                "BASWARE-09",
                BT_46,
                mapping::Judge::has_form(
                    BT_46.of(invoice),
                    &["\\d( ?\\d){8}(( ?\\d){5})?"],
                ),
                "BT-46 Buyer identifier must be a SIREN of 9 digits or a SIRET of 14, such as 000 000 018 when BT-46.scheme is 0002 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["0002"]) {
        judge
            .rule(
                "BASWARE-09",
                BT_47,
                mapping::Judge::has_form(
                    BT_47.of(invoice),
                    &["\\d( ?\\d){8}(( ?\\d){5})?"],
                ),
                "BT-47 Buyer legal registration identifier must be a SIREN of 9 digits or a SIRET of 14, such as 000 000 018 when BT-47.scheme is 0002 (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["0208"]) {
                    judge
                        .rule(
                            "BASWARE-10",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["(BE ?)?\\d{3,4}([ .]?\\d{3}){2}"],
                            ),
                            "BT-29 Seller identifier must be a Belgian enterprise number, such as 0000000196 when BT-29.scheme is 0208 (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["0208"]) {
        judge
            .rule(
                "BASWARE-10",
                BT_30,
                mapping::Judge::has_form(
                    BT_30.of(invoice),
                    &["(BE ?)?\\d{3,4}([ .]?\\d{3}){2}"],
                ),
                "BT-30 Seller legal registration identifier must be a Belgian enterprise number, such as 0000000196 when BT-30.scheme is 0208 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["0208"]) {
        judge
            .rule(
                "BASWARE-10",
                BT_46,
                mapping::Judge::has_form(
                    BT_46.of(invoice),
                    &["(BE ?)?\\d{3,4}([ .]?\\d{3}){2}"],
                ),
                "BT-46 Buyer identifier must be a Belgian enterprise number, such as 0000000196 when BT-46.scheme is 0208 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["0208"]) {
        judge
            .rule(
                "BASWARE-10",
                BT_47,
                mapping::Judge::has_form(
                    BT_47.of(invoice),
                    &["(BE ?)?\\d{3,4}([ .]?\\d{3}){2}"],
                ),
                "BT-47 Buyer legal registration identifier must be a Belgian enterprise number, such as 0000000196 when BT-47.scheme is 0208 (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["0184"]) {
                    judge
                        .rule(
                            "BASWARE-11",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["(DK ?)?\\d( ?\\d){7}"],
                            ),
                            "BT-29 Seller identifier must be a Danish CVR number, such as 00000019 when BT-29.scheme is 0184 (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["0184"]) {
        judge
            .rule(
                "BASWARE-11",
                BT_30,
                mapping::Judge::has_form(BT_30.of(invoice), &["(DK ?)?\\d( ?\\d){7}"]),
                "BT-30 Seller legal registration identifier must be a Danish CVR number, such as 00000019 when BT-30.scheme is 0184 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["0184"]) {
        judge
            .rule(
                "BASWARE-11",
                BT_46,
                mapping::Judge::has_form(BT_46.of(invoice), &["(DK ?)?\\d( ?\\d){7}"]),
                "BT-46 Buyer identifier must be a Danish CVR number, such as 00000019 when BT-46.scheme is 0184 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["0184"]) {
        judge
            .rule(
                "BASWARE-11",
                BT_47,
                mapping::Judge::has_form(BT_47.of(invoice), &["(DK ?)?\\d( ?\\d){7}"]),
                "BT-47 Buyer legal registration identifier must be a Danish CVR number, such as 00000019 when BT-47.scheme is 0184 (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["0106"]) {
                    judge
                        .rule(
                            "BASWARE-12",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["\\d( ?\\d){7}"],
                            ),
                            "BT-29 Seller identifier must be a Dutch KvK number, such as 00000001 when BT-29.scheme is 0106 (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["0106"]) {
        judge
            .rule(
                "BASWARE-12",
                BT_30,
                mapping::Judge::has_form(BT_30.of(invoice), &["\\d( ?\\d){7}"]),
                "BT-30 Seller legal registration identifier must be a Dutch KvK number, such as 00000001 when BT-30.scheme is 0106 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["0106"]) {
        judge
            .rule(
                "BASWARE-12",
                BT_46,
                mapping::Judge::has_form(BT_46.of(invoice), &["\\d( ?\\d){7}"]),
                "BT-46 Buyer identifier must be a Dutch KvK number, such as 00000001 when BT-46.scheme is 0106 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["0106"]) {
        judge
            .rule(
                "BASWARE-12",
                BT_47,
                mapping::Judge::has_form(BT_47.of(invoice), &["\\d( ?\\d){7}"]),
                "BT-47 Buyer legal registration identifier must be a Dutch KvK number, such as 00000001 when BT-47.scheme is 0106 (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["0192", "NO:VAT"]) {
                    judge
                        .rule(
                            "BASWARE-13",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["(NO ?)?\\d( ?\\d){8}( ?MVA)?"],
                            ),
                            "BT-29 Seller identifier must be a Norwegian organisation number, such as 000000019 when BT-29.scheme is 0192 or NO:VAT (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["0192", "NO:VAT"]) {
        judge
            .rule(
                "BASWARE-13",
                BT_30,
                mapping::Judge::has_form(
                    BT_30.of(invoice),
                    &["(NO ?)?\\d( ?\\d){8}( ?MVA)?"],
                ),
                "BT-30 Seller legal registration identifier must be a Norwegian organisation number, such as 000000019 when BT-30.scheme is 0192 or NO:VAT (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["0192", "NO:VAT"]) {
        judge
            .rule(
                "BASWARE-13",
                BT_46,
                mapping::Judge::has_form(
                    BT_46.of(invoice),
                    &["(NO ?)?\\d( ?\\d){8}( ?MVA)?"],
                ),
                "BT-46 Buyer identifier must be a Norwegian organisation number, such as 000000019 when BT-46.scheme is 0192 or NO:VAT (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["0192", "NO:VAT"]) {
        judge
            .rule(
                "BASWARE-13",
                BT_47,
                mapping::Judge::has_form(
                    BT_47.of(invoice),
                    &["(NO ?)?\\d( ?\\d){8}( ?MVA)?"],
                ),
                "BT-47 Buyer legal registration identifier must be a Norwegian organisation number, such as 000000019 when BT-47.scheme is 0192 or NO:VAT (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["DE:ORGNR"]) {
                    judge
                        .rule(
                            "BASWARE-14",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["\\d([ ./-]?\\d){9,12}"],
                            ),
                            "BT-29 Seller identifier must be a German tax number, such as 000/000/00001 when BT-29.scheme is DE:ORGNR (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["DE:ORGNR"]) {
        judge
            .rule(
                "BASWARE-14",
                BT_30,
                mapping::Judge::has_form(BT_30.of(invoice), &["\\d([ ./-]?\\d){9,12}"]),
                "BT-30 Seller legal registration identifier must be a German tax number, such as 000/000/00001 when BT-30.scheme is DE:ORGNR (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["DE:ORGNR"]) {
        judge
            .rule(
                "BASWARE-14",
                BT_46,
                mapping::Judge::has_form(BT_46.of(invoice), &["\\d([ ./-]?\\d){9,12}"]),
                "BT-46 Buyer identifier must be a German tax number, such as 000/000/00001 when BT-46.scheme is DE:ORGNR (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["DE:ORGNR"]) {
        judge
            .rule(
                "BASWARE-14",
                BT_47,
                mapping::Judge::has_form(BT_47.of(invoice), &["\\d([ ./-]?\\d){9,12}"]),
                "BT-47 Buyer legal registration identifier must be a German tax number, such as 000/000/00001 when BT-47.scheme is DE:ORGNR (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["AT:ORGNR"]) {
                    judge
                        .rule(
                            "BASWARE-15",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["(FN ?)?\\d{1,6} ?[A-Za-z]"],
                            ),
                            "BT-29 Seller identifier must be an Austrian company register number, such as 000001 a when BT-29.scheme is AT:ORGNR (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["AT:ORGNR"]) {
        judge
            .rule(
                "BASWARE-15",
                BT_30,
                mapping::Judge::has_form(
                    BT_30.of(invoice),
                    &["(FN ?)?\\d{1,6} ?[A-Za-z]"],
                ),
                "BT-30 Seller legal registration identifier must be an Austrian company register number, such as 000001 a when BT-30.scheme is AT:ORGNR (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["AT:ORGNR"]) {
        judge
            .rule(
                "BASWARE-15",
                BT_46,
                mapping::Judge::has_form(
                    BT_46.of(invoice),
                    &["(FN ?)?\\d{1,6} ?[A-Za-z]"],
                ),
                "BT-46 Buyer identifier must be an Austrian company register number, such as 000001 a when BT-46.scheme is AT:ORGNR (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["AT:ORGNR"]) {
        judge
            .rule(
                "BASWARE-15",
                BT_47,
                mapping::Judge::has_form(
                    BT_47.of(invoice),
                    &["(FN ?)?\\d{1,6} ?[A-Za-z]"],
                ),
                "BT-47 Buyer legal registration identifier must be an Austrian company register number, such as 000001 a when BT-47.scheme is AT:ORGNR (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["TIN"]) {
                    judge
                        .rule(
                            "BASWARE-16",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["(US ?)?\\d(-?\\d){8}"],
                            ),
                            "BT-29 Seller identifier must be a US tax number, such as 000-00-0001 when BT-29.scheme is TIN (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["TIN"]) {
        judge
            .rule(
                "BASWARE-16",
                BT_30,
                mapping::Judge::has_form(BT_30.of(invoice), &["(US ?)?\\d(-?\\d){8}"]),
                "BT-30 Seller legal registration identifier must be a US tax number, such as 000-00-0001 when BT-30.scheme is TIN (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["TIN"]) {
        judge
            .rule(
                "BASWARE-16",
                BT_46,
                mapping::Judge::has_form(BT_46.of(invoice), &["(US ?)?\\d(-?\\d){8}"]),
                "BT-46 Buyer identifier must be a US tax number, such as 000-00-0001 when BT-46.scheme is TIN (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["TIN"]) {
        judge
            .rule(
                "BASWARE-16",
                BT_47,
                mapping::Judge::has_form(BT_47.of(invoice), &["(US ?)?\\d(-?\\d){8}"]),
                "BT-47 Buyer legal registration identifier must be a US tax number, such as 000-00-0001 when BT-47.scheme is TIN (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["0060"]) {
                    judge
                        .rule(
                            "BASWARE-17",
                            BT_29_VALUE,
                            mapping::Judge::has_form(
                                BT_29_VALUE.of(id),
                                &["\\d(-?\\d){8}"],
                            ),
                            "BT-29 Seller identifier must be a DUNS number of 9 digits, such as 000000001 when BT-29.scheme is 0060 (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["0060"]) {
        judge
            .rule(
                "BASWARE-17",
                BT_30,
                mapping::Judge::has_form(BT_30.of(invoice), &["\\d(-?\\d){8}"]),
                "BT-30 Seller legal registration identifier must be a DUNS number of 9 digits, such as 000000001 when BT-30.scheme is 0060 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["0060"]) {
        judge
            .rule(
                "BASWARE-17",
                BT_46,
                mapping::Judge::has_form(BT_46.of(invoice), &["\\d(-?\\d){8}"]),
                "BT-46 Buyer identifier must be a DUNS number of 9 digits, such as 000000001 when BT-46.scheme is 0060 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["0060"]) {
        judge
            .rule(
                "BASWARE-17",
                BT_47,
                mapping::Judge::has_form(BT_47.of(invoice), &["\\d(-?\\d){8}"]),
                "BT-47 Buyer legal registration identifier must be a DUNS number of 9 digits, such as 000000001 when BT-47.scheme is 0060 (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BT_29,
            invoice,
            |judge, id| {
                let id = &Some(id.clone());
                if matches(BT_29_SCHEME.of(id), &["0088"]) {
                    judge
                        .rule(
                            "BASWARE-18",
                            BT_29_VALUE,
                            mapping::Judge::has_form(BT_29_VALUE.of(id), &["\\d{13}"]),
                            "BT-29 Seller identifier must be a GLN of 13 digits, such as 6400000000001 when BT-29.scheme is 0088 (Basware Network API, Error.004.0013).",
                        );
                }
            },
        );
    if matches(BT_30_SCHEME.of(invoice), &["0088"]) {
        judge
            .rule(
                "BASWARE-18",
                BT_30,
                mapping::Judge::has_form(BT_30.of(invoice), &["\\d{13}"]),
                "BT-30 Seller legal registration identifier must be a GLN of 13 digits, such as 6400000000001 when BT-30.scheme is 0088 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_46_SCHEME.of(invoice), &["0088"]) {
        judge
            .rule(
                "BASWARE-18",
                BT_46,
                mapping::Judge::has_form(BT_46.of(invoice), &["\\d{13}"]),
                "BT-46 Buyer identifier must be a GLN of 13 digits, such as 6400000000001 when BT-46.scheme is 0088 (Basware Network API, Error.004.0013).",
            );
    }
    if matches(BT_47_SCHEME.of(invoice), &["0088"]) {
        judge
            .rule(
                "BASWARE-18",
                BT_47,
                mapping::Judge::has_form(BT_47.of(invoice), &["\\d{13}"]),
                "BT-47 Buyer legal registration identifier must be a GLN of 13 digits, such as 6400000000001 when BT-47.scheme is 0088 (Basware Network API, Error.004.0013).",
            );
    }
    judge
        .each(
            BG_16,
            invoice,
            |judge, payment| {
                if matches(BT_84.of(payment), &["{iban}", "{iban-start}"])
                    && !matches(BT_81.of(payment), &["58", "59"])
                    && XT_20.of(payment).is_none()
                {
                    judge
                        .rule(
                            "BASWARE-19",
                            BT_84,
                            mapping::Judge::has_kind(
                                BT_84.of(payment),
                                &["{valid-iban}"],
                            ),
                            "BT-84 Payment account identifier must be an IBAN with its country's length and the right check digits when BT-84 is an IBAN or a number that starts as an IBAN does and BT-81 is not 58 or 59 and XT-20 is absent (Basware Network API, Error.004.0014).",
                        );
                }
            },
        );
    judge.only_warn_of("BASWARE-19");
    judge
        .each(
            BG_16,
            invoice,
            |judge, payment| {
                judge
                    .each(
                        XT_29,
                        payment,
                        |judge, further_account_id| {
                            let further_account_id = &Some(further_account_id.clone());
                            if matches(XT_29_SCHEME.of(further_account_id), &["IBAN"]) {
                                judge
                                    .rule(
                                        "BASWARE-20",
                                        XT_29_VALUE,
                                        mapping::Judge::has_kind(
                                            XT_29_VALUE.of(further_account_id),
                                            &["{valid-iban}"],
                                        ),
                                        "XT-29 Further account identifier must be an IBAN with its country's length and the right check digits when XT-29.scheme is IBAN (Basware Network API, Error.004.0014).",
                                    );
                            }
                        },
                    )
            },
        );
}
