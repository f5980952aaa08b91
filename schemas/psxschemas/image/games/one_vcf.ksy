meta:
  id: one_vcf
  title: One bitmap
  file-extension: vcf
  endian: le
doc: A 16-bit picture.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [One]
  evidence: spec
  detect:
    require: width > 0 and width <= 1024 and height > 0 and height <= 512
    weak: _io.size < 0x14 + width * height * 2
  length: 0x14 + width * height * 2
  image: {width: width, height: height, bits: 16, pixels: pixels}
seq:
  - {id: signature, contents: [1, 0, 0, 0, 8, 0, 0, 0, 2, 0, 0, 0], doc: The 2 may stand for 16 bits.}
  - {id: width, type: u4}
  - {id: height, type: u4}
  - {id: pixels, size-eos: true}
