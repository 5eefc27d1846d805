"""CEN's unit tests: fragments, each with rules that must or must not fire."""

import json
import tempfile
from pathlib import Path

from lxml import etree

from tool import Tally, Termwise

NEEDED_SHARE = 0.98


def run(termwise: Termwise, folder: Path) -> Tally:
    expectations: dict[str, list[tuple[str, bool]]] = {}
    with tempfile.TemporaryDirectory() as fragments:
        for path in sorted(folder.rglob("*.xml")):
            for number, test in enumerate(etree.parse(str(path)).getroot().findall("{*}test"), 1):
                name = f"{path.stem}.{number}.xml"
                (Path(fragments) / name).write_bytes(
                    etree.tostring(test.findall("*")[-1], with_tail=False)
                )
                expectations[name] = [
                    ((rule.text or "").strip(), kind != "success")
                    for kind in ("success", "error", "warning")
                    for rule in test.findall(f"{{*}}assert/{{*}}{kind}")
                ]
        printed = termwise.run("check", "--from", "ubl", "--json", fragments).stdout

    tally = Tally("BR-* expectations of CEN's unit tests that are met", NEEDED_SHARE)
    for verdict in map(json.loads, printed.splitlines()):
        name = Path(verdict["file"]).name
        fired = {finding["rule"] for finding in verdict["findings"]}
        for rule, must_fire in expectations.pop(name):
            if not rule.startswith("BR-"):
                continue
            if None in fired:
                tally.count(f"{name} {rule}", [f"refused: {verdict['findings'][0]['message']}"])
            else:
                tally.count(
                    f"{name} {rule}",
                    [] if (rule in fired) == must_fire else ["silent" if must_fire else "fires"],
                )
    for name in expectations:
        tally.count(name, ["no verdict"])
    tally.note = f" ({100 - 100 * len(tally.failures) / max(tally.total, 1):.1f} %)"
    return tally
