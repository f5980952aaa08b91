meta:
  id: mgs_face_parts
  title: Metal Gear Solid portrait with patches
  endian: le
  imports: [../shared/mgs_face_bitmap]
doc: A portrait of 52 x 89 pixels, and small pictures that replace its eyes and mouth. They share one palette.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      ofs_palette == 0x20 and parts[0].ofs_bitmap >= 0x220 and parts[0].ofs_bitmap < _io.size
      and parts[3].ofs_bitmap == 0 and parts[6].ofs_bitmap == 0 and parts.all(_.ofs_bitmap < _io.size)
      and parts[0].bitmap.left == 0 and parts[0].bitmap.top == 0 and parts[0].bitmap.width > 0
    weak: parts[0].bitmap.width != 52 or parts[0].bitmap.height != 89
    parents: [mgs_face_dat]
  image:
    each: parts
    if: _.ofs_bitmap != 0
    name: '["main", "eyes_1", "eyes_2", "eyes_3", "mouth_1", "mouth_2", "mouth_3"][_index]'
    width: _.bitmap.width
    height: _.bitmap.height
    bits: 8
    pixels: _.bitmap.pixels
    palette: palette
seq:
  - {id: ofs_palette, type: u4}
  - {id: parts, type: part, repeat: expr, repeat-expr: 7, doc: 'The portrait, three for the eyes, three for the mouth.'}
instances:
  palette: {pos: ofs_palette, size: 0x200}
types:
  part:
    seq:
      - {id: ofs_bitmap, type: u4, doc: 0 where there is none.}
    instances:
      bitmap: {pos: ofs_bitmap, type: mgs_face_bitmap, if: ofs_bitmap != 0}
