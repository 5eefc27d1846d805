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
        // Each term or group on the way, with its part and the indices up to it.
        let mut route = Vec::<(&[u8], &[u8], Indices)>::with_capacity(4);
        let (mut indices, mut lists) = (Indices::default(), 0);
        for step in term_path.as_bytes().split(|byte| *byte == b'/') {
            match step {
                [] | b"value" => {}
                [b'B', ..] => route.push((step, b"", indices)),
                [b'0'..=b'9', ..] => {
                    *indices.get_mut(lists)? = std::str::from_utf8(step).ok()?.parse().ok()?;
                    route.last_mut()?.2 = indices;
                    lists += 1;
                }
                part => route.last_mut()?.1 = part,
            }
        }
        let origin = route.into_iter().rev().find_map(|(term, part, indices)| {
            let first = self.0.partition_point(|origin| origin.in_model < indices);
            let here = self.0[first..].iter().take_while(|origin| origin.in_model == indices);
            let own = here
                .filter_map(|origin| Some((origin, origin.at.0.as_bytes().strip_prefix(term)?)));
            let mut whole = None;
            for (origin, rest) in own {
                match rest {
                    [] if part.is_empty() => return Some(origin),
                    [] => whole = Some(origin),
                    [b'/', named @ ..] if named == part => return Some(origin),
                    _ => {}
                }
            }
            whole
        })?;
        Some(pointer(origin.at.1, &origin.in_source))
    }
}
