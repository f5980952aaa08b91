meta:
  id: ea_bigf
  title: Electronic Arts BIG archive
  file-extension: [big, viv]
  endian: be
  encoding: ASCII
doc: |
  Files with names of any length, which may be empty. Big-endian, but for the total size in BIGH. BIG4 aligns its
  files to 40h bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [PGA Tour 96, PGA Tour 97, PGA Tour 98, FIFA Road to World Cup 98, FIFA 2000, Need for Speed III, WCW Mayhem]
  evidence: real
  detect:
    magic: {any-of: [BIGF, BIGH, BIG4]}
    require: num_files < 0x100000
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, type: str, size: 4}
  - {id: len_content_be, type: u4, if: magic != "BIGH"}
  - {id: len_content_le, type: u4le, if: magic == "BIGH"}
  - {id: num_files, type: u4}
  - {id: len_header, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  len_content:
    value: 'magic == "BIGH" ? len_content_le : len_content_be'
    doc: The header and the files. Only some tools count the padding.
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: name, type: strz}
