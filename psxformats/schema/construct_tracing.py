"""Makes a construct layout record where its fields lie."""

import copy
from typing import Any

import construct

# What is inside these is read from other bytes than the file's.
_OPAQUE = (construct.Transformed, construct.Restreamed, construct.Tunnel, construct.RestreamData, construct.ProcessXor)


class _Marked(construct.Subconstruct):  # type: ignore[misc]
    def _parse(self, stream: Any, context: Any, path: str) -> Any:
        start = stream.tell()
        value = self.subcon._parsereport(stream, context, path)
        if stream.tell() > start:
            context.setdefault("_marks", {})[self.subcon.name] = start, stream.tell() - start
        return value


def with_extents(layout: Any) -> Any:
    """A copy whose structures also have `_extents`: each field's offset and size."""
    if not isinstance(layout, construct.Construct) or isinstance(layout, _OPAQUE):
        return layout
    if type(layout) is construct.Struct:
        fields = [each.name / _Marked(with_extents(each)) if each.name else each for each in layout.subcons]
        return construct.Struct(*fields, "_extents" / construct.Computed(lambda context: context.get("_marks", {})))
    traced = copy.copy(layout)
    for name in {"subcon", "thensubcon", "elsesubcon", "default"} & set(vars(layout)):
        setattr(traced, name, with_extents(getattr(layout, name)))
    if isinstance(layout, construct.Switch):
        traced.cases = {case: with_extents(each) for case, each in layout.cases.items()}
    return traced
