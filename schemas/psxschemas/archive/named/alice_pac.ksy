meta:
  id: alice_pac
  title: Alice in Cyberland PAC archive
  file-extension: [pac, fa]
  endian: le
  encoding: ASCII
doc: Named files up to a blank entry. A member called .FA2 is a compressed .FA archive.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Alice in Cyberland]
  evidence: spec
  detect:
    require: >-
      files[0].ofs_body < 0x100000 and files[0].ofs_body % 20 == 0 and files[0].ofs_body >= 40
      and printable(files[0].name) and files.last.name == ""
  members:
    each: files
    name: _.name
    if: _.name != ""
    offset: _.ofs_body
    size: _.len_body
    codec: {use: alice_fa2, if: _.name.upper.ends_with(".FA2")}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: len_table / 20}
instances:
  len_table: {pos: 12, type: u4, doc: The first offset.}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: ofs_body, type: u4, doc: A multiple of 4.}
      - {id: len_body, type: u4}
