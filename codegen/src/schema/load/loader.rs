//! The work queue of loading. It takes the location of each schema that is reached, returns its
//! atom id, and queues the schema to be read.

use std::collections::{BTreeSet, HashMap, HashSet, VecDeque};

use super::{
    file::{SchemaLocation, named_schemas},
    library::Library,
    reference,
};
use crate::{
    diagnostic::Diagnostic,
    schema::{Overlay, atom::AtomId, dialect::Dialect},
    source,
    toml_file::Faults,
};

/// Which part of a schema a reference means. The views differ only for a schema with a
/// `discriminator`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum View {
    /// The schema, or any that inherits from it.
    Whole,
    /// Its own keywords.
    Own,
    /// What one of its alternatives inherits through `allOf`: all but the choice among them.
    Inherited,
}

pub(super) struct Loader<'a> {
    pub library: Library<'a>,
    pub overlay: &'a Overlay,
    pub faults: &'a Faults,
    pub beyond_version_1: BTreeSet<AtomId>,
    ids: HashMap<(String, String, Dialect, View), AtomId>,
    queue: VecDeque<(SchemaLocation, View)>,
    /// The files that are read in the default dialect, as nothing names theirs.
    without_dialect: HashSet<(String, Dialect)>,
    used_waivers: HashSet<usize>,
}

impl<'a> Loader<'a> {
    pub fn new(library: Library<'a>, overlay: &'a Overlay, faults: &'a Faults) -> Self {
        let (beyond_version_1, ids, queue, without_dialect, used_waivers) = Default::default();
        Self {
            library,
            overlay,
            faults,
            beyond_version_1,
            ids,
            queue,
            without_dialect,
            used_waivers,
        }
    }

    /// The next schema to read. They come in the order of their numbers.
    pub fn next(&mut self) -> Option<(SchemaLocation, View)> {
        self.queue.pop_front()
    }

    /// The atom of a document's file.
    pub fn document(&mut self, path: &str) -> Option<AtomId> {
        let (root, has_dialect) = self.library.open(path, None)?;
        self.note_dialect(&root, has_dialect);
        if root.is_no_schema() {
            let name = format!("vendor/{}", path.rsplit('/').next()?.replacen(".schema.", ".", 1));
            let help =
                format!("move it to {name} in the same folder. Then {}", choose(&root, &name));
            self.faults.push(
                Diagnostic::in_file(path, "this file describes a whole API, and is not a schema")
                    .help(help),
            );
            return None;
        }
        Some(self.atom(&root, View::Whole))
    }

    fn note_dialect(&mut self, place: &SchemaLocation, has_dialect: bool) {
        if !has_dialect {
            self.without_dialect.insert((place.file.path.clone(), place.dialect));
        }
    }

    /// The atom at a place, which is read later if it is new.
    pub fn atom(&mut self, place: &SchemaLocation, view: View) -> AtomId {
        let next = self.ids.len();
        let key = (place.file.path.clone(), place.at.clone(), place.dialect, view);
        let id = *self.ids.entry(key).or_insert(next);
        if id == next {
            self.queue.push_back((place.clone(), view));
            self.beyond_version_1.extend(source::is_yaml(&place.file.path).then_some(id));
        }
        id
    }

    /// Resolves a reference at `from`. `Err` has the cause, and `Ok(None)` means that a fault was
    /// already reported.
    pub fn follow(
        &mut self,
        from: &SchemaLocation,
        reference: &str,
    ) -> Result<Option<(SchemaLocation, bool)>, String> {
        let is_known = !self.without_dialect.contains(&(from.file.path.clone(), from.dialect));
        let outer = is_known.then(|| from.scope().1);
        let target = reference::resolve(&mut self.library, from, outer, reference)?;
        Ok(target.map(|target| {
            self.note_dialect(&target.place, target.has_dialect);
            (target.place, target.is_by_url)
        }))
    }

    /// Suggests other targets for a document whose reference into `vendor/` is broken. That file
    /// belongs to the project, so the user edits it rather than adding a repair to the overlay.
    pub fn candidates(&mut self, from: &SchemaLocation, reference: &str) -> Option<String> {
        let is_own = from.at.is_empty() && !from.file.path.contains("/vendor/");
        let file = reference.split('#').next().filter(|file| is_own && file.contains("vendor/"))?;
        let advice = match self.follow(from, file) {
            Ok(root) => choose(&root?.0, file),
            Err(_) => {
                let mut files = self.library.vendor_files();
                files.sort_by_key(|candidate| strsim::levenshtein(candidate, file));
                files.truncate(10);
                format!(
                    "refer to one of its files. The nearest names are: {}",
                    Some(files.join(", ")).filter(|all| !all.is_empty())?
                )
            }
        };
        Some(format!("if the vendor has renamed it, edit {} to {advice}", from.file.path))
    }

    pub fn is_waived(&mut self, place: &SchemaLocation, keyword: &str) -> bool {
        let found = (self.overlay.waivers.iter())
            .position(|w| w.keyword == keyword && w.at == place.at && w.file == place.file.path);
        self.used_waivers.extend(found);
        found.is_some()
    }

    pub fn refuse_unused_amendments(&self) {
        let waivers = self.overlay.waivers.iter().enumerate();
        for (_, waiver) in waivers.filter(|(index, _)| !self.used_waivers.contains(index)) {
            let message = format!(
                "this waiver no longer applies: there is no `{}` at #{}",
                waiver.keyword, waiver.at
            );
            let help = "remove it, or move it to where the keyword is now";
            self.faults.push(waiver.span.error(message).help(help));
        }
        let opened: HashSet<_> = self.library.opened().collect();
        for repair in self.overlay.repairs.iter().filter(|repair| !opened.contains(&repair.file)) {
            let message = format!("this repair has no effect: no document reaches {}", repair.file);
            self.faults.push(repair.span.error(message).help("remove it").warning());
        }
    }
}

/// Tells how to choose one of the schemas in `place`'s file, which a document knows as `name`.
pub(super) fn choose(place: &SchemaLocation, name: &str) -> String {
    let mut all = named_schemas(&place.file.root);
    crate::schema::likely::sort(&place.file.root, &mut all);
    let Some((_, at)) = all.first() else {
        return format!("refer to a schema in it, as in\n{{\"$ref\": \"{name}#/paths/…/schema\"}}");
    };
    format!(
        "refer to one of its schemas, as in\n{{\"$ref\": \"{name}#{at}\"}}\nIt has, likeliest first: {}",
        crate::schema::likely::listed(&all)
    )
}
