//! Copies the terms that the target format cannot store from the source invoice into the result
//! that was read back.

use termwise_runtime::{
    Json,
    model::{Model, has_form_of_id},
};

use super::seller::SELLER;

/// Returns `result`, with each term and group of `source` for which `is_held` is false.
pub(super) fn with_lost_terms<M: Model>(
    result: &M,
    source: &M,
    is_held: &dyn Fn(&str) -> bool,
) -> Option<M> {
    let json =
        |invoice: &M| serde_json::from_str::<Json>(&serde_json::to_string(invoice).ok()?).ok();
    let mut merged = json(result)?;
    merge(&mut merged, json(source)?, is_held);
    serde_json::from_str(&merged.to_string()).ok()
}

fn merge(result: &mut Json, source: Json, is_held: &dyn Fn(&str) -> bool) {
    match (result, source) {
        // Occurrences are matched by position, which is safe only if none was dropped.
        (Json::Array(items), Json::Array(others)) if items.len() == others.len() => {
            items.iter_mut().zip(others).for_each(|(item, other)| merge(item, other, is_held));
        }
        (Json::Object(members), Json::Object(others)) => {
            for (id, other) in others.into_iter().filter(|(id, _)| has_form_of_id(id)) {
                match members.iter_mut().find(|(member_id, _)| *member_id == id) {
                    Some((_, member)) if is_taken_whole(&id, is_held) => *member = other,
                    Some((_, member)) => merge(member, other, is_held),
                    None if !is_held(&id) => members.push((id, other)),
                    None => {}
                }
            }
        }
        _ => {}
    }
}

/// Whether the source's group replaces the result's. Without a place for the seller, or for a means
/// of payment and its account, the result has at most a reference, and what its reader assumes.
fn is_taken_whole(id: &str, is_held: &dyn Fn(&str) -> bool) -> bool {
    match id {
        SELLER => !is_held(SELLER),
        "BG-16" => !is_held("BT-81") && !is_held("BG-17"),
        _ => false,
    }
}
