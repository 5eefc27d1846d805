//! Random invoices of an accounting system keep their amount due to the last digit, and meet the rules.
//!
//! The expected amount is calculated here in whole minor units, with no code of the product.

use fastrand::Rng;
use serde_json::{Value, json};
use termwise_codegen::Inputs;
use termwise_generated::{Decimal, formats::FORMATS};
use termwise_rules::gate::{self, Options};

use crate::{
    project::Project,
    support::{real_inputs, terms},
};

const DOCUMENTS: usize = 300;

/// For each line of a file, prints the terms, and those that it gives after being written again.
const MAIN: &str = r#"use scratch_pricing::{ReadOptions, formats};

fn main() {
    let format = formats::find("books").unwrap();
    let read = |text: &str| format.read(text, ReadOptions::default()).unwrap().0;
    for line in std::fs::read_to_string(std::env::args().nth(1).unwrap()).unwrap().lines() {
        let invoice = read(line);
        println!("{}", serde_json::to_string(&invoice).unwrap());
        match format.write(invoice, &[]) {
            Ok((output, _)) => {
                let again = read(&String::from_utf8(output.to_compact().unwrap()).unwrap());
                println!("{}", serde_json::to_string(&again).unwrap());
            }
            Err(error) => println!("refused: {}", error.to_string().replace('\n', " ")),
        }
    }
}
"#;

const TABLE: &str = r#"
version = 2

[terms]
BT-5 = "currency"
BT-94 = "off"
XT-80 = "withVat"
BG-25 = "rows[]"
BT-129 = ".count"
BT-138 = ".off"
BT-146 = ".price"
BT-152 = ".rate"

[assumed]
BT-1 = "7"
BT-2 = "2026-01-15"
BT-3 = "380"
BT-9 = "2026-02-14"
BT-27 = "Example Kayaks Oy"
BT-31 = "FI00000019"
BT-40 = "FI"
BT-44 = "Sample Outdoors Oy"
BT-55 = "FI"
BT-130 = "C62"
BT-151 = "S"
BT-153 = "Paddle"

[absent]
rest = "no field"
"#;

fn schema() -> Value {
    let object = |properties| json!({"type": "object", "additionalProperties": false, "properties": properties});
    let number = json!({"type": "number"});
    let row = object(json!({"count": number, "price": number, "rate": number, "off": number}));
    object(json!({
        "currency": {"type": "string"},
        "withVat": {"type": "boolean"},
        "off": number,
        "rows": {"type": "array", "items": row},
    }))
}

/// A whole number of `decimals` places, as text.
fn decimal(units: i64, decimals: u32) -> String {
    let (whole, width) = (10_i64.pow(decimals), decimals as usize);
    if decimals == 0 {
        units.to_string()
    } else {
        format!("{}.{:0width$}", units / whole, units % whole)
    }
}

/// The quotient of positive numbers, rounded half up.
fn divide(above: i64, below: i64) -> i64 {
    (2 * above + below) / (2 * below)
}

struct Sale {
    document: String,
    due: Decimal,
    decimals: u32,
}

fn sale(rng: &mut Rng) -> Sale {
    let (currency, decimals) = [("JPY", 0), ("EUR", 2), ("EUR", 2), ("KWD", 3)][rng.usize(..4)];
    let (with_vat, off) = (rng.u8(..4) > 0, [0, 0, 0, 5][rng.usize(..4)]);
    // The sums of the lines, by their rate in tenths of a percent.
    let mut sums = std::collections::BTreeMap::<i64, i64>::new();
    let mut rows = Vec::new();
    for _ in 0..rng.usize(1..8) {
        let quarters = [4, 4, 8, 6, 13, 4000][rng.usize(..6)];
        let (price, rate) = (rng.i64(1..100_000), [255, 210, 140, 100, 77][rng.usize(..5)]);
        let line_off = [0, 0, 100, 125, 333][rng.usize(..5)];
        let goods = divide(quarters * price, 4);
        *sums.entry(rate).or_default() += goods - divide(goods * line_off, 1000);
        let [count, price, rate, line_off] =
            [(quarters * 25, 2), (price, decimals), (rate, 1), (line_off, 1)]
                .map(|(units, places)| decimal(units, places));
        rows.push(format!(
            r#"{{"count": {count}, "price": {price}, "rate": {rate}, "off": {line_off}}}"#
        ));
    }
    let due_of = |(rate, sum): (i64, i64)| {
        let rest = sum - divide(sum * off, 100);
        rest + if with_vat { 0 } else { divide(rest * rate, 1000) }
    };
    let due = decimal(sums.into_iter().map(due_of).sum(), decimals).parse().unwrap();
    let rows = rows.join(", ");
    let document = format!(
        r#"{{"currency": "{currency}", "withVat": {with_vat}, "off": {off}, "rows": [{rows}]}}"#
    );
    Sale { document, due, decimals }
}

#[test]
fn the_amount_due_is_kept_and_the_result_meets_the_rules_or_is_refused_for_its_decimals() {
    let mut inputs = Inputs::default();
    inputs.insert("mappings/terms.toml", real_inputs().get("mappings/terms.toml").unwrap());
    inputs.insert("mappings/books.toml", TABLE);
    inputs.insert("schemas/books/invoice.schema.json", schema().to_string());
    let project = Project::new("pricing", &inputs, MAIN);
    project.cargo(&["build", "--quiet"]);
    let mut rng = Rng::with_seed(2026);
    let sales: Vec<_> = (0..DOCUMENTS).map(|_| sale(&mut rng)).collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    let documents: String = sales.iter().map(|sale| sale.document.clone() + "\n").collect();
    std::fs::write(&file, documents).unwrap();
    let printed = project.run(&[file.path().to_str().unwrap()]);
    let printed: Vec<_> = printed.lines().collect();
    assert_eq!(printed.len(), 2 * DOCUMENTS);
    let (mut rounded, mut refused, mut came_back) = (0, 0, 0);
    for (Sale { document, due, decimals }, [read, again]) in sales.iter().zip(printed.as_chunks().0)
    {
        let totals = terms(read).totals().clone();
        assert_eq!(totals.due, Some(*due), "{document}\n{read}");
        rounded += usize::from(totals.rounding.is_some());
        for to in ["ubl", "cii"] {
            if let Err(refusal) = gate::convert(FORMATS, read.as_bytes(), &Options::to(to)) {
                let text = refusal.to_string();
                assert!(*decimals == 3 && text.contains("BR-DEC-"), "{document}\n{read}\n{text}");
                refused += 1;
            }
        }
        match again.strip_prefix("refused: ") {
            Some(cause) => assert!(cause.contains("must not be dropped"), "{document}\n{cause}"),
            None => {
                assert_eq!(terms(again).totals().due, Some(*due), "{document}\n{again}");
                came_back += 1;
            }
        }
    }
    assert!(rounded > 60 && refused > 60 && came_back > 180, "{rounded} {refused} {came_back}");
}

#[test]
fn rounding_to_two_decimals_rounds_the_amount_due_by_itself() {
    let totals = r#"{"BT-112": 1.354, "BT-114": 0.003, "BT-115": 1.357}"#;
    let line = r#"{"BT-131": 1.234, "BG-30": {"BT-151": "S", "BT-152": 10}}"#;
    let text = format!(r#"{{"BT-5": "KWD", "BG-22": {totals}, "BG-25": [{line}]}}"#);
    let options = Options::to("terms").deny([]).round();
    let bytes = gate::convert(FORMATS, text.as_bytes(), &options).unwrap().bytes;
    let totals = terms(&String::from_utf8(bytes).unwrap()).totals().clone();
    let shown =
        [totals.with_vat, totals.rounding, totals.due].map(|amount| amount.unwrap().to_string());
    assert_eq!(shown, ["1.35", "0.01", "1.36"]);
}

#[test]
fn a_negated_discount_of_the_other_sign_is_a_material_doubt() {
    let mut inputs = Inputs::default();
    inputs.insert("mappings/terms.toml", real_inputs().get("mappings/terms.toml").unwrap());
    let table = TABLE.replace(r#"BT-138 = ".off""#, r#"BT-136 = { path = ".off", negate = true }"#);
    inputs.insert("mappings/books.toml", table);
    inputs.insert("schemas/books/invoice.schema.json", schema().to_string());
    let files = termwise_codegen::generate(&inputs, true).unwrap().files;
    let reader = &files["generated/src/books/read/document.rs"];
    assert!(
        reader.contains("has the other sign") && reader.contains("Impact::Material"),
        "{reader}"
    );
}
