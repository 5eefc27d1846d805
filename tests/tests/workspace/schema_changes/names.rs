//! An addition never renames a type, a field or a variant, and never gives a name another meaning.

use fastrand::Rng;
use serde_json::{Value, json};

use super::{LOCK, SCHEMA, State, closed, rows, text, to, with};

/// Changes a schema under both versions of the overlay. The change must be compatible.
fn compatible(before: &Value, after: &Value) -> [State; 2] {
    [1, 2].map(|version| {
        let (next, diff) = State::first(before, version).after(SCHEMA, after);
        assert!(!diff.is_breaking(), "version {version}: {diff}");
        next
    })
}

#[test]
fn a_new_member_of_the_same_shape_renames_no_type() {
    let dock = closed(json!({"pier": text()}));
    for shape in [dock.clone(), json!({"enum": ["air", "sea"]})] {
        compatible(
            &closed(json!({"outbound": shape})),
            &closed(json!({"outbound": shape, "inbound": shape})),
        );
    }
    let before = with(closed(json!({"yard": to("Yard")})), "$defs", json!({"Yard": dock}));
    let after = with(
        closed(json!({"yard": to("Yard"), "bay": to("Bay")})),
        "$defs",
        json!({"Yard": dock, "Bay": dock}),
    );
    compatible(&before, &after).iter().for_each(|state| state.assert_has("pub type Bay = Yard;"));
}

#[test]
fn a_newcomer_gets_the_new_name() {
    let before = closed(json!({"dueDay": text(), "mode": {"enum": ["by_post"]}}));
    let after = closed(
        json!({"dueDay": text(), "due_day": text(), "mode": {"enum": ["BY_POST", "by_post"]}}),
    );
    for state in compatible(&before, &after) {
        state.assert_has(r#""dueDay" => due_day:"#);
        state.assert_has(r#""by_post" => ByPost,"#);
    }
}

#[test]
fn twin_definitions_keep_their_names_when_they_part_and_when_they_meet() {
    let schema = |label: Value| {
        let definitions =
            json!({"Label": closed(label), "OldLabel": closed(json!({"key": text()}))});
        with(closed(json!({"label": to("Label"), "former": to("OldLabel")})), "$defs", definitions)
    };
    let (twins, parted) =
        (schema(json!({"key": text()})), schema(json!({"key": text(), "hue": text()})));
    compatible(&twins, &parted)
        .iter()
        .for_each(|state| state.assert_has("pub former: Option<OldLabel>"));
    for state in compatible(&schema(json!({})), &twins) {
        state.assert_has("pub struct Label {");
        state.assert_has("pub struct OldLabel {");
    }
}

#[test]
fn reordered_alternatives_are_no_change() {
    let form = |start: &str| json!({"type": "string", "pattern": format!("^{start}")});
    let needs = |name: &str| with(closed(json!({name: text()})), "required", json!([name]));
    for (keyword, first, second) in
        [("anyOf", form("X"), form("Y")), ("oneOf", needs("swift"), needs("giro"))]
    {
        for version in [1, 2] {
            let before = State::first(&closed(json!({"way": {keyword: [first, second]}})), version);
            let (after, diff) =
                before.after(SCHEMA, &closed(json!({"way": {keyword: [second, first]}})));
            assert!(diff.to_string().contains("No changes."), "{diff}");
            assert_eq!(after.inputs.get(LOCK), before.inputs.get(LOCK));
        }
    }
}

#[test]
fn a_code_beside_a_pattern_may_be_added_unless_it_fits_the_pattern() {
    let schema = |codes: &[&str]| {
        let listed = codes.iter().map(|code| json!({"const": code}));
        let all: Vec<_> = listed.chain([json!({"pattern": "^[A-Z]{3}$"})]).collect();
        closed(json!({"pack": {"type": "string", "oneOf": all}}))
    };
    compatible(&schema(&["bag", "tin"]), &schema(&["bag", "jar", "tin"]));
    let (_, diff) =
        State::first(&schema(&["bag", "tin"]), 2).after(SCHEMA, &schema(&["bag", "tin", "JAR"]));
    assert!(diff.breaks_documents(), "{diff}");
}

#[test]
fn a_member_that_closes_a_cycle_takes_the_box() {
    let schema = |branch: Value| {
        let definitions =
            json!({"Firm": closed(json!({"branch": to("Branch")})), "Branch": closed(branch)});
        with(closed(json!({"firm": to("Firm")})), "$defs", definitions)
    };
    let states = compatible(
        &schema(json!({"town": text()})),
        &schema(json!({"town": text(), "owner": to("Firm")})),
    );
    states[1].assert_has("pub owner: Option<Box<Firm>>");
}

#[test]
fn a_name_that_tells_of_old_limits_becomes_an_alias() {
    let schema = |most: u8| closed(json!({"memo": {"type": "string", "maxLength": most}}));
    compatible(&schema(8), &schema(20))[1].assert_has("pub type TextMax8 = TextMax20;");
}

#[test]
fn a_type_that_the_overlay_renames_is_compatible_with_its_former_name() {
    let before = State::first(&closed(json!({"dock": closed(json!({"pier": text()}))})), 2);
    let (overlay, renamed) =
        ("schemas/acme/overlay.toml", "version = 2\n[names]\nQuay = \"dock\"\n");
    assert!(before.after(overlay, &renamed).1.breaks_rust());
    let (after, diff) = before.after(overlay, &format!("{renamed}[former-names]\nDock = \"Quay\""));
    assert!(!diff.is_breaking() && rows(&diff).len() == 1, "{diff}");
    assert!(after.after(overlay, &renamed).1.breaks_rust());
    after.after(overlay, &"version = 2").0.assert_has("pub struct Dock");
}

#[test]
fn another_document_does_not_change_the_version_that_was_inferred() {
    let schema =
        closed(json!({"memo": {"type": "string", "maxLength": 9}, "größe": text()})).to_string();
    for (first, second) in [("json", "yaml"), ("yaml", "json")] {
        let mut inputs = termwise_codegen::Inputs::default();
        inputs.insert(&format!("schemas/acme/invoice.schema.{first}"), schema.as_str());
        let (_, diff) = State::regenerated(inputs)
            .after(&format!("schemas/acme/order.schema.{second}"), &schema);
        assert!(!diff.is_breaking() && rows(&diff).len() == 1, "{diff}");
    }
}

fn random_value(rng: &mut Rng, depth: u8) -> Value {
    match rng.u8(..if depth == 0 { 5 } else { 9 }) {
        0 => text(),
        1 => json!({"enum": &["a_b", "A_B", "c"][..rng.usize(1..4)]}),
        2 => json!({"type": "string", "maxLength": rng.u8(1..3)}),
        3 | 4 => to(rng.choice(["Party", "OtherParty", "Id"]).unwrap()),
        5 => json!({"type": "array", "items": random_value(rng, depth - 1)}),
        6 => {
            json!({"anyOf": [random_object(rng, depth - 1), random_object(rng, depth - 1), text()]})
        }
        _ => random_object(rng, depth - 1),
    }
}

fn random_name(rng: &mut Rng) -> String {
    rng.choice(["id", "Id", "party", "parties", "tax_id", "taxId", "type"]).unwrap().to_owned()
}

fn random_object(rng: &mut Rng, depth: u8) -> Value {
    closed((0..rng.usize(1..3)).map(|_| (random_name(rng), random_value(rng, depth))).collect())
}

#[test]
fn random_additions_to_definitions_keep_every_name_and_type() {
    let mut rng = Rng::with_seed(19);
    let (mut additions, mut shared) = (0, 0);
    for round in 0..60 {
        let definitions =
            ["Party", "OtherParty", "Id"].map(|name| (name, random_object(&mut rng, 1)));
        let mut schema =
            with(random_object(&mut rng, 2), "$defs", definitions.into_iter().collect());
        let mut state = State::first(&schema, 1 + round % 2);
        for _ in 0..5 {
            let owner = rng.choice(["", "/$defs/Party", "/$defs/OtherParty", "/$defs/Id"]).unwrap();
            let members = schema
                .pointer_mut(&format!("{owner}/properties"))
                .unwrap()
                .as_object_mut()
                .unwrap();
            members.entry(random_name(&mut rng)).or_insert(random_value(&mut rng, 1));
            let (next, diff) = state.after(SCHEMA, &schema);
            let breaking: Vec<_> =
                rows(&diff).into_iter().filter(|row| row.contains("**breaking**")).collect();
            assert!(
                breaking.iter().all(|row| row.contains("it shared a type with other places")),
                "{diff}\n{schema}"
            );
            (state, additions, shared) =
                (next, additions + 1, shared + usize::from(!breaking.is_empty()));
        }
    }
    assert!(10 * shared < additions, "{shared} of {additions} part a shape without a name");
}
