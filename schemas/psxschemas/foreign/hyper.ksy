meta:
  id: hyper
  title: Hyper archive
  file-extension: hyp
  encoding: ASCII
doc: An MS-DOS archive whose first byte is that of ARC. It is recognised, but not unpacked.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: spec
  depth: identify
  detect:
    magic: {any-of: [[0x1a, HP], [0x1a, ST]]}
seq:
  - {id: marker, contents: [0x1a]}
  - {id: method, type: str, size: 2, doc: 'HP for packed, ST for stored.'}
