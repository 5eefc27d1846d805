//! Compiles the types of many schemas at once, and tries documents on them.

use termwise_codegen::{Generated, Inputs};

use crate::{
    Error,
    scratch::{self, Scratch},
};

const RUNNER: &str = include_str!("trial/runner.rs");
const MAIN: &str = r#"fn main() { print!("{}", serde_json::json!(verdicts(JUDGES, include_str!("../cases.json")))) }"#;

/// The result of reading a document as a generated type and writing it back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It was read, by every entry point alike, and written back as this equal JSON.
    Accepted(String),
    /// It was refused, for this cause.
    Refused(String),
    /// It panicked, came back changed, or was read differently from a reader.
    Broken(String),
}

/// Generated formats, and documents for their types.
#[derive(Debug, Default)]
pub struct Trial {
    files: Vec<(String, String)>,
    modules: Vec<String>,
    types: Vec<String>,
    cases: Vec<(usize, String)>,
}

/// Generates one format, called `case`, from files named as they are in its folder.
pub fn generate(
    files: &[(String, String)],
    imply_types: bool,
) -> Result<Generated, termwise_codegen::Error> {
    let mut inputs = Inputs::default();
    files
        .iter()
        .for_each(|(name, text)| inputs.insert(&format!("schemas/case/{name}"), text.as_str()));
    termwise_codegen::generate(&inputs, imply_types)
}

impl Trial {
    /// Adds the output of [`generate`], and returns its module's name.
    pub fn add(&mut self, generated: &Generated) -> String {
        let module = format!("case{}", self.modules.len());
        let case_files = generated
            .files
            .iter()
            .filter_map(|(path, text)| Some((path.strip_prefix("generated/src/case/")?, text)));
        self.files
            .extend(case_files.map(|(path, text)| (format!("src/{module}/{path}"), text.clone())));
        self.modules.push(module.clone());
        module
    }

    /// Adds a JSON text to try on a document's type, and returns the index of its verdict.
    pub fn case(&mut self, module: &str, document: &str, json: &str) -> usize {
        let path = format!("{module}::{document}");
        let index = self.types.iter().rposition(|known| *known == path).unwrap_or(self.types.len());
        if index == self.types.len() {
            self.types.push(path);
        }
        self.cases.push((index, json.to_owned()));
        self.cases.len() - 1
    }

    /// Compiles everything as the crate `name`, and runs the cases. With `lint`, the code must also
    /// pass clippy and rustdoc without a warning, and have no doctest.
    pub fn run(&self, name: &str, lint: bool) -> Result<Vec<Verdict>, Error> {
        let scratch = Scratch::new(
            name,
            &(scratch::local("termwise-runtime", "runtime") + "serde_json = \"1\"\n"),
        )?;
        self.files.iter().try_for_each(|(path, text)| scratch.write(path, text))?;
        let modules: String =
            self.modules.iter().map(|module| format!("pub mod {module};\n")).collect();
        scratch.write(
            "src/lib.rs",
            &format!("//! Types on trial.\n#![deny(warnings, missing_docs)]\npub use termwise_runtime::{{Error, Report}};\n{modules}"),
        )?;
        let library = format!("scratch_{}", name.replace('-', "_"));
        let judges: String = self
            .types
            .iter()
            .map(|path| format!("judge::<{library}::{path}::Document>,\n"))
            .collect();
        scratch.write(
            "src/main.rs",
            &format!("{RUNNER}\nconst JUDGES: &[Judge] = &[\n{judges}];\n{MAIN}"),
        )?;
        scratch.write("cases.json", &serde_json::json!(self.cases).to_string())?;
        if lint {
            scratch::output(&mut scratch.cargo(&["clippy", "--quiet", "--lib"]))?;
            scratch::output(&mut scratch.cargo(&["doc", "--quiet", "--lib", "--no-deps"]))?;
            let doctests = scratch::output(&mut scratch.cargo(&["test", "--quiet", "--doc"]))?;
            if !doctests.contains("running 0 tests") {
                return Err(Error::Program("the check for doctests".to_owned(), doctests));
            }
        }
        let printed = scratch::output(&mut scratch.cargo(&["run", "--quiet"]))?;
        let verdicts: Vec<(String, String)> = serde_json::from_str(&printed)
            .map_err(|error| Error::Program(name.to_owned(), error.to_string()))?;
        let verdict = |(word, text): (String, String)| match word.as_str() {
            "accepted" => Verdict::Accepted(text),
            "refused" => Verdict::Refused(text),
            _ => Verdict::Broken(text),
        };
        Ok(verdicts.into_iter().map(verdict).collect())
    }
}

// Compiled here too, so that it is formatted and linted.
#[cfg(test)]
mod runner;

#[cfg(test)]
mod tests {
    use super::runner;

    #[test]
    fn the_runner_tells_acceptance_from_refusal() {
        assert_eq!(runner::judge::<bool>("true").0, "accepted");
        assert_eq!(runner::judge::<bool>("1").0, "refused");
        assert_eq!(runner::verdicts(&[|_| panic!("on purpose")], r#"[[0, "1"]]"#)[0].0, "broken");
    }
}
