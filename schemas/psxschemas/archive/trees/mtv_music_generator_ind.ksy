meta:
  id: mtv_music_generator_ind
  title: MTV Music Generator directory
  file-extension: ind
  endian: le
  bit-endian: le
  encoding: ASCII
doc: |
  The folders of a WAD file, which holds the lists of their files. The first file of each list has the long names,
  which the members are given.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [MTV Music Generator]
  evidence: spec
  companions: {data: '*.WAD'}
  members:
    each: root.folders
    folder: >-
      _.has_files ? _.list.names.own
      : _.num_folders > 0 and _.folders[0].has_files ? _.folders[0].list.names.parent : _.name
    children: _.folders
    members:
      each: _.files
      if: _index > 0
      name: '_index <= _outer.list.names.files.size ? _outer.list.names.files[_index - 1] : _.name'
      in: data
      offset: _.sector * 0x800
      size: _.len_body
params:
  - {id: data, type: io}
seq:
  - {id: signature, contents: [Music 2, 0]}
  - {id: padding, size: 24}
  - {id: unknown_1, type: u4, doc: 110000h.}
  - {id: len_used, type: u4, doc: The file's size without its last 1000h bytes of padding.}
  - {id: unknown_2, type: u4, doc: 17E0h.}
  - {id: unknown_3, type: u4, doc: '5.'}
  - {id: root, type: folder(0)}
types:
  folder:
    params:
      - {id: index, type: s4}
    seq:
      - {id: name, type: strz, size: 8}
      - {id: link, type: s2, doc: 'How many entries on its first subfolder lies, or with files, its parent.'}
      - {id: num_folders, type: b15}
      - {id: has_files, type: b1}
      - {id: sector, type: b19}
      - {id: last_sector, type: b13, doc: Counted from its first.}
    instances:
      folders:
        pos: 0x30 + (index + link) * 16
        type: folder(index + link + _index)
        repeat: expr
        repeat-expr: num_folders
        if: not has_files
      list: {io: _root.data, pos: sector * 0x800, type: file_list, if: has_files}
      files: {value: list.files, if: has_files}
  file_list:
    seq:
      - {id: num_files, type: u4}
      - {id: files, type: file, repeat: expr, repeat-expr: num_files}
    instances:
      names: {pos: 'files[0].sector * 0x800', size: 'files[0].len_body', type: long_names}
  file:
    seq:
      - {id: name, type: strz, size: 8}
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
  long_names:
    doc: The file NAMELIST.
    seq:
      - {id: parent, type: strz, size: 32}
      - {id: own, type: strz, size: 32}
      - {id: files, type: strz, size: 32, repeat: expr, repeat-expr: _io.size / 32 - 2}
