meta:
  id: colony_wars_red_sun_rsc
  title: Colony Wars Red Sun GAME.RSC
  file-extension: rsc
  endian: le
  bit-endian: le
  encoding: ASCII
doc: Numbered folders of names, which point into one list of extents. Extents that no name points to are members too.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Colony Wars Red Sun]
  evidence: spec
  detect:
    require: >-
      ofs_extents >= 0x20 and ofs_extents % 4 == 0 and ofs_extents < _io.size and table.num_extents > 0
      and table.extents[0].ofs_body >= ofs_extents + 4 + table.num_extents * 8
      and table.extents[0].ofs_body <= ofs_extents + 0x14 + table.num_extents * 8 and table.extents[0].folder < 0x100
  members:
    - each: folders
      members:
        each: _.files
        name: _.name
        offset: table.extents[_.extent].ofs_body
        size: table.extents[_.extent].len_body
    - each: '[table]'
      folder: '""'
      members:
        each: _.extents
        folder: dec(_.folder, 4)
        offset: _.ofs_body
        size: _.len_body
        unless-listed: true
seq:
  - {id: ofs_extents, type: u4}
  - id: folders
    type: 'folder(_index == 0 ? ofs_extents : folders[_index - 1].ofs_earliest)'
    repeat: until
    repeat-until: _io.pos >= _.ofs_earliest
    doc: They end where the first list of files begins.
instances:
  table: {pos: ofs_extents, type: table}
types:
  folder:
    params:
      - {id: earliest_before, type: u4}
    seq:
      - {id: ofs_files, type: u4}
      - {id: num_files, type: u4}
    instances:
      ofs_earliest: {value: 'num_files > 0 and ofs_files < earliest_before ? ofs_files : earliest_before'}
      files: {pos: ofs_files, type: file, repeat: expr, repeat-expr: num_files}
  file:
    seq:
      - {id: name, type: strz, size: 16, doc: It has `_` before its extension.}
      - {id: extent, type: b24}
      - {id: folder, type: u1}
  table:
    seq:
      - {id: num_extents, type: u4}
      - {id: extents, type: extent(_index), repeat: expr, repeat-expr: num_extents}
  extent:
    params:
      - {id: index, type: s4}
    seq:
      - {id: ofs_body, type: u4}
      - {id: folder, type: u4}
    instances:
      len_body: {value: '(index + 1 < _parent.num_extents ? _parent.extents[index + 1].ofs_body : _io.size) - ofs_body'}
