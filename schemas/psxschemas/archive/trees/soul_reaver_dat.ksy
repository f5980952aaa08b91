meta:
  id: soul_reaver_dat
  title: Soul Reaver BIGFILE.DAT
  endian: le
doc: |
  Nameless folders and files. Most file lists are XORed with a 16-bit key from the disc's copy protection, which
  shows in a field that would be zero.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Legacy of Kain: Soul Reaver']
  evidence: spec
  detect:
    require: >-
      reserved == 0 and num_folders > 0 and folders[0].ofs_list >= 4 + num_folders * 8
      and folders.all(_.ofs_list < _io.size and _.num_stored ^ _.key_word == _.num_files) and folders[0].num_files > 0
    proof: >-
      num_folders > 2 and folders.all(_.num_files > 0) and folders.map(_.ofs_list).is_sorted
      and folders[0].ofs_list == align(4 + num_folders * 8, 0x800) and folders[1].ofs_list > folders[0].ofs_list
    names: BIGFILE.DAT
  members:
    each: folders
    members: {each: _.list.files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_folders, type: u2}
  - {id: reserved, type: u2}
  - {id: folders, type: folder, repeat: expr, repeat-expr: num_folders}
types:
  folder:
    seq:
      - {id: id, type: s2, doc: Rises from one folder to the next.}
      - {id: num_files, type: u2}
      - {id: ofs_list, type: u4}
    instances:
      num_stored: {pos: ofs_list, type: u2}
      key_word: {pos: ofs_list + 2, type: u2}
      key: {pos: ofs_list + 2, size: 2}
      list: {pos: ofs_list, size: 4 + num_files * 16, process: xor(key), type: file_list}
  file_list:
    seq:
      - {id: num_files, type: u2}
      - {id: reserved, type: u2}
      - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  file:
    seq:
      - {id: hash_1, type: u4, doc: Probably of the name.}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
      - {id: hash_2, type: u4}
