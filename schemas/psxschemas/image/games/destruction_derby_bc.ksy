meta:
  id: destruction_derby_bc
  title: Destruction Derby Raw bitmap or font
  file-extension: [spr, fnt]
  endian: le
doc: One picture, or a font whose characters have one size. Rows are padded to 16 bits.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Destruction Derby Raw]
  evidence: spec
  detect:
    require: (depth == 1 or depth == 2 or depth == 4) and (kind == 0x40 or kind == 0xc0) and width > 0 and height > 0
  image:
    each: bitmaps
    name: '"tile_" + hex(tile_numbers[_index], 2)'
    width: width
    height: height
    bits: depth * 4
    stride: stride
    pixels: _.pixels
    palette: 'kind == 0x40 ? palette : font_palette'
seq:
  - {id: signature, contents: BC}
  - {id: depth, type: u1, doc: A quarter of the bits for each pixel.}
  - {id: kind, type: u1, doc: '40h for a picture, C0h for a font.'}
  - {id: unknown, type: u2, repeat: expr, repeat-expr: 2, if: has_palette}
  - {id: palette, size: 'depth == 1 ? 0x20 : 0x200', if: has_palette}
  - {id: last_bitmap, type: u2, doc: One less than their number.}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: tile_numbers, size: last_bitmap + 1, doc: 'In a font, the characters.'}
  - {id: advances, size: last_bitmap + 1, doc: 'Probably the width of each character, or FFh.'}
  - {id: bitmaps, type: bitmap, repeat: expr, repeat-expr: last_bitmap + 1}
  - {id: font_palette, size: 0x20, if: kind == 0xc0 and depth == 1}
instances:
  has_palette: {value: kind == 0x40 and depth < 4}
  stride: {value: (width * depth + 3) / 4 * 2}
types:
  bitmap:
    seq:
      - {id: pixels, size: _root.stride * _root.height}
