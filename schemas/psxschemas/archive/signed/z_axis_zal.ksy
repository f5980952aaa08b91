meta:
  id: z_axis_zal
  title: Z-Axis ZAL archive
  file-extension: zal
  endian: le
doc: Files with ids, either all compressed or all stored.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Thrasher Skate and Destroy, Dave Mirra Freestyle BMX]
  evidence: spec
  members:
    each: files
    offset: 0x10 + _.ofs_body
    size: 'is_compressed ? _.len_packed : _.len_body'
    codec: {use: z_axis_lz, if: is_compressed, size: _.len_body}
seq:
  - {id: magic, contents: [0x1c, 0x51, 0x81, 0x2a]}
  - {id: reserved, size: 12}
  - {id: unknown, type: u1, doc: Always 1.}
  - {id: compression, type: u1, doc: 80h if the files are compressed.}
  - {id: num_files, type: b14le}
  - {id: flags, type: b2le, doc: The lower one may be set. Its meaning is unknown.}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  is_compressed: {value: compression >= 0x80}
types:
  file:
    seq:
      - {id: id, type: u4}
      - {id: ofs_body, type: u4, doc: From 10h.}
      - {id: len_body, type: u4}
      - {id: len_packed, type: u4, if: _root.is_compressed}
