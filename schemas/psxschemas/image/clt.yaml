meta:
  id: clt
  title: CLT palettes
  file-extension: clt
doc: The palettes of a TIM alone. They are shown as a picture, one in each row.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Granstream Saga, Bloody Roar, Bloody Roar 2, Secret of Mana]
  evidence: spec
  detect:
    magic: {any-of: [[0x10, 0, 0, 0], [0x11, 0, 0, 0], [0x12, 0, 0, 0]]}
    require: >-
      clut.x < 1024 and clut.y <= 512 and clut.width > 0 and clut.width <= 1024 and clut.height > 0
      and clut.height <= 512 and (flags & 8 != 0 or flags == 2 and id != 0x10)
      and (id != 0x10 or clut.len_block == 12 + clut.data.size and zero(_io.part(8 + clut.len_block, 12)))
    # A PXL of 16-bit pixels has the same header.
    weak: >-
      clut.len_block != 12 + clut.width * clut.height * 2 or _name.upper.ends_with('.PXL')
      or id == 0x12 and flags == 2 and clut.width != 16 and clut.width != 256
    refines: [pxl, tim]
  length: 20 + clut.data.size
  checks:
    that: clut.data.size == clut.width * clut.height * 2
    else: 'is cut off: {clut.data.size / 2} of its {clut.width * clut.height} colours are there'
  image:
    bits: 8
    width: 0
    height: 0
    palette: clut.data
    colors: clut.width
    palette-position: [clut.x, clut.y]
