meta:
  id: dracula_cubemap
  title: Dracula Resurrection panorama
  endian: le
  encoding: ASCII
  imports: [../shared/inner_tim]
doc: |
  The six sides of a cube, or four parts of one large picture, as 8-bit TIMs. A side with four palettes uses one for
  each quarter; they are taken in reading order.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Dracula - The Resurrection]
  evidence: spec
  image:
    each: sides
    if: _.len_tim != 0
    name: '"side_" + dec(_index)'
    height: _.tim.pixels.height
    stride: _.tim.pixels.width * 2
    bits: _.tim.bits
    pixels: _.tim.pixels.data
    palette: '_.tim.flags & 8 != 0 ? _.tim.clut.data : _io.part(0, 0)'
    tiles: 2
seq:
  - {id: signature, contents: ' RIV3.1V'}
  - {id: unknown, type: u4, doc: '0, 1 or 2.'}
  - {id: reserved_1, type: u4}
  - {id: ofs_extra, type: u4}
  - {id: len_extra, type: u4}
  - {id: side_offsets, type: u4, repeat: expr, repeat-expr: 6}
  - {id: sides, type: side(_index), repeat: expr, repeat-expr: 6}
  - {id: reserved_2, size: 0x44}
  - {id: name, type: strz, size: 0x20}
instances:
  extra: {pos: ofs_extra, size: len_extra}
types:
  side:
    params:
      - {id: index, type: s4}
    seq:
      - {id: len_tim, type: u4}
    instances:
      tim: {pos: '_root.side_offsets[index]', size: len_tim, type: inner_tim, if: len_tim != 0}
