meta:
  id: croc_2_dir
  title: Croc 2 directory
  file-extension: dir
  endian: le
  encoding: ASCII
doc: A counted list of the named files in the DAT file beside it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Croc 2, The Emperor's New Groove, Aladdin in Nasira's Revenge]
  evidence: spec
  companions: {data: '*.DAT'}
  detect:
    require: >-
      _io.size == 4 + num_files * 20 and num_files > 0 and files[0].ofs_body % 0x800 == 0 and printable(files[0].name)
  members: {each: files, name: _.name, in: data, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
