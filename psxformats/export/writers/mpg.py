"""Video CD tracks as files that any player opens."""

from psxformats.assets.program_stream import ProgramStream
from psxformats.export.target import Target, Writer


def write(stream: ProgramStream, target: Target) -> None:
    with target.create() as file:
        for chunk in stream._packs.chunks():
            file.write(chunk)
            target.progress(file.tell() / stream._packs.size)


WRITERS = [Writer(ProgramStream, ".mpg", write, is_default=True)]
