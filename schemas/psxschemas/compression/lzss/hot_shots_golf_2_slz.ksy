meta:
  id: hot_shots_golf_2_slz
  title: Hot Shots Golf 2 SLZ file
  file-extension: slz
  endian: le
doc: |
  A chain of one or more chunks, each stored or packed by itself. In method 2, the longest length stands for a run of
  one byte.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Hot Shots Golf 2]
  evidence: spec
  depth: bytes
  detect:
    magic: {any-of: [[SLZ, 0], [SLZ, 1], [SLZ, 2], [01Z, 0], [01Z, 1], [01Z, 2]]}
  members:
    each: chunks
    body: _.body
    codec:
      use: lzss
      if: _.method != 0
      size: _.len_unpacked
      with: {code: le, length-shift: 12, end-mask: '_.method == 1 ? 0x0fff : 0', runs: _.method == 2}
seq:
  - {id: chunks, type: chunk, repeat: until, repeat-until: _.ofs_next == 0}
types:
  chunk:
    seq:
      - {id: signature, type: str, size: 3, encoding: ASCII, valid: {any-of: ['"SLZ"', '"01Z"']}}
      - {id: method, type: u1, valid: {max: 2}, doc: '0 for stored, 1 for LZSS, 2 for LZSS with runs.'}
      - {id: len_body, type: u4}
      - {id: len_unpacked, type: u4}
      - {id: ofs_next, type: u4, doc: 'From the start of this chunk, or 0 in the last.'}
      - {id: body, size: len_body}
      - {id: padding, size: ofs_next - 16 - len_body, if: ofs_next != 0}
