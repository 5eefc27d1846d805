"""Compares `check` with the official verdicts on changed CII documents."""

import copy
import csv
import tempfile
from collections import Counter
from pathlib import Path

from lxml import etree

from tool import Tally, Termwise

# The share of the officially valid documents that `check` must accept.
ACCEPTED = 0.995


def changed(original: etree._ElementTree, row: dict[str, str]) -> bytes:
    """The document with a row's change."""
    tree = copy.deepcopy(original)
    element = [node for node in tree.iter() if isinstance(node.tag, str)][int(row["element"])]
    parent = element.getparent()
    match row["action"]:
        case "drop" if parent is not None:
            parent.remove(element)
        case "double":
            element.addnext(copy.deepcopy(element))
        case "empty":
            element[:], element.text = [], None
        case "text":
            element.text = row["value"]
        case "set":
            element.set(row["attribute"], row["value"])
        case "unset":
            del element.attrib[row["attribute"]]
        case action:
            raise ValueError(f"cannot {action} element {row['element']} of {row['file']}")
    return etree.tostring(tree, encoding="UTF-8", xml_declaration=True)


def compare(
    termwise: Termwise, profile: str, cases: dict[Path, tuple[str, set[str]]]
) -> list[Tally]:
    """Checks each file, which has a description and the rules that it officially breaks."""
    refused = Tally(f"changed CII that the rules of {profile} refuse, and check too")
    accepted = Tally(f"changed CII that the rules of {profile} accept, and check too", ACCEPTED)
    same = 0
    verdicts = termwise.broken_rules("--profile", profile, *map(str, cases))
    causes: Counter[str] = Counter()
    for path, (name, official) in cases.items():
        errors = verdicts[str(path)]
        if official:
            refused.count(name, [] if errors else [f"accepted, in spite of {sorted(official)}"])
            same += errors == official
        else:
            accepted.count(name, sorted(errors))
            causes.update(errors)
    refused.note = f"; {same} for the very same rules"
    accepted.note = "".join(f"; {count} refused for {rule}" for rule, count in causes.items())
    return [refused, accepted]


def run(termwise: Termwise, public: Path) -> list[Tally]:
    with (public / "cii-verdicts/verdicts.tsv").open(encoding="utf-8", newline="") as table:
        rows = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))
    originals = {name: etree.parse(public / name) for name in {row["file"] for row in rows}}
    of_cen, of_xrechnung = {}, {}
    with tempfile.TemporaryDirectory() as folder:
        for number, row in enumerate(rows):
            path = Path(folder) / f"{number}.xml"
            path.write_bytes(changed(originals[row["file"]], row))
            name = " ".join(row[key] for key in ("file", "element", "action", "attribute", "value"))
            of_cen[path] = (name, set(row["cen"].split()))
            if row["xrechnung"] != "-":
                of_xrechnung[path] = (name, set(row["cen"].split() + row["xrechnung"].split()))
        return compare(termwise, "en16931", of_cen) + compare(termwise, "xrechnung", of_xrechnung)
