meta:
  id: xywh_bitmap
  title: Rectangle of video memory
  file-extension: [bit, clt]
  endian: le
doc: |
  Pixels or palettes after their place and size. The depth is not stored: it is 4 or 8 bits where a CLT of the same
  name or `--clut` gives a palette, and otherwise 16.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [CART World Series, NFL Gameday, NCAA Gamebreaker, Twisted Metal 4]
  evidence: spec
  detect:
    require: >-
      width > 0 and height > 0 and left + width <= 1024 and top + height <= 512 and len_file <= _io.size
      and _io.size < len_file + 0x800
    weak: >-
      len_file < 40
      or _io.size - len_file > 2 and (_io.size % 0x800 != 0 or len_file < 0x4000 or not zero(_io.part(len_file)))
  length: len_file
  image: {stride: width * 2, height: height, pixels: data, position: [left, top], palette-file: '*.CLT'}
seq:
  - {id: left, type: u2, doc: 'The place in video memory, in 16-bit units.'}
  - {id: top, type: u2}
  - {id: width, type: u2, doc: In 16-bit units.}
  - {id: height, type: u2}
  - {id: data, size: width * height * 2}
instances:
  len_file: {value: 8 + width * height * 2}
