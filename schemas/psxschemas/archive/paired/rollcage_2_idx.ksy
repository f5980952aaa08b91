meta:
  id: rollcage_2_idx
  title: Rollcage Stage II directory
  file-extension: idx
  endian: le
doc: Lists the nameless files in the IMG file beside it. Most are compressed with GT20.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Rollcage Stage II, Sydney 2000]
  evidence: spec
  companions: {image: '*.IMG'}
  detect:
    require: >-
      files[0].ofs_body == 0 and _io.size % 16 == 0 and _io.size < 0x40000 and files[0].len_stored > 0
      and files[0].len_body > 0 and files.all(_.ofs_body % 0x800 == 0 and _.overlap < 0x10000)
  members:
    each: files
    in: image
    offset: _.ofs_body
    size: _.len_stored
    codec: {use: gt20, if: _.is_compressed, size: _.len_body}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: _io.size / 16}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_stored, type: u4}
      - {id: len_body, type: u4}
      - {id: overlap, type: u4, doc: The room needed to decompress it in place.}
    instances:
      is_compressed: {value: overlap != 0 or len_stored != len_body}
