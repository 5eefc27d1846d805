//! Lists a document's fields with the paths that rows use, also within its unions.

use std::collections::HashMap;

use crate::{
    outline::{self, MAX_FIELDS, Spot},
    schema::shape::{Id, Shapes},
};

/// The fields in document order, parents first.
pub(super) struct Fields {
    pub spots: Vec<Spot>,
    /// For each path that only one variant of a union has, that variant, such as `<Card>`.
    pub only_in: HashMap<String, String>,
}

/// A path that leaves a variant out holds for each variant that has the field. So only a variant
/// that is a scalar or a list stays in the path.
pub(super) fn of(shapes: &Shapes, root: Id) -> Fields {
    let mut all = outline::outline(shapes, root, &|_| true);
    if all.len() > MAX_FIELDS {
        all = outline::outline(shapes, root, &|path| !path.contains('<'));
    }
    if all.len() > MAX_FIELDS {
        all = outline::outline(shapes, root, &|_| false);
    }
    let is_variant = |step: &str| step.starts_with('<') && step.ends_with('>');
    let (mut fields, mut counts) =
        (Fields { spots: Vec::new(), only_in: HashMap::new() }, HashMap::new());
    for spot in all {
        let mut steps: Vec<&str> = spot.path.split('.').collect();
        let last = steps.pop().unwrap_or_default();
        if is_variant(last) && !spot.is_leaf {
            continue;
        }
        let variant = steps.iter().rfind(|step| is_variant(step)).map(|step| (*step).to_owned());
        steps.retain(|step| !is_variant(step));
        steps.push(last);
        let path = steps.join(".");
        let count: &mut usize = counts.entry((path.clone(), spot.is_leaf)).or_default();
        *count += 1;
        if *count == 1 {
            fields.only_in.extend(variant.map(|variant| (path.clone(), variant)));
            fields.spots.push(Spot { path, ..spot });
        } else {
            fields.only_in.remove(&path);
        }
    }
    fields
}
