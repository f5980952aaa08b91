meta:
  id: cardinal_syn_wad
  title: Cardinal Syn and Fear Effect archive
  file-extension: wad
  endian: le
  encoding: ASCII
doc: Folders, whose files are grouped by type. Later versions start with the size of the directory.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Cardinal Syn, Fear Effect]
  evidence: spec
  detect:
    require: >-
      num_folders > 0 and num_folders < 0x1000 and printable(folders[0].name)
      and folders[0].ofs_groups >= ofs_folders + num_folders * 0x1c and folders[0].ofs_groups < _io.size
  members:
    each: folders
    folder: _.name
    members:
      each: _.groups
      folder: '""'
      members: {each: _.files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: first_word, type: u4, doc: 'The size of the directory, or in the old version, the number of folders.'}
  - {id: second_word, type: u4}
instances:
  is_old: {value: second_word * 0x1c + 8 >= first_word}
  num_folders: {value: 'is_old ? first_word : second_word'}
  ofs_folders: {value: 'is_old ? 4 : 8'}
  folders: {pos: ofs_folders, type: folder, repeat: expr, repeat-expr: num_folders}
types:
  folder:
    seq:
      - {id: name, type: strz, size: 20}
      - {id: ofs_groups, type: u4}
      - {id: num_groups, type: u4}
    instances:
      groups: {pos: ofs_groups, type: group, repeat: expr, repeat-expr: num_groups}
  group:
    seq:
      - {id: ofs_files, type: u4}
      - {id: num_files, type: u4}
      - {id: len_total, type: u4}
      - {id: kind, type: u4, doc: 1 or 2 for what goes to video or sound memory.}
    instances:
      files: {pos: ofs_files, type: file, repeat: expr, repeat-expr: num_files}
  file:
    seq:
      - {id: name, type: strz, size: 20}
      - {id: ofs_body, type: u4}
      - {id: kind, type: u2, doc: 'Follows from the extension, differently in each game.'}
      - {id: unknown, type: u2}
      - {id: len_body, type: u4}
      - {id: len_copy, type: u4, doc: Always the same as `len_body`.}
