meta:
  id: rebel_assault_lz
  title: Rebel Assault II packed member
  endian: be
doc: |
  Runs of literals and copies, each after a byte that tells which. Nested archives do not mark their packed members.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Star Wars - Rebel Assault II, BallBlazer Champions]
  evidence: spec
  detect:
    require: >-
      method >= 1 and method <= 2 and first_packet < 0x80
      and len_unpacked > 0 and len_unpacked <= _io.size * 44 and len_unpacked * 9 / 8 + 16 >= len_filled
    parents: [rebel_assault_nested]
  members:
    body: _io
    codec:
      use: rebel_assault_packets
      size: len_unpacked
      with: {method: method}
seq:
  - {id: method, type: u1, doc: '1 for codes of two bytes, 2 for codes of three.'}
  - {id: len_unpacked, type: b24be}
  - {id: stream, size-eos: true, doc: 'The packets, zeros to a multiple of 4, and a CRC-32 of all before it.'}
instances:
  len_filled: {value: '_io.size % 0x800 == 0 ? _io.size - 0x800 : _io.size', doc: The size without any padded sector.}
  first_packet: {pos: 4, type: u1}
