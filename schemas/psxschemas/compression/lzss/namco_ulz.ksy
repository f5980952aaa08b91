meta:
  id: namco_ulz
  title: Namco Ulz file
  endian: le
doc: |
  LZSS whose flags, literals and codes are three separate streams. The highest flag of a word comes first.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Ace Combat 3, Klonoa]
  evidence: spec
  members:
    body: _io
    codec:
      use: lzss
      size: len_unpacked
      with:
        flag-bits: 32
        first-flag: high
        code: le
        length-bits: 16 - distance_bits
        length-shift: distance_bits
        distance-bias: 1
        start: 0x10
        literals-at: 'ofs_literals == 0 ? 0x10 + flag_words.size * 4 : ofs_literals'
        codes-at: ofs_codes
        stop-bit: version == 0
seq:
  - {id: signature, contents: [Ulz, 0x1a]}
  - {id: len_unpacked, type: b24le}
  - id: version
    type: u1
    valid: {any-of: [0, 2]}
    doc: Version 2 has 32 flags in a word. Version 0 has up to 31 and a stop bit, and ends with a zero word.
  - {id: ofs_literals, type: b24le, doc: Reportedly 0 in some files of version 0. They are then taken to follow the flags.}
  - {id: distance_bits, type: u1, valid: {min: 1, max: 15}, doc: Usually 10 to 13. The length has the rest of 16.}
  - {id: ofs_codes, type: u4, doc: A multiple of 4.}
  - {id: stream, size-eos: true, doc: 'The flags, the literals and the codes.'}
instances:
  flag_words: {pos: 0x10, type: u4, repeat: until, repeat-until: _ == 0, if: ofs_literals == 0}
