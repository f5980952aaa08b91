meta:
  id: destruction_derby_pck
  title: Destruction Derby Raw packed file
  file-extension: pck
  endian: le
doc: |
  Pictures, programs and whole DAT archives. Each word of 30 flags ends with two bits that split its codes between
  length and distance. The shell in the BIOS of the SCPH-7000 and later seems to be packed alike.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Destruction Derby Raw]
  evidence: spec
  detect:
    require: >-
      unused == 0 and first_flags < 0x80
      and len_unpacked > 0 and len_unpacked <= _io.size * 16 and len_unpacked * 17 / 15 + 16 >= len_filled
  members:
    body: stream
    codec:
      use: lzss
      size: len_unpacked
      with:
        flag-bits: 32
        flag-endian: be
        first-flag: high
        literal-flag: 0
        extra-length-bits: true
        length-bits: 2
        length-shift: 14
        distance-bias: 1
seq:
  - {id: len_unpacked, type: b24le}
  - {id: unused, type: u1}
  - {id: stream, size-eos: true}
instances:
  len_filled: {value: '_io.size % 0x800 == 0 ? _io.size - 0x800 : _io.size', doc: The size without any padded sector.}
  first_flags: {pos: 4, type: u1}
