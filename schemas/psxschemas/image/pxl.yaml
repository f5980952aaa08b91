meta:
  id: pxl
  title: PXL pixels
  file-extension: pxl
doc: The pixels of a TIM alone. Its colours come from the CLT of the same name, or from one next to it in an archive.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Granstream Saga, Bloody Roar, Bloody Roar 2]
  evidence: spec
  detect:
    magic: {any-of: [[0x11, 0, 0, 0], [0x12, 0, 0, 0]]}
    require: >-
      flags <= 5 and pixels.x < 1024 and pixels.y <= 512 and pixels.width > 0 and pixels.width <= 1024
      and pixels.height > 0 and pixels.height <= 512
    weak: pixels.len_block - pixels.width * pixels.height * 2 - 12 & ~2 != 0
  length: 20 + pixels.data.size
  image:
    bits: '[4, 8, 16, 24, 16, 8][type]'
    height: pixels.height
    stride: pixels.width * 2
    pixels: pixels.data
    position: [pixels.x, pixels.y]
    palette-file: {name: '*.CLT', format: clt}
