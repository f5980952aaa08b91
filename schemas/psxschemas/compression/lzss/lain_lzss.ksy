meta:
  id: lain_lzss
  title: Serial Experiments Lain LZSS stream
  endian: le
doc: |
  Pictures in SITEA.BIN and SITEB.BIN, and the transparency masks in LAPKS.BIN. A code is a byte of distance and a
  byte of length.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Serial Experiments Lain]
  evidence: spec
  detect:
    require: >-
      len_unpacked > 0 and len_unpacked <= _io.size * 122 and len_unpacked * 9 / 8 + 16 >= len_filled
      and first_flags < 0x80
  members:
    body: stream
    codec:
      use: lzss
      size: len_unpacked
      with: {first-flag: high, literal-flag: 0, length-bits: 8, distance-bias: 1}
seq:
  - {id: len_unpacked, type: u4}
  - {id: stream, size-eos: true}
instances:
  len_filled: {value: '_io.size % 0x800 == 0 ? _io.size - 0x800 : _io.size', doc: The size without any padded sector.}
  first_flags: {pos: 4, type: u1}
