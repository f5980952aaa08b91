meta:
  id: mat_hoffman_wad
  title: Mat Hoffman's Pro BMX front end directory
  file-extension: wad
  endian: le
  encoding: ASCII
doc: FE.WAD lists the named files in FE.STR. The later demo compresses them.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Mat Hoffman's Pro BMX]
  evidence: spec
  companions: {data: '*.STR'}
  detect:
    require: >-
      files[0].ofs_body == 0 and _io.size % 32 == 0 and _io.size < 0x100000 and files[0].len_stored % 4 == 0
      and files[0].len_stored > 0 and printable(files[0].name) and printable(files.last.name)
  members:
    each: files
    name: _.name
    in: data
    offset: _.ofs_body
    size: _.len_stored
    codec: {use: mat_hoffman_inflate, if: _.len_unpacked != 0, size: _.len_unpacked}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: _io.size / 32}
types:
  file:
    seq:
      - {id: name, type: strz, size: 20}
      - {id: ofs_body, type: u4}
      - {id: len_stored, type: u4, doc: A multiple of 4.}
      - {id: len_unpacked, type: u4, doc: Zero if it is not compressed.}
