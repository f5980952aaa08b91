meta:
  id: lemmings_bob
  title: Lemmings bitmap
  file-extension: bob
  endian: le
doc: An 8-bit picture with a palette of 24-bit colours.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Lemmings & Oh No! More Lemmings]
  evidence: spec
  detect:
    require: >-
      width >= 4 and width <= 2048 and height >= 4 and height <= 1024
      and (_io.size == len_picture or _io.size == len_picture + 0x1700)
  length: len_picture
  image: {width: width, height: height, bits: 8, pixels: pixels, palette: palette, palette-format: rgb}
seq:
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: palette, size: 0x300}
  - {id: pixels, size: width * height}
  - {id: unknown, size-eos: true, doc: 'The small maps have 1700h more bytes, of unknown use.'}
instances:
  len_picture: {value: 0x304 + width * height}
