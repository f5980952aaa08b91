import gzip
import io

from tests.builders.content import prose
from tests.samples import Sample, sample


@sample("gzip")
def named_nameless_and_joined():
    text, file = prose(5000), io.BytesIO()
    with gzip.GzipFile("NOTES.TXT", "wb", fileobj=file, mtime=900_000_000) as stream:
        stream.write(text)
    yield Sample(file.getvalue(), members={"NOTES.TXT": text}, fields={"modified": 900_000_000})
    yield Sample(gzip.compress(text), members={"0000": text})
    yield Sample(gzip.compress(text) + gzip.compress(b"more") + bytes(100), members={"0000": text + b"more"})
