meta:
  id: ea_header
  title: Electronic Arts compression header
  endian: be
  bit-endian: be
doc: The start of every stream that Electronic Arts' library packs.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
seq:
  - {id: has_long_sizes, type: b1, doc: 'Sizes have 32 bits, not 24. Only later consoles use this.'}
  - {id: method, type: b6}
  - {id: has_len_packed, type: b1}
  - {id: signature, type: u1, doc: 'FBh, or 31h for sizes of 16 bits.'}
  - {id: len_packed, type: size, if: has_len_packed, doc: Not needed to unpack.}
  - {id: len_unpacked, type: size}
types:
  size:
    seq:
      - {id: top, type: u1, if: _parent.has_long_sizes}
      - {id: high, type: u1, if: _parent.signature != 0x31}
      - {id: low, type: u2}
    instances:
      value:
        value: '(_parent.has_long_sizes ? top << 24 : 0) + (_parent.signature != 0x31 ? high << 16 : 0) + low'
