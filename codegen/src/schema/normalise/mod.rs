//! Merges the atoms that apply to one value into one shape. The input is the atoms, and the output
//! is a graph of `UnsharedShape`s.
//!
//! `allOf` and `$ref` become a set of atoms; `anyOf` and `oneOf` become a union whose variants each
//! add one alternative to that set; several types become a union by type.

mod combinations;
mod containers;

use std::collections::{BTreeSet, HashMap, VecDeque};

use combinations::{Combinations, MAX_COMBINATIONS};
use termwise_runtime::{Json, Violation, strict::pattern::Matcher};

use super::{
    MAX_NESTING, Overlay,
    atom::{
        self, ALL, ARRAY, Atom, AtomId, BOOL, Choice, Demands, Direction, Kinds, NULL, NUMBER,
        OBJECT, STRING, kind_of, widen,
    },
    condition, scalars,
    shape::{Check, Id, Shape},
};
use crate::toml_file::Faults;

/// How many shapes the alternatives of a schema may multiply to, beyond a few for each atom.
const MAX_SHAPES: usize = 20_000;

/// A shape and its origin, before `share` merges equal shapes.
#[derive(Clone, Debug)]
pub(super) struct UnsharedShape {
    pub shape: Shape,
    /// The atom that it stands for, and the first definition among those that apply.
    pub atom: Option<AtomId>,
    pub definition: Option<AtomId>,
    /// The named schemas that it is exactly, with nothing added.
    pub named: Vec<AtomId>,
    /// What the schema says of each of its values.
    pub value_docs: Vec<(String, String)>,
    /// Whether it is outside every alternative, where a contradiction is a mistake.
    pub must_hold: bool,
    /// The conflicting constraints, if they are why the shape is `Never`.
    pub contradiction: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Mode {
    must_hold: bool,
    /// No type is implied from keywords. Within a `oneOf`, a variant that is narrower than its
    /// schema would hide that a value matches two alternatives.
    exact: bool,
    /// Late checks make types, as which alternative of a `oneOf` a value fits depends on them.
    has_late_checks: bool,
    direction: Option<Direction>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Job {
    atoms: Vec<AtomId>,
    /// The choices that an enclosing union has made.
    chosen: BTreeSet<(AtomId, usize)>,
    kinds: Kinds,
    mode: Mode,
}

/// Checks, each with the kinds of value that it is for.
type Conditions = Vec<(Kinds, Check)>;

struct Normaliser<'a> {
    atoms: &'a [Atom],
    overlay: &'a Overlay,
    faults: &'a Faults,
    conditions: HashMap<(AtomId, Option<Direction>), Conditions>,
    matchers: HashMap<&'a str, Option<Matcher>>,
    nodes: Vec<UnsharedShape>,
    ids: HashMap<Job, Id>,
    queue: VecDeque<(Id, Job, usize)>,
    depth: usize,
}

pub(super) fn normalise(
    atoms: &[Atom],
    roots: &[(AtomId, Option<Direction>)],
    imply_types: bool,
    overlay: &Overlay,
    faults: &Faults,
) -> Option<(Vec<UnsharedShape>, Vec<Id>)> {
    let (conditions, matchers, nodes, ids, queue) = Default::default();
    let mut normaliser =
        Normaliser { atoms, overlay, faults, conditions, matchers, nodes, ids, queue, depth: 0 };
    let mode = |direction| Mode {
        must_hold: true,
        exact: !imply_types,
        has_late_checks: false,
        direction,
    };
    let roots: Vec<_> = roots
        .iter()
        .map(|(root, direction)| normaliser.inner(&[*root], mode(*direction)))
        .collect();
    let mut combinations = Combinations::default();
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
        match normaliser.shape(&job, id) {
            Ok(shape) => normaliser.nodes[id].shape = shape,
            Err(why) => normaliser.nodes[id].contradiction = Some(why),
        }
        if let Some(outermost) = combinations.add(id, &normaliser.nodes[id]) {
            let message = format!(
                "the alternatives of this value multiply past the limit of {MAX_COMBINATIONS} combinations"
            );
            let help =
                "each `anyOf` or `oneOf` multiplies the variants; waive some in overlay.toml";
            let atom = &atoms[normaliser.nodes[outermost].atom.unwrap_or(0)];
            faults.push(atom.error(message).help(help));
            return None;
        }
    }
    Some((normaliser.nodes, roots))
}

impl<'a> Normaliser<'a> {
    fn flatten(&self, start: &[AtomId]) -> Vec<AtomId> {
        atom::flatten(self.atoms, start)
    }

    /// Reports that a pattern reached its step limit on a listed value or on a member's name.
    fn report_undecided(&self, job: &Job, cause: &Violation) {
        let atom = &self.atoms[job.atoms.first().copied().unwrap_or(0)];
        let help = "simplify the pattern, or waive the keyword in overlay.toml";
        self.faults.push(atom.error(cause.to_string()).help(help));
    }

    /// The named schema that one atom stands for. Of references that add nothing, the last counts.
    fn named(&self, added_atoms: &[AtomId]) -> Option<AtomId> {
        let adds = |id: &&AtomId| {
            self.flatten(&[**id]).iter().any(|id| self.atoms[*id].demands != Demands::default())
        };
        let [only] = added_atoms.iter().filter(adds).collect::<Vec<_>>()[..] else { return None };
        let chain = std::iter::successors(Some(*only), |id| self.atoms[*id].only_target());
        chain.filter(|id| self.atoms[*id].name.is_some()).last()
    }

    fn inner(&mut self, atoms: &[AtomId], mode: Mode) -> Id {
        self.node(Job { atoms: atoms.to_vec(), chosen: BTreeSet::new(), kinds: ALL, mode }, 0)
    }

    /// The node for a job, which is queued if it is new. The atoms before `first_added` come from
    /// the enclosing union.
    fn node(&mut self, mut job: Job, first_added: usize) -> Id {
        let atom = job.atoms.get(first_added).or(job.atoms.first()).copied();
        let definition = self
            .flatten(&job.atoms[first_added..])
            .into_iter()
            .take(2)
            .find(|id| self.atoms[*id].definition().is_some());
        let named =
            self.named(&job.atoms[first_added..]).filter(|_| job.kinds == ALL || first_added > 0);
        job.atoms = self.flatten(&job.atoms);
        job.atoms.retain(|id| self.atoms[*id].demands != Demands::default());
        let mut key = job.clone();
        key.atoms.sort_unstable();
        let id = *self.ids.entry(key).or_insert(self.nodes.len());
        if id == self.nodes.len() {
            self.nodes.push(UnsharedShape {
                shape: Shape::Never,
                atom,
                definition,
                named: Vec::new(),
                value_docs: job
                    .atoms
                    .iter()
                    .flat_map(|id| self.atoms[*id].value_docs.clone())
                    .collect(),
                must_hold: job.mode.must_hold,
                contradiction: None,
            });
            self.queue.push_back((id, job, self.depth));
        }
        let known = &mut self.nodes[id].named;
        known.extend(named.filter(|named| !known.contains(named)));
        id
    }

    fn add(&mut self, shape: Shape) -> Id {
        self.nodes.push(UnsharedShape {
            shape,
            atom: None,
            definition: None,
            named: Vec::new(),
            value_docs: Vec::new(),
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
        let declared = atom::declared_kinds(self.atoms, atoms);
        let (any, structure) = atoms
            .iter()
            .map(|id| self.atoms[*id].hints)
            .fold((0, 0), |a, b| (a.0 | b.0, a.1 | b.1));
        let implied = [structure, any].into_iter().find(|kinds| *kinds != 0).unwrap_or(ALL);
        let implied =
            implied | if atoms.iter().any(|id| self.atoms[*id].implies_null) { NULL } else { 0 };
        declared.map_or((ALL, implied), |declared| (declared, declared))
    }

    fn shape(&mut self, job: &Job, id: Id) -> Result<Shape, String> {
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
        for (choice, Choice { exclusive, alternatives }) in
            choices.filter(|(choice, _)| !job.chosen.contains(choice))
        {
            let flat: Vec<_> = alternatives.iter().map(|id| self.flatten(&[*id])).collect();
            let each: Vec<_> = flat.iter().map(|atoms| self.kinds(atoms)).collect();
            // An alternative's explicit `type` overrides the type that the surrounding keywords
            // imply.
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
        let checks = self.checks(job);
        if kinds == ALL
            && job.atoms.iter().all(|id| self.atoms[*id].hints.0 == 0)
            && atom::listed_values(self.atoms, &job.atoms).is_none()
            && checks.iter().all(|(kinds, _)| *kinds == ALL)
        {
            let checks: BTreeSet<_> = checks.into_iter().map(|(_, check)| check).collect();
            return Ok(self.checked(Shape::Any, checks.into_iter().collect()));
        }
        if types.len() > 1 {
            let variants: Vec<_> = types
                .iter()
                .map(|kinds| self.node(Job { kinds: *kinds, ..job.clone() }, 0))
                .collect();
            if types[1..] == [NULL] {
                // A nullable schema's name is that of its type.
                self.nodes[variants[0]].named = self.nodes[id].named.clone();
            }
            return Ok(Shape::Union { exclusive: false, variants });
        }
        let applicable =
            checks.into_iter().filter(|(about, _)| about & kinds != 0).map(|(_, check)| check);
        self.single(job, kinds, scalars::tightest(applicable.chain(presence).collect())?)
    }

    /// Every check of a job's atoms, with the types that it is about.
    fn checks(&mut self, job: &Job) -> Vec<(Kinds, Check)> {
        let mut all = Vec::new();
        for id in &job.atoms {
            let Demands { checks, late_checks, logic, .. } = &self.atoms[*id].demands;
            all.extend(
                checks
                    .iter()
                    .chain(late_checks.iter().filter(|_| job.mode.has_late_checks))
                    .cloned(),
            );
            if *logic != atom::Logic::default() {
                let known = self.conditions.entry((*id, job.mode.direction));
                all.extend_from_slice(
                    known.or_insert_with(|| condition::of(self.atoms, *id, job.mode.direction)),
                );
            }
        }
        all
    }

    fn checked(&mut self, base: Shape, checks: Vec<Check>) -> Shape {
        if checks.is_empty() { base } else { Shape::Checked { inner: self.add(base), checks } }
    }

    fn union(
        &mut self,
        job: &Job,
        choice: (AtomId, usize),
        kinds: Kinds,
        exclusive: bool,
    ) -> Shape {
        let alternatives = &self.atoms[choice.0].demands.choices[choice.1].alternatives;
        let mode = Mode {
            must_hold: false,
            exact: job.mode.exact || exclusive,
            has_late_checks: job.mode.has_late_checks || exclusive,
            ..job.mode
        };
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
    fn single(&mut self, job: &Job, kind: Kinds, mut checks: Vec<Check>) -> Result<Shape, String> {
        let mut values = atom::listed_values(self.atoms, &job.atoms);
        if let Some(values) = &mut values {
            values.retain(|value| kind_of(value) & kind != 0);
        }
        let base = match kind {
            NULL if checks
                .iter()
                .all(|check| matches!(scalars::test(check)(&Json::Null), Ok(true))) =>
            {
                return Ok(Shape::Null);
            }
            NULL => return Ok(Shape::Never),
            STRING => match (&values, &checks[..]) {
                (Some(values), _) => {
                    let report = |cause: Violation| self.report_undecided(job, &cause);
                    return scalars::text_enum(values, &checks, report);
                }
                (None, [Check::Format(format)]) => return Ok(Shape::Text(Some(*format))),
                (None, _) => Shape::Text(None),
            },
            BOOL => Shape::Bool,
            ARRAY => self.array(job, &mut checks, values.is_some()),
            OBJECT => self.object(job, &mut checks),
            _ if kind & atom::FRACTION != 0 => Shape::Decimal,
            _ => Shape::Integer { plain: self.demands(&job.atoms).iter().any(|d| d.plain_integer) },
        };
        checks.extend(
            values.map(|values| Check::Among(values.iter().map(Json::to_string).collect())),
        );
        Ok(self.checked(base, checks))
    }
}
