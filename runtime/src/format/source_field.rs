//! Relates a table's path to a document, for messages whose reader does not know the path syntax.

use crate::table_path::{self, Selector};

/// The path without its filters, such as `charges.amount` for `charges[kind=fee].amount`.
/// Returns `None` if it has no filter.
pub(super) fn without_filters(path: &str) -> Option<String> {
    let mut steps = table_path::parse(path).ok()?;
    let mut has_filter = false;
    for step in &mut steps {
        if matches!(step.selector, Selector::Filter(_)) {
            step.selector = Selector::Bare;
            has_filter = true;
        }
    }
    has_filter.then(|| table_path::show(&steps))
}

/// Whether a JSON pointer leads to the field at a table's path. Filters, list indices and XML
/// prefixes are ignored.
pub(super) fn is_at(path: &str, pointer: &str) -> bool {
    let Ok(steps) = table_path::parse(path) else { return false };
    let fields = steps.iter().filter(|step| step.variant().is_none());
    let members = pointer.split('/').skip(1).filter(|member| member.parse::<usize>().is_err());
    let in_path = fields.map(|step| step.name.as_str()).filter(|name| *name != "#text");
    let in_pointer = members.filter(|name| *name != "#text");
    in_path.map(local_name).eq(in_pointer.map(local_name))
}

fn local_name(name: &str) -> &str {
    name.split_once(':').map_or(name, |(_, local)| local)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_filters_are_removed() {
        let plain = without_filters("lines[].charges[kind=fee].amount");
        assert_eq!(plain.as_deref(), Some("lines[].charges.amount"));
        assert_eq!(without_filters("lines[].amount"), None);
    }

    #[test]
    fn a_pointer_is_matched_by_its_names() {
        let path = "Terms[].Date[@format=102]";
        assert!(is_at(path, "/a:Terms/0/b:Date/#text"));
        assert!(!is_at(path, "/a:Terms/0/b:Date/@format"));
        assert!(!is_at(path, "/a:Terms/0"));
    }
}
