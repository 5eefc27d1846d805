//! Finds the values that JSON pointers refer to in a JSON text.

use std::collections::BTreeMap;

use super::raw;
pub use crate::pointer_syntax::{child, steps};

/// Where each pointer's value starts in `json`; for an absent one, its nearest ancestor.
pub fn offsets(json: &str, pointers: &[&str]) -> Vec<usize> {
    let paths: Vec<Vec<String>> = pointers.iter().map(|p| steps(p).collect()).collect();
    let mut found = vec![0; paths.len()];
    let wanted = paths.iter().map(Vec::as_slice).enumerate().collect();
    descend(json, json.trim_start(), wanted, &mut found);
    found
}

fn descend(json: &str, value: &str, wanted: Vec<(usize, &[String])>, found: &mut [usize]) {
    let mut by_step: BTreeMap<&str, Vec<_>> = BTreeMap::new();
    for (index, path) in wanted {
        found[index] = raw::offset(json, value);
        if let Some((step, rest)) = path.split_first() {
            by_step.entry(step).or_default().push((index, rest));
        }
    }
    if by_step.is_empty() {
        return;
    }
    for (step, inner) in children(value) {
        if let Some(wanted) = by_step.remove(step.as_str()) {
            descend(json, inner, wanted, found);
        }
    }
}

/// Whether `json` has a value at `pointer`.
pub(crate) fn exists(json: &str, pointer: &str) -> bool {
    let step_into = |value, step| Some(children(value).into_iter().find(|c| c.0 == step)?.1);
    steps(pointer).try_fold(json.trim_start(), step_into).is_some()
}

fn children(value: &str) -> Vec<(String, &str)> {
    if value.starts_with('[') {
        let items = raw::items(value).unwrap_or_default().into_iter().enumerate();
        items.map(|(index, item)| (index.to_string(), item)).collect()
    } else {
        let members = raw::members(value).unwrap_or_default().into_iter();
        members.map(|member| (member.name.into_owned(), member.value)).collect()
    }
}
