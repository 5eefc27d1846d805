"""The JSON Schema of the `terms` format accepts the public invoices, and refuses faulty ones."""

from pathlib import Path

from jsonschema import Draft7Validator

from tool import Tally, Termwise, parse

# Each fault, as members that replace the invoice's own, and the keyword that must refuse it.
FAULTS = {
    "a wrong type": ({"BT-1": 7}, "type"),
    "an unknown term": ({"BT-999": "7"}, "additionalProperties"),
}


def invoices(public: Path) -> list[tuple[str, Path]]:
    """Each public invoice in XML, with its format."""
    patterns = {
        "ubl": ["ubl-invoices/*", "factur-x/*.ubl.xml"],
        "cii": ["cii-invoices/*", "cii-verdicts/*.xml", "factur-x/*.cii.xml"],
    }
    return [
        (name, path)
        for name, own in patterns.items()
        for pattern in own
        for path in sorted(public.glob(pattern))
    ]


def run(termwise: Termwise, public: Path, repository: Path) -> list[Tally]:
    schema = parse((repository / "generated" / "terms-format.schema.json").read_bytes())
    Draft7Validator.check_schema(schema)
    validator = Draft7Validator(schema, format_checker=Draft7Validator.FORMAT_CHECKER)
    accepted = Tally("public invoices whose terms the JSON Schema of terms accepts")
    refused = Tally("those with a wrong type or an unknown term, which it refuses")
    for name, path in invoices(public):
        converted = termwise.convert(path.read_bytes(), name, "terms")
        if converted.document is None:
            accepted.count(path.name, [converted.messages])
            continue
        invoice = parse(converted.document)
        accepted.count(path.name, [error.message for error in validator.iter_errors(invoice)])
        for fault, (members, keyword) in FAULTS.items():
            broken = [error.validator for error in validator.iter_errors(invoice | members)]
            refused.expect(f"{path.name} with {fault}", broken, [keyword])
    return [accepted, refused]
