meta:
  id: vram_block
  title: Rectangle of video memory
  endian: le
doc: Pixels or palettes, as the sections of a TIM hold them.
seq:
  - {id: len_block, type: u4, doc: Should be 12 more than the data.}
  - {id: left, type: u2, doc: 'The place in video memory, in 16-bit units.'}
  - {id: top, type: u2}
  - {id: width, type: u2, doc: In 16-bit units.}
  - {id: height, type: u2}
  - {id: data, size: width * height * 2}
