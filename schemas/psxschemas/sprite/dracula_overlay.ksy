meta:
  id: dracula_overlay
  title: Dracula Resurrection overlay animation
  endian: le
  encoding: ASCII
doc: Named animations that are drawn over a panorama in small tiles. Much of it is not understood.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx: {family: sprite, games: [Dracula - The Resurrection], evidence: spec}
seq:
  - {id: signature, contents: .MNA4.1V}
  - {id: reserved, type: u4}
  - {id: random, type: u4}
  - {id: unknown_1, type: u4, doc: Always 1.}
  - {id: num_animations, type: u4}
  - {id: num_frames, type: u4}
  - {id: num_tiles, type: u4}
  - {id: unknown_2, type: u4, doc: 0 or 1.}
  - {id: unknown_3, type: u4, doc: Always 1.}
  - {id: side_offsets, type: u4, repeat: expr, repeat-expr: 6, doc: 'Past the end, where the game makes room for TIMs.'}
  - {id: side_sizes, type: u4, repeat: expr, repeat-expr: 6}
  - {id: animations, type: animation, repeat: expr, repeat-expr: num_animations}
  - {id: frames, type: frame, repeat: expr, repeat-expr: num_frames}
  - {id: tiles, type: tile, repeat: expr, repeat-expr: num_tiles}
types:
  animation:
    seq:
      - {id: name, type: strz, size: 0x20}
      - {id: unknown_1, type: u4}
      - {id: ofs_frames, type: u4}
      - {id: unknown_2, type: u4}
      - {id: num_frames, type: u4}
      - {id: unknown_3, type: u4}
      - {id: ofs_extra, type: u4}
      - {id: len_extra, type: u4}
      - {id: extra_random, type: u4, doc: Perhaps a checksum.}
    instances:
      extra: {pos: ofs_extra, size: len_extra}
  frame:
    seq:
      - {id: tile_offsets, type: u4, repeat: expr, repeat-expr: 24}
      - {id: reserved, size: 0x60}
      - {id: tile_counts, type: u4, repeat: expr, repeat-expr: 24}
  tile:
    seq:
      - {id: unknown_1, type: u4, doc: Always 4.}
      - {id: width, type: u4}
      - {id: height, type: u4}
      - {id: unknown_2, type: u4}
      - {id: unknown_3, type: u4}
      - {id: ofs_data, type: u4}
      - {id: len_data, type: u4, doc: Width times height.}
    instances:
      data: {pos: ofs_data, size: len_data}
