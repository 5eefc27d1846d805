"""CEN's and Peppol's unit tests: fragments, each with rules that must or must not fire."""

import json
import tempfile
from pathlib import Path

from lxml import etree

from tool import Tally, Termwise

# An expectation's rule, and the severity with which it must fire, if it must.
Expectation = tuple[str, str]


def run(termwise: Termwise, folder: Path, profile: str) -> Tally:
    expectations: dict[str, list[Expectation]] = {}
    with tempfile.TemporaryDirectory() as fragments:
        for path in sorted(folder.rglob("*.xml")):
            for number, test in enumerate(etree.parse(str(path)).getroot().findall("{*}test"), 1):
                name = f"{path.stem}.{number}.xml"
                (Path(fragments) / name).write_bytes(
                    etree.tostring(test.findall("*")[-1], with_tail=False)
                )
                expectations[name] = [
                    ((rule.text or "").strip(), kind)
                    for kind in ("success", "error", "warning")
                    for rule in test.findall(f"{{*}}assert/{{*}}{kind}")
                ]
        arguments = ["check", "--from", "ubl", "--profile", profile, "--json", fragments]
        printed = termwise.run(*arguments).stdout

    tally = Tally(f"expectations of {folder.name} that are met")
    advisory = 0
    for verdict in map(json.loads, printed.splitlines()):
        name = Path(verdict["file"]).name
        fired = {finding["rule"]: finding["severity"] for finding in verdict["findings"]}
        for rule, kind in expectations.pop(name):
            # CEN's warnings about UBL's further elements change no verdict, and are not given.
            if kind == "warning" and rule.startswith("UBL-"):
                advisory += 1
            elif None in fired:
                tally.count(f"{name} {rule}", [f"refused: {verdict['findings'][0]['message']}"])
            else:
                tally.expect(f"{name} {rule}", fired.get(rule, "success"), kind)
    for name in expectations:
        tally.count(name, ["no verdict"])
    tally.note = f"; {advisory} more are warnings about syntax" if advisory else ""
    return tally
