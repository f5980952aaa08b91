meta:
  id: croc_texture_bin
  title: Croc texture pages
  file-extension: bin
  endian: le
  imports: [../shared/croc_texture_corners]
doc: |
  Pages of 256 x 256 16-bit words, the rectangles that are cut from them, and frames that animate parts of them.
  All are shown as 16-bit colour, and each animation as a column of its frames.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Croc]
  evidence: spec
  detect:
    require: >-
      (kind == 5 or kind == 6) and (extra_kind == 0 or extra_kind == 3) and (len_body == 0 or len_body == _io.size - 8)
      and num_pages > 0 and _io.size - _io.pos < 4
  checks:
    that: checksum('sum32', _io.part(0, _io.pos - 4)) == sum
    else: its checksum is wrong
  image:
    each: range(num_pages + num_animations)
    name: '_ < num_pages ? "page_" + dec(_) : "animation_" + dec(_ - num_pages)'
    width: '_ < num_pages ? 256 : animations[_ - num_pages].width'
    height: '_ < num_pages ? 256 : animations[_ - num_pages].height * animations[_ - num_pages].num_frames'
    bits: 16
    pixels: '_ < num_pages ? pages[_].data : animations[_ - num_pages].frames'
    codec: {use: croc_rle16, if: kind == 6 and _ < num_pages, size: 0x20000}
seq:
  - {id: len_body, type: u4, doc: '8 less than the size of the file, or 0.'}
  - {id: kind, type: u2, doc: '5 if the pages are plain, and 6 if they are packed as `croc_rle16`.'}
  - {id: extra_kind, type: u1}
  - {id: extra, size: 6, if: extra_kind == 3}
  - {id: num_polygons, type: u2}
  - {id: num_pages, type: u2}
  - {id: num_groups, type: u2}
  - {id: groups, type: group, repeat: expr, repeat-expr: num_groups}
  - {id: num_animations, type: u2}
  - {id: animations, type: animation, repeat: expr, repeat-expr: num_animations}
  - {id: polygons, type: polygon, repeat: expr, repeat-expr: num_polygons}
  - {id: pages, type: page, repeat: expr, repeat-expr: num_pages}
  - {id: sum, type: u4, doc: Of all the bytes before it.}
types:
  group:
    doc: Its use is unknown.
    seq:
      - {id: index, type: u2}
      - {id: num_items, type: u2}
      - {id: items, size: 6, repeat: expr, repeat-expr: num_items}
  animation:
    seq:
      - {id: num_frames, type: u2}
      - {id: width, type: u2, doc: In 16-bit units.}
      - {id: height, type: u2}
      - {id: unknown, type: u2, repeat: expr, repeat-expr: 3, doc: Perhaps where the frames go.}
      - {id: frames, size: width * 2 * height * num_frames}
  polygon:
    seq:
      - {id: unknown, size: 4}
      - {id: area, type: croc_texture_corners}
  page:
    seq:
      - {id: len_packed, type: u4, if: _root.kind == 6}
      - {id: data, size: '_root.kind == 6 ? len_packed : 0x20000'}
