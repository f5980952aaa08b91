meta:
  id: pcx
  title: ZSoft Paintbrush picture
  file-extension: [pcx, pcc]
  endian: le
doc: |
  From 1 to 32 bits, in up to four planes, with a CGA, EGA or stored palette. Some files state a window that is one
  pixel too large each way. Metal Gear Solid adds places in video memory, and pads the file after its palette.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Metal Gear Solid, MDK, Hot Wheels Extreme Racing]
  evidence: tool
  covers: [mgs_pcx]
  detect:
    require: >-
      version <= 5 and version != 1 and encoding <= 1 and right >= left and bottom >= top
      and (bits == 1 or bits == 2 or bits == 4 or bits == 8 or bits == 24) and num_planes > 0 and num_planes <= 4
      and width > 0 and len_line * 8 >= width * bits and len_line <= (width * bits + 7) / 8 + 8
  image:
    width: width
    height: >-
      window_height - ((encoding == 1 ? unpacked_size('pcx_rle', before_palette) : size_of(before_palette))
      == (window_height - 1) * len_row ? 1 : 0)
    bits: bits
    planes: num_planes
    stride: len_line
    high-first: true
    pixels: before_palette
    codec: {use: pcx_rle, if: encoding == 1}
    palette-format: rgb
    palette: >-
      depth > 8 ? _io.part(0, 0)
      : depth == 8 ? (has_last_palette ? _io.part(_io.size - 0x300)
      : _io.part(0x81 + (encoding == 1 ? packed_size('pcx_rle', data, window_height * len_row)
      : window_height * len_row), 0x300))
      : depth == 1 ? mono_palette
      : depth == 2 ? picked(ega_palette, 3, [cga_background, cga_first, cga_second, cga_third])
      : version == 2 or version == 5 ? palette : ega_palette
seq:
  - {id: signature, contents: [10]}
  - {id: version, type: u1, doc: '2 and 5 store their palette; 0, 3 and 4 use a fixed one.'}
  - {id: encoding, type: u1, doc: 1 for run-length coding.}
  - {id: bits, type: u1, doc: For each pixel of each plane.}
  - {id: left, type: u2}
  - {id: top, type: u2}
  - {id: right, type: u2}
  - {id: bottom, type: u2}
  - {id: x_resolution, type: u2}
  - {id: y_resolution, type: u2}
  - {id: palette, size: 0x30, doc: '16 colours, or the choice of a CGA palette.'}
  - {id: reserved_1, type: u1}
  - {id: num_planes, type: u1}
  - {id: len_line, type: u2, doc: For each plane.}
  - {id: palette_info, type: u2, doc: '1 for colour and 2 for grey, in Paintbrush IV.'}
  - {id: screen_width, type: u2}
  - {id: screen_height, type: u2}
  - {id: mgs_mark, type: u2, doc: 3039h in Metal Gear Solid.}
  - {id: mgs, type: mgs, if: is_mgs}
  - {id: reserved_2, size: 'is_mgs ? 0x28 : 0x34'}
  - {id: data, size-eos: true, doc: 'The rows, and after those of 8 bits 0Ch and 256 colours.'}
instances:
  is_mgs: {value: mgs_mark == 0x3039}
  depth: {value: bits * num_planes}
  len_row: {value: len_line * num_planes}
  width: {value: 'right - left + ((right + 1 - left) * bits > len_line * 8 ? 0 : 1)'}
  window_height: {value: bottom + 1 - top}
  palette_mark: {pos: _io.size - 0x301, type: u1, if: _io.size > 0x381}
  has_last_palette: {value: depth == 8 and not is_mgs and _io.size > 0x381 and palette_mark == 12}
  before_palette: {pos: 0x80, size: '_io.size - 0x80 - (has_last_palette ? 0x301 : 0)'}
  mono_palette: {value: '[0, 0, 0, 255, 255, 255]'}
  ega_palette:
    value: >-
      [0, 0, 0, 0, 0, 170, 0, 170, 0, 0, 170, 170, 170, 0, 0, 170, 0, 170, 170, 85, 0, 170, 170, 170,
      85, 85, 85, 85, 85, 255, 85, 255, 85, 85, 255, 255, 255, 85, 85, 255, 85, 255, 255, 255, 85, 255, 255, 255]
  has_new_cga: {value: version == 5 and palette_info == 1, doc: Paintbrush IV chooses by two levels of colour.}
  cga_bright: {value: '(has_new_cga ? palette[4] > 200 or palette[5] > 200 : palette[3] & 0x20 != 0) ? 8 : 0'}
  cga_set:
    value: 'has_new_cga ? (palette[4] > palette[5] ? 0 : 1) : palette[3] >= 0x80 ? 2 : palette[3] >> 6'
    doc: '0: green, red, yellow. 1: cyan, magenta, white. 2: cyan, red, white.'
  cga_background: {value: 'palette[0] >> 4'}
  cga_first: {value: 'cga_bright + (cga_set == 0 ? 2 : 3)'}
  cga_second: {value: 'cga_bright + (cga_set == 1 ? 5 : 4)'}
  cga_third: {value: 'cga_bright + (cga_set == 0 ? 6 : 7)'}
types:
  mgs:
    seq:
      - {id: mode, type: u2, doc: '8 or 18h for 4 bits, 9 or 19h for 8.'}
      - {id: pixels_x, type: u2}
      - {id: pixels_y, type: u2}
      - {id: clut_x, type: u2}
      - {id: clut_y, type: u2}
      - {id: num_colors, type: u2, doc: Those in use.}
