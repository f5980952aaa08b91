meta:
  id: dracula_dat
  title: Dracula Resurrection archive
  endian: le
doc: |
  Typed members, mostly in groups of three for each place: its cube map, its overlays and its sounds.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Dracula: The Resurrection']
  evidence: spec
  detect:
    require: >-
      reserved_1 == 0 and reserved_2 == 0 and num_files > 0 and reserved_3.all(_ == 0)
      and files[0].sector * 0x800 == align(0x20 + num_files * 16, 0x800)
    names: DRACULA.DAT
  members: {each: files, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: reserved_1, type: u4}
  - {id: num_files, type: u4}
  - {id: reserved_2, type: u4}
  - {id: unknown, type: u4}
  - {id: reserved_3, type: u4, repeat: expr, repeat-expr: 4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: sector, type: u4}
      - {id: kind, type: u4, enum: kind}
      - {id: len_body, type: u4}
      - {id: unknown, type: u4, doc: Zero for an empty member; perhaps a checksum.}
enums:
  kind:
    0x0: pointers
    0x1: cube_map
    0x8: movie_table
    0x20: overlays
    0x40: empty_cube_map
    0x100: xa_table
    0x200: font
    0x400: sounds
    0x800: extra_cube_map_1
    0x2000: book_pages
    0x4000: extra_cube_map_2
    0x10000: buttons
