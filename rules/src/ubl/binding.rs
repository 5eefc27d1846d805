//! The steps that lead to each term's UBL element, from the paths that `regen` has put in the registry.

use std::{collections::HashMap, sync::LazyLock};

use termwise_generated::{formats, terms::Invoice};
use termwise_runtime::{model::Model, table_path};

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

/// The steps of a path. They live as long as the program, like the table that they are from.
fn steps(path: &str) -> Vec<Step> {
    let lasting = |text: &str| &*text.to_owned().leak();
    let step = |step: &table_path::Step| {
        let filter = step.selector.conditions().first().map(|condition| {
            (
                condition.path.join("/"),
                condition.patterns.iter().map(|pattern| lasting(pattern)).collect(),
            )
        });
        let text = lasting(&table_path::show(std::slice::from_ref(step)));
        Step { text, name: lasting(&step.name), filter, repeats: None }
    };
    // `regen` has parsed each of these paths, so none fails here.
    table_path::parse(path).unwrap_or_default().iter().map(step).collect()
}
