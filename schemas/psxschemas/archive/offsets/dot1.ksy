meta:
  id: dot1
  title: DOT1 offset table
  file-extension: '1'
  endian: le
doc: |
  A count and rising offsets, which many studios arrived at. Members start on a boundary of 2, 4, 10h or
  800h bytes, and one that shares its offset with the next is empty. Yakata leaves unused offsets at zero.
  The name is the extension in R-Types.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games:
    - R-Types
    - Final Fantasy IX
    - Legend of Mana
    - Witch of Salzburg
    - Rayman
    - Pandemonium II
    - Incredible Crisis
    - MLB 2000
    - Ace Combat 2
    - "Nightmare Project: Yakata"
  evidence: spec
  detect:
    require: >-
      num_files < 0x10000
      and (num_files == 0 ? _io.size == 4 : ofs_first == len_table
      or offsets[0] == len_table + 4 or offsets[0] == align(len_table, 0x10) or offsets[0] == align(len_table + 4, 0x10)
      or offsets[0] == align(len_table, 0x800) or offsets[0] == align(len_table + 4, 0x800))
      and offsets.all(_ % 2 == 0)
      and (num_files == 0 or offsets.where(_ != 0).slice(0, 1).any(_ == ofs_first))
      and (ofs_first == len_table ? offsets.where(_ != 0).is_sorted : offsets.is_sorted)
      and zero(_io.part(len_table + 4, ofs_first - len_table - 4))
      and (not has_end or ofs_end >= offsets.last)
    parents: [dot1, ace_combat_2_dot1, dotless, ff9_img, ff9_db, yakata_cdrtbl]
  members:
    each: offsets
    if: _ != 0
    offset: _
    end: 'has_end ? ofs_end : _io.size'
seq:
  - {id: num_files, type: u4}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: num_files}
  - {id: ofs_end, type: u4, if: ofs_first >= len_table + 4, doc: 'Where the last member ends, or zero padding.'}
instances:
  len_table: {value: 4 + num_files * 4}
  ofs_first:
    value: >-
      num_files == 0 ? 0 : offsets[0] != 0 or num_files == 1 ? offsets[0]
      : offsets[1] != 0 or num_files == 2 ? offsets[1]
      : offsets[2] != 0 or num_files > 0x40 ? offsets[2] : len_table
    doc: The first offset in use. A short table that starts with three unused ones has no padding.
  has_end: {value: ofs_first >= len_table + 4 and ofs_end != 0}
