"""What jsonschema and referencing use of rpds-py, which has no build for browsers. Each change makes a copy."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any


class HashTrieMap(Mapping[Any, Any]):
    def __init__(self, items: Any = ()) -> None:
        self._items = dict(items)

    @classmethod
    def convert(cls, items: Any) -> HashTrieMap:
        return items if isinstance(items, cls) else cls(items)

    def __getitem__(self, key: Any) -> Any:
        return self._items[key]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(frozenset(self._items))

    def insert(self, key: Any, value: Any) -> HashTrieMap:
        return self.update({key: value})

    def update(self, other: Any) -> HashTrieMap:
        return HashTrieMap(self._items | dict(other))

    def remove(self, key: Any) -> HashTrieMap:
        rest = HashTrieMap(self._items)
        del rest._items[key]
        return rest


class HashTrieSet(frozenset[Any]):
    def insert(self, item: Any) -> HashTrieSet:
        return self.update([item])

    def update(self, other: Iterable[Any]) -> HashTrieSet:
        return HashTrieSet(self.union(other))

    def discard(self, item: Any) -> HashTrieSet:
        return HashTrieSet(self - {item})


class List(tuple[Any, ...]):
    def push_front(self, item: Any) -> List:
        return List((item, *self))
