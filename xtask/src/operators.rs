//! Checks that other operators' unmodified specifications generate code without warnings, and that
//! this code accepts the same documents as an independent validator.

use std::path::Path;

use serde::Deserialize;

use crate::{
    Error, judge, scratch,
    trial::{self, Trial, Verdict},
};

/// One published specification.
#[derive(Clone, Copy, Debug)]
pub struct Specification {
    /// Its folder under `operators/`.
    pub folder: &'static str,
    /// The invoice's schema within that folder.
    pub reference: &'static str,
    /// The schema's dialect. Only the validator is given it; the generator must detect it.
    dialect: &'static str,
    /// A folder with more documents, beside the specification's own examples.
    examples: Option<&'static str>,
}

/// The specifications that are tried.
pub const SPECIFICATIONS: [Specification; 5] = {
    const fn new(
        folder: &'static str,
        reference: &'static str,
        dialect: &'static str,
    ) -> Specification {
        Specification { folder, reference, dialect, examples: None }
    }
    [
        new("einvoicebe", "openapi.json#/components/schemas/DocumentCreate", "openapi-3.1"),
        new("fattureincloud", "models/responses/GetIssuedDocumentResponse.yaml", "openapi-3.0"),
        Specification {
            examples: Some("gobl/pairs"),
            ..new("gobl/schemas", "bill/invoice.json", "2020-12")
        },
        new("paypal", "invoicing_v2.json#/components/schemas/invoice", "openapi-3.0"),
        new("xero", "xero_accounting.yaml#/components/schemas/Invoices", "openapi-3.0"),
    ]
};

impl Specification {
    /// A format's files: the vendor's, a reference, and an overlay that states only its version.
    pub fn files(&self, operators: &Path) -> Result<Vec<(String, String)>, Error> {
        let folder = operators.join(self.folder);
        let mut files = vec![
            ("case.schema.json".to_owned(), format!(r#"{{"$ref": "vendor/{}"}}"#, self.reference)),
            ("overlay.toml".to_owned(), "version = 2".to_owned()),
        ];
        for path in crate::files(&folder)? {
            let name =
                path.strip_prefix(&folder).unwrap_or(&path).to_string_lossy().replace('\\', "/");
            files.push((format!("vendor/{name}"), crate::read(&path)?));
        }
        Ok(files)
    }

    fn cases(&self, operators: &Path) -> Result<Vec<Case>, Error> {
        let mut validator = judge("specifications.py");
        validator.arg(operators.join(self.folder)).args([self.reference, self.dialect]);
        validator.args(self.examples.map(|folder| operators.join(folder)));
        serde_json::from_str(&scratch::output(&mut validator)?)
            .map_err(|error| Error::Program("the validator".to_owned(), error.to_string()))
    }
}

#[derive(Deserialize)]
struct Case {
    name: String,
    json: String,
    is_example: bool,
    is_valid: bool,
}

/// Tries each specification under `operators`, and says whether all passed.
pub fn run(operators: &Path) -> Result<bool, Error> {
    let (mut trial, mut all) = (Trial::default(), Vec::new());
    for specification in SPECIFICATIONS {
        if !operators.join(specification.folder).is_dir() {
            println!(
                "specification {}: skipped, as it is not in {}",
                specification.folder,
                operators.display()
            );
            continue;
        }
        let module = trial.add(&trial::generate(&specification.files(operators)?, true)?);
        let cases = specification.cases(operators)?.into_iter();
        let cases: Vec<_> =
            cases.map(|case| (trial.case(&module, "case", &case.json), case)).collect();
        all.push((specification.folder, cases));
    }
    if all.is_empty() {
        return Ok(true);
    }
    let (verdicts, mut passed) = (trial.run("operators", true)?, true);
    for (name, cases) in all {
        let agrees = |(index, case): &&(usize, Case)| {
            matches!(
                (&verdicts[*index], case.is_valid),
                (Verdict::Accepted(_), true) | (Verdict::Refused(_), false)
            )
        };
        let counts = [true, false].map(|is_example| {
            let selected = || cases.iter().filter(move |(_, case)| case.is_example == is_example);
            let valid = selected().filter(|(_, case)| case.is_valid).count();
            format!(
                "{} of {} ({valid} valid)",
                selected().filter(agrees).count(),
                selected().count()
            )
        });
        println!(
            "specification {name}: generates and passes clippy and rustdoc; the validator agrees on examples {}, and on changed documents {}",
            counts[0], counts[1]
        );
        for (index, case) in cases.iter().filter(|case| !agrees(case)).take(8) {
            let verdict: String = format!("{:?}", verdicts[*index]).chars().take(200).collect();
            println!(
                "  {}: it is {}, but: {verdict}",
                case.name,
                if case.is_valid { "valid" } else { "invalid" }
            );
            passed = false;
        }
        passed &= !cases.is_empty();
    }
    Ok(passed)
}
