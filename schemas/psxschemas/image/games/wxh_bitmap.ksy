meta:
  id: wxh_bitmap
  title: Bitmap with width and height
  endian: le
doc: 16-bit pixels after their width and height. Rayman's files of this shape seem to hold maps.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Alone in the Dark - The New Nightmare, Rayman]
  evidence: spec
  detect:
    require: >-
      width >= 4 and width <= 1024 and height >= 4 and height <= 1024 and len_file <= _io.size
      and _io.size < len_file + 0x800
    weak: _io.size != len_file and (_io.size % 0x800 != 0 or len_file < 0x4000 or not zero(_io.part(len_file)))
  length: len_file
  image: {width: width, height: height, bits: 16, pixels: pixels}
seq:
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: pixels, size: width * height * 2}
instances:
  len_file: {value: 4 + width * height * 2}
