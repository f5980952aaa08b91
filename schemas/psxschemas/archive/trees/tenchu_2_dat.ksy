meta:
  id: tenchu_2_dat
  title: Tenchu 2 VOLUME.DAT
  endian: le
doc: Files and folders that have ids, probably hashes, in place of names.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Tenchu 2]
  evidence: spec
  detect:
    require: >-
      reserved == 0 and num_folders > 0 and num_folders <= 0xfe and num_files > 0 and folders[0].first_file == 0
      and files[0].sector * 0x800 >= 0x800 + num_files * 16 and folders.any(_.id == files[0].folder_id)
    names: VOLUME.DAT
  members:
    each: files
    folder: hex(_.folder_id, 8)
    name: hex(_.id, 8)
    offset: _.sector * 0x800
    size: _.len_body
seq:
  - {id: unknown, type: u4}
  - {id: reserved, type: u4}
  - {id: num_files, type: u4}
  - {id: num_folders, type: u4}
  - {id: folder_list, type: folder_list, size: 0x7f0}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  folders: {value: folder_list.folders}
types:
  folder_list:
    seq:
      - {id: folders, type: folder, repeat: expr, repeat-expr: _root.num_folders}
  folder:
    seq:
      - {id: id, type: u4}
      - {id: first_file, type: u4}
  file:
    seq:
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
      - {id: folder_id, type: u4}
      - {id: id, type: u4}
