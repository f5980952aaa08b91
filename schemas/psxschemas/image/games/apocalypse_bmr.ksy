meta:
  id: apocalypse_bmr
  title: Apocalypse bitmap
  file-extension: bmr
  endian: le
doc: A 16-bit screen. Each row is stored with its first two pixels at its end, and is put right.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Apocalypse]
  evidence: spec
  detect:
    require: top < 512 and width >= 4 and width <= 1024 and height > 0 and height <= 512
    weak: _io.size < len_file or _io.size >= len_file + 0x800
    parents: [rle_16]
    refines: [spider_man_bmr]
  length: len_file
  image: {width: width, height: height, bits: 16, pixels: pixels, roll: 2}
seq:
  - {id: signature, contents: [0xa0, 0xff]}
  - {id: top, type: u2, doc: The first line of the screen that it covers.}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: pixels, size-eos: true}
instances:
  len_file: {value: 8 + width * height * 2}
