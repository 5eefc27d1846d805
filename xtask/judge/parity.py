"""Public invoices changed in one place get the same verdict from `check` as from CEN's stylesheet."""

import copy
import os
import random
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lxml import etree
from saxonche import PySaxonApiError

from official import Official
from tool import Tally, Termwise

DOCUMENTS = 5000
# How many more that the XSD rejects are tried. `check` must refuse those too.
REJECTED = 500
VALUES = ["", " ", "0", "-1", "1.005", "99", "X", "S", "Z", "E", "O", "K", "AE", "vat", "130", "58"]
VALUES += [
    "381",
    "SEK",
    "DE",
    "true",
    "false",
    "1999-01-01",
    "2099-01-01",
    "0088",
    "SEPA",
    "#XXX#a",
]


def change(root: etree._Element, chance: random.Random) -> str:
    """Changes one element, and says how. Each path is as likely, however often it occurs."""
    by_path: dict[tuple[str, ...], list[etree._Element]] = {}
    for inner in root.iterdescendants("*"):
        path = tuple(str(around.tag) for around in [inner, *inner.iterancestors()])
        by_path.setdefault(path, []).append(inner)
    element = chance.choice(chance.choice(list(by_path.values())))
    parent, name = element.getparent(), etree.QName(element).localname
    assert parent is not None
    way = chance.choice(["drop", "double", "empty", "value", "value", "attribute"])
    value = chance.choice([*VALUES, f" {element.text} "])
    if way == "drop":
        parent.remove(element)
    elif way == "double":
        element.addnext(copy.deepcopy(element))
    elif way == "attribute" and element.attrib:
        attribute = chance.choice(sorted(element.attrib))
        if chance.random() < 0.3:
            del element.attrib[attribute]
        else:
            element.set(attribute, value)
    else:
        way, element.text = (
            ("value", value) if way != "empty" and not len(element) else ("empty", "")
        )
        for child in list(element):
            element.remove(child)
    return f"{way} {etree.QName(parent).localname}/{name} {value!r}"


def changed(folder: Path) -> Iterator[tuple[str, bytes]]:
    chance, seen = random.Random(16931), set()
    parser = etree.XMLParser(remove_comments=True)
    roots = [
        (path.name, etree.parse(str(path), parser).getroot()) for path in sorted(folder.iterdir())
    ]
    while True:
        name, original = chance.choice(roots)
        root = copy.deepcopy(original)
        how = change(root, chance)
        document = etree.tostring(root, encoding="utf-8")
        if hash(document) not in seen:
            seen.add(hash(document))
            yield f"{name}: {how}", document


@contextmanager
def silenced() -> Iterator[None]:
    """Saxon writes a stack to standard error for each document that the stylesheet fails on."""
    saved, nowhere = os.dup(2), os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, 2)
    try:
        yield
    finally:
        os.dup2(saved, 2)
        os.close(saved)
        os.close(nowhere)


def run(termwise: Termwise, public: Path) -> list[Tally]:
    official = Official()
    same = Tally("changed invoices that get the verdict of CEN's stylesheet")
    refused = Tally("changed invoices that the XSD rejects, and check too")
    expected: dict[str, tuple[Tally, str, list[str]]] = {}
    counts = {True: 0, False: 0}
    with tempfile.TemporaryDirectory() as folder:
        for how, document in changed(public / "ubl-invoices"):
            broken = official.schema_faults(document)
            is_sound = not broken
            if counts[True] == DOCUMENTS:
                break
            if not is_sound and counts[False] == REJECTED:
                continue
            try:
                with silenced():
                    broken = broken or official.broken_rules(document)
            except PySaxonApiError:
                broken = ["the stylesheet fails on it"]
            counts[is_sound] += 1
            name = f"{len(expected)}.xml"
            expected[name] = (same if is_sound else refused, how, broken)
            (Path(folder) / name).write_bytes(document)
        verdicts = termwise.broken_rules("--from", "ubl", folder)
    invalid = 0
    for file, errors in verdicts.items():
        tally, how, broken = expected[Path(file).name]
        ours = sorted(errors)
        tally.count(how, [] if bool(ours) == bool(broken) else [f"{ours}, not {broken}"])
        invalid += tally is same and bool(broken)
    same.note = f" ({invalid} invalid)"
    return [same, refused]
