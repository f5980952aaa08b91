meta:
  id: ff9_img
  title: Final Fantasy IX disc archive
  endian: le
doc: Numbered folders of members that last until the next one. Most are DB archives.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Final Fantasy IX]
  evidence: spec
  detect: {names: FF9.IMG}
  members:
    each: folders
    folder: hex(_index, 2)
    members:
      - each: _.files
        if: _index < _outer.num_files
        name: hex(_.id, 4)
        offset: _.sector * 0x800
        size: (_outer.files[_index + 1].sector - _.sector) * 0x800
      - each: _.slots
        if: _index < _outer.num_files and _ != 0xffff
        offset: (_outer.data_sector + _) * 0x800
        end: (_outer.data_sector + _outer.slots.last) * 0x800
seq:
  - {id: signature, contents: 'FF9 '}
  - {id: unknown_1, type: u4, doc: 6 on the first disc.}
  - {id: num_folders, type: u4}
  - {id: unknown_2, type: u4, doc: 1 on the first disc.}
  - {id: folders, type: folder, repeat: expr, repeat-expr: num_folders}
types:
  folder:
    seq:
      - {id: kind, type: u4, enum: kind}
      - {id: num_files, type: u4}
      - {id: list_sector, type: u4}
      - {id: data_sector, type: u4}
    instances:
      files:
        pos: list_sector * 0x800
        type: file
        repeat: expr
        repeat-expr: num_files + 1
        if: kind == kind::files
        doc: The last only marks the end.
      slots:
        pos: list_sector * 0x800
        type: u2
        repeat: expr
        repeat-expr: num_files + 1
        if: kind == kind::slots
        doc: Sectors from `data_sector`, or FFFFh for none. The last only marks the end.
  file:
    seq:
      - {id: id, type: u2}
      - {id: attributes, type: u2}
      - {id: sector, type: u4}
enums:
  kind: {2: files, 3: slots, 4: end}
