"""Compares `check` with the XSD on CII invoices that have an attribute added."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from official import Official
from tool import Tally, Termwise

# Attributes that tell CII's types apart, one that it lacks, and one of another namespace.
ATTRIBUTES = {
    "currencyID": "EUR",
    "unitCode": "C62",
    "schemeID": "0088",
    "schemeName": "GLN",
    "listID": "1",
    "listURI": "urn:example",
    "name": "Example",
    "languageID": "en",
    "format": "102",
    "filename": "terms.pdf",
    "colour": "red",
    "{http://www.w3.org/XML/1998/namespace}lang": "en",
}


def changed(public: Path) -> Iterator[tuple[str, bytes]]:
    """Each attribute on each kind of element of the public invoices, with a description."""
    seen = set()
    for path in sorted((public / "cii-invoices").iterdir()):
        root = etree.parse(path).getroot()
        for element in root.iter("{*}*"):
            parent = element.getparent()
            place = "/".join(
                etree.QName(node).localname for node in (parent, element) if node is not None
            )
            if place in seen:
                continue
            seen.add(place)
            for name, value in ATTRIBUTES.items():
                if element.get(name) is None:
                    element.set(name, value)
                    yield f"{path.name} {place} {name}", etree.tostring(root)
                    del element.attrib[name]


def run(termwise: Termwise, official: Official, public: Path) -> list[Tally]:
    refused = Tally("added attributes that CII's XSD refuses, and check too")
    accepted = Tally("added attributes that CII's XSD accepts, and check does not call CII-XSD")
    with tempfile.TemporaryDirectory() as folder:
        cases = {}
        for number, (name, document) in enumerate(changed(public)):
            path = Path(folder) / f"{number}.xml"
            path.write_bytes(document)
            cases[str(path)] = (name, official.schema_faults(document))
        verdicts = termwise.broken_rules(*cases)
    for file, (name, faults) in cases.items():
        errors = verdicts[file]
        if faults:
            refused.count(name, [] if errors else ["accepted"])
        else:
            accepted.count(name, ["CII-XSD"] if "CII-XSD" in errors else [])
    return [refused, accepted]
