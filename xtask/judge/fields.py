"""A document with a distinct value in every field reaches the terms of the vendor's own table."""

import csv
import json
from datetime import date, timedelta
from decimal import Decimal
from itertools import count
from pathlib import Path
from typing import Any

from tool import Tally, Termwise, leaves, parse

# Fields whose value steers the mapping. The nth item of the list around one takes the nth value.
STEERING: dict[str, list[str]] = {
    "documentType": ["invoice"],
    "scheme": ["VAT"],
    "allowanceCharge.type": ["allowance", "charge"],
    "instructions.type": ["30", "59"],
    "tax_scheme.scheme_id": ["VAT"],
    "additional_documents.document_type_code": ["130", "916"],
}
# Where the vendor's table is wrong, or the field only steers.
CORRECTIONS: dict[str, set[str]] = {
    "document.sellerTaxRepresentative.address.postOffice": {"BT-66"},
    "document.sellerTaxRepresentative.address.postCode": {"BT-67"},
    "additional_documents.document_type_code": set(),
    "additional_documents.id": {"BT-18", "BT-122"},
    "invoice_number": set(),
    "id": {"BT-1"},
}
TRANSLATED = {"invoice": "380"}
PAIRS = {"allowanceCharge", "instructions", "additional_documents"}


def build(schema: dict[str, Any], path: str, index: int, serial: "count[int]") -> Any:
    kind = schema.get("type")
    if kind == "object":
        members = schema["properties"].items()
        return {
            name: build(inner, f"{path}.{name}", index, serial)
            for name, inner in members
            if name != "invoice_number"
        }
    if kind == "array":
        indices = [0, 1] if path.rsplit(".", 1)[-1] in PAIRS else [index]
        return [build(schema["items"], path, index, serial) for index in indices]
    for ending, values in STEERING.items():
        if path.endswith(f".{ending}"):
            return values[index % len(values)]
    if kind == "boolean":
        return True
    n = next(serial)
    by_format = {
        "date": str(date(2020, 1, 1) + timedelta(n)),
        "date-time": "2026-01-31T12:00:00Z",
        "email": f"a{n}@example.com",
        "uri": f"https://example.com/{n}",
    }
    return (
        n + 0.25
        if kind == "number"
        else n
        if kind == "integer"
        else by_format.get(schema.get("format", ""), f"v{n}")
    )


def table_of(path: Path) -> dict[str, set[str]]:
    with path.open(newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    terms = {
        row["path"].replace("[]", ""): set(row.get("terms", row.get("term", "")).split(","))
        for row in rows
    }
    return {
        path: {term for term in ids if term.startswith("BT")} for path, ids in terms.items()
    } | CORRECTIONS


def run(termwise: Termwise, vendors: Path, repository: Path) -> list[Tally]:
    tallies = []
    for name in ("maventa", "oxygen"):
        schema = json.loads((repository / "schemas" / name / "invoice.schema.json").read_text())
        document = build(schema, "", 0, count(1))
        # An invoiced object has no description or attachment.
        for reference in document.get("additional_documents", [])[:1]:
            del reference["document_description"], reference["attachment"]
        # A debited account has neither name nor bank.
        for debit in document.get("document", {}).get("payment", {}).get("instructions", [])[1:]:
            del debit["account"]["name"], debit["account"]["institution"]
        tallies.append(judge(termwise, name, document, table_of(vendors / name / "fields.tsv")))
    return tallies


def judge(termwise: Termwise, name: str, document: Any, table: dict[str, set[str]]) -> Tally:
    text = json.dumps(document).encode()
    terms = termwise.convert(text, name, "terms").document or b"{}"
    back = dict(leaves(parse(termwise.convert(terms, "terms", name).document or b"{}")))
    reached: dict[str, set[str]] = {}
    for path, value in leaves(parse(terms)):
        reached.setdefault(str(value), set()).update(
            str(step) for step in path if str(step).startswith("BT")
        )
    tally = Tally(f"{name} fields that reach the term of the vendor's table, and come back")
    covered: set[str] = set()
    for path, value in leaves(parse(text)):
        expected = table.get(".".join(step for step in path if isinstance(step, str)))
        if expected:
            found = reached.get(TRANSLATED.get(value, str(value)), set())
            covered |= found
            faults = [] if found and found <= expected else [f"on {found}, not {expected}"]
            is_back = back.get(path) == value and isinstance(back[path], Decimal) == isinstance(
                value, Decimal
            )
            tally.count(str(path), faults + ([] if is_back else [f"came back as {back.get(path)}"]))
    published = set().union(*(terms for path, terms in table.items() if path not in CORRECTIONS))
    tally.expect("published terms not reached", published - covered, set())
    tally.note = f" ({len(covered)} terms)"
    return tally
