//! Documents in a consumer's own serde code, and in formats other than JSON.

use serde::{Deserialize, Serialize, de::value::StrDeserializer};
use termwise_generated::{Decimal, Json, basware::invoice_post::Amount, maventa, oxygen};

use crate::support::{invoice, write};

#[derive(Debug, Deserialize, PartialEq, Serialize)]
#[serde(tag = "event")]
enum Tagged<T> {
    Sent(T),
}

#[derive(Debug, Deserialize, PartialEq, Serialize)]
#[serde(untagged)]
enum Untagged<T> {
    Known(T),
    Other(serde_json::Value),
}

#[derive(Debug, Deserialize, PartialEq, Serialize)]
struct Flat<T> {
    attempt: u8,
    #[serde(flatten)]
    document: T,
}

fn document<T: serde::de::DeserializeOwned>(format: &str) -> T {
    serde_json::from_str(&write(format, invoice("invoice")).unwrap().0).unwrap()
}

#[test]
fn a_document_is_read_inside_tagged_untagged_and_flattened_types() {
    fn again<T: Serialize + serde::de::DeserializeOwned + PartialEq + std::fmt::Debug>(value: T) {
        assert_eq!(
            serde_json::from_str::<T>(&serde_json::to_string(&value).unwrap()).unwrap(),
            value
        );
    }
    // Oxygen's has unions.
    let document: oxygen::invoice::Document = document("oxygen");
    again(Tagged::Sent(document.clone()));
    again(Untagged::Known(document.clone()));
    again(Flat { attempt: 2, document });
}

#[test]
fn there_a_number_that_cannot_be_had_exactly_is_an_error_and_text_is_no_number() {
    let read = |amount: &str| {
        let json = format!(r#"{{"event": "Sent", "currencyId": "EUR", "amount": {amount}}}"#);
        serde_json::from_str::<Tagged<Amount>>(&json)
            .map(|Tagged::Sent(own)| own.amount.to_string())
            .map_err(|error| error.to_string())
    };
    assert_eq!(read("1234567890123.45").as_deref(), Ok("1234567890123.45"));
    assert!(read("0.1234567890123456789").unwrap_err().contains("cannot be had exactly"));
    assert!(read("100000000000000000001").unwrap_err().contains("cannot be had exactly"));
    assert!(read("\"12.50\"").unwrap_err().contains("expected a number"));
}

#[test]
fn toml_and_a_compact_format_keep_every_digit() {
    let maventa: maventa::invoice::Document = document("maventa");
    let (text, json) =
        (toml::to_string(&maventa).unwrap(), serde_json::to_string(&maventa).unwrap());
    assert!(!text.contains('$'), "{text}");
    assert_eq!(
        serde_json::to_string(&toml::from_str::<maventa::invoice::Document>(&text).unwrap())
            .unwrap(),
        json
    );
    let bytes = postcard::to_allocvec(&maventa).unwrap();
    assert_eq!(
        serde_json::to_string(&postcard::from_bytes::<maventa::invoice::Document>(&bytes).unwrap())
            .unwrap(),
        json
    );

    let json = r#"{"float":0.5,"number":10.00,"text":"10.00"}"#;
    let text = toml::to_string(&serde_json::from_str::<Json>(json).unwrap()).unwrap();
    assert_eq!(toml::from_str::<Json>(&text).unwrap().get("number").unwrap().to_string(), "10.00");
    assert_eq!(toml::from_str::<Json>(&text).unwrap(), serde_json::from_str(json).unwrap());
}

#[test]
fn text_from_another_deserializer_is_a_number_only_if_it_is_written_as_one() {
    let read =
        |text| Decimal::deserialize(StrDeserializer::<serde::de::value::Error>::new(text)).ok();
    assert_eq!(["12,50", "1.2.3", "", "12.50"].map(read), [None, None, None, "12.50".parse().ok()]);
}

#[test]
fn a_consumers_own_floats_still_work_under_untagged_and_flatten() {
    #[derive(Debug, Deserialize, PartialEq)]
    #[serde(untagged)]
    enum Price {
        Plain(f64),
    }

    #[derive(Deserialize)]
    struct Outer {
        #[serde(flatten)]
        inner: std::collections::BTreeMap<String, Price>,
    }

    assert_eq!(
        serde_json::from_str::<Outer>(r#"{"a": 1.5}"#).unwrap().inner["a"],
        Price::Plain(1.5)
    );
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(r#"{"b": 1.50, "a": 1}"#).unwrap().to_string(),
        r#"{"a":1,"b":1.5}"#
    );
}

#[test]
fn passing_through_a_value_costs_the_digits_of_a_float() {
    let value: serde_json::Value =
        serde_json::from_str(r#"{"amount": 10.00, "currencyId": "EUR"}"#).unwrap();
    assert_eq!(serde_json::from_value::<Amount>(value).unwrap().amount.to_string(), "10.0");
    let long: Decimal = "0.1234567890123456789012".parse().unwrap();
    assert_eq!(serde_json::to_value(long).unwrap().to_string(), "0.12345678901234568");
}
