meta:
  id: ea_c0fb
  title: Electronic Arts 24-bit archive
  file-extension: big
  endian: be
  encoding: ASCII
doc: The compact form of the BIG archive, with offsets and sizes of three bytes. Big-endian, but for its footer.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [FIFA Road to World Cup 98, Sled Storm]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and len_table >= 2 + num_files * 7 and files[0].ofs_body >= len_table + 4
      and files[0].ofs_body <= align(len_table + 4, 0x800)
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: [0xc0, 0xfb]}
  - {id: len_table, type: u2, doc: 'The header''s size, less 4.'}
  - {id: num_files, type: u2}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  footer_mark: {pos: _io.size - 12, type: u4}
  footer: {pos: _io.size - 12, type: footer, if: footer_mark == 0x43524346}
types:
  file:
    seq:
      - {id: ofs_body, type: b24}
      - {id: len_body, type: b24}
      - {id: name, type: strz}
  footer:
    seq:
      - {id: magic, contents: CRCF}
      - {id: len_footer, type: u4le}
      - {id: check, type: u4le, doc: 'Perhaps a checksum, by an unknown method.'}
