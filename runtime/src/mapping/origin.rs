//! Where each term stood in the document that was read.

use super::{Indices, pointer};

/// A term's label (`BT-30` or `BT-30/scheme`, empty for none), and a pointer template.
#[derive(Clone, Copy, Debug)]
pub struct At(pub &'static str, pub &'static str);

#[derive(Clone, Copy, Debug)]
pub(super) struct Origin {
    pub at: &'static At,
    pub in_model: Indices,
    pub in_source: Indices,
}

/// Origins, sorted by their place in the model.
#[derive(Clone, Debug)]
pub(crate) struct Origins(Vec<Origin>);

impl Origins {
    pub(super) fn new(mut origins: Vec<Origin>) -> Self {
        origins.sort_by_key(|origin| origin.in_model);
        Self(origins)
    }

    /// The source of the term at `term_path`, or else of the nearest group around it.
    pub fn find(&self, term_path: &str) -> Option<String> {
        let mut path = term_path.strip_suffix("/value").unwrap_or(term_path);
        loop {
            let start = path.rfind("/B")?;
            let mut in_model = Indices::default();
            let indices = path.split('/').filter_map(|step| step.parse().ok());
            in_model.iter_mut().zip(indices).for_each(|(slot, index)| *slot = index);
            let mut label =
                path[start + 1..].split('/').filter(|step| step.parse::<u32>().is_err());
            let label = (label.next()?, label.next());
            let first = self.0.partition_point(|origin| origin.in_model < in_model);
            let mut here = self.0[first..].iter().take_while(|origin| origin.in_model == in_model);
            let is_wanted = |origin: &&Origin| match origin.at.0.strip_prefix(label.0) {
                Some(rest) => {
                    rest.strip_prefix('/') == label.1 && (rest.is_empty() || label.1.is_some())
                }
                None => false,
            };
            if let Some(origin) = here.find(is_wanted) {
                return Some(pointer(origin.at.1, &origin.in_source));
            }
            path = &path[..if label.1.is_some() { path.rfind('/')? } else { start }];
        }
    }
}
