//! The digest of a subtree's fields, by which one row can stand for them all and still notice a change.
//!
//! It is their number and the sum of their hashes, such as `12-9f2a61c0`. So where one field is new,
//! the difference tells which.

use crate::{
    outline::{self, MAX_FIELDS, Spot},
    schema::shape::{Id, Shapes},
};

/// Every leaf of a document, with the hash of its path's end and its type.
pub(crate) struct Digests<'a> {
    shapes: &'a Shapes,
    leaves: Vec<Spot>,
}

impl<'a> Digests<'a> {
    pub fn new(shapes: &'a Shapes, root: Id) -> Self {
        let mut leaves = outline::outline(shapes, root, &|_| true);
        if leaves.len() > MAX_FIELDS {
            leaves = outline::outline(shapes, root, &|_| false);
        }
        leaves.retain(|spot| spot.is_leaf);
        Self { shapes, leaves }
    }

    /// Each leaf within `path`, and its 32-bit FNV-1a hash.
    fn hashes(&self, path: &str) -> impl Iterator<Item = (&Spot, u32)> {
        self.leaves.iter().filter(move |leaf| outline::is_under(&leaf.path, path)).map(|leaf| {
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

    /// What has changed since the digest was `old`, in words.
    pub fn change(&self, path: &str, old: &str) -> String {
        let (count, sum) = self.count_and_sum(path);
        let old = old.split_once('-').and_then(|(count, sum)| {
            count.parse::<usize>().ok().zip(u32::from_str_radix(sum, 16).ok())
        });
        let Some((old_count, old_sum)) = old else { return format!("it has {count} fields") };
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
