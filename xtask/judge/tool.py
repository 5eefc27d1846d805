"""Running termwise, and counting what passes."""

import json
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any


def parse(text: bytes) -> Any:
    """JSON with exact numbers."""
    return json.loads(text, parse_float=Decimal)


def leaves(
    value: Any, path: tuple[str | int, ...] = ()
) -> Iterator[tuple[tuple[str | int, ...], Any]]:
    """Each scalar within a JSON value, with its path."""
    if isinstance(value, dict | list):
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(inner, (*path, step))
    else:
        yield path, value


@dataclass
class Conversion:
    document: bytes | None
    entries: list[dict[str, Any]]
    messages: str


@dataclass
class Termwise:
    binary: Path

    def run(self, *arguments: str, stdin: bytes = b"") -> subprocess.CompletedProcess[bytes]:
        done = subprocess.run(
            [self.binary, *arguments], input=stdin, capture_output=True, check=False
        )
        if done.returncode not in (0, 1):
            raise RuntimeError(f"termwise {arguments} crashed: {done.stderr.decode()}")
        return done

    def broken_rules(self, *arguments: str) -> dict[str, set[str]]:
        """Runs `check`, and returns each file's path with the rules that it breaks as errors."""
        printed = self.run("check", "--json", *arguments).stdout
        return {
            verdict["file"]: {
                str(found["rule"]) for found in verdict["findings"] if found["severity"] == "error"
            }
            for verdict in map(json.loads, printed.splitlines())
        }

    def convert(
        self, document: bytes, source: str, target: str, *fills: str, deny: str = ""
    ) -> Conversion:
        with tempfile.TemporaryDirectory() as folder:
            report = Path(folder) / "report.json"
            options = [f"--fill={fill}" for fill in fills] + ([f"--deny={deny}"] if deny else [])
            done = self.run(
                "convert",
                "--from",
                source,
                "--to",
                target,
                "--report",
                str(report),
                *options,
                stdin=document,
            )
            if done.returncode != 0:
                return Conversion(None, [], done.stderr.decode())
            return Conversion(
                done.stdout, parse(report.read_bytes())["entries"], done.stderr.decode()
            )


@dataclass
class Tally:
    """One line of counts."""

    title: str
    needed_share: float = 1.0
    note: str = ""
    total: int = 0
    # How many fail that are only counted.
    unlisted: int = 0
    failures: list[str] = field(default_factory=list)

    def count(self, name: str, faults: list[str]) -> None:
        self.total += 1
        if faults:
            self.failures.append(f"{name}: {'; '.join(faults[:6])}")

    def expect(self, name: str, found: object, expected: object) -> None:
        self.count(name, [] if found == expected else [f"{found!r}, not {expected!r}"])

    def passed(self) -> int:
        return self.total - len(self.failures) - self.unlisted

    def is_enough(self) -> bool:
        return self.total > 0 and self.passed() >= self.needed_share * self.total

    def __str__(self) -> str:
        passed = self.passed()
        line = f"{self.title}: {passed} of {self.total}{self.note}{'' if self.is_enough() else ' FAILED'}"
        return "\n".join([line, *(f"  {failure}" for failure in self.failures)])
