meta:
  id: yakata_cdrtbl
  title: Nightmare Project Yakata file table
  imports: [yakata_fdtbl]
  endian: le
doc: |
  Disc positions of 1000h files. The first four are files of the file system, and CD.IMG starts with the fifth. The
  stated sizes mean different things for each kind of file, so a member lasts until the next.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Nightmare Project: Yakata']
  evidence: spec
  companions:
    data: CD.IMG
    folder_file: {name: FDTBL.DAT, optional: true}
  detect:
    require: >-
      _io.size == 0x8000 and files[4].is_used and files.all(_.reserved == 0 and _.second < 0x60 and _.frame < 0x75)
      and files[0].len_1 == 16
    names: CDRTBL.DAT
  members:
    each: files
    if: _index >= 4 and _.is_used
    folder: 'present(folder_file) ? dec(max(folders.first_files.count(_ <= _outer.index) - 1, 0), 4) : ""'
    in: data
    offset: (_.sector - files[4].sector) * 0x800
params:
  - {id: folder_file, type: io}
seq:
  - {id: files, type: file(_index), repeat: expr, repeat-expr: 0x1000}
instances:
  folders: {io: folder_file, pos: 0, type: yakata_fdtbl}
types:
  file:
    params:
      - {id: index, type: s4}
    seq:
      - {id: minute, type: u1, doc: 'In BCD, like the next two.'}
      - {id: second, type: u1}
      - {id: frame, type: u1}
      - {id: reserved, type: u1}
      - {id: len_1, type: u2, doc: 'Sectors of data, sectors of sound less 50h, or the frames of a stream.'}
      - {id: len_0, type: u2, doc: The frames in channel 0 of a stream that has two.}
    instances:
      is_used: {value: minute + second + frame != 0}
      sector: {value: ((minute - minute / 16 * 6) * 60 + second - second / 16 * 6) * 75 + frame - frame / 16 * 6 - 150}
