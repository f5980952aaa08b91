meta:
  id: madden_tim
  title: Madden NFL wrapped TIM
  endian: le
  imports: [../shared/inner_tim]
doc: A TIM between a header and a footer. PORTRAIT.DAT holds many, each padded to 2000h bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Madden NFL 98, Madden NFL 2000, Madden NFL 2001]
  evidence: spec
  detect:
    magic: [0x1c, 0, 0, 0]
    require: pictures[0].ofs_footer >= 0x30 and pictures[0].ofs_footer < _io.size and pictures[0].unknown_2 == 0x23
  image:
    each: pictures
    height: _.tim.pixels.height
    stride: _.tim.pixels.width * 2
    bits: _.tim.bits
    pixels: _.tim.pixels.data
    palette: '_.tim.flags & 8 != 0 ? _.tim.clut.data : _io.part(0, 0)'
    colors: '_.tim.flags & 8 != 0 ? _.tim.clut.width : 0'
seq:
  - {id: pictures, type: picture, repeat: until, repeat-until: _.is_last}
types:
  picture:
    seq:
      - {id: ofs_tim, contents: [0x1c, 0, 0, 0]}
      - {id: ofs_footer, type: u4}
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: unknown_1, type: u4, doc: Always 1.}
      - {id: unknown_2, type: u4, doc: Always 23h.}
      - {id: unknown_3, type: u2, doc: Always 101h.}
      - {id: short_width, type: u1, doc: The size again. It may be a texture coordinate.}
      - {id: short_height, type: u1}
      - {id: reserved, type: u4}
      - {id: tim, type: inner_tim, size: ofs_footer - 0x1c}
      - {id: footer, type: footer}
      - {id: padding, size: (0x2000 - _io.pos % 0x2000) % 0x2000, if: _io.size - _io.pos >= 0x2000}
    instances:
      next_word: {pos: _io.pos, type: u4, if: _io.size - _io.pos >= 0x2000}
      is_last: {value: _io.size - _io.pos < 0x2000 or next_word != 0x1c}
  footer:
    seq:
      - {id: unknown_1, type: u4, doc: Always C0000222h.}
      - {id: unknown_2, type: u2, doc: Always 1.}
      - {id: short_width, type: u1}
      - {id: short_height, type: u1}
      - {id: unknown_3, type: u4, doc: Always 78000000h.}
      - {id: unknown_4, size: 6}
