"""CII and Factur-X: the public invoices both ways, and the same invoice in three forms."""

import re
from collections import Counter
from decimal import Decimal
from pathlib import Path
from typing import Any

from lxml import etree

import cii_attributes
from official import Official
from tool import Tally, Termwise, leaves, parse
from values import Accountant, values

# A value's line (or 0), its path without indices, and its text or number.
Value = tuple[int, str, str | Decimal]

NUMERIC = re.compile(r"(Amount|Quantity|Percent)$")
# Elements that are one place for a term. Which of them has a value follows from the value.
SAME = {"GlobalID": "ID", "ProprietaryID": "IBANID", "DepartmentName": "PersonName"}
# What only tells elements apart, and so goes with the value beside it.
STRUCTURE = re.compile(
    r"(@format|/Indicator|TradeTax/TypeCode|ReferencedDocument/TypeCode|TaxTotalAmount/@currencyID"
    r"|SpecifiedTaxRegistration/ID/@schemeID)$"
)
# What each PDF that is no plain invoice must say when it is checked.
MESSAGES = {"zugferd-1.pdf": "ZUGFeRD 1", "profile-minimum.pdf": "not full invoices"}


def cii_values(document: bytes) -> Counter[Value]:
    found: Counter[Value] = Counter()

    def walk(element: etree._Element, line: int, path: str) -> None:
        children = element.findall("*")
        texts = {f"{path}/@{name!s}": str(value) for name, value in element.attrib.items()}
        texts |= {} if children else {path: element.text or ""}
        for at, text in texts.items():
            if text.strip() and "schemaLocation" not in at and not STRUCTURE.search(at):
                found[line, at, Decimal(text) if NUMERIC.search(at) else text.strip()] += 1
        for number, child in enumerate(children, 1):
            name = etree.QName(child).localname
            flag = (
                "+" if (child.findtext("{*}ChargeIndicator/{*}Indicator") or "") == "true" else ""
            )
            is_line = name == "IncludedSupplyChainTradeLineItem"
            walk(child, number if is_line else line, f"{path}/{SAME.get(name, name)}{flag}")

    walk(etree.fromstring(document, etree.XMLParser(remove_comments=True)), 0, "")
    return found


def unlisted(changed: Counter[Value], entries: list[dict[str, Any]], *kinds: str) -> list[Value]:
    """The values for which no entry of these kinds is left. An entry covers one value."""
    reported = Counter(
        entry["value"].strip() if isinstance(entry["value"], str) else entry["value"]
        for entry in entries
        if entry["kind"] in kinds
    )
    missing = []
    for value in changed.elements():
        # An element that the schema lacks is reported as its text.
        own = next((key for key in +reported if key == value[2] or key == str(value[2])), None)
        if own is None:
            missing.append(value)
        else:
            reported[own] -= 1
    return missing


def through_terms(termwise: Termwise, official: Official, public: Path) -> list[Tally]:
    tally = Tally("CII invoices through terms and back")
    valid = Tally("CII invoices that termwise check finds valid")
    kept = total = 0
    for path in sorted([*(public / "cii-invoices").iterdir(), *public.glob("factur-x/*.cii.xml")]):
        there = termwise.convert(path.read_bytes(), "cii", "terms")
        back = termwise.convert(there.document or b"", "terms", "cii")
        if back.document is None:
            tally.count(path.name, [there.messages + back.messages])
            continue
        before, after = cii_values(path.read_bytes()), cii_values(back.document)
        entries = there.entries + back.entries
        faults = official.schema_faults(back.document)
        faults += [f"lost {value}" for value in unlisted(before - after, entries, "lost")]
        invented = unlisted(after - before, entries, "derived", "assumed")
        faults += [f"invented {value}" for value in invented if value[2] != "Project reference"]
        tally.count(path.name, faults)
        kept, total = kept + (before & after).total(), total + before.total()
        done = termwise.run("check", str(path))
        valid.count(path.name, [done.stderr.decode()] if done.returncode else [])
    tally.note = f"; {100 * kept / max(total, 1):.1f} % of their values survive"
    return [tally, valid]


def from_ubl(termwise: Termwise, official: Official, public: Path) -> Tally:
    tally, accountant = Tally("invoices through cii and back to UBL"), Accountant(public)
    lost: Counter[str] = Counter()
    for path in sorted((public / "ubl-invoices").iterdir()):
        there = termwise.convert(path.read_bytes(), "ubl", "cii")
        back = termwise.convert(there.document or b"", "cii", "ubl")
        if there.document is None or back.document is None:
            tally.count(path.name, [there.messages + back.messages])
            continue
        findings = parse(termwise.run("check", "--json", stdin=there.document).stdout)["findings"]
        broken = {found["rule"] for found in findings if found["severity"] == "error"}
        # CEN's rules let BT-6 be the invoice's own currency in UBL, and not in CII.
        source = etree.parse(str(path))
        is_same = source.findtext("{*}TaxCurrencyCode") == source.findtext(
            "{*}DocumentCurrencyCode"
        )
        faults = official.schema_faults(there.document)
        faults += [] if broken == ({"BR-53"} if is_same else set()) else [f"check raises {broken}"]
        faults += official.schema_faults(back.document) or official.broken_rules(back.document)
        entries = there.entries + back.entries
        faults += accountant.faults(values(path.read_bytes()), values(back.document), entries)
        losses = [entry for entry in entries if entry["kind"] == "lost"]
        material = {str(entry["term"]) for entry in losses if entry["impact"] == "material"}
        lost.update({entry["term"] for entry in losses if entry["term"]})
        tally.count(path.name, faults + [f"material loss of {term}" for term in material])
    tally.note = f"; invoices that lose a term: {dict(sorted(lost.items()))}"
    return tally


def terms_of(termwise: Termwise, path: Path) -> dict[str, Any]:
    """Each value of a file's terms, by its pointer. White space within a text counts as one space."""
    printed = termwise.run("convert", "--to", "terms", str(path)).stdout or b"{}"
    return {
        "/".join(map(str, at)): " ".join(value.split()) if isinstance(value, str) else value
        for at, value in leaves(parse(printed))
    }


def in_file(term: str, path: Path, public: Path) -> set[str]:
    """The texts that a file has for a term, by the public tables of paths."""
    if path.name.endswith(".ubl.xml"):
        accountant = Accountant(public)
        found = values(path.read_bytes())
        # A creditor (BT-90) stands among the seller's identifiers.
        creditors = {own.text for own in etree.parse(str(path)).iterfind(".//*[@schemeID='SEPA']")}
        texts = [str(text) for _, at, text in found if term in accountant.terms_at(at)]
        return {text for text in texts if (text in creditors) == (term == "BT-90")}
    rows = (line.split("\t") for line in (public / "cii-terms.tsv").read_text().splitlines())
    places = [re.sub(r"\[.*?\]", "", row[1]) for row in rows if row[0] == term]
    root = etree.parse(str(path)).getroot()
    elements = [own for at in places for own in root.findall("{*}" + at.replace("/", "/{*}"))]
    return {
        str(text).strip() for own in elements for text in [own.text or "", *own.attrib.values()]
    }


def three_forms(termwise: Termwise, folder: Path) -> list[Tally]:
    same = Tally("invoices whose PDF, CII and UBL give the same terms, or differ as the files do")
    traced: set[str] = set()
    for cii in sorted(folder.glob("*.cii.xml")):
        pdf, ubl = (cii.with_name(cii.name.replace("cii.xml", end)) for end in ("pdf", "ubl.xml"))
        of_pdf, of_cii, of_ubl = (terms_of(termwise, path) for path in (pdf, cii, ubl))
        faults = [] if of_cii and of_pdf == of_cii else ["the PDF differs"]
        differing = {at for at in of_cii.keys() | of_ubl.keys() if of_cii.get(at) != of_ubl.get(at)}
        for term in {re.findall(r"BT-\d+", at)[-1] for at in differing}:
            traced.add(term)
            for read, path in ((of_cii, cii), (of_ubl, ubl)):
                ours = {str(value) for at, value in read.items() if term in at.split("/")}
                theirs = in_file(term, path, folder.parent)
                faults += (
                    [] if ours == theirs else [f"{term} is {ours}, and {theirs} in {path.name}"]
                )
        same.count(cii.name, faults)
    same.note = f"; the files differ in {', '.join(sorted(traced)) or 'nothing'}"

    pdfs = Tally("PDFs that convert, or get their right message")
    for path in sorted(folder.glob("*.pdf")):
        converted = termwise.run("convert", "--to", "terms", str(path))
        said = termwise.run("check", str(path)).stderr.decode()
        is_right = (
            converted.returncode == (path.name == "zugferd-1.pdf")
            and MESSAGES.get(path.name, "") in said
        )
        pdfs.count(path.name, [] if is_right else [converted.stderr.decode() + said])
    return [same, pdfs]


def run(termwise: Termwise, public: Path) -> list[Tally]:
    official = Official()
    return [
        *through_terms(termwise, official, public),
        from_ubl(termwise, official, public),
        *three_forms(termwise, public / "factur-x"),
        *cii_attributes.run(termwise, official, public),
    ]
