//! Compares two values that stand at one spot: their types, their constraints and their Rust types.

use std::collections::BTreeSet;

use super::{
    Comparison, Source, Spot,
    accepts::{constraints, imply},
};
use crate::{
    diff::change::{Change, NEW_VARIANT, code, went_and_came},
    schema::shape::{Check, Id, Shape, Shapes},
};

/// The kinds of shape that can be compared part by part.
#[derive(PartialEq)]
enum Family {
    Text,
    List,
    Tuple(usize),
    Object,
    Union,
    Other(String),
}

fn family(shapes: &Shapes, id: Id) -> Family {
    match &shapes[id] {
        Shape::Text(_) | Shape::Enum(_) => Family::Text,
        Shape::List { .. } => Family::List,
        Shape::Tuple(items) => Family::Tuple(items.len()),
        Shape::Map(_) | Shape::Object { .. } => Family::Object,
        Shape::Union { .. } => Family::Union,
        _ => Family::Other(shapes.json_type(id)),
    }
}

/// A shape's type in a few words.
pub(super) fn type_words(shapes: &Shapes, id: Id) -> String {
    match &shapes[id] {
        Shape::Union { variants, .. } if shapes.json_types(id).is_single() => {
            format!("{} of {} alternatives", shapes.json_type(id), variants.len())
        }
        Shape::Tuple(items) => format!("array of {} items", items.len()),
        _ => shapes.json_type(id),
    }
}

/// The values that a shape lists, and its other constraints.
fn values_and_limits(checks: &BTreeSet<Check>) -> (Option<Vec<String>>, Vec<String>) {
    let (mut values, mut limits) = (None, Vec::new());
    for check in checks {
        match check {
            Check::Among(listed) => values = Some(listed.iter().map(|own| word(own)).collect()),
            // In full, so that two long conditions cannot look the same.
            Check::Condition(schema) => limits.push(format!("the condition {schema}")),
            _ => limits.push(check.to_string()),
        }
    }
    (values, limits)
}

/// The values that a shape or any of its alternatives lists.
pub(super) fn listed_words(shapes: &Shapes, id: Id) -> Vec<String> {
    match &shapes[id] {
        Shape::Union { variants, .. } => {
            variants.iter().flat_map(|own| listed_words(shapes, *own)).collect()
        }
        _ => shapes.listed_values(id).into_iter().flatten().map(|own| word(&own)).collect(),
    }
}

/// A value's JSON text without its quotes, unless it is the empty string.
fn word(json: &str) -> String {
    serde_json::from_str(json)
        .ok()
        .filter(|own: &String| !own.is_empty())
        .unwrap_or(json.to_owned())
}

impl Comparison<'_> {
    /// `around` are the lists and newtypes around the value, as a list may contain itself.
    pub(super) fn value(&mut self, spot: &Spot, old: Id, new: Id, around: &mut Vec<(Id, Id)>) {
        if around.contains(&(old, new)) {
            return;
        }
        let (before, after) = (&self.old.shapes, &self.new.shapes);
        let (old_value, new_value) = (before.non_null(old), after.non_null(new));
        let (old_core, new_core) =
            (constraints(before, old_value).0, constraints(after, new_value).0);
        if family(before, old_core) != family(after, new_core) {
            return self.retyped(spot, old, new);
        }
        if (old == old_value) != (new == new_value) {
            self.nullability(spot, old, new);
        }
        self.same_family(spot, old_value, new_value);
        around.push((old, new));
        match (&before[old_core], &after[new_core]) {
            (Shape::List { item: old, .. }, Shape::List { item: new, .. }) => {
                self.value(&spot.then("[]"), *old, *new, around);
            }
            (Shape::Tuple(old), Shape::Tuple(new)) => {
                for (index, (old, new)) in old.iter().zip(new).enumerate() {
                    self.value(&spot.then(&format!("[{index}]")), *old, *new, around);
                }
            }
            (Shape::Map(_) | Shape::Object { .. } | Shape::Union { .. }, _) => {
                self.enter(spot, old_core, new_core);
            }
            _ => {}
        }
        around.pop();
    }

    fn retyped(&mut self, spot: &Spot, old: Id, new: Id) {
        let (before, after) = (&self.old.shapes, &self.new.shapes);
        let what =
            format!("retyped from {} to {}", type_words(before, old), type_words(after, new));
        let [was, is] =
            [(before, old), (after, new)].map(|(own, id)| listed_words(own, own.non_null(id)));
        let (went, came) = went_and_came(&was, &is);
        let change = (Change::new(what).values(went, came))
            .rust(true, format!("its type is now {}", code(&after.rust_type(new).to_string())))
            .documents(
                !self.acceptance.accepts(old, new),
                "a value of the old type may be refused",
            );
        self.found(spot, change);
    }

    fn nullability(&mut self, spot: &Spot, old: Id, new: Id) {
        let is_nullable = self.new.shapes.non_null(new) != new;
        let change = match is_nullable {
            true => Change::new("made nullable").rust(true, "its value is now in an `Option`"),
            false => Change::new("no longer nullable")
                .rust(true, "its value is no longer in an `Option`")
                .documents(true, "null is refused"),
        };
        // It is the definition's change if the definition is, or was, the one that takes null.
        let nullable =
            if is_nullable { &self.new.shapes.entries[new] } else { &self.old.shapes.entries[old] };
        let is_defined =
            spot.definition.as_ref().is_some_and(|own| nullable.definitions.contains(own));
        let source = if is_defined { spot.source_of_value() } else { spot.source() };
        self.found_in(source, spot, change, true);
    }

    /// Compares the constraints and the Rust type of two values of one family, but not their parts.
    fn same_family(&mut self, spot: &Spot, old: Id, new: Id) {
        let (before, after) = (&self.old.shapes, &self.new.shapes);
        self.followed.insert(old);
        let ((old_core, old_checks), (new_core, new_checks)) =
            (constraints(before, old), constraints(after, new));
        let other_type = self.other_rust_type(spot, old, new);
        let (old_values, old_limits) = values_and_limits(&old_checks);
        let (new_values, new_limits) = values_and_limits(&new_checks);
        let what = match (&old_values, &new_values) {
            (Some(_), Some(_)) if old_limits == new_limits => "values changed",
            (None, Some(_)) => "limited to listed values",
            (Some(_), None) => "no longer limited to listed values",
            _ => "constraints changed",
        };
        let (went, came) = went_and_came(
            &[old_values.unwrap_or_default(), old_limits].concat(),
            &[new_values.unwrap_or_default(), new_limits].concat(),
        );
        let is_plainer = before[old_core] != after[new_core]
            && after[new_core] == Shape::Integer { plain: true };
        if !went.is_empty() || !came.is_empty() {
            let are_enums = matches!((&before[old], &after[new]), (Shape::Enum(_), Shape::Enum(_)));
            let is_tighter = !imply(&old_checks, &new_checks) || is_plainer;
            let why = match are_enums {
                true => "a removed value is refused",
                false => "a value that was valid may be refused",
            };
            let change = Change::new(what)
                .rust(
                    other_type.is_some(),
                    format!("its type is now {}", other_type.unwrap_or_default()),
                )
                .rust(are_enums && !went.is_empty(), "their variants are gone")
                .documents(is_tighter, why)
                .noting(are_enums && went.is_empty(), NEW_VARIANT);
            self.found_in(spot.source_of_value(), spot, change.values(went, came), true);
        } else if let Some(rust) = other_type {
            self.rust_type_changed(spot, (old, new), &rust, is_plainer);
        } else if self
            .new
            .overlay
            .former_names
            .iter()
            .any(|(former, ..)| former == before.name(old))
        {
            let (was, is) = (before.name(old), after.name(new));
            let what = format!("Rust type renamed from {} to {}", code(was), code(is));
            let change = Change::new(what).noting(true, "the old name stays as an alias");
            self.found_in(Source::Type(was.to_owned()), spot, change, false);
        }
        self.enum_variants(spot, old, new);
    }

    /// The value's Rust type in a code span, if code that uses the old one no longer compiles.
    /// The types of a list's items and of a map's values are left to their own comparison.
    fn other_rust_type(&self, spot: &Spot, old: Id, new: Id) -> Option<String> {
        let (before, after) = (&self.old.shapes, &self.new.shapes);
        let has_same_name = || {
            let is_declared = |alias: &&str| before.named(alias) == Some(old);
            let name = spot.alias.as_deref().filter(is_declared).unwrap_or(before.name(old));
            self.new.type_named(name) == Some(new)
        };
        let is_same = match (&before[old], &after[new]) {
            (Shape::Checked { inner: was, .. }, Shape::Checked { inner, .. }) => {
                has_same_name() && self.other_rust_type(spot, *was, *inner).is_none()
            }
            (Shape::Enum(_), Shape::Enum(_))
            | (Shape::Object { .. }, Shape::Object { .. })
            | (Shape::Union { .. }, Shape::Union { .. }) => has_same_name(),
            (Shape::List { min: least, max: most, .. }, Shape::List { min, max, .. }) => {
                (least, most) == (min, max)
            }
            (Shape::Map(_), Shape::Map(_)) | (Shape::Tuple(_), Shape::Tuple(_)) => true,
            (was, is) => was == is,
        };
        (!is_same).then(|| code(&after.rust_type(new).to_string()))
    }

    fn rust_type_changed(
        &mut self,
        spot: &Spot,
        (old, new): (Id, Id),
        rust: &str,
        is_plainer: bool,
    ) {
        let was = self.old.shapes.rust_type(old).to_string();
        let is_named = self.old.shapes[old].is_nominal() && self.new.shapes[new].is_nominal();
        let (source, why) = match self.new.type_named(&was) {
            Some(_) if is_named => {
                (spot.source(), "it shared a type with other places, and their shapes now differ")
            }
            None if is_named => {
                self.renamed.insert(old);
                (
                    Source::Type(was.clone()),
                    "the old name is gone; `[former-names]` in the overlay keeps it",
                )
            }
            _ => (spot.source_of_value(), "code that uses the old type no longer compiles"),
        };
        let change = (Change::new(format!("Rust type changed from {} to {rust}", code(&was))))
            .rust(true, why)
            .documents(is_plainer, "an integer with a fraction or an exponent is refused");
        self.found_in(source, spot, change, is_plainer);
    }

    fn enum_variants(&mut self, spot: &Spot, old: Id, new: Id) {
        let (before, after) = (&self.old.shapes.entries[old], &self.new.shapes.entries[new]);
        let (Shape::Enum(old_values), Shape::Enum(new_values)) = (&before.shape, &after.shape)
        else {
            return;
        };
        let renamed = |(value, was): (&String, &String)| {
            let is = &after.variants[new_values.iter().position(|own| own == value)?];
            (was != is).then(|| (was.clone(), is.clone()))
        };
        let (went, came): (Vec<_>, _) =
            old_values.iter().zip(&before.variants).filter_map(renamed).unzip();
        if !went.is_empty() {
            let why = "an old name is gone, or stands for another value";
            let change = Change::new("Rust variants renamed").values(went, came).rust(true, why);
            self.found_in(Source::Type(before.name.clone()), spot, change, false);
        }
    }
}
