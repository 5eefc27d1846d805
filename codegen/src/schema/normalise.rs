//! Merges the atoms that apply to one value into one shape.
//!
//! `allOf` and `$ref` become a set of atoms; `anyOf` and `oneOf` become a union whose variants each
//! add one alternative to that set; several types become a union by type.

use std::collections::{BTreeSet, HashMap, HashSet, VecDeque};

use termwise_runtime::Json;

use super::{
    MAX_NESTING, Overlay,
    atom::{ALL, ARRAY, Atom, AtomId, BOOL, Demands, Kinds, NULL, NUMBER, OBJECT, STRING, kind_of},
    scalars,
    shape::{Check, Field, Id, Shape},
};
use crate::toml_file::Faults;

/// How many shapes the alternatives of a schema may multiply to, beyond a few for each atom.
const MAX_SHAPES: usize = 20_000;

/// A shape before sharing.
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub shape: Shape,
    /// The atom that it stands for, and the first definition among those that apply.
    pub atom: Option<AtomId>,
    pub definition: Option<AtomId>,
    /// Whether it is outside every alternative, where a contradiction is a mistake.
    pub must_hold: bool,
    /// What contradicts, if it is `Never` for that reason.
    pub contradiction: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Mode {
    must_hold: bool,
    /// No type is implied. Within a `oneOf`, a variant narrower than its schema would hide that a
    /// value matches two.
    exact: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Job {
    atoms: Vec<AtomId>,
    /// The choices that an enclosing union has made.
    chosen: BTreeSet<(AtomId, usize)>,
    kinds: Kinds,
    mode: Mode,
}

struct Normaliser<'a> {
    atoms: &'a [Atom],
    required_on_writing: bool,
    nodes: Vec<Node>,
    ids: HashMap<Job, Id>,
    queue: VecDeque<(Id, Job, usize)>,
    depth: usize,
}

pub(super) fn normalise(
    atoms: &[Atom],
    roots: &[AtomId],
    imply_types: bool,
    overlay: &Overlay,
    faults: &Faults,
) -> Option<(Vec<Node>, Vec<Id>)> {
    let (nodes, ids, queue) = Default::default();
    let mut normaliser = Normaliser {
        atoms,
        required_on_writing: overlay.required_on_writing.is_some(),
        nodes,
        ids,
        queue,
        depth: 0,
    };
    let mode = Mode { must_hold: true, exact: !imply_types };
    let roots: Vec<_> = roots.iter().map(|root| normaliser.inner(&[*root], mode)).collect();
    while let Some((id, job, depth)) = normaliser.queue.pop_front() {
        let past = if depth > MAX_NESTING && !job.atoms.is_empty() {
            Some(format!("the schema nests past the limit of {MAX_NESTING} levels"))
        } else {
            (normaliser.nodes.len() > MAX_SHAPES + 8 * atoms.len())
                .then(|| format!("the alternatives multiply past the limit of {MAX_SHAPES} shapes"))
        };
        if let Some(message) = past {
            faults.push(
                atoms[normaliser.nodes[id].atom.unwrap_or(0)]
                    .error(message)
                    .help("simplify it, or waive the keyword in overlay.toml"),
            );
            return None;
        }
        normaliser.depth = depth + 1;
        match normaliser.shape(&job) {
            Ok(shape) => normaliser.nodes[id].shape = shape,
            Err(why) => normaliser.nodes[id].contradiction = Some(why),
        }
    }
    Some((normaliser.nodes, roots))
}

impl<'a> Normaliser<'a> {
    /// The atoms, with all that their `allOf` and `$ref` add.
    fn flatten(&self, start: &[AtomId]) -> Vec<AtomId> {
        let (mut flat, mut seen) = (Vec::new(), HashSet::new());
        let mut stack: Vec<_> = start.iter().rev().copied().collect();
        while let Some(id) = stack.pop() {
            if seen.insert(id) {
                flat.push(id);
                stack.extend(self.atoms[id].all_of.iter().rev());
            }
        }
        flat
    }

    fn inner(&mut self, atoms: &[AtomId], mode: Mode) -> Id {
        self.node(Job { atoms: atoms.to_vec(), chosen: BTreeSet::new(), kinds: ALL, mode }, 0)
    }

    /// The node for a job, whose own atoms are those from `own` on. A new one is shaped later.
    fn node(&mut self, mut job: Job, own: usize) -> Id {
        let atom = job.atoms.get(own).or(job.atoms.first()).copied();
        let definition = self
            .flatten(&job.atoms[own..])
            .into_iter()
            .take(2)
            .find(|id| self.atoms[*id].definition().is_some());
        job.atoms = self.flatten(&job.atoms);
        job.atoms.retain(|id| self.atoms[*id].demands != Demands::default());
        let mut key = job.clone();
        key.atoms.sort_unstable();
        let id = *self.ids.entry(key).or_insert(self.nodes.len());
        if id == self.nodes.len() {
            self.nodes.push(Node {
                shape: Shape::Never,
                atom,
                definition,
                must_hold: job.mode.must_hold,
                contradiction: None,
            });
            self.queue.push_back((id, job, self.depth));
        }
        id
    }

    fn add(&mut self, shape: Shape) -> Id {
        self.nodes.push(Node {
            shape,
            atom: None,
            definition: None,
            must_hold: false,
            contradiction: None,
        });
        self.nodes.len() - 1
    }

    fn demands(&self, atoms: &[AtomId]) -> Vec<&'a Demands> {
        atoms.iter().map(|id| &self.atoms[*id].demands).collect()
    }

    /// The types that the atoms allow, and those among them that their keywords imply.
    fn kinds(&self, atoms: &[AtomId]) -> (Kinds, Kinds) {
        let demands = self.demands(atoms);
        let listed =
            values(&demands).map(|values| values.iter().fold(0, |all, value| all | kind_of(value)));
        let declared = demands.iter().filter_map(|d| d.types).chain(listed).reduce(|a, b| a & b);
        let (any, structure) = atoms
            .iter()
            .map(|id| self.atoms[*id].hints)
            .fold((0, 0), |a, b| (a.0 | b.0, a.1 | b.1));
        let implied = [structure, any].into_iter().find(|kinds| *kinds != 0).unwrap_or(ALL);
        declared.map_or((ALL, implied), |declared| (declared, declared))
    }

    fn shape(&mut self, job: &Job) -> Result<Shape, String> {
        let demands = self.demands(&job.atoms);
        if demands.iter().any(|d| d.is_false) {
            return Ok(Shape::Never);
        }
        let (allowed, implied) = self.kinds(&job.atoms);
        let narrowed = |kinds: Kinds, implied: Kinds| {
            if job.mode.exact || kinds & implied == 0 { kinds } else { kinds & implied }
        };
        let mut kinds = allowed & job.kinds;
        if kinds == 0 {
            return Err("no value has the types and values that all its parts demand".to_owned());
        }
        let mut presence = Vec::new();
        let choices = job.atoms.iter().flat_map(|id| {
            self.atoms[*id]
                .demands
                .choices
                .iter()
                .enumerate()
                .map(move |(index, choice)| ((*id, index), choice))
        });
        for (choice, (exclusive, alternatives)) in
            choices.filter(|(choice, _)| !job.chosen.contains(choice))
        {
            let flat: Vec<_> = alternatives.iter().map(|id| self.flatten(&[*id])).collect();
            let each: Vec<_> = flat.iter().map(|atoms| self.kinds(atoms)).collect();
            // An alternative that states its type outweighs what the keywords beside it imply.
            let stated =
                each.iter().filter(|kinds| kinds.0 != ALL).fold(0, |all, kinds| all | kinds.0);
            let hinted = each.iter().fold(0, |all, kinds| all | kinds.1);
            if allowed == ALL {
                kinds = narrowed(kinds, if implied == ALL { hinted } else { implied | stated });
            }
            match flat
                .iter()
                .map(|atoms| self.only_required(atoms))
                .collect::<Option<_>>()
                .filter(|_| kinds == OBJECT)
            {
                Some(sets) => presence.push(Check::Required { exclusive: *exclusive, sets }),
                None => {
                    let overlap = each.iter().enumerate().any(|(index, a)| {
                        each[..index].iter().any(|b| widen(a.0) & widen(b.0) != 0)
                    });
                    return Ok(self.union(job, choice, kinds, *exclusive && overlap));
                }
            }
        }
        kinds = narrowed(kinds, implied);
        let types: Vec<_> = [STRING, NUMBER, BOOL, ARRAY, OBJECT, NULL]
            .into_iter()
            .map(|kind| kind & kinds)
            .filter(|kind| *kind != 0)
            .collect();
        if kinds == ALL
            && job.atoms.iter().all(|id| self.atoms[*id].hints.0 == 0)
            && values(&demands).is_none()
        {
            return Ok(Shape::Any);
        }
        if types.len() > 1 {
            let variants =
                types.into_iter().map(|kinds| self.node(Job { kinds, ..job.clone() }, 0)).collect();
            return Ok(Shape::Union { exclusive: false, variants });
        }
        self.single(job, kinds, presence)
    }

    fn union(
        &mut self,
        job: &Job,
        choice: (AtomId, usize),
        kinds: Kinds,
        exclusive: bool,
    ) -> Shape {
        let alternatives = &self.atoms[choice.0].demands.choices[choice.1].1;
        let mode = Mode { must_hold: false, exact: job.mode.exact || exclusive };
        let variant = |alternative: &AtomId| {
            let mut variant = Job { kinds, mode, ..job.clone() };
            variant.chosen.insert(choice);
            variant.atoms.push(*alternative);
            self.node(variant, job.atoms.len())
        };
        Shape::Union { exclusive, variants: alternatives.iter().map(variant).collect() }
    }

    /// The members that an alternative requires, if that is all it does.
    fn only_required(&self, atoms: &[AtomId]) -> Option<Vec<String>> {
        let demands = self.demands(atoms);
        let is_only =
            |d: &&Demands| **d == Demands { required: d.required.clone(), ..Demands::default() };
        demands
            .iter()
            .all(is_only)
            .then(|| demands.iter().flat_map(|d| d.required.clone()).collect())
    }

    /// The shape of a value of one type.
    fn single(&mut self, job: &Job, kind: Kinds, presence: Vec<Check>) -> Result<Shape, String> {
        let demands = self.demands(&job.atoms);
        let own = demands.iter().flat_map(|d| &d.checks).filter(|(kinds, _)| kinds & kind != 0);
        let mut checks =
            scalars::tightest(own.map(|(_, check)| check.clone()).chain(presence).collect())?;
        let mut values = values(&demands);
        if let Some(values) = &mut values {
            values.retain(|value| kind_of(value) & kind != 0);
        }
        let base = match kind {
            NULL => return Ok(Shape::Null),
            STRING => match (&values, &checks[..]) {
                (Some(values), _) => return scalars::text_enum(values, &checks),
                (None, [Check::Format(format)]) => return Ok(Shape::Text(Some(*format))),
                (None, _) => Shape::Text(None),
            },
            BOOL => Shape::Bool,
            ARRAY => self.list(job, &mut checks, values.is_some()),
            OBJECT => self.object(job, std::mem::take(&mut checks)),
            _ if kind & super::atom::FRACTION != 0 => Shape::Decimal,
            _ => Shape::Integer { plain: demands.iter().any(|d| d.plain_integer) },
        };
        checks.extend(
            values.map(|values| Check::Among(values.iter().map(Json::to_string).collect())),
        );
        Ok(if checks.is_empty() { base } else { Shape::Checked { inner: self.add(base), checks } })
    }

    fn list(&mut self, job: &Job, checks: &mut Vec<Check>, is_listed: bool) -> Shape {
        let items: Vec<_> = self.demands(&job.atoms).iter().filter_map(|d| d.items).collect();
        let (mut min, mut max) = (0, usize::MAX);
        // A list that needs a type of its own keeps all its constraints there.
        if !is_listed && !checks.contains(&Check::Unique) {
            for check in checks.drain(..) {
                match check {
                    Check::Count("minItems", count) => min = count,
                    Check::Count(_, count) => max = count,
                    _ => {}
                }
            }
        }
        Shape::List { item: self.inner(&items, job.mode), min, max }
    }

    fn object(&mut self, job: &Job, presence: Vec<Check>) -> Shape {
        let demands = self.demands(&job.atoms);
        let declared: Vec<HashMap<_, _>> = demands
            .iter()
            .map(|d| d.properties.iter().map(|(name, id)| (name, *id)).collect())
            .collect();
        let required: BTreeSet<_> = demands.iter().flat_map(|d| &d.required).collect();
        let names = demands
            .iter()
            .flat_map(|d| &d.properties)
            .map(|(name, _)| name)
            .chain(required.iter().copied());
        let (mut fields, mut seen) = (Vec::new(), HashSet::new());
        for name in names.filter(|name| seen.insert(*name)) {
            let atoms: Vec<_> = demands
                .iter()
                .zip(&declared)
                .filter_map(|(d, own)| own.get(name).copied().or(d.additional))
                .collect();
            let is_required = required.contains(name);
            fields.push(Field {
                name: name.clone(),
                shape: self.inner(&atoms, job.mode),
                required: is_required && !self.required_on_writing,
                expected: is_required && self.required_on_writing,
                description: self
                    .flatten(&atoms)
                    .iter()
                    .find_map(|id| self.atoms[*id].description.clone()),
                rust: String::new(),
                boxed: false,
            });
        }
        let additional: Vec<_> = demands.iter().filter_map(|d| d.additional).collect();
        let is_closed = self.demands(&self.flatten(&additional)).iter().any(|d| d.is_false);
        match (!is_closed).then(|| self.inner(&additional, job.mode)) {
            Some(extra) if fields.is_empty() && presence.is_empty() => Shape::Map(extra),
            extra => Shape::Object { fields, extra, presence },
        }
    }
}

/// Integers and fractions share their syntax, so either counts as both.
fn widen(kinds: Kinds) -> Kinds {
    if kinds & NUMBER == 0 { kinds } else { kinds | NUMBER }
}

/// The values that every `enum` and `const` allows, if there is any of those.
fn values(demands: &[&Demands]) -> Option<Vec<Json>> {
    let mut lists = demands.iter().flat_map(|d| &d.values);
    let mut common = lists.next()?.clone();
    lists.for_each(|list| common.retain(|value| list.contains(value)));
    Some(common)
}
