meta:
  id: spider_man_bmr
  title: Spider-Man bitmap
  file-extension: bmr
  endian: le
doc: A 16-bit screen with no header, known by its size. Its rows are skewed like those of `apocalypse_bmr`.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Spider-Man, Spider-Man 2, Tony Hawk's Pro Skater, Apocalypse]
  evidence: spec
  detect:
    require: _io.size == 0x33408 or _io.size == 0x3c008 or _io.size == 0x96008
    weak: true
    parents: [rle_16]
  image: {width: width, height: height, bits: 16, pixels: pixels, roll: 2}
seq:
  - {id: pixels, size: width * height * 2}
  - {id: unused, size: 8}
instances:
  width: {value: '_io.size == 0x96008 ? 640 : 512'}
  height: {value: (_io.size - 8) / 2 / width}
