//! Tries documents on generated types. A trial copies this file into its crate, and appends the
//! list of types.

use termwise_runtime::{Json, strict::Strict};

pub type Judge = fn(&str) -> (&'static str, String);

pub fn judge<T: Strict + PartialEq>(json: &str) -> (&'static str, String) {
    let others = [
        serde_json::from_slice::<T>(json.as_bytes()).ok(),
        serde_json::from_reader(json.as_bytes()).ok(),
    ];
    let read = serde_json::from_str::<T>(json);
    if others.iter().any(|other| other.as_ref() != read.as_ref().ok()) {
        return ("broken", "from_str, from_slice and from_reader disagree".to_owned());
    }
    let exact = |text: &str| serde_json::from_str::<Json>(text).ok();
    match read.map(|value| serde_json::to_string(&value)) {
        Err(cause) => ("refused", cause.to_string()),
        Ok(Ok(back)) if exact(&back) == exact(json) => ("accepted", back),
        Ok(back) => ("broken", format!("it came back as {back:?}")),
    }
}

/// `cases` is a JSON list of a judge's index and a text.
pub fn verdicts(judges: &[Judge], cases: &str) -> Vec<(&'static str, String)> {
    let cases: Vec<(usize, String)> = serde_json::from_str(cases).expect("the trial wrote this");
    let verdict = |(judge, json): &(usize, String)| {
        std::panic::catch_unwind(|| judges[*judge](json))
            .unwrap_or(("broken", "it panicked".to_owned()))
    };
    cases.iter().map(verdict).collect()
}
