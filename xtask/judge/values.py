"""Compares two UBL documents value by value, and holds the difference against the reports."""

import csv
import re
from collections import Counter
from decimal import Decimal
from pathlib import Path
from typing import Any

from lxml import etree

# A value's line (or 0), its path without indices, and its text or number.
Value = tuple[int, str, str | Decimal]

NUMERIC = re.compile(r"(Amount|Quantity|Percent|Numeric)$")
# What UBL only restates, or uses to tell elements apart. The flag is part of the others' paths.
STRUCTURE = re.compile(r"(@currencyID|/ChargeIndicator)$")
CONSTANTS = {
    ("TaxScheme/ID", "VAT"),
    ("DocumentTypeCode", "130"),
    ("DocumentTypeCode", "50"),
    ("ID/@schemeID", "SEPA"),
}
# Terms that Peppol's element table leaves untagged.
UNTAGGED = {
    "Note": {"BT-21"},
    "BaseQuantity/@unitCode": {"BT-150"},
    "AdditionalDocumentReference/ID": {"BT-11"},
}


def values(document: bytes) -> Counter[Value]:
    found: Counter[Value] = Counter()

    def add(line: int, path: str, text: str) -> None:
        is_constant = any(path.endswith(end) and text.strip() == value for end, value in CONSTANTS)
        note = re.fullmatch(r"#([A-Z]{3})#(.*)", text, re.DOTALL) if path == "/Note" else None
        if not is_constant and not STRUCTURE.search(path):
            for part in note.groups() if note else [text]:
                found[line, path, Decimal(part) if NUMERIC.search(path) else part.strip()] += 1

    def walk(element: etree._Element, line: int, path: str) -> None:
        children = element.findall("*")
        for name, value in element.attrib.items():
            if "schemaLocation" not in str(name):
                add(line, f"{path}/@{name!s}", str(value))
        if not children and "BasicComponents" in str(element.tag):
            add(line, path, "".join(str(text) for text in element.itertext()))
        lines = 0
        for child in children:
            name = etree.QName(child).localname
            flag = (child.findtext("{*}ChargeIndicator") or "").strip()
            is_line = not path and name.endswith("Line")
            lines += is_line
            walk(
                child,
                lines if is_line else line,
                f"{path}/{name}{'+' if flag in ('true', '1') else ''}",
            )

    walk(etree.fromstring(document, etree.XMLParser(remove_comments=True)), 0, "")
    return found


class Accountant:
    """Knows which terms each UBL path holds, from Peppol's element tables."""

    def __init__(self, public: Path) -> None:
        self.terms: dict[str, set[str]] = {}
        for table in public.glob("peppol-ubl-*.tsv"):
            with table.open(newline="") as file:
                for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
                    path = "/" + re.sub(r"c[ab]c:", "", row["path"])
                    self.terms.setdefault(path, set()).update(re.findall(r"BT-\d+", row["terms"]))

    def terms_at(self, path: str) -> set[str]:
        path = path.replace("+", "")
        extra = [terms for end, terms in UNTAGGED.items() if path.endswith(end)]
        return (self.terms.get(path) or self.terms.get(path.split("/@")[0], set())).union(*extra)

    def unlisted(
        self, changed: Counter[Value], entries: list[dict[str, Any]], *kinds: str
    ) -> list[Value]:
        """The values for which no entry of these kinds is left. An entry covers one value."""
        unused = [entry for entry in entries if entry["kind"] in kinds]
        missing = []
        for value in changed.elements():
            entry = next((entry for entry in unused if self.covers(entry, value)), None)
            if entry is None:
                missing.append(value)
            else:
                unused.remove(entry)
        return missing

    def covers(self, entry: dict[str, Any], value: Value) -> bool:
        _, path, content = value
        reported = entry["value"].strip() if isinstance(entry["value"], str) else entry["value"]
        is_term = entry["term"] is None or entry["term"] in self.terms_at(path)
        return bool(reported == content and is_term)

    def faults(
        self, before: Counter[Value], after: Counter[Value], entries: list[dict[str, Any]]
    ) -> list[str]:
        lost = self.unlisted(before - after, entries, "lost")
        # A price that was restated for one unit is listed once, as derived, at its own place.
        repriced = {
            re.sub(r"c[ab]c:|/#text", "", entry["path"] or "")
            for entry in entries
            if entry["kind"] == "derived"
        }
        lost = [
            (line, path, content)
            for line, path, content in lost
            if path.replace("Line/", f"Line/{line - 1}/", 1) not in repriced
        ]
        invented = self.unlisted(after - before, entries, "derived", "assumed", "filled")
        return [f"lost {value}" for value in lost] + [f"invented {value}" for value in invented]
