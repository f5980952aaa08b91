meta:
  id: parappa_int
  title: PaRappa the Rapper INT archive
  file-extension: int
  endian: le
  encoding: ASCII
doc: |
  A chain of folders, each a list of 2000h bytes followed by its files on 4-byte boundaries. A folder with more files
  than one list holds goes on under the same id.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [PaRappa the Rapper, Um Jammer Lammy]
  evidence: spec
  detect:
    require: >-
      first.id < 0x100 and first.num_files > 0 and first.num_files <= 0x198 and first.reserved == 0
      and first.num_sectors > 0 and printable(first.files[0].name)
  checks:
    - {that: folders.last.list.id == 0xffffffff, else: its end mark is missing}
  members:
    each: folders
    folder: dec(_.list.id)
    members: {each: _.list.files, name: _.name, size: _.len_body, start: _outer._offset + 0x2000, align: 4}
seq:
  - {id: folders, type: folder, repeat: until, repeat-until: _.list.id == 0xffffffff or _io.eof}
instances:
  first: {pos: 0, type: file_list}
types:
  folder:
    seq:
      - {id: list, type: file_list, size: 0x2000}
      - {id: data, size: 'len_data < _io.size - _io.pos ? len_data : _io.size - _io.pos'}
    instances:
      len_data: {value: list.num_sectors * 0x800}
  file_list:
    seq:
      - {id: id, type: u4, doc: Rises from 1. FFFFFFFFh ends the archive.}
      - {id: num_files, type: u4}
      - {id: num_sectors, type: u4, doc: The size of the folder's data.}
      - {id: reserved, type: u4}
      - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  file:
    seq:
      - {id: len_body, type: u4}
      - {id: name, type: strz, size: 16}
