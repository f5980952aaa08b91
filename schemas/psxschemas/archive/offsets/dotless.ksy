meta:
  id: dotless
  title: Offset table with no count
  file-extension: dat
  endian: le
doc: |
  Rising offsets, the first of which is the table's size. Ape Escape adds the end of the last member, and has empty
  members.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Hot Shots Golf, Hot Shots Golf 2, Starblade Alpha, Incredible Crisis, Ape Escape]
  evidence: spec
  detect:
    require: >-
      len_table < 0x10000 and len_table % 4 == 0 and len_table > 0 and len_table < _io.size
      and offsets.last >= len_table and offsets.is_sorted
    weak: offsets.count(_ > len_table) < 2
    names: TITLE?.DAT
    parents: [incredible_crisis_cdb, hot_shots_golf_2_bin]
  members: {each: offsets, if: _ != _io.size or _index < offsets.size - 1, offset: _}
seq:
  - {id: offsets, type: u4, repeat: expr, repeat-expr: len_table / 4}
instances:
  len_table: {pos: 0, type: u4}
