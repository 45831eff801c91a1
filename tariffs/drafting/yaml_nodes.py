"""YAML read as plain text, lists and mappings, each of which knows where it stands."""

import codecs
import difflib
import re
from collections.abc import Collection
from dataclasses import dataclass

import yaml

# Every scalar stays text, so that no rate passes through a float.
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
DEEPEST = 12


class Misfit(Exception):
    """Says what is wrong, and where."""


@dataclass(frozen=True)
class Place:
    node: yaml.Node
    path: str = ""

    def misfit(self, words: str) -> Misfit:
        where = f", {self.path}" if self.path else ""
        return Misfit(f"Line {self.node.start_mark.line + 1}{where}: {words}")

    def text(self) -> str:
        if not isinstance(self.node, yaml.ScalarNode):
            raise self.misfit("Expected one value, not a list or a mapping.")
        if re.search("[\0\ud800-\udfff]", self.node.value):
            raise self.misfit("It holds a character that cannot be stored.")
        return str(self.node.value)

    def items(self) -> list["Place"]:
        if not isinstance(self.node, yaml.SequenceNode):
            raise self.misfit("Expected a list, like [a, b].")
        return [Place(node, f"{self.path}[{n}]") for n, node in enumerate(self.node.value, 1)]

    def mapping(
        self, allowed: Collection[str] | None = None, required: Collection[str] = ()
    ) -> dict[str, "Place"]:
        if not isinstance(self.node, yaml.MappingNode):
            raise self.misfit("Expected names with values, like {name: value}.")
        found: dict[str, Place] = {}
        for key, value in self.node.value:
            place = Place(key, self.path)
            name = place.text() if allowed is None else place.one_of(allowed)
            if name in found:
                raise place.misfit(f"“{name}” is given twice.")
            found[name] = Place(value, f"{self.path}.{name}".lstrip("."))
        if missing := [name for name in required if name not in found]:
            raise self.misfit(f"It lacks {', '.join(missing)}.")
        return found

    def one_of(self, allowed: Collection[str]) -> str:
        if (text := self.text()) in allowed:
            return text
        near = difflib.get_close_matches(text[:60], allowed, n=1)
        hint = f" Did you mean {near[0]}?" if near else ""
        if not near and 0 < len(allowed) <= 20:
            hint = f" Choose from: {', '.join(allowed)}."
        raise self.misfit(f"“{text[:60]}” is not known here.{hint}")


def parse(content: bytes) -> Place:
    # Windows PowerShell writes what is redirected to a file as UTF-16.
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if is_wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise Misfit(f"Line {line}: This is not UTF-8 text. Save the file as UTF-8.") from None
    if stray := yaml.reader.Reader.NON_PRINTABLE.search(text):
        line = text.count("\n", 0, stray.start()) + 1
        raise Misfit(f"Line {line}: It holds a control character.")
    try:
        _refuse_deep_nesting(text)
        node = yaml.compose(text, LOADER)
    except yaml.MarkedYAMLError as error:
        mark, began = error.problem_mark, error.context_mark
        where = f"Line {mark.line + 1}, column {mark.column + 1}" if mark else "The file"
        within = f", {error.context} from line {began.line + 1}" if began else ""
        raise Misfit(f"{where}: This is not YAML: {error.problem}{within}.") from None
    if node is None:
        raise Misfit("The file is empty.")
    return Place(node)


def _refuse_deep_nesting(text: str) -> None:
    """Composing recurses in C, where running out of stack would end the process."""
    depth = 0
    for event in yaml.parse(text, LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > DEEPEST and event.start_mark:
            raise Misfit(f"Line {event.start_mark.line + 1}: Lists are nested too deeply.")
