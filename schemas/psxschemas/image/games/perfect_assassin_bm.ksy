meta:
  id: perfect_assassin_bm
  title: Perfect Assassin bitmap
  file-extension: bm
  endian: le
doc: A 16-bit picture, or an 8-bit one whose palette has six bits for each channel.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Perfect Assassin]
  evidence: spec
  detect:
    require: >-
      format <= 1 and len_pixel == format + 1 and width > 0 and height > 0 and len_file <= _io.size
      and _io.size < len_file + 0x800 and palette.all(_ < 0x40)
    weak: _io.size - len_file > 3 and len_file < 0x4000
  length: len_file
  image: {width: width, height: height, bits: len_pixel * 8, pixels: pixels, palette: palette, palette-format: rgb6}
seq:
  - {id: format, type: u4, doc: '0 for 8 bits, 1 for 16.'}
  - {id: len_pixel, type: u4}
  - {id: width, type: u4}
  - {id: height, type: u4}
  - {id: pixels, size: width * height * len_pixel}
  - {id: palette, size: len_palette}
instances:
  len_palette: {value: 'format == 0 ? 0x300 : 0'}
  len_file: {value: 0x10 + width * height * len_pixel + len_palette}
