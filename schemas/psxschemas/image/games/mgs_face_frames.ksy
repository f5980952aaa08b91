meta:
  id: mgs_face_frames
  title: Metal Gear Solid portrait animation
  endian: le
  imports: [../shared/mgs_face_bitmap]
doc: Whole portraits of 52 x 89 pixels, each with its palette.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      num_frames > 0 and num_frames < 0x400 and frames[0].ofs_palette == 4 + num_frames * 12
      and frames.all(_.ofs_bitmap >= _.ofs_palette + 0x200 and _.ofs_bitmap < _io.size and _.bitmap.left == 0
      and _.bitmap.top == 0 and _.bitmap.width > 0)
    weak: frames[0].bitmap.width != 52 or frames[0].bitmap.height != 89
    parents: [mgs_face_dat]
  image:
    each: frames
    width: _.bitmap.width
    height: _.bitmap.height
    bits: 8
    pixels: _.bitmap.pixels
    palette: _.palette
seq:
  - {id: num_frames, type: u4}
  - {id: frames, type: frame, repeat: expr, repeat-expr: num_frames}
types:
  frame:
    seq:
      - {id: ofs_palette, type: u4}
      - {id: ofs_bitmap, type: u4}
      - {id: unknown, type: u4}
    instances:
      palette: {pos: ofs_palette, size: 0x200}
      bitmap: {pos: ofs_bitmap, type: mgs_face_bitmap}
