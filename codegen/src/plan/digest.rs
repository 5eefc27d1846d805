//! Computes the digest of a subtree's fields, so that one `[unmapped]` row can cover them all and a
//! change is still noticed. The input is a document's shapes and a path.
//!
//! A digest is the number of fields and the sum of their hashes, such as `12-9f2a61c0`. The lock
//! file says which fields are new. Without it, a single new field is found from the difference of
//! the sums.

use crate::{
    outline::{self, MAX_FIELDS, Spot},
    schema::shape::{Id, Shapes},
};

/// Every leaf of a document, with the hash of its path's end and its type.
pub(crate) struct Digests<'a> {
    shapes: &'a Shapes,
    spots: Vec<Spot>,
}

/// A field that was added since the last run of `regen`.
pub(crate) struct Arrival {
    /// The first place where the field occurs.
    pub spot: Spot,
    pub places: usize,
    /// The leaves at or within that place.
    pub leaves: Vec<Spot>,
}

impl<'a> Digests<'a> {
    pub fn new(shapes: &'a Shapes, root: Id) -> Self {
        let mut spots = outline::outline(shapes, root, &|_| true);
        if spots.len() > MAX_FIELDS {
            spots = outline::outline(shapes, root, &|_| false);
        }
        Self { shapes, spots }
    }

    fn leaves(&self) -> impl Iterator<Item = &Spot> {
        self.spots.iter().filter(|spot| spot.is_leaf)
    }

    /// Each leaf within `path`, and its 32-bit FNV-1a hash.
    fn hashes(&self, path: &str) -> impl Iterator<Item = (&Spot, u32)> {
        self.leaves().filter(move |leaf| outline::is_under(&leaf.path, path)).map(|leaf| {
            let text = format!("{}: {}", &leaf.path[path.len()..], leaf.json_type(self.shapes));
            (
                leaf,
                text.bytes().fold(0x811c_9dc5, |hash: u32, byte| {
                    (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)
                }),
            )
        })
    }

    fn count_and_sum(&self, path: &str) -> (usize, u32) {
        self.hashes(path)
            .fold((0, 0), |(count, sum), (_, hash)| (count + 1, hash.wrapping_add(sum)))
    }

    pub fn of(&self, path: &str) -> String {
        let (count, sum) = self.count_and_sum(path);
        format!("{count}-{sum:08x}")
    }

    /// The fields within `path` that the lock file does not know, each at its shortest path.
    pub fn arrivals(&self, path: &str) -> Vec<Arrival> {
        let mut arrivals = Vec::<Arrival>::new();
        let mut new: Vec<_> = self.spots.iter().filter(|spot| spot.field.notes.is_new).collect();
        new.retain(|spot| outline::is_under(&spot.path, path));
        new.sort_by_key(|spot| spot.path.matches('.').count());
        for spot in new {
            let is_same = |known: &&mut Arrival| {
                let known = &known.spot.field;
                (&known.name, &known.notes.place) == (&spot.field.name, &spot.field.notes.place)
            };
            if let Some(known) = arrivals.iter_mut().find(is_same) {
                known.places += 1;
            } else if !arrivals.iter().any(|known| outline::is_within(&spot.path, &known.spot.path))
            {
                let within =
                    self.leaves().filter(|leaf| outline::is_within(&leaf.path, &spot.path));
                arrivals.push(Arrival {
                    spot: spot.clone(),
                    places: 1,
                    leaves: within.cloned().collect(),
                });
            }
        }
        arrivals
    }

    /// What has changed since the digest was `old`, in words.
    pub fn change(&self, path: &str, old: &str) -> String {
        let (count, sum) = self.count_and_sum(path);
        let old = old.split_once('-').and_then(|(count, sum)| {
            count.parse::<usize>().ok().zip(u32::from_str_radix(sum, 16).ok())
        });
        let Some((old_count, old_sum)) = old else { return format!("it has {count} fields") };
        let shown = |arrival: &Arrival| match arrival.places {
            1 => format!("`{}`", arrival.spot.path),
            places => format!("`{}` (in {places} places)", arrival.spot.path),
        };
        match &self.arrivals(path).iter().map(shown).collect::<Vec<_>>()[..] {
            [] => {}
            [only] => return format!("the field {only} is new"),
            several => return format!("the fields {} are new", several.join(", ")),
        }
        match self
            .hashes(path)
            .find(|(_, hash)| count == old_count + 1 && old_sum.wrapping_add(*hash) == sum)
        {
            Some((new, _)) => format!("the field `{}` is new", new.path),
            None if count == old_count => {
                "a field has another name or type; `diff` shows which".to_owned()
            }
            None => format!("it had {old_count} fields and has {count}; `diff` shows which"),
        }
    }
}
