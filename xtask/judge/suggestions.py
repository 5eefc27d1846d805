"""`new-table`'s suggestions, against the vendors' own tables of terms.

Usage: suggestions.py VENDOR_TABLE STARTING_TABLE
"""

import csv
import re
import sys
from pathlib import Path

NEEDED_PRECISION = 0.85
NEEDED_COVERAGE = 0.5


def plain(path: str) -> str:
    return path.replace("[]", "")


def main() -> int:
    theirs, ours = (Path(argument) for argument in sys.argv[1:3])
    with theirs.open(newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    stated = {
        plain(row["path"]): set(re.findall(r"BT-\d+", row.get("terms") or row.get("term") or ""))
        for row in rows
    }
    suggested = re.findall(r'(?m)^# (BT-\d+) = (?:\{ path = )?"([^"]+)"', ours.read_text())

    def is_right(term: str, path: str) -> bool:
        """A vendor may tag the object around a value, such as an identifier with its scheme."""
        own = stated.get(plain(path), set())
        return term in (own or stated.get(plain(path).rpartition(".")[0], set()))

    right = {term for term, path in suggested if is_right(term, path)}
    terms = set().union(*stated.values())
    print(
        f"suggestions for {theirs.parent.name}: {len(right)} of {len(suggested)} match the vendor's"
        f" table, which has {len(terms)} terms"
    )
    for term, path in suggested:
        if term not in right:
            print(f"  {term} = {path}")
    is_precise = len(right) >= NEEDED_PRECISION * len(suggested)
    return 0 if is_precise and len(right) >= NEEDED_COVERAGE * len(terms) else 1


if __name__ == "__main__":
    sys.exit(main())
