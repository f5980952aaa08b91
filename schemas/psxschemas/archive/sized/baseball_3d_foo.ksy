meta:
  id: baseball_3d_foo
  title: 3D Baseball FOO archive
  file-extension: foo
  endian: le
doc: |
  A tree of nameless files. Each directory starts with an entry for itself, and counts sectors from its own start.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [3D Baseball]
  evidence: spec
  detect:
    require: >-
      root.kind == 3 and root.sector == 0 and root.num_entries > 1 and root.num_entries < 0x10000
      and root.entries.all((_.kind == 0 or _.kind == 3) and _.sector > 0)
  members: {each: root.entries, offset: _.ofs_body, size: _.length, children: {each: _.folder.entries, if: _.kind == 3}}
seq:
  - {id: root, type: directory(0)}
types:
  directory:
    params:
      - {id: ofs_self, type: s8}
    seq:
      - {id: num_entries, type: u4, doc: With this one.}
      - {id: sector, type: u4}
      - {id: kind, type: u4}
      - {id: entries, type: entry(ofs_self), repeat: expr, repeat-expr: num_entries - 1}
      - {id: name_hashes, type: u4, repeat: expr, repeat-expr: num_entries, doc: Their meaning is a guess.}
  entry:
    params:
      - {id: ofs_directory, type: s8}
    seq:
      - {id: length, type: u4, doc: 'The bytes of a file, or the entries of a directory.'}
      - {id: sector, type: u4}
      - {id: kind, type: u4, doc: '0 for a file, 3 for a directory.'}
    instances:
      ofs_body: {value: ofs_directory + sector * 0x800}
      folder: {pos: ofs_body, type: directory(ofs_body), if: kind == 3}
