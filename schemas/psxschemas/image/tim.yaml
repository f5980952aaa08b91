meta:
  id: tim
  title: TIM picture
  file-extension: tim
doc: Sony's picture format, a rectangle of video memory with an optional rectangle of palettes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  evidence: real
  detect:
    magic: [0x10, 0, 0, 0]
    scan: 10 00 00 00 ?? ?? ?? ?? ?? ?? ?? 00 ?? 0? ?? 0? ?? 0? ?? 0?
    require: >-
      type <= 5 and pixels.x < 1024 and pixels.y <= 1024 and pixels.width <= 4096 and pixels.height <= 4096
      and (has_clut ? clut.width * clut.height > 0 and clut.x < 1024 and clut.y <= 1024 and clut.len_block >= 12
      : pixels.width * pixels.height > 0 or pixels.len_block == 12 and flags <= 2 and _io.size == 20)
    # An offset table can start the same way. Here either the stated size or the file's must agree. Pong and
    # others state 2 bytes too many, and Gex and Soul Reaver put one fixed header before textures of any size.
    weak: >-
      pixels.len_block - pixels.width * pixels.height * 2 - 12 & ~2 != 0
      and not (pixels.len_block == 0x80004 and pixels.width == 0x200 and pixels.height == 0x200)
      and not (has_clut and clut.len_block == 12 + clut.data.size)
      and (pixels.data.size < pixels.width * pixels.height * 2
      or _io.size - 20 - pixels.data.size - (has_clut ? 12 + clut.data.size : 0) > 3)
  length: '20 + pixels.data.size + (has_clut ? 12 + clut.data.size : 0)'
  image:
    bits: '[4, 8, 16, 24, 16, 8][type]'
    height: pixels.height
    stride: pixels.width * 2
    pixels: pixels.data
    palette: clut.data
    colors: clut.width
    position: [pixels.x, pixels.y]
    palette-position: [clut.x, clut.y]
