meta:
  id: ea_rle
  title: Electronic Arts run-length stream
  imports: [shared/ea_header]
doc: |
  Packets of literals, of one byte, or of bytes that share their high half. No file of this kind is known, so the last
  is a best reading of the games' code.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  evidence: spec
  detect:
    magic: {any-of: [[0x4a, 0xfb], [0x4a, 0x31]]}
    require: header.method == 0x25
  members: {body: stream, codec: {use: ea_runs, size: header.len_unpacked.value}}
seq:
  - {id: header, type: ea_header}
  - {id: stream, size-eos: true}
