meta:
  id: spark
  title: Spark archive
  file-extension: [spk, spark]
  endian: le
  encoding: ISO-8859-1
doc: ARC for RISC OS, with bit 7 of each method set, and longer headers. It is recognised, but not unpacked.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: spec
  depth: identify
  detect:
    require: >-
      (method > 0x80 and method < 0x8a or method == 0xff) and len_packed < _io.size
      and printable(name) and name.length < 13
seq:
  - {id: signature, contents: [0x1a]}
  - {id: method, type: u1}
  - {id: name, type: strz, size: 13}
  - {id: len_packed, type: u4}
