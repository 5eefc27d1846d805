//! Runs `cargo xtask suite`: tests generated types against the JSON Schema Test Suite.

use std::{fmt, path::Path};

use serde::Deserialize;
use serde_json::value::RawValue;

use crate::{
    Error,
    trial::{self, Trial, Verdict},
};

const DRAFTS: [(&str, &str); 5] = [
    ("draft4", "http://json-schema.org/draft-04/schema#"),
    ("draft6", "http://json-schema.org/draft-06/schema#"),
    ("draft7", "http://json-schema.org/draft-07/schema#"),
    ("draft2019-09", "https://json-schema.org/draft/2019-09/schema"),
    ("draft2020-12", "https://json-schema.org/draft/2020-12/schema"),
];

/// Words in the generator's errors that show a schema to need a dynamic reference, a remote document
/// or a vocabulary.
const OUT_OF_SCOPE: [&str; 4] =
    ["`$dynamicRef` cannot", "`$recursiveRef` cannot", "never uses the network", "unknown dialect"];

#[derive(Deserialize)]
struct Group {
    description: String,
    schema: Box<RawValue>,
    tests: Vec<Case>,
}

#[derive(Deserialize)]
struct Case {
    description: String,
    data: Box<RawValue>,
    valid: bool,
}

/// The outcome of a suite. `Display` gives its line of counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    /// Groups that got a type.
    pub generated: usize,
    /// Groups that the generator refused.
    pub refused: usize,
    /// Those among the refused that need no remote document, dynamic reference or vocabulary.
    pub refused_in_scope: usize,
    /// Cases with the suite's verdict.
    pub agreed: usize,
    /// Valid cases that were refused because termwise is stricter in a documented way.
    pub narrowed: usize,
    /// Any other case, and each panic of the generator.
    pub wrong: usize,
}

impl Counts {
    /// The share of groups that are generated, and why the others are not, in words.
    pub fn scope(self) -> String {
        let all = self.generated + self.refused;
        format!(
            "{:.1} % of {all} groups are generated; {} need a remote document, a dynamic reference or a vocabulary; {} are refused otherwise",
            100.0 * self.generated as f64 / all.max(1) as f64,
            self.refused - self.refused_in_scope,
            self.refused_in_scope
        )
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { generated, refused, agreed, narrowed, wrong, .. } = self;
        write!(
            f,
            "groups: {generated} generated, {refused} refused; cases: {agreed} agreed, {narrowed} narrowed, {wrong} wrong"
        )
    }
}

/// A test case, with the index of its verdict. `twin` is the index of the verdict from a second
/// type, generated without implied types, if that differs.
struct Tried {
    name: String,
    valid: bool,
    is_annotation: bool,
    verdict: usize,
    twin: Option<usize>,
}

/// Runs the suite in `folder`, and prints each wrong case.
pub fn run(folder: &Path, verbose: bool) -> Result<Counts, Error> {
    let folder = folder.canonicalize().map_err(|error| Error::Io(folder.to_owned(), error))?;
    let (mut counts, mut trial, mut tried) = (Counts::default(), Trial::default(), Vec::new());
    for path in crate::files(&folder)?
        .iter()
        .filter(|path| path.extension().is_some_and(|end| end == "json"))
    {
        let groups: Vec<Group> = serde_json::from_str(&crate::read(path)?)
            .map_err(|error| Error::Input(path.clone(), error.to_string()))?;
        for group in groups {
            let name = format!(
                "{}: {}",
                path.strip_prefix(&folder).unwrap_or(path).display(),
                group.description
            );
            let files = [("case.schema.json".to_owned(), with_draft(group.schema.get(), path))];
            match std::panic::catch_unwind(|| trial::generate(&files, true)) {
                Ok(Ok(generated)) => {
                    counts.generated += 1;
                    let module = trial.add(&generated);
                    let twin = trial::generate(&files, false)
                        .ok()
                        .filter(|twin| twin.files != generated.files)
                        .map(|twin| trial.add(&twin));
                    tried.extend(group.tests.iter().map(|case| Tried {
                        name: format!("{name}: {}", case.description),
                        valid: case.valid,
                        is_annotation: case.description.contains("annotation"),
                        verdict: trial.case(&module, "case", case.data.get()),
                        twin: twin.as_ref().map(|twin| trial.case(twin, "case", case.data.get())),
                    }));
                }
                Ok(Err(termwise_codegen::Error::Faults(faults))) => {
                    let faults = faults.to_string();
                    counts.refused += 1;
                    counts.refused_in_scope +=
                        usize::from(!OUT_OF_SCOPE.iter().any(|words| faults.contains(words)));
                    if verbose {
                        println!(
                            "refused: {name}: {}",
                            faults
                                .lines()
                                .find(|line| line.starts_with("error"))
                                .unwrap_or_default()
                        );
                    }
                }
                crash => {
                    counts.wrong += 1;
                    println!(
                        "wrong: {name}: the generator failed: {:?}",
                        crash.map(Result::err).ok()
                    );
                }
            }
        }
    }
    if counts == Counts::default() {
        return Err(Error::Input(folder, "there are no test groups here".to_owned()));
    }
    let name = folder
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .replace(|c: char| !c.is_ascii_alphanumeric(), "-")
        .to_lowercase();
    let verdicts = trial.run(&format!("suite-{name}"), false)?;
    tried.iter().for_each(|case| case.count(&verdicts, &mut counts, verbose));
    Ok(counts)
}

impl Tried {
    fn count(&self, verdicts: &[Verdict], counts: &mut Counts, verbose: bool) {
        let verdict = &verdicts[self.verdict];
        let twin = self.twin.map_or(verdict, |twin| &verdicts[twin]);
        let narrowing = match (verdict, twin, self.valid) {
            (Verdict::Accepted(_), Verdict::Accepted(_), true)
            | (Verdict::Refused(_), Verdict::Refused(_), false) => return counts.agreed += 1,
            (Verdict::Refused(_), Verdict::Accepted(_), true) => "implied type",
            (Verdict::Refused(cause), _, true)
                if cause.contains("past the limit") || cause.contains("duplicate member") =>
            {
                "limit"
            }
            (Verdict::Refused(cause), _, true)
                if self.is_annotation && cause.contains(" such as ") =>
            {
                "asserted format"
            }
            _ => {
                println!(
                    "wrong: {}: it is {}, but: {verdict:?}; without implied types: {twin:?}",
                    self.name,
                    if self.valid { "valid" } else { "invalid" }
                );
                return counts.wrong += 1;
            }
        };
        counts.narrowed += 1;
        if verbose {
            println!("narrowed ({narrowing}): {}", self.name);
        }
    }
}

/// The schema, stating the draft of the nearest folder that names one, unless it states its own.
fn with_draft(schema: &str, path: &Path) -> String {
    let draft = path
        .ancestors()
        .filter_map(Path::file_name)
        .find_map(|name| DRAFTS.iter().find(|(folder, _)| name == *folder));
    let members = serde_json::from_str::<std::collections::HashMap<String, &RawValue>>(schema).ok();
    match (draft, members.filter(|members| !members.contains_key("$schema"))) {
        (Some((_, uri)), Some(members)) => format!(
            "{{\"$schema\": \"{uri}\"{}{}",
            if members.is_empty() { "" } else { "," },
            &schema[1..]
        ),
        _ => schema.to_owned(),
    }
}
