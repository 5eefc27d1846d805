"""Real UBL invoices go through each format and back."""

import json
from pathlib import Path

from jsonschema.validators import validator_for

from official import Official
from tool import Tally, Termwise
from values import Accountant, values

# Each format, its schema, and the fills that it may need.
FORMATS = {
    "terms": ("", []),
    "maventa": ("maventa/invoice", ["BT-9=2026-01-31", "BT-81=1"]),
    "basware": ("basware/invoice-post", []),
    "oxygen": ("oxygen/invoice", []),
    "bpc": ("bpc/invoice", []),
}


def schema_faults(name: str, document: bytes, material: Path, repository: Path) -> list[str]:
    """By the vendor's own schema where there is one, and else by ours."""
    candidates = [
        folder / f"{name}.schema.json" for folder in (material / "vendors", repository / "schemas")
    ]
    schema = json.loads(next(path for path in candidates if path.exists()).read_text())
    validator = validator_for(schema)
    errors = validator(schema, format_checker=validator.FORMAT_CHECKER).iter_errors(
        json.loads(document)
    )
    return [error.message for error in errors]


def run(termwise: Termwise, material: Path, repository: Path) -> list[Tally]:
    official, accountant = Official(), Accountant(material / "public")
    public = sorted((material / "public" / "ubl-invoices").iterdir())
    tallies = []
    for name, (schema, fills) in FORMATS.items():
        tally = Tally(f"invoices through {name} and back to UBL")
        kept = total = refused = rule_valid = 0
        for path in public:
            source = path.read_bytes()
            there = termwise.convert(source, "ubl", name, *fills)
            if name == "bpc" and "must not be dropped" in there.messages:
                refused += 1
                continue
            back = termwise.convert(there.document or b"", name, "ubl")
            if there.document is None or back.document is None:
                tally.count(
                    path.name, [there.messages if there.document is None else back.messages]
                )
                continue
            before, after = values(source), values(back.document)
            faults = official.schema_faults(back.document)
            broken = [] if faults else official.broken_rules(back.document)
            if schema:
                faults += schema_faults(schema, there.document, material, repository)
                faults += accountant.faults(before, after, there.entries + back.entries)
            else:
                # Only what EN 16931 has no term for may be lost, even if it is reported.
                outside = [e for e in there.entries + back.entries if e["term"] is None]
                faults += broken + accountant.faults(before, after, outside)
            faults += [
                f"changed {value}"
                for value in before - after
                if value[1].endswith("/PayableAmount")
            ]
            tally.count(path.name, faults)
            kept += (before & after).total()
            total += before.total()
            rule_valid += not broken
        tally.note = f"; {100 * kept / max(total, 1):.1f} % of their values survive; {rule_valid} meet CEN's rules"
        tally.note += f"; {refused} more do not fit" if refused else ""
        tallies.append(tally)

    checked = Tally("invoices that termwise check finds valid")
    for path in public:
        done = termwise.run("check", str(path))
        checked.count(path.name, [done.stderr.decode()] if done.returncode else [])

    own = Tally("our own fixtures, as UBL, that the XSD and CEN's rules accept")
    for path in sorted((repository / "tests" / "fixtures" / "invoices").glob("*.json")):
        document = termwise.convert(path.read_bytes(), "terms", "ubl").document or b""
        own.count(path.name, official.schema_faults(document) or official.broken_rules(document))
    return [*tallies, checked, own]
