"""The sales documents among the examples in Xero's specification, converted by the example project.

Usage: xero.py PROGRAM MATERIAL ACCOUNT
"""

import json
import re
import sys
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

from lxml import etree
from ruamel.yaml import YAML

from official import Official
from tool import Tally, Termwise

SALES = ("ACCREC", "ACCRECCREDIT")

# How many documents must convert, so that the check cannot pass on refusals alone.
NEEDED = 8


def documents(node: Any, place: str) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each sales invoice or credit note with lines. A repeating invoice is only a template."""
    if isinstance(node, dict):
        if node.get("Type") in SALES and node.get("LineItems") and "Schedule" not in node:
            yield place, node
        for key, inner in node.items():
            yield from documents(inner, f"{place} {key}" if place.count(" ") < 3 else place)
    elif isinstance(node, list):
        for inner in node:
            yield from documents(inner, place)


def amount(document: bytes, name: str) -> Decimal:
    return Decimal(etree.fromstring(document).findtext(f"{{*}}LegalMonetaryTotal/{{*}}{name}") or 0)


def main() -> int:
    termwise, material, account = Termwise(Path(sys.argv[1])), Path(sys.argv[2]), sys.argv[3]
    text = (material / "operators" / "xero" / "xero_accounting.yaml").read_text()
    official, converted = Official(), 0
    tally = Tally("xero: its own sales examples that become valid UBL, or lack a number")
    for place, source in documents(YAML(typ="safe").load(text)["paths"], ""):
        arguments = ["--to", "ubl", "--deny", "material,invalid", "--fill-from", account]
        stdin = json.dumps(source, default=str).encode()
        done = termwise.run("convert", "--from", "xero", *arguments, stdin=stdin)
        if done.returncode != 0:
            # A request leaves its number for Xero to give.
            lacks_number = not source.keys() & {"InvoiceNumber", "CreditNoteNumber"}
            is_named = lacks_number and re.search(r"\bBT-1\b", done.stderr.decode())
            tally.count(place, [] if is_named else [done.stderr.decode()])
            continue
        converted += 1
        faults = official.schema_faults(done.stdout) or official.broken_rules(done.stdout)
        due = source.get("AmountDue", source.get("RemainingCredit"))
        for name, stated in [("TaxInclusiveAmount", source["Total"]), ("PayableAmount", due)]:
            if amount(done.stdout, name) != Decimal(str(stated)):
                faults.append(f"{name} is not {stated}")
        tally.count(place, faults)
    if converted < NEEDED:
        tally.count("all", [f"only {converted} convert, of {NEEDED} that must"])
    tally.note = f" ({converted} convert)"
    print(tally)
    return 0 if tally.is_enough() else 1


if __name__ == "__main__":
    sys.exit(main())
