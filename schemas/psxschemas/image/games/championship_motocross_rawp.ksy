meta:
  id: championship_motocross_rawp
  title: Championship Motocross RAWP bitmap
  endian: be
doc: 16-bit pixels. Only the width and height are big-endian.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Championship Motocross]
  evidence: spec
  detect: {require: width > 0 and width <= 1024 and height > 0 and height <= 1024}
  length: 8 + width * height * 2
  image: {width: width, height: height, bits: 16, pixels: pixels}
seq:
  - {id: signature, contents: RAWP}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: pixels, size-eos: true}
