meta:
  id: zoo_filter
  title: Zoo filter stream
  endian: le
doc: What `zoo f` writes. It stores neither its method nor its size, and is recognised, but not unpacked.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: spec
  depth: identify
  detect:
    require: _io.size > 6
    weak: first_bits & 0x201ff != 0x100
seq:
  - {id: signature, contents: 2Z}
  - {id: stream, size: _io.size - 4}
  - {id: crc, type: u2}
instances:
  first_bits: {pos: 2, type: u4, doc: 'With LZW: a clear code, then the code of a plain byte.'}
