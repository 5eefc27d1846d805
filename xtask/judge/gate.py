"""What `--deny material` lets pass comes back valid, with the same parties, dates, accounts and amounts."""

import re
from pathlib import Path

from official import Official
from tool import Tally, Termwise
from trips import FORMATS
from values import Value, values

# How many of the public invoices must pass.
NEEDED = {"maventa": 21, "basware": 15, "oxygen": 1, "bpc": 0}

MATERIAL = re.compile(
    r"^/(ID|IssueDate|DueDate|DocumentCurrencyCode|\w+TypeCode)$"
    r"|Party/(PartyLegalEntity/RegistrationName|PartyTaxScheme/CompanyID)$"
    r"|^/(PayeeParty|TaxRepresentativeParty)/PartyName/Name$|CustomerParty/Party/EndpointID"
    r"|FinancialAccount/ID$|/PaymentID$|/PaymentDueDate$|/PaymentMeansCode$"
    r"|^/LegalMonetaryTotal/|^/TaxTotal/.*Amount$|Line/LineExtensionAmount$"
    r"|^(/\w+Line)?/AllowanceCharge\+?/Amount$|TaxCategory/ID$"
)


def is_material(value: Value) -> bool:
    _, path, content = value
    return bool(MATERIAL.search(path)) and content != 0


def run(termwise: Termwise, public: Path) -> list[Tally]:
    official, tallies = Official(), []
    for name, needed in NEEDED.items():
        tally = Tally(f"invoices for which --deny material keeps its promise through {name}")
        passing = 0
        for path in sorted((public / "ubl-invoices").iterdir()):
            source = path.read_bytes()
            there = termwise.convert(source, "ubl", name, *FORMATS[name][1], deny="material")
            if there.document is None:
                tally.count(path.name, [])
                continue
            passing += 1
            back = termwise.convert(there.document, name, "ubl").document
            if back is None:
                tally.count(path.name, ["no way back"])
                continue
            faults = official.schema_faults(back) or official.broken_rules(back)
            gone = values(source) - values(back)
            tally.count(path.name, faults + [str(v) for v in gone if is_material(v)])
        if passing < needed:
            tally.count("all", [f"only {passing} pass, of {needed} that must"])
        tally.note = f"; {passing} pass the gate"
        tallies.append(tally)
    return tallies
