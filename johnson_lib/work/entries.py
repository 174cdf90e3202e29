"""The kinds of thing that a student does. Each field's name is part of the stored format."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from hashlib import sha256

from ..shop import Shop

MOST_SLIPS = 5


@dataclass(frozen=True)
class Entry:
    """One prediction, proof, exercise, sheet or table."""

    @property
    def has_result(self) -> bool:
        """Whether it has a first answer, a finished proof or a pass. A merge keeps those."""
        return False


@dataclass(frozen=True)
class PredictionWork(Entry):
    """`current` and `shown` are what the card shows now. Asking again clears only those two."""

    first: str = ""
    later: tuple[str, ...] = ()
    peeked: bool = False  # the answer was seen before the first commitment
    current: str = ""
    shown: bool = False
    seen: bool = False

    @property
    def has_result(self) -> bool:
        return bool(self.first)

    def committed(self, answer: str) -> "PredictionWork":
        if self.first:
            return replace(self, later=(*self.later, answer), current=answer)
        return replace(self, first=answer, peeked=self.seen, current=answer)

    def revealed(self) -> "PredictionWork":
        return replace(self, shown=True, seen=True)

    def asked_again(self) -> "PredictionWork":
        return replace(self, current="", shown=False)


@dataclass(frozen=True)
class WholeProof:
    """A proof board as it was when it first passed its check."""

    placed: tuple[str, ...] = ()
    blanks: Mapping[str, str] = field(default_factory=dict)
    checks: int = 0
    help: int = 0


@dataclass(frozen=True)
class ProofWork(Entry):
    """Lines are stored by their keys. `false_lines` has each false line that was checked."""

    placed: tuple[str, ...] = ()
    blanks: Mapping[str, str] = field(default_factory=dict)
    checks: int = 0
    help: int = 0
    hints: Mapping[str, int] = field(default_factory=dict)
    false_lines: tuple[str, ...] = ()
    offered: bool = False  # the student has pressed "I have tried it on paper"
    finished: WholeProof | None = None
    # The board as it was left in release 1.0, which counted a whole proof even without a check.
    unchecked: WholeProof | None = None

    @property
    def has_result(self) -> bool:
        return self.finished is not None


@dataclass(frozen=True)
class ExerciseWork(Entry):
    """Whether it has ever passed, what `check` said last, and what it said of recent mistakes."""

    passed: bool = False
    said: str = ""
    slips: tuple[str, ...] = ()

    @property
    def has_result(self) -> bool:
        return self.passed

    def checked(self, passed: bool, said: str) -> "ExerciseWork":
        slips = self.slips
        if not passed and said not in slips:
            slips = (*slips, said)[-MOST_SLIPS:]
        return ExerciseWork(self.passed or passed, said, slips)


@dataclass(frozen=True)
class ShopData:
    times: tuple[tuple[float, ...], ...]
    jobs: tuple[str, ...]
    machines: tuple[str, ...]

    def __post_init__(self) -> None:
        self.as_shop()  # raises an error if this is not a valid shop

    @classmethod
    def of(cls, shop: Shop) -> "ShopData":
        return cls(tuple(map(tuple, shop.rows())), tuple(shop.jobs), tuple(shop.machines))

    def as_shop(self) -> Shop:
        return Shop(self.times, self.jobs, self.machines)


@dataclass(frozen=True)
class SheetWork(Entry):
    """A practice sheet. `number` is 0 for a student's own table, and for a problem set's sheet."""

    shop: ShopData
    number: int = 0
    written: Mapping[str, str] = field(default_factory=dict)
    history: tuple[str, ...] = ()
    changed_at: float = 0
    set_sheet: int = 0

    @property
    def key(self) -> str:
        if self.number:
            return str(self.number)
        shop = self.shop.as_shop()
        table = repr((shop.rows(), shop.jobs, shop.machines))
        return f"own-{sha256(table.encode()).hexdigest()[:8]}"


@dataclass(frozen=True)
class TableWork(Entry):
    """The text that was pasted, and the cells as they were edited. `cell` is the notebook's."""

    text: str
    cells: tuple[tuple[str, ...], ...]
    cell: str = ""

    def __post_init__(self) -> None:
        widths = {len(row) for row in self.cells}
        if len(self.cells) < 2 or len(widths) > 1 or min(widths) < 2:
            raise ValueError("not a table")


@dataclass(frozen=True)
class StudentWork(Entry):
    """What is set on the page My work. `left_out` names the notebooks that are someone else's.

    `left_out_versions` has the version of the work in each, by which it is known after a rename.
    """

    name: str = ""
    left_out: tuple[str, ...] = ()
    left_out_versions: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
