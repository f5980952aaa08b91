meta:
  id: mat_hoffman_hed
  title: Mat Hoffman's Pro BMX nameless directory
  file-extension: hed
  endian: le
doc: Ids and sizes of the files that follow one another, on sector boundaries, in the WAD file beside it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Mat Hoffman's Pro BMX]
  evidence: spec
  companions: {wad: '*.WAD'}
  detect:
    require: _io.size == 2 + num_files * 6 and num_files > 0
  members: {each: files, in: wad, size: _.len_body, align: 0x800}
seq:
  - {id: num_files, type: u2}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: id, type: b24le}
      - {id: len_body, type: b21le}
      - {id: unused, type: b3le}
