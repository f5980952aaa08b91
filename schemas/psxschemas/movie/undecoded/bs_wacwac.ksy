meta:
  id: bs_wacwac
  title: Aconcagua Huffman table set
  endian: le
  bit-endian: le
doc: |
  The tables that the frames of `str_aconcagua` need, as they lie in memory. A block is a DC code, a size code, and as
  many codes of each AC table as that gives. The game stores two sets, packed by an unknown method.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Aconcagua]
  evidence: spec
  detect:
    require: >-
      len_set == 0x38 + 4 * num_dc + 8 * (num_sizes + ac[0].num_codes + ac[1].num_codes + ac[2].num_codes)
      and num_sizes > 0 and num_dc > 0 and size_bits <= 16 and dc_bits <= 16 and ac.all(_.num_bits <= 16)
  length: len_set
seq:
  - {id: len_set, type: u4}
  - {id: len_exploded, type: u4, doc: The size of the look-up tables that the game builds.}
  - {id: size_bits, type: u2, doc: The length of the longest code.}
  - {id: num_sizes, type: u2}
  - {id: dc_bits, type: u2}
  - {id: num_dc, type: u2}
  - {id: dc_escape, type: u2, doc: 'The code before a DC value of 10 bits, which is not relative.'}
  - {id: len_dc_escape, type: u2, doc: In bits.}
  - {id: ac, type: ac_header, repeat: expr, repeat-expr: 3}
  - {id: sizes, type: size_code, repeat: expr, repeat-expr: num_sizes}
  - {id: dc, type: dc_code, repeat: expr, repeat-expr: num_dc}
  - {id: ac1, type: ac_code, repeat: expr, repeat-expr: 'ac[0].num_codes'}
  - {id: ac2, type: ac_code, repeat: expr, repeat-expr: 'ac[1].num_codes'}
  - {id: ac3, type: ac_code, repeat: expr, repeat-expr: 'ac[2].num_codes'}
types:
  ac_header:
    seq:
      - {id: num_bits, type: u2, doc: The length of the longest code.}
      - {id: num_codes, type: u2}
      - {id: short_escape, type: u2, doc: 'The code before a run and a level of 0 and 7, 3 and 5, or 4 and 4 bits.'}
      - {id: long_escape, type: u2, doc: The code before a whole MDEC code.}
      - {id: len_short_escape, type: u2, doc: In bits.}
      - {id: len_long_escape, type: u2, doc: In bits.}
  size_code:
    seq:
      - {id: unused, type: b2}
      - {id: code, type: b30}
      - {id: counts, type: u1, repeat: expr, repeat-expr: 3, doc: How many codes of each AC table the block has.}
      - {id: len_code, type: u1, doc: In bits.}
  dc_code:
    seq:
      - {id: difference, type: b10, doc: 'From the last Cr, Cb, or first or third Y block. Each column starts at 0.'}
      - {id: len_code, type: b6, doc: In bits.}
      - {id: code, type: u2}
  ac_code:
    seq:
      - {id: unused, type: b2}
      - {id: code, type: b30}
      - {id: value, type: u2, doc: The MDEC code.}
      - {id: len_code, type: u2, doc: In bits.}
