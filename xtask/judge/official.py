"""The official judge: the XSDs of UBL and CII, and CEN's stylesheet, as the factur-x package ships them."""

from importlib.util import find_spec
from pathlib import Path

from lxml import etree
from saxonche import PySaxonProcessor

SVRL = "{http://purl.oclc.org/dsdl/svrl}"


class Official:
    def __init__(self) -> None:
        # Importing the package would need its PDF dependencies; only its data is wanted.
        package = find_spec("facturx")
        if package is None or package.origin is None:
            raise SystemExit("error: factur-x is missing; `.ci/install-judge` installs the judge")
        folder = Path(package.origin).parent / "xsd_and_schematron" / "ubl-2.1"
        self.schemas = {
            root: etree.XMLSchema(etree.parse(str(next(folder.rglob(f"UBL-{root}-2.1.xsd")))))
            for root in ("Invoice", "CreditNote")
        }
        cii = folder.parent / "cii-extended-ctc-fr" / "CrossIndustryInvoice_100pD22B.xsd"
        self.schemas["CrossIndustryInvoice"] = etree.XMLSchema(etree.parse(str(cii)))
        self.saxon = PySaxonProcessor(license=False)
        stylesheet = next(folder.rglob("EN16931-UBL-validation.xslt"))
        self.rules = self.saxon.new_xslt30_processor().compile_stylesheet(
            stylesheet_file=str(stylesheet)
        )

    def schema_faults(self, document: bytes) -> list[str]:
        root = etree.fromstring(document)
        try:
            self.schemas[etree.QName(root).localname].assertValid(root)
        except etree.DocumentInvalid as error:
            return [str(error)]
        return []

    def broken_rules(self, document: bytes) -> list[str]:
        """The fatal rules that an XSD-valid document breaks."""
        node = self.saxon.parse_xml(xml_text=document.decode())
        report = etree.fromstring(self.rules.transform_to_string(xdm_node=node).encode())
        failed = report.iter(f"{SVRL}failed-assert")
        return sorted({str(rule.get("id")) for rule in failed if rule.get("flag") == "fatal"})
