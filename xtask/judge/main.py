"""The conformance checks that run the termwise binary. They share no code with its mappers.

Usage: main.py TERMWISE MATERIAL REPOSITORY
"""

import sys
from pathlib import Path

from tool import Termwise


def main() -> int:
    binary, material, repository = (Path(argument) for argument in sys.argv[1:4])
    try:
        import cii
        import examples
        import fields
        import gate
        import terms_schema
        import trips
    except ImportError as error:
        print(f"error: {error}; `.ci/install-judge` installs the judge", file=sys.stderr)
        return 1
    termwise = Termwise(binary)
    tallies = [
        *examples.run(termwise, material / "vendors"),
        *fields.run(termwise, material / "vendors", repository),
        *trips.run(termwise, material, repository),
        *cii.run(termwise, material / "public"),
        *gate.run(termwise, material / "public"),
        *terms_schema.run(termwise, material / "public", repository),
    ]
    for tally in tallies:
        print(tally)
    return 0 if all(tally.is_enough() for tally in tallies) else 1


if __name__ == "__main__":
    sys.exit(main())
