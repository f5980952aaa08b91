meta:
  id: cool_boarders_fbd
  title: Cool Boarders 2 bitmap
  file-extension: fbd
  endian: le
doc: |
  Two rectangles of video memory: palettes, if any, and pixels. Which depth and palette each part of it uses is not
  stored, so the width of the palettes decides.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Cool Boarders 2]
  evidence: spec
  detect:
    require: >-
      area.width > 0 and area.height > 0 and area.left + area.width <= 1024 and area.top + area.height <= 512
      and palette_area.width <= 1024 and palette_area.height <= 512
  length: 0x14 + palette_area.len_data + area.len_data
  image:
    height: area.height
    stride: area.width * 2
    pixels: pixels
    position: [area.left, area.top]
    palette: palette
    colors: palette_area.width
    palette-position: [palette_area.left, palette_area.top]
seq:
  - {id: signature, contents: [FB, 1, 0]}
  - {id: palette_area, type: rectangle}
  - {id: area, type: rectangle}
  - {id: palette, size: palette_area.len_data}
  - {id: pixels, size-eos: true}
types:
  rectangle:
    seq:
      - {id: left, type: u2, doc: In 16-bit units.}
      - {id: top, type: u2}
      - {id: width, type: u2, doc: In 16-bit units.}
      - {id: height, type: u2}
    instances:
      len_data: {value: width * height * 2}
