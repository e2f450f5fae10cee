"""Which names read which.

Faults in this graph are found with networkx when rules are compiled. A check needs only the walks below, which
take less time than importing it.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from heapq import heappop, heappush

from sidesway.language.rules import Definition
from sidesway.language.vocabulary import Vocabulary


class Dependencies:
    def __init__(self, vocabulary: Vocabulary, definitions: Iterable[Definition]) -> None:
        self.reads: dict[str, dict[str, None]] = {
            name: {quantity.looked_up_by: None} if quantity.looked_up_by else {}
            for name, quantity in vocabulary.quantities.items()
        }
        """For each quantity and check, in the order of the files, the names that it reads."""
        for definition in definitions:
            self.reads.setdefault(definition.name, {}).update(dict.fromkeys(definition.reads))
        self._upstream_of: dict[str, set[str]] = {}
        self._downstream_of: dict[str, set[str]] = {}

    def __contains__(self, name: str) -> bool:
        return name in self.reads

    def __iter__(self) -> Iterator[str]:
        return iter(self.reads)

    @cached_property
    def readers(self) -> dict[str, list[str]]:
        readers: dict[str, list[str]] = {name: [] for name in self.reads}
        for name, read in self.reads.items():
            for each in read:
                readers.setdefault(each, []).append(name)
        return readers

    def upstream(self, names: Iterable[str]) -> set[str]:
        """Return these names and all that they can depend on."""
        return _reached(self.reads, names)

    def upstream_of(self, name: str) -> set[str]:
        if name not in self._upstream_of:
            self._upstream_of[name] = self.upstream([name])
        return self._upstream_of[name]

    def downstream_of(self, name: str) -> set[str]:
        """Return this name and all that can depend on it."""
        if name not in self._downstream_of:
            self._downstream_of[name] = _reached(self.readers, [name])
        return self._downstream_of[name]

    def in_order(self) -> Iterator[str]:
        """Yield each name after all that it reads, and otherwise as the files have it."""
        names = list(self.reads)
        place = {name: number for number, name in enumerate(names)}
        waiting = {name: len(read) for name, read in self.reads.items()}
        ready = [place[name] for name in names if not waiting[name]]
        while ready:
            yield (name := names[heappop(ready)])
            for reader in self.readers[name]:
                waiting[reader] -= 1
                if not waiting[reader]:
                    heappush(ready, place[reader])


def _reached(links: Mapping[str, Iterable[str]], names: Iterable[str]) -> set[str]:
    pending = [name for name in names if name in links]
    reached = set(pending)
    while pending:
        for name in links.get(pending.pop(), ()):
            if name not in reached:
                reached.add(name)
                pending.append(name)
    return reached
