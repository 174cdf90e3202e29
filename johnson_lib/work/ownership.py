"""Which notebook each backup belongs to. docs/work.md gives the same rule to students."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from .backups import IN_USE, Backup
from .notebook_file import notebooks_in, saved_in
from .snapshot import Work


class Owners:
    """`known` gives the saved work of a notebook that need not be a file in `home`."""

    def __init__(
        self, home: Path | None, backups: Iterable[Backup], known: Mapping[str, Work]
    ) -> None:
        self._home, self._known = home, known
        self._in_use = [backup for backup in backups if backup.state == IN_USE]
        self.names = {path.name for path in notebooks_in(home)} if home else set()

    def of(self, backup: Backup) -> str | None:
        """The name of the backup's notebook, or None if that cannot be known."""
        names = self.possible(backup)
        return names[0] if len(names) == 1 else None

    def possible(self, backup: Backup) -> list[str]:
        """The notebooks that the backup could belong to."""
        if not self._continues(backup, backup.notebook):
            return self._other_names_for(backup)
        if not self._saved(backup.notebook).is_untouched:
            return [backup.notebook]
        # A notebook that has this work comes before a blank one that only has the name.
        return self._other_names_for(backup) or self._with_all_of(backup) or [backup.notebook]

    def _saved(self, name: str) -> Work:
        if name in self._known or self._home is None:
            return self._known.get(name, Work())
        return saved_in(self._home / name).work

    def _continues(self, backup: Backup, name: str) -> bool:
        """Whether the backup grew from the work that is saved in this notebook.

        It is the same notebook only if its saved version is no older than the one last seen.
        """
        if name not in self.names and name not in self._known:
            return False
        saved = self._saved(name)
        return backup.work.includes(saved.version) and saved.includes(backup.last_seen)

    def _other_names_for(self, backup: Backup) -> list[str]:
        """The notebooks with no backup of their own that have saved the most of this work."""
        found = {
            name: self._saved(name)
            for name in sorted(self.names)
            if not self._saved(name).is_untouched
            and self._continues(backup, name)
            and not self._has_a_backup(name)
        }
        return [
            name
            for name, saved in found.items()
            if all(saved.includes(other.version) for other in found.values())
        ]

    def _with_all_of(self, backup: Backup) -> list[str]:
        """The other notebooks that have all of this work, saved or in a backup of their own."""
        works = [(one.notebook, one.work) for one in self._in_use if one.notebook in self.names]
        works += [(name, self._saved(name)) for name in self.names]
        names = {name for name, work in works if work.includes(backup.work.version)}
        return sorted(names - {backup.notebook})

    def _has_a_backup(self, name: str) -> bool:
        return any(one.notebook == name and self._continues(one, name) for one in self._in_use)
