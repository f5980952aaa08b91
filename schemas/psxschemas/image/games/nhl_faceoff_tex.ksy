meta:
  id: nhl_faceoff_tex
  title: 989 Sports textures
  file-extension: tex
  endian: le
  encoding: ASCII
doc: Named textures, with one palette for all or one for each.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [NHL Faceoff 99, NHL Faceoff 2000, NCAA Final Four 2000]
  evidence: spec
  detect: {require: common_kind <= 2}
  length: len_file
  image:
    each: textures
    name: _.name
    width: _.width
    height: _.height
    bits: _.bits
    pixels: _.pixels
    palette: 'common_kind == 1 ? _.palette : common_palette'
seq:
  - {id: signature, contents: ['TEX PSX ', 1, 0, 0, 0]}
  - {id: num_textures, type: u4}
  - {id: len_file, type: u4}
  - {id: common_kind, type: u4, doc: 'The common palette has 256 colours (0), none (1) or 16 (2).'}
  - {id: common_palette, size: 'common_kind == 0 ? 0x200 : common_kind == 2 ? 0x20 : 0'}
  - {id: textures, type: texture, repeat: expr, repeat-expr: num_textures}
types:
  texture:
    seq:
      - {id: name, type: strz, size: 0x10}
      - {id: width, type: u4}
      - {id: height, type: u4}
      - {id: reserved, type: u4}
      - {id: num_colors, type: u4}
      - {id: pixels, size: (width * bits + 7) / 8 * height}
      - {id: palette, size: num_colors * 2, if: _root.common_kind == 1}
    instances:
      bits: {value: 'num_colors <= 16 ? 4 : 8'}
