//! Refuses reference cycles that would make validation loop, such as an `allOf` that refers to its
//! own schema.
//!
//! The input is the atoms, and the output is errors. A cycle through `properties` or `items` is
//! allowed.

use crate::{
    diagnostic::Diagnostic,
    schema::{
        MAX_NESTING,
        atom::{Atom, AtomId},
    },
    toml_file::Faults,
};

/// Refuses a schema that applies itself to the same value, or does so through too long a chain.
pub(super) fn refuse(atoms: &[Atom], faults: &Faults) {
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
        let found = atoms[id]
            .beside()
            .into_iter()
            .try_fold(0, |most, inner| Ok(most.max(1 + height(atoms, states, inner, depth + 1)?)));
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

#[cfg(test)]
mod tests {
    use crate::schema::passes::compile_for_test;

    #[test]
    fn a_schema_that_applies_itself_to_the_same_value_is_refused() {
        let schema = r##"{ "allOf": [{ "$ref": "#" }] }"##;
        let faults = compile_for_test(schema, "version = 2").unwrap_err();
        assert!(faults.contains("refers to itself with no member or item in between"), "{faults}");
    }

    #[test]
    fn a_cycle_through_a_member_gives_a_recursive_struct() {
        let schema = r##"{ "type": "object", "properties": { "next": { "$ref": "#" } } }"##;
        let (shapes, root) = compile_for_test(schema, "version = 2").unwrap();
        let next = &shapes.fields(root).unwrap()[0];
        assert_eq!(next.shape, root);
        assert!(next.boxed);
    }
}
