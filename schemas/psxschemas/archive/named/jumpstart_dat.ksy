meta:
  id: jumpstart_dat
  title: JumpStart Wildlife Safari archive
  file-extension: dat
  endian: le
  encoding: ASCII
doc: Paths of files on sector boundaries. The count is stored four times.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [JumpStart Wildlife Safari Field Trip]
  evidence: spec
  detect:
    require: num_files > 0 and num_files < 0x10000 and counts.all(_ == num_files) and printable(files[0].name)
  members:
    each: files
    name: _.name
    offset: align(16 + num_files * 0x28, 0x800) + _.sector * 0x800
    size: _.len_body
seq:
  - {id: num_files, type: u4}
  - {id: counts, type: u4, repeat: expr, repeat-expr: 3}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 0x20}
      - {id: sector, type: u4, doc: From the start of the data.}
      - {id: len_body, type: u4}
