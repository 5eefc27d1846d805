//! Reads schema files into atoms, following `$ref`. It never looks outside the inputs.

use std::{
    collections::{HashMap, HashSet, VecDeque},
    rc::Rc,
};

use termwise_runtime::{Json, ReadOptions, from_json, strict::pointer};

use super::{
    MAX_NESTING, Overlay,
    atom::{Atom, AtomId, Draft},
    keywords,
};
use crate::{Inputs, diagnostic::Diagnostic, toml_file::Faults};

pub(super) struct File {
    pub path: String,
    pub draft: Draft,
    root: Json,
    /// The position of each member, for objects so large that a search per `$ref` would be slow.
    positions: HashMap<(String, String), usize>,
}

impl File {
    fn child<'a>(&self, node: &'a Json, at: &str, step: &str) -> Option<&'a Json> {
        match node {
            Json::Array(items) => items.get(step.parse::<usize>().ok()?),
            Json::Object(members) if members.len() > LARGE => {
                Some(&members[*self.positions.get(&(at.to_owned(), step.to_owned()))?].1)
            }
            _ => node.get(step),
        }
    }

    /// The nodes from the root to the one at `at`.
    fn trail(&self, at: &str) -> Option<Vec<&Json>> {
        let (mut nodes, mut here) = (vec![&self.root], String::new());
        for step in pointer::steps(at) {
            nodes.push(self.child(nodes.last()?, &here, &step)?);
            here = pointer::child(&here, &step);
        }
        Some(nodes)
    }

    fn id<'a>(&self, node: &'a Json) -> Option<&'a str> {
        node.get(if self.draft == Draft::Four { "id" } else { "$id" })?.as_str()
    }
}

const LARGE: usize = 32;

fn index_positions(node: &Json, at: &str, positions: &mut HashMap<(String, String), usize>) {
    match node {
        Json::Object(members) => {
            for (position, (name, value)) in members.iter().enumerate() {
                if members.len() > LARGE {
                    positions.insert((at.to_owned(), name.clone()), position);
                }
                if matches!(value, Json::Object(_) | Json::Array(_)) {
                    index_positions(value, &pointer::child(at, name), positions);
                }
            }
        }
        Json::Array(items) => {
            for (index, item) in items.iter().enumerate() {
                index_positions(item, &format!("{at}/{index}"), positions);
            }
        }
        _ => {}
    }
}

pub(super) struct Loader<'a> {
    inputs: &'a Inputs,
    overlay: &'a Overlay,
    pub faults: &'a Faults,
    files: HashMap<String, Option<Rc<File>>>,
    ids: HashMap<(String, String), AtomId>,
    queue: VecDeque<(Rc<File>, String)>,
    used_waivers: HashSet<usize>,
}

/// The atoms that the files lead to, and each file's root among them.
pub(super) fn load(
    inputs: &Inputs,
    overlay: &Overlay,
    files: &[String],
    faults: &Faults,
) -> Option<(Vec<Atom>, Vec<AtomId>)> {
    let before = faults.count();
    let (files_read, ids, queue, used_waivers) = Default::default();
    let mut loader =
        Loader { inputs, overlay, faults, files: files_read, ids, queue, used_waivers };
    let roots: Vec<_> = files
        .iter()
        .filter_map(|path| loader.file(path).map(|file| loader.atom(&file, "")))
        .collect();
    let mut atoms = Vec::new();
    while let Some((file, at)) = loader.queue.pop_front() {
        let node = file.trail(&at).and_then(|trail| trail.last().copied()).unwrap_or(&Json::Null);
        atoms.push(keywords::read(&mut loader, &file, &at, node));
    }
    refuse_empty_cycles(&atoms, faults);
    let is_sound = faults.count() == before;
    for (_, waiver) in
        overlay.waivers.iter().enumerate().filter(|(index, _)| !loader.used_waivers.contains(index))
    {
        let message = format!(
            "this waiver no longer applies: there is no `{}` at #{}",
            waiver.keyword, waiver.at
        );
        faults.push(
            waiver.span.error(message).help("remove it, or move it to where the keyword is now"),
        );
    }
    is_sound.then_some((atoms, roots))
}

impl Loader<'_> {
    fn file(&mut self, path: &str) -> Option<Rc<File>> {
        if !self.files.contains_key(path) {
            let file = self.parse(path).map_err(|diagnostic| self.faults.push(diagnostic)).ok();
            self.files.insert(path.to_owned(), file.map(Rc::new));
        }
        self.files[path].clone()
    }

    fn parse(&self, path: &str) -> Result<File, Diagnostic> {
        let text = self.inputs.get(path).unwrap_or_default();
        let (mut root, _) = from_json::<Json>(text, ReadOptions::default()).map_err(|error| {
            let problem = &error.problems()[0];
            let (line, column) = problem.position.unwrap_or((1, 1));
            let start: usize =
                text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
            let at = text.floor_char_boundary(start + column.saturating_sub(1));
            Diagnostic::at_span(path, at..at, &problem.cause)
                .help("a schema must be well-formed JSON, with each member once")
        })?;
        self.overlay.repair(path, &mut root, self.faults);
        let draft = match root.get("$schema") {
            None => Draft::Twenty,
            Some(uri) => uri.as_str().and_then(Draft::of).ok_or_else(|| {
                Diagnostic::at_pointer(path, "/$schema", format!("unknown dialect {uri}")).help("use draft 4, 6, 7, 2019-09 or 2020-12; a [[repair]] in overlay.toml can replace `$schema`")
            })?,
        };
        let mut positions = HashMap::new();
        index_positions(&root, "", &mut positions);
        Ok(File { path: path.to_owned(), draft, root, positions })
    }

    /// The atom at a place, which is read later if it is new.
    pub fn atom(&mut self, file: &Rc<File>, at: &str) -> AtomId {
        let next = self.ids.len();
        let id = *self.ids.entry((file.path.clone(), at.to_owned())).or_insert(next);
        if id == next {
            self.queue.push_back((file.clone(), at.to_owned()));
        }
        id
    }

    pub fn is_waived(&mut self, file: &File, at: &str, keyword: &str) -> bool {
        let found = self
            .overlay
            .waivers
            .iter()
            .position(|w| w.keyword == keyword && w.at == at && w.file == file.path);
        self.used_waivers.extend(found);
        found.is_some()
    }

    /// The target of the `$ref` at `at`. The error is a cause; `Ok(None)` is a fault already told.
    pub fn resolve(
        &mut self,
        file: &Rc<File>,
        at: &str,
        reference: &str,
    ) -> Result<Option<AtomId>, String> {
        let inner_ids =
            file.trail(at).unwrap_or_default().into_iter().skip(1).filter_map(|node| file.id(node));
        if let Some(id) = inner_ids.into_iter().find(|id| !id.starts_with('#')) {
            return Err(format!("it stands under the embedded id `{id}`, which is not supported"));
        }
        let (address, fragment) = reference.split_once('#').unwrap_or((reference, ""));
        let own_id = file.id(&file.root).map(|id| id.trim_end_matches('#'));
        let target = if address.is_empty() || Some(address) == own_id {
            file.clone()
        } else if address.contains(':') || address.starts_with('/') {
            return Err("it is a URL, and regen never uses the network".to_owned());
        } else {
            let path = beside(&file.path, &percent_decoded(address)?);
            self.inputs.get(&path).ok_or_else(|| format!("there is no file {path}"))?;
            let Some(target) = self.file(&path) else { return Ok(None) };
            target
        };
        let at = percent_decoded(fragment)?;
        if !at.is_empty() && !at.starts_with('/') {
            return Err("it names an anchor, and only JSON pointers are supported".to_owned());
        }
        target.trail(&at).ok_or_else(|| format!("{} has nothing at #{at}", target.path))?;
        Ok(Some(self.atom(&target, &at)))
    }
}

fn beside(file: &str, relative: &str) -> String {
    let mut steps: Vec<_> = file.split('/').collect();
    steps.pop();
    for step in relative.split('/') {
        match step {
            "." => {}
            ".." => drop(steps.pop()),
            name => steps.push(name),
        }
    }
    steps.join("/")
}

fn percent_decoded(text: &str) -> Result<String, String> {
    let mut parts = text.split('%');
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        match part.get(..2).and_then(|hex| u8::from_str_radix(hex, 16).ok()) {
            Some(byte) => bytes.extend([&[byte], &part.as_bytes()[2..]].concat()),
            None => bytes.extend([b"%", part.as_bytes()].concat()),
        }
    }
    String::from_utf8(bytes).map_err(|_| "its percent escapes are not UTF-8".to_owned())
}

/// Refuses a schema that applies itself to the same value, or does so through too long a chain.
fn refuse_empty_cycles(atoms: &[Atom], faults: &Faults) {
    #[derive(Clone, Copy)]
    enum State {
        New,
        Open,
        Height(usize),
    }

    fn height(
        atoms: &[Atom],
        states: &mut [State],
        id: AtomId,
        depth: usize,
    ) -> Result<usize, Diagnostic> {
        let too_long = || {
            atoms[id].error(format!("`$ref`, `allOf`, `anyOf` and `oneOf` nest past the limit of {MAX_NESTING} levels")).help("flatten the schema")
        };
        match states[id] {
            State::Height(height) if depth + height <= MAX_NESTING => return Ok(height),
            State::Open => {
                return Err(atoms[id]
                    .error("this schema refers to itself with no member or item in between")
                    .help("a `$ref` cycle must pass through `properties` or `items`"));
            }
            State::New if depth <= MAX_NESTING => states[id] = State::Open,
            _ => return Err(too_long()),
        }
        let inner = atoms[id]
            .all_of
            .iter()
            .chain(atoms[id].demands.choices.iter().flat_map(|choice| &choice.1));
        let found = inner
            .into_iter()
            .try_fold(0, |most, inner| Ok(most.max(1 + height(atoms, states, *inner, depth + 1)?)));
        states[id] = State::Height(*found.as_ref().unwrap_or(&0));
        found
    }

    let mut states = vec![State::New; atoms.len()];
    for id in 0..atoms.len() {
        if let Err(diagnostic) = height(atoms, &mut states, id, 0) {
            faults.push(diagnostic);
        }
    }
}
