//! A crate of generated code with a program beside it, for tests that need the compiler.

use std::process::Command;

use termwise_codegen::Inputs;
use xtask::scratch::{self, Scratch};

pub struct Project {
    name: String,
    scratch: Scratch,
}

impl Project {
    /// The library is `scratch_<name>`.
    pub fn new(name: &str, inputs: &Inputs, main: &str) -> Self {
        Self::with_dependencies(name, inputs, main, "")
    }

    /// As [`Self::new`], with further lines of `[dependencies]`.
    pub fn with_dependencies(name: &str, inputs: &Inputs, main: &str, others: &str) -> Self {
        let generated =
            termwise_codegen::generate(inputs, true).unwrap_or_else(|error| panic!("{error}"));
        let features: String =
            generated.features.iter().map(|feature| format!("{feature} = []\n")).collect();
        let runtime = scratch::local("termwise-runtime", "runtime");
        let scratch = Scratch::new(
            name,
            &format!(
                "{runtime}{others}serde_json = \"1\"\n[features]\ndefault = {:?}\n{features}",
                generated.features
            ),
        )
        .unwrap();
        scratch.write("src/main.rs", main).unwrap();
        for (path, text) in &generated.files {
            path.strip_prefix("generated/")
                .into_iter()
                .for_each(|path| scratch.write(path, text).unwrap());
        }
        Self { name: name.to_owned(), scratch }
    }

    /// What cargo prints, which must succeed.
    pub fn cargo(&self, arguments: &[&str]) -> String {
        scratch::output(&mut self.scratch.cargo(arguments))
            .unwrap_or_else(|error| panic!("{error}"))
    }

    /// What the program prints, once it is built.
    pub fn run(&self, arguments: &[&str]) -> String {
        let program = xtask::target().join(format!("debug/scratch-{}", self.name));
        scratch::output(Command::new(program).args(arguments))
            .unwrap_or_else(|error| panic!("{error}"))
    }

    /// The compiler's errors, with the lines that they point to. Without any, it is empty.
    pub fn errors(&self) -> String {
        let checked = scratch::output(&mut self.scratch.cargo(&["check", "--quiet"]));
        checked.err().map(|error| error.to_string()).unwrap_or_default()
    }
}
