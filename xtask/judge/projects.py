"""The example projects' programs, against public invoices and independent validators.

Usage: projects.py NAME PROGRAM MATERIAL
"""

import json
import re
import sys
from collections import Counter
from decimal import Decimal
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator
from referencing import Registry
from referencing.jsonschema import DRAFT202012

from official import Official
from tool import Conversion, Tally, Termwise, leaves, parse
from values import Accountant, values

NEEDED_SHARE = 0.95


def validator(files: list[Path], reference: str) -> Draft202012Validator:
    schemas = [(path.name, json.loads(path.read_text())) for path in files]
    registry: Registry[Any] = Registry().with_resources(
        (schema.get("$id", name), DRAFT202012.create_resource(schema)) for name, schema in schemas
    )
    return Draft202012Validator({"$ref": reference}, registry=registry)


def is_refused_by_name(conversion: Conversion) -> bool:
    return conversion.document is None and bool(re.search(r"B[TG]-\d+|: /\w", conversion.messages))


def terms(conversion: Conversion) -> dict[tuple[str | int, ...], Any]:
    return dict(leaves(parse(conversion.document or b"{}")))


def pairs(termwise: Termwise, folder: Path) -> list[Tally]:
    """Each term of the vendor's own UBL, against what the table reads from the JSON beside it."""
    same = Tally("gobl: terms of its own UBL that are read from the JSON", NEEDED_SHARE)
    amounts = Tally("gobl: pairs in which no amount differs, or that are refused by name")
    causes: Counter[str] = Counter()
    refused = 0
    for path in sorted(folder.glob("*.json")):
        read = termwise.convert(path.read_bytes(), "gobl", "terms")
        if read.document is None:
            refused += 1
            is_excused = is_refused_by_name(read) and b"prices_include" not in path.read_bytes()
            amounts.count(path.name, [] if is_excused else [read.messages])
            continue
        ours = terms(read)
        theirs = terms(termwise.convert(path.with_suffix(".xml").read_bytes(), "ubl", "terms"))
        other = [key for key, value in theirs.items() if ours.get(key) != value]
        causes.update([str(s) for s in key if str(s).startswith("BT-")][-1] for key in other)
        same.total += len(theirs)
        same.unlisted += len(other)
        differing = [key for key in other if isinstance(ours.get(key), Decimal | int)]
        amounts.count(path.name, [f"{key}: {ours[key]}, not {theirs[key]}" for key in differing])
    same.note = "; the others are " + ", ".join(f"{t} {n}" for t, n in causes.most_common())
    amounts.note = f" ({refused} refused)"
    return [same, amounts]


def trips(termwise: Termwise, name: str, schema: Draft202012Validator, public: Path) -> Tally:
    official, accountant = Official(), Accountant(public)
    tally = Tally(f"{name}: public invoices that go there and back, or are refused by name")
    refused = rule_valid = 0
    for path in sorted((public / "ubl-invoices").iterdir()):
        there = termwise.convert(path.read_bytes(), "ubl", name)
        if there.document is None:
            refused += 1
            tally.count(path.name, [] if is_refused_by_name(there) else [there.messages])
            continue
        faults = [error.message[:200] for error in schema.iter_errors(json.loads(there.document))]
        back = termwise.convert(there.document, name, "ubl")
        if back.document is None:
            tally.count(path.name, [back.messages])
            continue
        before, after = values(path.read_bytes()), values(back.document)
        faults += official.schema_faults(back.document)
        faults += accountant.faults(before, after, there.entries + back.entries)
        faults += [f"changed {v}" for v in before - after if v[1].endswith("/PayableAmount")]
        tally.count(path.name, faults)
        rule_valid += not faults and not official.broken_rules(back.document)
    tally.note = f" ({refused} refused; {rule_valid} come back meeting CEN's rules)"
    return tally


def main() -> int:
    name, termwise, material = sys.argv[1], Termwise(Path(sys.argv[2])), Path(sys.argv[3])
    vendor = material / "operators" / name
    if name == "gobl":
        files = sorted((vendor / "schemas").rglob("*.json"))
        schema = validator(files, "https://gobl.org/draft-0/bill/invoice")
        tallies = pairs(termwise, vendor / "pairs")
    else:
        reference = "openapi.json#/components/schemas/DocumentCreate"
        schema, tallies = validator([vendor / "openapi.json"], reference), []
    tallies.append(trips(termwise, name, schema, material / "public"))
    for tally in tallies:
        print(tally)
    return 0 if all(tally.is_enough() for tally in tallies) else 1


if __name__ == "__main__":
    sys.exit(main())
