//! Parses the paths of `mappings/ubl.toml` into the steps that lead to each term's UBL element.

use std::{collections::HashMap, sync::LazyLock};

use termwise_generated::{formats, terms::Invoice};
use termwise_runtime::model::Model;

/// One step of a term's path, such as `AllowanceCharge[ChargeIndicator=false]`.
#[derive(Clone, Debug)]
pub(super) struct Step {
    /// The step as it is written in the table. Two terms share an element if this text is equal.
    pub text: &'static str,
    pub name: &'static str,
    /// The filter: a path separated by `/`, and the patterns that the value there may match.
    pub filter: Option<(String, Vec<&'static str>)>,
    /// If a repeated group has its occurrences at this step, its index among the term's repeated
    /// groups, outermost first.
    pub repeats: Option<usize>,
}

/// The paths of each term and group. The first path is the one for an invoice rather than a credit
/// note.
pub(super) static TERM_PATHS: LazyLock<HashMap<&'static str, Vec<Vec<Step>>>> =
    LazyLock::new(|| {
        let mut paths = HashMap::<_, Vec<Vec<Step>>>::new();
        let rows = formats::find("ubl").into_iter().flat_map(|ubl| ubl.mapped);
        for (term, path) in rows.filter_map(|row| Some((row.term, row.path?))) {
            paths.entry(term).or_default().push(steps(path));
        }
        paths.values_mut().for_each(|term_paths| {
            term_paths.sort_by_key(|term_path| {
                term_path.iter().filter(|step| step.text != step.name).count()
            })
        });
        let lists =
            |term_path: &Vec<Step>| term_path.iter().rposition(|step| step.text != step.name);
        let ends: HashMap<_, _> = paths
            .iter()
            .map(|(id, term_paths)| {
                (*id, lists(&term_paths[0]).map(|end| (end, term_paths[0][end].text)))
            })
            .collect();
        for (id, term_paths) in &mut paths {
            let repeated = Invoice::term(id)
                .map(Invoice::route)
                .unwrap_or_default()
                .into_iter()
                .filter(|term| term.is_repeated());
            for (depth, (end, text)) in repeated
                .enumerate()
                .filter_map(|(depth, term)| Some((depth, ends.get(term.id).copied()??)))
            {
                let steps = term_paths.iter_mut().filter_map(|term_path| term_path.get_mut(end));
                let key = |text| crate::tree::key(str::trim_end_matches(text, "[]"));
                steps
                    .filter(|step| key(step.text) == key(text))
                    .for_each(|step| step.repeats = Some(depth));
            }
        }
        paths
    });

fn steps(path: &'static str) -> Vec<Step> {
    let mut is_in_brackets = false;
    let is_between = |character| {
        is_in_brackets = character == '[' || (is_in_brackets && character != ']');
        character == '.' && !is_in_brackets
    };
    let step = |text: &'static str| {
        let (name, inside) = text.trim_end_matches(']').split_once('[').unwrap_or((text, ""));
        let filter = inside
            .split_once('=')
            .map(|(path, patterns)| (path.replace('.', "/"), patterns.split('|').collect()));
        Step { text, name, filter, repeats: None }
    };
    path.split(is_between).map(step).collect()
}
