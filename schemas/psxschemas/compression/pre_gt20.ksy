meta:
  id: pre_gt20
  title: Bloody Roar packed file
  endian: le
doc: |
  A forerunner of GT20, with its prefix bits in bytes. Members of the games' DAT archives have this header even where
  they are not packed.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Bloody Roar, Bloody Roar 2]
  evidence: spec
  detect:
    require: >-
      len_stream > 0 and len_stream + 12 <= _io.size and len_stream + 12 + 0x800 > _io.size
      and (method == 0 ? len_unpacked == len_stream : method == 2 and len_unpacked <= len_stream * 80)
    proof: method == 0 and len_stream >= 32 and len_stream + 12 + 4 > _io.size
  members:
    body: stream
    codec:
      use: gt20_lz
      if: method == 2
      size: len_unpacked
      with: {version: early}
seq:
  - {id: method, type: u4, valid: {any-of: [0, 2]}, doc: '0 for stored, 2 for packed.'}
  - {id: len_stream, type: u4}
  - {id: len_unpacked, type: u4}
  - {id: stream, size: len_stream, doc: Up to 3 bytes of garbage follow.}
