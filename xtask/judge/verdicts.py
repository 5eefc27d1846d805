"""The conformance checks of `check`'s verdicts.

Usage: verdicts.py TERMWISE MATERIAL
"""

import json
import sys
from pathlib import Path
from typing import Any

import cii_verdicts
import parity
import rule_tests
from tool import Tally, Termwise


def is_wrong_swedish_number(finding: dict[str, Any]) -> bool:
    """Whether a finding is about a Swedish number whose check digit is indeed wrong."""
    if finding["rule"] not in ("PEPPOL-COMMON-R049", "SE-R-013"):
        return False
    digits = [int(digit) for digit in finding["value"]]
    return sum(sum(divmod(digit * (2 - at % 2), 10)) for at, digit in enumerate(digits)) % 10 != 0


def main() -> int:
    termwise, public = Termwise(Path(sys.argv[1])), Path(sys.argv[2]) / "public"
    named = Tally("public invoices that are valid under the profile that they name")
    for path in sorted((public / "ubl-invoices").iterdir()):
        verdict = json.loads(termwise.run("check", "--profile", "auto", "--json", str(path)).stdout)
        errors = [finding for finding in verdict["findings"] if finding["severity"] == "error"]
        if errors and all(is_wrong_swedish_number(finding) for finding in errors):
            named.note += f"; {path.name} is not, for its made-up Swedish organisation numbers"
        else:
            named.count(path.name, [finding["message"] for finding in errors])
    of_cen = [public / "cen-rule-tests", public / "cen-credit-note-tests"]
    of_peppol = sorted((public / "peppol-rule-tests").iterdir())
    tallies = [
        named,
        *(rule_tests.run(termwise, folder, "en16931") for folder in of_cen),
        *(rule_tests.run(termwise, folder, "peppol") for folder in of_peppol),
        *parity.run(termwise, public),
        *cii_verdicts.run(termwise, public),
    ]
    for tally in tallies:
        print(tally)
    return 0 if all(tally.is_enough() for tally in tallies) else 1


if __name__ == "__main__":
    sys.exit(main())
