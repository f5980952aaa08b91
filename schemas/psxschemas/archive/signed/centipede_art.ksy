meta:
  id: centipede_art
  title: Centipede ART archive
  file-extension: art
  endian: le
  encoding: ASCII
doc: Named files, after a header that has the shape of an entry. The last entry may be blank.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Centipede]
  evidence: spec
  detect:
    require: num_entries > 0 and num_entries < 0x10000
  members: {each: files, name: _.name, if: _.ofs_body != 0, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: [Art, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
  - {id: kind, type: u1, doc: A question mark.}
  - {id: num_entries, type: u4, doc: With the header.}
  - {id: len_file, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_entries - 1}
types:
  file:
    seq:
      - {id: name, type: strz, size: 15}
      - {id: kind, type: strz, size: 1, doc: X or D.}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
