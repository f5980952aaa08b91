meta:
  id: dracula_rsc
  title: Dracula Resurrection pointer set
  endian: le
doc: The TIM pictures of the mouse pointer, in five lists of 80h slots.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Dracula: The Resurrection']
  evidence: spec
  detect: {require: num_files <= 0x80}
  members: {each: range(num_files), offset: 'offsets[_]', size: 'sizes[_]'}
seq:
  - {id: signature, contents: ' RSC3.1V'}
  - {id: reserved_1, size: 8}
  - {id: num_files, type: u4}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: 0x80}
  - {id: reserved_2, size: 0x200}
  - {id: sizes, type: u4, repeat: expr, repeat-expr: 0x80}
  - {id: widths, type: u4, repeat: expr, repeat-expr: 0x80}
  - {id: heights, type: u4, repeat: expr, repeat-expr: 0x80}
