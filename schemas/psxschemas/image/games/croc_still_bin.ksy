meta:
  id: croc_still_bin
  title: Croc still texture
  file-extension: bin
  endian: le
  imports: [../shared/croc_texture_corners]
doc: Pages of 256 x 256 16-bit words, and the rectangles that are cut from them. The pages are shown as 16-bit colour.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Croc]
  evidence: spec
  detect:
    magic: [4, 0, 0]
    require: reserved == 0 and num_pages > 0 and _io.size == 13 + num_polygons * 14 + num_pages * 0x20000
  checks:
    that: checksum('sum32', _io.part(0, _io.size - 4)) == sum
    else: its checksum is wrong
  image: {each: pages, name: '"page_" + dec(_index)', width: 256, height: 256, bits: 16, pixels: _.pixels}
seq:
  - {id: kind, type: u2, doc: Always 4.}
  - {id: extra_kind, type: u1, doc: Always 0.}
  - {id: num_polygons, type: u2}
  - {id: num_pages, type: u2}
  - {id: reserved, type: u2}
  - {id: polygons, type: polygon, repeat: expr, repeat-expr: num_polygons}
  - {id: pages, type: page, repeat: expr, repeat-expr: num_pages}
  - {id: sum, type: u4, doc: Of all the bytes before it.}
types:
  polygon:
    seq:
      - {id: unknown, size: 6}
      - {id: area, type: croc_texture_corners}
  page:
    seq:
      - {id: pixels, size: 0x20000}
