"""A function for each operation. `optimise turn` is both `optimise_turn` and `optimise.turn`."""

from types import SimpleNamespace

from ._call import function
from ._declarations import operations


def _members() -> dict[str, object]:
    members: dict[str, object] = {}
    for operation in operations():
        call = function(operation)
        members[call.__name__] = call
        group, _, name = operation["name"].partition(" ")
        if name:
            setattr(members.setdefault(group, SimpleNamespace()), name, call)
    return members


_MEMBERS = _members()
globals().update(_MEMBERS)
__all__ = list(_MEMBERS)
