meta:
  id: doom_bitmap
  title: Doom picture
  endian: le
doc: 8-bit pixels. Their palettes are taken from a PLAYPAL beside the picture, or from `--clut`.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Doom]
  evidence: spec
  detect:
    require: >-
      width > 0 and width <= 512 and height > 0 and height <= 512 and len_file <= _io.size and _io.size < len_file + 4
      and hotspot_x >= -512 and hotspot_x <= 512 and hotspot_y >= -512 and hotspot_y <= 512
    weak: width < 8 or height < 8 or width * height < 0x400
    parents: [doom_wad]
  length: len_file
  image: {width: width, height: height, bits: 8, pixels: pixels, palette-file: PLAYPAL}
seq:
  - {id: hotspot_x, type: s2}
  - {id: hotspot_y, type: s2}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: pixels, size: width * height}
instances:
  len_file: {value: 8 + width * height}
