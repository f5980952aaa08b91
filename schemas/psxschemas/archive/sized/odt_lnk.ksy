meta:
  id: odt_lnk
  title: O.D.T. LNK archive
  file-extension: lnk
  endian: le
doc: |
  A count, then offsets and sizes. O.D.T. rounds its sizes up to 4 bytes; Final Fantasy VIII leaves 1 to 4 zeros after
  each file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [O.D.T., Barbie Explorer, Final Fantasy VIII]
  evidence: spec
  detect:
    require: num_files > 0 and num_files < 0x10000 and files[0].ofs_body == 4 + num_files * 8
    parents: [odt_lnk, ff8_img]
  members: {each: files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
