meta:
  id: croc_img
  title: Croc screen
  file-extension: img
  endian: le
doc: A 16-bit screen with no header, known by its size.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Croc, Croc 2, The Emperor's New Groove, Aladdin in Nasira's Revenge]
  evidence: spec
  detect:
    require: _io.size == 0x25800 or _io.size == 0x3c000 or _io.size == 0x96000
    weak: true
    names: ['*.IMG']
  image: {width: width, height: height, bits: 16, pixels: pixels}
seq:
  - {id: pixels, size: width * height * 2}
instances:
  height: {value: '_io.size == 0x96000 ? 480 : 240'}
  width: {value: _io.size / 2 / height}
