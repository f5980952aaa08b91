meta:
  id: ff7_lzs
  title: Final Fantasy VII and VIII LZS file
  file-extension: [lzs, bsx, mim, tiz, pre, bsz, txz]
  endian: le
doc: |
  LArc's codes on a ring of zeros, after their own size. The size of the output is not stored.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Final Fantasy VII, Final Fantasy VIII]
  evidence: real
  detect:
    require: len_stream > 0 and len_stream + 4 <= _io.size + 7 and len_stream + 4 + 16 > len_filled
    # A stream starts with a literal, or copies the zeros just before its place in the ring.
    weak: first_flags & 1 == 0 and first_code & 0xf000 != 0xf000
    # Field files are named .DAT, the eighth game has no names, and neither unpacks to a known format.
    proof: ring_codes(stream) >= 16
  members:
    body: stream
    codec:
      use: lzss
      with: {code: le, length-shift: 8, ring-size: 0x1000, ring-start: 0xfee}
seq:
  - {id: len_stream, type: u4, doc: Final Fantasy VIII states up to 7 bytes more than there are.}
  - {id: stream, size: 'len_stream + 4 > _io.size and len_stream + 4 <= _io.size + 7 ? _io.size - 4 : len_stream'}
instances:
  first_flags: {pos: 4, type: u1}
  first_code: {pos: 5, type: u2}
  len_filled: {value: '_io.size % 0x800 == 0 ? _io.size - 0x800 : _io.size', doc: The size without any padded sector.}
