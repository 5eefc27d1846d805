"""What `--deny material` lets pass comes back valid, with the same parties, dates, accounts and amounts."""

import re
from pathlib import Path

from official import Official
from tool import Tally, Termwise
from trips import FORMATS
from values import Value, values

GATE = "material,invalid"

# How many of the public invoices must pass.
NEEDED = {"maventa": 24, "basware": 17, "oxygen": 16, "bpc": 0}

NEEDED_IF_ACCEPTED = 19

# What each operator demands of every invoice, beyond EN 16931. A fill never overrides a value.
DEMANDED = {
    "basware": ["sendTo.id=003700000027"],
    "oxygen": ["BT-10=R-1", "BT-11=P-1", "BT-12=C-1"],
}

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
        passing = passing_all = 0
        for path in sorted((public / "ubl-invoices").iterdir()):
            source = path.read_bytes()
            there = termwise.convert(source, "ubl", name, *FORMATS[name][1], deny="material")
            if there.document is None:
                tally.count(path.name, [])
                continue
            passing += 1
            fills = FORMATS[name][1] + DEMANDED.get(name, [])
            passing_all += (
                termwise.convert(source, "ubl", name, *fills, deny=GATE).document is not None
            )
            back = termwise.convert(there.document, name, "ubl").document
            if back is None:
                tally.count(path.name, ["no way back"])
                continue
            faults = official.schema_faults(back) or official.broken_rules(back)
            gone = values(source) - values(back)
            tally.count(path.name, faults + [str(v) for v in gone if is_material(v)])
        if passing_all < needed:
            tally.count("all", [f"only {passing_all} pass the gate, of {needed} that must"])
        tally.note = f"; {passing} pass it, and {passing_all} pass --deny {GATE}"
        tallies.append(tally)
    return [*tallies, paid_and_rounded(termwise, public), cii_to_ubl(termwise, public, official)]


def paid_and_rounded(termwise: Termwise, public: Path) -> Tally:
    """Basware has no paid amount and no rounding amount. Accepting those losses must be enough."""
    tally = Tally("the gate to Basware, with a recipient and --accept BT-113 --accept BT-114")
    arguments = ["--to", "basware", "--deny", GATE, "--fill", *DEMANDED["basware"]]
    arguments += ["--accept", "BT-113", "--accept", "BT-114"]
    paths = sorted((public / "ubl-invoices").iterdir())
    passing = sum(termwise.run("convert", str(path), *arguments).returncode == 0 for path in paths)
    tally.count("all", [] if passing >= NEEDED_IF_ACCEPTED else [f"only {passing} pass"])
    tally.note = f"; {passing} of {len(paths)} invoices pass"
    return tally


def cii_to_ubl(termwise: Termwise, public: Path, official: Official) -> Tally:
    tally = Tally(
        "valid public CII invoices that pass the gate to UBL that CEN's stylesheet accepts"
    )
    for pattern in ("cii-invoices/*.xml", "cii-verdicts/*.xml", "factur-x/*.cii.xml"):
        for path in sorted(public.glob(pattern)):
            if termwise.run("check", str(path)).returncode != 0:
                continue
            result = termwise.convert(path.read_bytes(), "cii", "ubl", deny=GATE)
            if result.document is None:
                tally.count(path.name, [result.messages])
            else:
                faults = official.schema_faults(result.document)
                tally.count(path.name, faults or official.broken_rules(result.document))
    return tally
