//! A folder to run the binary in.

use std::{
    fs,
    io::Write,
    path::PathBuf,
    process::{Command, Stdio},
};

use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_termwise");
pub const TERMS: &str = include_str!("../../../tests/fixtures/invoices/invoice.json");

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn put(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn get(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .env_remove("NO_COLOR")
            .env_remove("CLICOLOR_FORCE")
            .env_remove("CLICOLOR");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// Runs termwise with `arguments`, split at spaces.
    pub fn run(&self, arguments: &str, stdin: impl AsRef<[u8]>) -> Ran {
        finish(self.command(BINARY).args(arguments.split(' ')), stdin.as_ref())
    }
}

pub fn finish(command: &mut Command, stdin: &[u8]) -> Ran {
    let mut child = command.spawn().unwrap();
    // It may exit without reading.
    let _ = child.stdin.take().unwrap().write_all(stdin);
    let output = child.wait_with_output().unwrap();
    Ran {
        code: output.status.code(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn run(arguments: &str, stdin: impl AsRef<[u8]>) -> Ran {
    Folder::new().run(arguments, stdin)
}

/// The test invoice in a format.
pub fn invoice_as(format: &str) -> String {
    run(&format!("convert --to {format}"), TERMS).done().stdout
}

/// The test invoice with this many lines, each with a term that Basware loses.
pub fn with_lines(count: usize) -> String {
    let mut invoice = json(TERMS);
    invoice["BG-25"][0]["BT-133"] = "4000".into();
    invoice["BG-25"] = vec![invoice["BG-25"][0].clone(); count].into();
    invoice.to_string()
}

/// The invoice with one VAT rate, with a value at each pointer. Null takes a member away.
pub fn changed(changes: &[(&str, Value)]) -> String {
    with_members(include_str!("../../../tests/fixtures/invoices/one-rate.json"), changes)
}

/// A JSON document with a value at each pointer. Null takes a member away.
pub fn with_members(document: &str, changes: &[(&str, Value)]) -> String {
    let mut invoice = json(document);
    for (pointer, value) in changes {
        let (parent, name) = pointer.rsplit_once('/').unwrap();
        let members = invoice.pointer_mut(parent).unwrap().as_object_mut().unwrap();
        members.insert(name.to_owned(), value.clone());
        members.retain(|_, value| !value.is_null());
    }
    invoice.to_string()
}

/// A document in another format.
pub fn converted(document: &str, to: &str) -> String {
    run(&format!("convert --to {to}"), document).done().stdout
}

/// The text with the first `old` of each pair replaced, which it must have.
#[track_caller]
pub fn edited(text: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "no {old} in {text}");
        text.replacen(old, new, 1)
    })
}

/// The ids of the rules that a document breaks under a profile.
pub fn broken(document: &str, profile: &str) -> Vec<String> {
    let verdict = json(&run(&format!("check --json --profile {profile}"), document).stdout);
    let errors = verdict["findings"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|finding| finding["severity"] == "error");
    errors.map(|finding| finding["rule"].as_str().unwrap_or("unreadable").to_owned()).collect()
}

pub fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

impl Ran {
    #[track_caller]
    pub fn done(self) -> Self {
        assert_eq!(self.code, Some(0), "{}", self.stderr);
        self
    }

    /// Asserts the exit code, that no document was written, and that each text was said.
    #[track_caller]
    pub fn refused(self, code: i32, texts: &[&str]) {
        assert_eq!((self.code, self.stdout.as_str()), (Some(code), ""), "{}", self.stderr);
        texts
            .iter()
            .for_each(|text| assert!(self.stderr.contains(text), "no {text:?} in {}", self.stderr));
    }
}
