"""Documents for an operator's specification, each with an independent validator's verdict.

Usage: specifications.py FOLDER REFERENCE DIALECT [EXAMPLES]

REFERENCE is the schema, as FILE#POINTER within FOLDER. The documents are the specification's own
examples, the JSON files in the folder EXAMPLES, and copies of the valid ones changed in one place.
They are printed as a JSON list.
"""

import copy
import json
import random
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urljoin

from jsonschema import Draft202012Validator
from openapi_schema_validator import OAS30Validator, OAS31Validator
from referencing import Registry, Resource
from referencing.jsonschema import DRAFT4, DRAFT202012
from ruamel.yaml import YAML

CHANGED_DOCUMENTS = 1500
REPLACEMENTS: list[Any] = [
    None,
    "",
    "x",
    "A" * 5000,
    "1.5",
    "2026-02-30",
    1,
    -1.5,
    2**31,
    True,
    [],
    {},
]
VALIDATORS: dict[str, Any] = {
    "2020-12": Draft202012Validator,
    "openapi-3.0": OAS30Validator,
    "openapi-3.1": OAS31Validator,
}


@cache
def load(path: Path) -> Any:
    if path.suffix == ".json":
        return json.loads(path.read_text())
    yaml = YAML(typ="safe", pure=True)
    yaml.constructor.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)
    return yaml.load(path)


def registry(folder: Path, dialect: str) -> Registry[Any]:
    """Every file, under its own path and under its `$id`."""
    draft = DRAFT4 if dialect == "openapi-3.0" else DRAFT202012
    resources: list[tuple[str, Resource[Any]]] = []
    for path in sorted(folder.rglob("*")):
        if path.suffix in (".json", ".yaml"):
            resource = draft.create_resource(load(path))
            resources += [
                (path.as_uri(), resource),
                (load(path).get("$id", path.as_uri()), resource),
            ]
    return Registry().with_resources(resources)


def nodes(value: Any, path: tuple[Any, ...] = ()) -> Iterator[tuple[tuple[Any, ...], Any]]:
    yield path, value
    if isinstance(value, dict | list):
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from nodes(inner, (*path, step))


def stated_examples(folder: Path, url: str, files: Registry[Any]) -> Iterator[Any]:
    """The examples that stand beside a reference to the schema."""
    for path in sorted([*folder.glob("*.json"), *folder.glob("*.yaml")]):
        for _, node in nodes(load(path)):
            schema = node.get("schema") if isinstance(node, dict) else None
            if (
                not isinstance(schema, dict)
                or urljoin(path.as_uri(), schema.get("$ref", "")) != url
            ):
                continue
            named = [
                files.resolver(path.as_uri()).lookup(one["$ref"]).contents if "$ref" in one else one
                for one in node.get("examples", {}).values()
            ]
            for example in [node.get("example"), *(one.get("value") for one in named)]:
                if isinstance(example, dict):
                    yield example


def assembled(schema: Any, resolver: Any, depth: int = 0) -> Any:
    """A value put together from the examples that the schema gives for its members."""
    if depth > 8:
        return None
    if "$ref" in schema:
        target = resolver.lookup(schema["$ref"])
        return assembled(target.contents, target.resolver, depth + 1)
    if "properties" in schema:
        members = {k: assembled(v, resolver, depth + 1) for k, v in schema["properties"].items()}
        return {name: value for name, value in members.items() if value is not None} or None
    if isinstance(schema.get("examples"), list) or "example" in schema:
        return schema.get("examples", [schema.get("example")])[0]
    if "items" in schema:
        item = assembled(schema["items"], resolver, depth + 1)
        return None if item is None else [item]
    return assembled(schema["anyOf"][0], resolver, depth + 1) if "anyOf" in schema else None


def changed(document: Any, chance: random.Random) -> tuple[str, Any]:
    """A copy with one value replaced or removed, or one member added."""
    document = copy.deepcopy(document)
    path, value = chance.choice(list(nodes(document))[1:])
    parent = document
    for step in path[:-1]:
        parent = parent[step]
    kind = chance.choice(["replaced", "replaced", "replaced", "removed", "added"])
    if kind == "removed":
        del parent[path[-1]]
    elif kind == "added" and isinstance(value, dict):
        value[chance.choice(["other", "Other!"])] = chance.choice(REPLACEMENTS)
    else:
        parent[path[-1]] = chance.choice(REPLACEMENTS)
    return f"{kind} /{'/'.join(map(str, path))}", document


def main() -> None:
    folder, reference, dialect = Path(sys.argv[1]).resolve(), sys.argv[2], sys.argv[3]
    url, files = f"{folder.as_uri()}/{reference}", registry(folder, dialect)
    kind = VALIDATORS[dialect]
    validator = kind({"$ref": url}, registry=files, format_checker=kind.FORMAT_CHECKER)
    examples = list(stated_examples(folder, url, files))
    examples += filter(
        None, [assembled({"$ref": url}, files.resolver())] if not sys.argv[4:] else []
    )
    for more in sys.argv[4:]:
        examples += [
            load(path)["doc"] if "doc" in load(path) else load(path)
            for path in sorted(Path(more).glob("*.json"))
        ]
    documents = [(f"example {number + 1}", one, True) for number, one in enumerate(examples)]
    valid, chance = [one for one in examples if validator.is_valid(one)], random.Random(1)
    for _ in range(CHANGED_DOCUMENTS if valid else 0):
        documents.append((*changed(chance.choice(valid), chance), False))
    cases = [
        {
            "name": name,
            "json": json.dumps(one),
            "is_example": is_example,
            "is_valid": validator.is_valid(one),
        }
        for name, one, is_example in documents
    ]
    json.dump(cases, sys.stdout)


if __name__ == "__main__":
    main()
