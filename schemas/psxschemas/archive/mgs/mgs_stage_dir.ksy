meta:
  id: mgs_stage_dir
  title: Metal Gear Solid STAGE.DIR
  file-extension: dir
  endian: le
  encoding: ASCII
doc: |
  A folder for each stage. A file's id is the hash of its name, which is recovered where it is the folder's name or
  a string in the stage's program. The extension is the file's family and type.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      len_folders > 0 and len_folders % 12 == 0 and folders[0].sector * 0x800 == align(4 + len_folders, 0x800)
      and folders.all(printable(_.name) and _.stage.unknown == 1)
    names: STAGE.DIR
  members:
    each: folders
    folder: _.name
    members:
      each: _.stage.files
      if: _.family != 0 and _.kind != 0xff
      name: >-
        (_.id == name_hash("rotate5_add16", _outer.name) ? _outer.name
        : _.id == 0 or name_with_hash("rotate5_add16", _.id, _outer.program) == "" ? hex(_.id, 4)
        : name_with_hash("rotate5_add16", _.id, _outer.program)) + "." + text([_.family, _.kind].as<bytes>)
      size: '_.is_cached ? _outer.stage.files[_index + 1].value - _.value : _.value'
      start: (_outer.sector + 1) * 0x800
      align: '_.is_cached and _.value != 0 ? 1 : 0x800'
seq:
  - {id: len_folders, type: u4}
  - {id: folders, type: folder, repeat: expr, repeat-expr: len_folders / 12}
types:
  folder:
    seq:
      - {id: name, type: strz, size: 8}
      - {id: sector, type: u4}
    instances:
      stage: {pos: sector * 0x800, size: 0x800, type: stage}
      program:
        pos: (sector + 1) * 0x800
        size: 'stage.files[0].family == 0x73 and stage.files[0].kind == 0x62 ? stage.files[0].value : 0'
        doc: The `.sb` file that most stages start with.
  stage:
    seq:
      - {id: unknown, type: u2, doc: Always 1.}
      - {id: num_sectors, type: u2}
      - {id: files, type: file, repeat: until, repeat-until: _.family == 0 or _io.size - _io.pos < 8}
  file:
    seq:
      - {id: id, type: u2}
      - {id: family, type: u1, doc: 'One of the letters c, n, r and s.'}
      - {id: kind, type: u1, doc: 'A letter, or FFh for the end of family c.'}
      - {id: value, type: u4, doc: 'Its size. In family c, its offset from the first of that family.'}
    instances:
      is_cached: {value: family == 0x63}
