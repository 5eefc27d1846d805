"""Prints a minimal PDF with standard input attached: make_pdf.py plain|flate."""

import sys
import zlib

content, entries = sys.stdin.buffer.read(), b"/Type/EmbeddedFile"
if sys.argv[1] == "flate":
    content, entries = zlib.compress(content), entries + b"/Filter/FlateDecode"
objects = [
    b"<</Type/Catalog/Names<</EmbeddedFiles<</Names[(factur-x.xml) 2 0 R]>>>>>>",
    b"<</Type/Filespec/F(factur-x.xml)/EF<</F 3 0 R>>>>",
    b"<<%s/Length %d>>\nstream\n%s\nendstream" % (entries, len(content), content),
]
pdf, table = b"%PDF-1.7\n", b"xref\n0 4\n0000000000 65535 f \n"
for number, body in enumerate(objects, 1):
    table += b"%010d 00000 n \n" % len(pdf)
    pdf += b"%d 0 obj\n%s\nendobj\n" % (number, body)
trailer = b"trailer\n<</Size 4/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % len(pdf)
sys.stdout.buffer.write(pdf + table + trailer)
