meta:
  id: et_bitmap
  title: E.T. bitmap
  endian: le
doc: One picture, or several end to end.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [E.T. Interplanetary Mission]
  evidence: spec
  detect:
    require: >-
      pictures[0].is_sound and pictures[0].len_pixels + 0x208 <= _io.size
      and pictures.all(_.is_sound or _.width == 0 and zero(_.palette))
    weak: >-
      _io.size - pictures.sum(_.is_sound ? 0x208 + _.len_pixels : 0) > 3
      and (_io.size % 0x800 != 0 or pictures[0].len_pixels < 0x800
      or not zero(_io.part(pictures.sum(_.is_sound ? 0x208 + _.len_pixels : 0))))
  image:
    each: pictures
    if: _.is_sound
    width: _.width
    height: _.height
    bits: _.bits
    pixels: _.pixels
    palette: '_io.part(_._offset + 8, _.bits == 16 ? 0 : 2 << _.bits)'
seq:
  - {id: pictures, type: picture, repeat: until, repeat-until: not _.is_sound or _io.size - _io.pos < 0x208}
types:
  picture:
    seq:
      - {id: depth, type: u2, doc: '0 to 2: 4, 8 or 16 bits.'}
      - {id: unknown, type: u2, doc: 0 or CCCCh.}
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: palette, size: 0x200, doc: What the depth does not need is padding.}
      - {id: pixels, size: len_pixels}
    instances:
      bits: {value: 4 << (depth & 3)}
      len_pixels: {value: (width * bits + 7) / 8 * height}
      is_sound:
        value: >-
          depth <= 2 and (unknown == 0 or unknown == 0xcccc) and width >= 2 and width <= 1024 and height > 0
          and height <= 512
