meta:
  id: alone_in_the_dark_fat
  title: Alone in the Dark FAT.BIN
  endian: le
  bit-endian: le
  encoding: ASCII
doc: |
  The directory of DATA.BIN: a list of folders, each of which owns a run of the folders and a run of the files.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Alone in the Dark: The New Nightmare']
  evidence: spec
  companions: {data: DATA.BIN}
  detect:
    magic: {is: [ROOT, 0], at: 8}
    require: num_folders > 0 and _io.size >= 8 + (num_folders + num_files) * 16
    names: FAT.BIN
  members:
    each: folders.slice(0, 1)
    folder: '_._offset == 8 ? "" : _.name'
    children: folders.slice(_.first_folder, _.first_folder + _.num_folders)
    members:
      each: files.slice(_.first_file, _.first_file + _.num_files)
      name: _.name
      in: data
      offset: _.sector * 0x800
      size: _.len_stored
      codec: {use: darkworks_lz, if: _.is_packed, size: _.len_body}
seq:
  - {id: num_folders, type: u2}
  - {id: num_files, type: u2}
  - {id: unknown, type: u4, doc: 1000h.}
  - {id: folders, type: folder, repeat: expr, repeat-expr: num_folders}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  folder:
    seq:
      - {id: name, type: strz, size: 8}
      - {id: first_folder, type: u2}
      - {id: num_folders, type: u2}
      - {id: first_file, type: u2}
      - {id: num_files, type: u2}
  file:
    seq:
      - {id: name, type: strz, size: 8}
      - {id: sector, type: u4}
      - {id: len_body, type: b25, doc: Once unpacked.}
      - {id: is_packed, type: b1}
      - {id: unused, type: b6}
    instances:
      len_stored: {value: len_body, if: not is_packed}
