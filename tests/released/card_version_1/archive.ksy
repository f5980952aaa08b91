meta: {id: stored_archive, title: An index with its data beside it, endian: le, encoding: ASCII}
-psx:
  family: archive
  games: [An invented game]
  evidence: spec
  companions: {pak: '*.PAK'}
  detect:
    require: num_files > 0 and files.all(_.len_stored < 0x10000)
  members:
    each: files
    if: _.len_stored != 0
    name: _.name
    in: pak
    offset: _.sector * 0x800
    size: _.len_stored
    codec: {use: zlib, if: _.len_unpacked != 0, size: _.len_unpacked}
seq:
  - {id: signature, contents: V1IX}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: sector, type: u4}
      - {id: len_stored, type: u4}
      - {id: len_unpacked, type: u4}
