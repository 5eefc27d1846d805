"""The conformance checks of `check`'s verdicts.

Usage: verdicts.py TERMWISE MATERIAL
"""

import sys
from pathlib import Path

import parity
import rule_tests
from tool import Tally, Termwise


def main() -> int:
    termwise, public = Termwise(Path(sys.argv[1])), Path(sys.argv[2]) / "public"
    named = Tally("public invoices that are valid under the profile that they name")
    for path in sorted((public / "ubl-invoices").iterdir()):
        done = termwise.run("check", "--profile", "auto", str(path))
        named.count(path.name, [done.stderr.decode()] if done.returncode else [])
    of_cen = [public / "cen-rule-tests", public / "cen-credit-note-tests"]
    of_peppol = sorted((public / "peppol-rule-tests").iterdir())
    tallies = [
        named,
        *(rule_tests.run(termwise, folder, "en16931") for folder in of_cen),
        *(rule_tests.run(termwise, folder, "peppol") for folder in of_peppol),
        *parity.run(termwise, public),
    ]
    for tally in tallies:
        print(tally)
    return 0 if all(tally.is_enough() for tally in tallies) else 1


if __name__ == "__main__":
    sys.exit(main())
