"""The vendors' own examples convert as their documentation implies."""

from decimal import Decimal
from pathlib import Path

from tool import Tally, Termwise, leaves, parse

INVOICES = ["basware/invoice-post", "basware/invoice-get", "bpc/invoice", "oxygen/invoice"]


def run(termwise: Termwise, vendors: Path) -> list[Tally]:
    def example(name: str) -> bytes:
        return (vendors / f"{name}.example.json").read_bytes()

    converted = Tally("vendor examples that convert to terms and to Basware")
    for name in INVOICES:
        results = [
            termwise.convert(example(name), name.split("/")[0], to) for to in ("terms", "basware")
        ]
        converted.count(name, [result.messages for result in results if result.document is None])

    facts = Tally("facts about the vendor examples")
    bpc = parse(termwise.convert(example("bpc/invoice"), "bpc", "terms").document or b"{}")
    values = {path[-1]: value for path, value in leaves(bpc)}
    expected = {
        "BT-115": Decimal("8007.296725"),
        "BT-119": Decimal("7.525"),
        "BT-130": "LBR",
        "BT-40": "US",
        "BT-99": None,
        "BT-141": None,
    }
    for term, value in expected.items():
        facts.expect(f"the BPC's {term}", values.get(term), value)
    refusal = termwise.convert(example("basware/invoice-post"), "basware", "maventa")
    for term in ("BT-118", "BT-146", "BT-151", "BT-153"):
        is_named = f": {term} " in refusal.messages
        facts.expect(f"Maventa refuses Basware's for {term}", is_named, True)
    entries = termwise.convert(example("basware/invoice-post"), "basware", "terms").entries
    rates = [
        entry["value"] for entry in entries if (entry["kind"], entry["term"]) == ("lost", "BT-152")
    ]
    facts.expect("Basware's second rate is lost", rates, [10, 10])
    old = termwise.convert(example("basware/credit-note-v2-get"), "basware", "terms")
    facts.expect("Basware's v2 credit note is refused", "v3 replaces it" in old.messages, True)
    return [converted, facts]
