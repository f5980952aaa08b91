meta:
  id: inner_tim
  title: TIM inside another format
  endian: le
  imports: [vram_block]
seq:
  - {id: signature, contents: [0x10, 0, 0, 0]}
  - {id: flags, type: u4}
  - {id: clut, type: vram_block, if: flags & 8 != 0}
  - {id: pixels, type: vram_block}
instances:
  bits: {value: 'flags & 7 == 0 ? 4 : flags & 3 == 1 ? 8 : flags & 7 == 3 ? 24 : 16'}
  len_tim: {value: '20 + pixels.width * pixels.height * 2 + (flags & 8 != 0 ? 12 + clut.width * clut.height * 2 : 0)'}
