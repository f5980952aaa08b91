meta:
  id: ace_combat_2_dot1
  title: Ace Combat 2 archive
  endian: le
doc: The total size, a count and rising offsets.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ace Combat 2]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and offsets[0] == 8 + num_files * 4 and offsets.is_sorted
      and offsets.all(_ % 4 == 0) and len_file >= offsets.last
  members: {each: offsets, offset: _, end: len_file}
seq:
  - {id: len_file, type: u4}
  - {id: num_files, type: u4}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: num_files}
