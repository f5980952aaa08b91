meta:
  id: mat_hoffman_bitmap
  title: Mat Hoffman's Pro BMX bitmap
  file-extension: bin
  endian: le
doc: An indexed picture. The older demo pads the file to a multiple of 4 bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Mat Hoffman's Pro BMX]
  evidence: spec
  detect:
    require: >-
      (bits == 4 or bits == 8) and reserved == 0 and width > 0 and height > 0 and len_file <= _io.size
      and _io.size < len_file + 4
  length: len_file
  image: {width: width, height: height, bits: bits, pixels: pixels, palette: palette}
seq:
  - {id: bits, type: u2, doc: For each pixel.}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: reserved, type: u2}
  - {id: palette, size: len_palette}
  - {id: pixels, size: len_pixels}
instances:
  len_palette: {value: 'bits == 4 ? 0x20 : 0x200'}
  len_pixels: {value: (width * bits + 7) / 8 * height}
  len_file: {value: 8 + len_palette + len_pixels}
