meta:
  id: one_sect
  title: One level section
  file-extension: bin
  endian: le
  encoding: ASCII
doc: Names and offsets, closed by an entry called END. These files lie inside DIRFILE.BIN.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [One]
  evidence: spec
  detect:
    require: >-
      files[0].ofs_body < 0x10000 and files[0].ofs_body % 16 == 0 and files[0].ofs_body >= 32
      and printable(files[0].name) and files.last.name.starts_with("END ") and files.last.ofs_body == 0
    names: sect*.bin
  members: {each: files, name: _.name, if: _.ofs_body != 0, offset: _.ofs_body}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: len_table / 16}
instances:
  len_table: {pos: 12, type: u4, doc: The first offset.}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12, doc: 'Eight characters, a space and three digits.'}
      - {id: ofs_body, type: u4, doc: Zero in the closing entry.}
