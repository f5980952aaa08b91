meta:
  id: time_crisis_ulz
  title: Time Crisis ULZ file
  endian: le
doc: |
  LZSS whose flags, literals and codes are three separate streams. The lowest flag of a word comes first.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Time Crisis]
  evidence: spec
  members:
    body: _io
    codec:
      use: lzss
      size: len_unpacked
      with:
        flag-bits: 32
        min-length: 2
        code: le
        length-bits: 16 - distance_bits
        length-shift: distance_bits
        distance-bias: 1
        start: 0x14
        literals-at: ofs_literals
        codes-at: ofs_codes
        stop-bit: version == 0
seq:
  - {id: signature, contents: [ULZ, 0x1a]}
  - {id: reserved, type: u2, doc: Zero.}
  - id: version
    type: u1
    valid: {any-of: [0, 2]}
    doc: Version 2 has 32 flags in a word. Version 0 has up to 31 and a stop bit, and ends with a zero word.
  - {id: distance_bits, type: u1, valid: {min: 1, max: 15}, doc: Usually 10 to 13. The length has the rest of 16.}
  - {id: ofs_literals, type: u4}
  - {id: ofs_codes, type: u4, doc: A multiple of 4.}
  - {id: len_unpacked, type: u4}
  - {id: stream, size-eos: true, doc: 'The flags, the literals and the codes.'}
