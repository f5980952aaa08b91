meta:
  id: spec_ops_cat
  title: Spec Ops CAT archive
  file-extension: cat
  endian: le
  encoding: ASCII
doc: Nameless files, some empty and some archives of this kind again.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Spec Ops Airborne Commando]
  evidence: spec
  detect:
    require: len_header == 0x18 + num_files * 8 + len_name
  members: {each: files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: [1, 2, 4, 8]}
  - {id: version, type: u2, repeat: expr, repeat-expr: 2, doc: Always 1 and 1. Its meaning is a guess.}
  - {id: len_header, type: u4}
  - {id: alignment, type: u4, doc: 4 or 800h.}
  - {id: num_files, type: u4}
  - {id: len_name, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  - {id: name, type: strz, size: len_name, doc: The archive's own.}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
