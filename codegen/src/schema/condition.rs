//! Compiles the constraints that no Rust type can express, such as `if` and `not`.
//!
//! The input is an atom. The output is the text of a small draft 2020-12 schema, which the runtime
//! evaluates.

use std::collections::{BTreeMap, HashMap};

use termwise_runtime::Json;

use super::{
    atom::{
        self, ALL, ARRAY, Atom, AtomId, Demands, Direction, INTEGER, Kinds, NUMBER, OBJECT, TYPES,
    },
    condition_schema::ConditionSchema,
    scalars,
    shape::Check,
};

/// How deep schemas are written within one another, before the rest goes to `$defs`.
const MAX_INLINE: usize = 12;

type Members = Vec<(String, Json)>;

/// How much of a schema is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Extent {
    Whole,
    /// Only the late checks, and the keywords that lead to them. See `passes::late_formats`.
    Late,
}

struct Writer<'a> {
    atoms: &'a [Atom],
    direction: Option<Direction>,
    /// Which atoms lead to a late check.
    leads_to_late: &'a [bool],
    /// How often each schema is used. A first pass counts this, and its text is discarded.
    uses: HashMap<(AtomId, Extent), usize>,
    is_counting: bool,
    definitions: Vec<(AtomId, Extent)>,
    depth: usize,
}

/// Returns the conditions of one atom, each with the JSON types that it applies to.
pub(super) fn of(atoms: &[Atom], id: AtomId, direction: Option<Direction>) -> Vec<(Kinds, Check)> {
    let logic = &atoms[id].demands.logic;
    let mut all = Vec::new();
    let mut add = |kinds, write: &dyn Fn(&mut Writer<'_>) -> Members| {
        all.extend(text(atoms, direction, &[], write).map(|text| (kinds, Check::Condition(text))));
    };
    add(ALL, &|writer| writer.logic(id, ALL));
    add(OBJECT, &|writer| writer.logic(id, OBJECT));
    add(ARRAY, &|writer| writer.logic(id, ARRAY));
    let unevaluated = [
        (OBJECT, "unevaluatedProperties", logic.unevaluated_members),
        (ARRAY, "unevaluatedItems", logic.unevaluated_items),
    ];
    for (kinds, keyword, rest) in unevaluated {
        let Some(rest) = rest else { continue };
        add(kinds, &|writer| {
            let parts = atom::flatten(atoms, &[id]).into_iter();
            let parts = parts.map(|part| writer.evaluated(part, kinds, part == id));
            let parts: Vec<_> = parts.filter(|part| !part.is_empty()).map(Json::Object).collect();
            let parts = (!parts.is_empty()).then(|| member("allOf", Json::Array(parts)));
            parts.into_iter().chain([member(keyword, writer.schema(rest, Extent::Whole))]).collect()
        });
    }
    all
}

/// What an atom demands of the members that it does not name. Without `has_values`, only of their names.
pub(super) fn of_other_members(
    atoms: &[Atom],
    id: AtomId,
    direction: Option<Direction>,
    has_values: bool,
) -> Option<Check> {
    let Demands { properties, patterns, additional, .. } = &atoms[id].demands;
    let write = |writer: &mut Writer<'_>| {
        let mut value =
            |id: AtomId| if has_values { writer.schema(id, Extent::Whole) } else { true.into() };
        let patterns = patterns.iter().map(|(pattern, id)| (pattern.clone(), value(*id))).collect();
        let mut members = vec![member("patternProperties", Json::Object(patterns))];
        if let Some(additional) = additional {
            members.extend(named(
                "properties",
                properties.iter().map(|(name, _)| (name.clone(), true.into())),
            ));
            members.push(member("additionalProperties", writer.schema(*additional, Extent::Whole)));
        }
        members
    };
    text(atoms, direction, &[], &write).map(Check::Condition)
}

/// What an atom demands of an array's first items, and of the rest.
pub(super) fn of_items(atoms: &[Atom], id: AtomId, direction: Option<Direction>) -> Option<Check> {
    text(atoms, direction, &[], &|writer| writer.items(id, Extent::Whole)).map(Check::Condition)
}

/// The late checks at and within `root`. `leads` says which atoms lead to one.
pub(super) fn of_late_checks(atoms: &[Atom], root: AtomId, leads: &[bool]) -> ConditionSchema {
    let write = |writer: &mut Writer<'_>| match writer.schema(root, Extent::Late) {
        Json::Object(members) => members,
        _ => Vec::new(),
    };
    text(atoms, None, leads, &write).unwrap_or(ConditionSchema::new(Json::Object(Vec::new())))
}

/// The JSON of what `write` gives and of the definitions that it needs, unless it gives nothing.
fn text(
    atoms: &[Atom],
    direction: Option<Direction>,
    leads_to_late: &[bool],
    write: &dyn Fn(&mut Writer<'_>) -> Members,
) -> Option<ConditionSchema> {
    let (uses, definitions) = Default::default();
    let mut writer =
        Writer { atoms, direction, leads_to_late, uses, is_counting: true, definitions, depth: 0 };
    let mut members = Vec::new();
    for is_counting in [true, false] {
        (writer.is_counting, writer.definitions) = (is_counting, Vec::new());
        members = write(&mut writer);
        let mut written = Vec::new();
        while let Some((id, extent)) = writer.definitions.get(written.len()).copied() {
            written.push((writer.name(written.len()), writer.body(id, extent)));
        }
        members.extend(named("$defs", written.into_iter()));
    }
    (!members.is_empty()).then(|| ConditionSchema::new(Json::Object(members)))
}

fn member(keyword: &str, value: impl Into<Json>) -> (String, Json) {
    (keyword.to_owned(), value.into())
}

/// A keyword with an object, unless that would be empty.
fn named(keyword: &str, members: impl Iterator<Item = (String, Json)>) -> Option<(String, Json)> {
    Some(members.collect::<Vec<_>>())
        .filter(|all| !all.is_empty())
        .map(|all| member(keyword, Json::Object(all)))
}

fn number(value: impl ToString) -> Json {
    scalars::number(&value.to_string()).map_or(Json::Null, Json::Number)
}

fn texts<'a>(all: impl IntoIterator<Item = &'a String>) -> Json {
    Json::Array(all.into_iter().cloned().map(Json::from).collect())
}

impl Writer<'_> {
    /// Returns the key in `$defs`: the schema's name in the specification and a number, such as
    /// `Party-1`.
    fn name(&self, position: usize) -> String {
        let schema_name =
            self.atoms[self.definitions[position].0].name.as_deref().unwrap_or("part");
        format!(
            "{}-{}",
            schema_name.replace(|c: char| !c.is_ascii_alphanumeric(), ""),
            position + 1
        )
    }

    /// A schema, or a reference to it if it is used more than once.
    fn schema(&mut self, mut id: AtomId, extent: Extent) -> Json {
        while let Some(target) = self.atoms[id].only_target() {
            id = target;
        }
        let atom = &self.atoms[id];
        let is_free = atom.demands == Demands::default() && atom.all_of.is_empty();
        if is_free || (extent == Extent::Late && !self.leads_to_late[id]) {
            return true.into();
        }
        let uses = self.uses.entry((id, extent)).or_default();
        *uses += usize::from(self.is_counting);
        if self.is_counting {
            self.definitions.extend((*uses == 1).then_some((id, extent)));
            return true.into();
        }
        if atom.children().is_empty() || (*uses == 1 && self.depth < MAX_INLINE) {
            self.depth += 1;
            let body = self.body(id, extent);
            self.depth -= 1;
            return body;
        }
        let known = self.definitions.iter().position(|known| *known == (id, extent));
        self.definitions.extend(known.is_none().then_some((id, extent)));
        let name = self.name(known.unwrap_or(self.definitions.len() - 1));
        Json::Object(vec![member("$ref", format!("#/$defs/{name}"))])
    }

    fn body(&mut self, id: AtomId, extent: Extent) -> Json {
        let atom = &self.atoms[id];
        if atom.demands.is_false {
            return false.into();
        }
        let mut members = checks(&atom.demands.late_checks);
        if extent == Extent::Whole {
            members.extend(self.assertions(id));
            [ALL, OBJECT, ARRAY]
                .into_iter()
                .for_each(|kinds| members.extend(self.logic(id, kinds)));
            let logic = &atom.demands.logic;
            members.extend(self.single("unevaluatedProperties", logic.unevaluated_members, extent));
            members.extend(self.single("unevaluatedItems", logic.unevaluated_items, extent));
        }
        members.extend(self.properties(id, extent));
        members.extend(self.items(id, extent));
        members.extend(self.choices(id, extent));
        // A keyword can stand only once in an object; a second goes under `allOf`.
        let mut parts: Vec<_> = atom.all_of.iter().map(|part| self.schema(*part, extent)).collect();
        parts.retain(|part| !matches!(part, Json::Bool(true)));
        let mut distinct = Members::new();
        for (keyword, value) in members {
            match distinct.iter().any(|(known, _)| *known == keyword) {
                true => parts.push(Json::Object(vec![(keyword, value)])),
                false => distinct.push((keyword, value)),
            }
        }
        distinct.extend((!parts.is_empty()).then(|| member("allOf", Json::Array(parts))));
        Json::Object(distinct)
    }

    fn single(
        &mut self,
        keyword: &str,
        id: Option<AtomId>,
        extent: Extent,
    ) -> Option<(String, Json)> {
        Some(member(keyword, self.schema(id?, extent)))
    }

    fn assertions(&self, id: AtomId) -> Members {
        let Demands { types, plain_integer, values, required, .. } = &self.atoms[id].demands;
        let mut members = Members::new();
        if let Some(types) = types {
            let allowed = TYPES.iter().filter(|(_, kinds)| {
                types & kinds == *kinds && !(*kinds == INTEGER && types & NUMBER == NUMBER)
            });
            let name = |(name, kinds): &(&str, Kinds)| {
                Json::from(
                    if *kinds == INTEGER && *plain_integer { "plain integer" } else { name }
                        .to_owned(),
                )
            };
            let names: Vec<_> = allowed.map(name).collect();
            members.push(member(
                "type",
                if let [only] = &names[..] { only.clone() } else { Json::Array(names) },
            ));
        }
        members.extend(values.iter().map(|values| match &values[..] {
            [only] => member("const", only.clone()),
            _ => member("enum", Json::Array(values.clone())),
        }));
        let flat = atom::flatten(self.atoms, &[id]);
        let is_sent = |name: &&String| {
            let member_atoms = atom::member_atoms(self.atoms, &flat, name);
            atom::is_sent(self.atoms, &member_atoms, self.direction)
        };
        let required: Vec<_> = required.iter().filter(is_sent).collect();
        members.extend((!required.is_empty()).then(|| member("required", texts(required))));
        members.extend(checks(&self.atoms[id].demands.checks));
        members
    }

    fn properties(&mut self, id: AtomId, extent: Extent) -> Members {
        let Demands { properties, patterns, additional, .. } = &self.atoms[id].demands;
        let others = self.single("additionalProperties", *additional, extent);
        let others = others
            .filter(|(_, schema)| extent == Extent::Whole || !matches!(schema, Json::Bool(true)));
        let mut members = Members::new();
        for (keyword, list) in [("properties", properties), ("patternProperties", patterns)] {
            let mut all: Vec<_> =
                list.iter().map(|(name, id)| (name.clone(), self.schema(*id, extent))).collect();
            if extent == Extent::Late && others.is_none() {
                all.retain(|(_, schema)| !matches!(schema, Json::Bool(true)));
            }
            members.extend(named(keyword, all.into_iter()));
        }
        members.into_iter().chain(others).collect()
    }

    fn items(&mut self, id: AtomId, extent: Extent) -> Members {
        let Demands { first_items, items, .. } = &self.atoms[id].demands;
        let first: Vec<_> = first_items.iter().map(|item| self.schema(*item, extent)).collect();
        let first = (!first.is_empty()).then(|| member("prefixItems", Json::Array(first)));
        first.into_iter().chain(self.single("items", *items, extent)).collect()
    }

    /// Which alternative a value fits depends on all of each, so they are always written whole.
    fn choices(&mut self, id: AtomId, extent: Extent) -> Members {
        let mut members = Members::new();
        for choice in &self.atoms[id].demands.choices {
            let is_late = |one: &AtomId| self.leads_to_late[*one];
            if extent == Extent::Whole || choice.alternatives.iter().any(is_late) {
                let all = choice.alternatives.iter().map(|one| self.schema(*one, Extent::Whole));
                let keyword =
                    if choice.exclusive && extent == Extent::Whole { "oneOf" } else { "anyOf" };
                members.push(member(keyword, Json::Array(all.collect())));
            }
        }
        members
    }

    /// The keywords of `Logic` that are about exactly these types, but for `unevaluated*`.
    fn logic(&mut self, id: AtomId, kinds: Kinds) -> Members {
        let logic = &self.atoms[id].demands.logic;
        let mut members = Members::new();
        match kinds {
            OBJECT => {
                members.extend(self.single("propertyNames", logic.member_names, Extent::Whole));
                members.extend(self.dependent(id));
            }
            ARRAY => members.extend(self.contains(id)),
            _ => {
                members.extend(self.single("not", logic.not, Extent::Whole));
                members.extend(self.branch(id));
            }
        }
        members
    }

    fn branch(&mut self, id: AtomId) -> Members {
        let Some((test, then, otherwise)) = self.atoms[id].demands.logic.branch else {
            return Vec::new();
        };
        let parts = [("if", Some(test)), ("then", then), ("else", otherwise)];
        parts
            .into_iter()
            .filter_map(|(keyword, id)| self.single(keyword, id, Extent::Whole))
            .collect()
    }

    fn dependent(&mut self, id: AtomId) -> Option<(String, Json)> {
        let all = self.atoms[id].demands.logic.dependent.iter();
        named(
            "dependentSchemas",
            all.map(|(name, id)| (name.clone(), self.schema(*id, Extent::Whole))),
        )
    }

    fn contains(&mut self, id: AtomId) -> Members {
        let Some((wanted, least, most)) = self.atoms[id].demands.logic.contains else {
            return Vec::new();
        };
        let bounds =
            [("minContains", Some(least).filter(|least| *least != 1)), ("maxContains", most)];
        let bounds =
            bounds.into_iter().filter_map(|(keyword, count)| Some(member(keyword, number(count?))));
        self.single("contains", Some(wanted), Extent::Whole).into_iter().chain(bounds).collect()
    }

    /// What an atom evaluates, for an `unevaluated*` around it. The type checks the values of what
    /// is always evaluated, so here those are only named.
    fn evaluated(&mut self, id: AtomId, kinds: Kinds, is_outermost: bool) -> Members {
        let Demands { properties, patterns, additional, first_items, items, logic, .. } =
            &self.atoms[id].demands;
        let any = |list: &[(String, AtomId)]| {
            Vec::from_iter(list.iter().map(|(name, _)| (name.clone(), true.into())))
        };
        let mut members = [self.choices(id, Extent::Whole), self.branch(id)].concat();
        if kinds == OBJECT {
            let rest = additional.or(logic.unevaluated_members.filter(|_| !is_outermost));
            members.extend(named("properties", any(properties).into_iter()));
            members.extend(named("patternProperties", any(patterns).into_iter()));
            members.extend(rest.map(|_| member("additionalProperties", true)));
            members.extend(self.dependent(id));
        } else {
            let rest = items.or(logic.unevaluated_items.filter(|_| !is_outermost));
            let first = Json::Array(vec![true.into(); first_items.len()]);
            members.extend((!first_items.is_empty()).then(|| member("prefixItems", first)));
            members.extend(rest.map(|_| member("items", true)));
            members.extend(self.contains(id));
        }
        members
    }
}

fn checks(all: &[(Kinds, Check)]) -> Members {
    let (mut members, mut needs) = (Members::new(), BTreeMap::<&String, Vec<&String>>::new());
    for (_, check) in all {
        match check {
            Check::Count(keyword, count) => members.push(member(keyword, number(count))),
            Check::Limit(keyword, limit) => members.push(member(keyword, number(limit))),
            Check::Format(format) => members.push(member("format", format.keyword.to_owned())),
            Check::Pattern(pattern) => members.push(member("pattern", pattern.clone())),
            Check::Unique => members.push(member("uniqueItems", true)),
            Check::Dependent(name, needed) => needs.entry(name).or_default().push(needed),
            // These are made from keywords that are written as they stand.
            Check::Among(_) | Check::Required { .. } | Check::Condition(_) => {}
        }
    }
    let needs = needs.into_iter().map(|(name, needed)| (name.clone(), texts(needed)));
    members.into_iter().chain(named("dependentRequired", needs)).collect()
}
