meta:
  id: ape_escape_tim
  title: Ape Escape run-length TIMs
  file-extension: tim
  endian: le
  imports: [../shared/vram_block]
doc: TIMs end to end, up to a zero word. Those of 4 bits may be packed, by a method that the header names.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Ape Escape]
  evidence: spec
  detect:
    magic: {any-of: [[0x10, 0, 0, 0], [0x10, 0, 1, 0], [0x10, 0, 2, 0]]}
    require: >-
      pictures[0].flags <= 9 and (pictures[0].method != 0 or ofs_second + 20 <= _io.size)
      and pictures.any(_.method != 0) and pictures.all(_.method == 0 or _.method <= 2 and _.flags == 8)
    refines: [tim, tim_series]
  length: pictures.last.end
  image:
    each: pictures
    height: _.height
    stride: _.width * 2
    bits: 4 << (_.flags & 3)
    pixels: _.data
    codec:
      - {use: nibble_rle, if: _.method == 1, size: _.width * _.height * 2, with: {method: rle4}}
      - {use: nibble_rle, if: _.method == 2, size: _.width * _.height * 2, with: {method: rle8}}
    position: [_.left, _.top]
    palette: '_.has_clut ? _.clut.data : _io.part(0, 0)'
    colors: '_.has_clut ? _.clut.width : 0'
    palette-position: ['_.has_clut ? _.clut.left : 0', '_.has_clut ? _.clut.top : 0']
seq:
  - {id: pictures, type: picture, repeat: until, repeat-until: _.is_last}
instances:
  len_first_block: {pos: 8, type: u4}
  len_second_block: {pos: 8 + len_first_block, type: u4}
  ofs_second: {value: '8 + len_first_block + (pictures[0].has_clut ? len_second_block : 0)'}
types:
  picture:
    seq:
      - {id: signature, contents: [0x10, 0]}
      - {id: method, type: u2, doc: '0: plain. 1: runs of up to 16 pixels. 2: runs of up to 257, and pairs.'}
      - {id: flags, type: u4}
      - {id: clut, type: vram_block, if: has_clut}
      - {id: len_block, type: u4, doc: 12 more than the data and its padding.}
      - {id: left, type: u2}
      - {id: top, type: u2}
      - {id: width, type: u2, doc: In 16-bit units.}
      - {id: height, type: u2}
      - {id: data, size: len_block - 12}
    instances:
      has_clut: {value: flags & 8 != 0}
      end: {value: _io.pos}
      next_id: {pos: end, type: u2, if: _io.size - end >= 20}
      is_last: {value: _io.size - end < 20 or next_id != 0x10}
