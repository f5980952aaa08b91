meta:
  id: largo_winch_dcf
  title: Largo Winch DCF archive
  file-extension: dcf
  endian: le
  encoding: ASCII
doc: Named files on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Largo Winch Commando SAR]
  evidence: spec
  detect:
    require: num_files < 0x10000
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: DCAT}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
