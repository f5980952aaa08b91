meta:
  id: power_spike_psi
  title: Power Spike bitmap
  file-extension: psi
  endian: le
  encoding: ASCII
doc: A picture that names itself and the BMP that it was made from.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Power Spike]
  evidence: spec
  detect:
    require: >-
      (bits == 4 or bits == 8 or bits == 16) and has_bitmap == 1 and has_palette <= 1 and width > 0 and height > 0
      and num_words == (width * bits + 15) / 16 and num_colors <= 256 and printable(name)
  length: 0x3c + num_words * height * 2 + num_colors * 2
  image:
    width: width
    height: height
    bits: bits
    stride: num_words * 2
    pixels: pixels
    palette: palette
seq:
  - {id: source_name, type: strz, size: 0x10}
  - {id: name, type: strz, size: 0x10}
  - {id: bits, type: u4, doc: For each pixel.}
  - {id: left, type: u2, doc: Probably its place in video memory.}
  - {id: top, type: u2}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: palette_left, type: u2}
  - {id: palette_top, type: u2}
  - {id: num_words, type: u2, doc: The width in 16-bit units.}
  - {id: num_colors, type: u2}
  - {id: has_bitmap, type: u4}
  - {id: has_palette, type: u4}
  - {id: pixels, size: num_words * height * 2}
  - {id: palette, size: num_colors * 2}
