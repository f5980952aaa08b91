meta:
  id: memcard_icon
  title: Memory card save with its icon
  endian: le
doc: The start of a saved game. Its icon has 16 x 16 pixels, and up to three frames.
doc-ref: https://psx-spx.consoledev.net/controllersandmemorycards/
-psx:
  family: image
  evidence: spec
  detect:
    require: display >= 0x11 and display <= 0x13 and num_blocks <= 15
  length: 0x80 + num_frames * 0x80
  image: {each: frames, width: 16, height: 16, bits: 4, pixels: _.pixels, palette: palette}
seq:
  - {id: signature, contents: SC}
  - {id: display, type: u1, doc: 10h more than the number of frames.}
  - {id: num_blocks, type: u1, doc: 'The size of the save, in blocks of 2000h bytes.'}
  - {id: title, type: strz, size: 0x40, encoding: Shift_JIS}
  - {id: reserved, size: 0x1c, doc: The PocketStation uses some of it.}
  - {id: palette, size: 0x20}
  - {id: frames, type: frame, repeat: expr, repeat-expr: num_frames}
instances:
  num_frames: {value: display & 3}
types:
  frame:
    seq:
      - {id: pixels, size: 0x80}
