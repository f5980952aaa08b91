meta:
  id: croc_dir
  title: Croc CROCFILE.DIR
  file-extension: dir
  endian: le
  encoding: ASCII
doc: The directory of CROCFILE.1. Most members start with their size and end with the sum of their bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Croc: Legend of the Gobbos']
  evidence: spec
  companions: {data: '*.1'}
  detect:
    require: >-
      num_files > 0 and _io.size == 8 + num_files * 24 and files.all(printable(_.name) and _.reserved == 0)
      and (num_files == 1 or files.last.ofs_body > 0)
    names: CROCFILE.DIR
  checks:
    - {that: 'checksum("sum32", _io.part(0, _io.size - 4)) == sum', else: it does not match its checksum}
  members: {each: files, name: _.name, in: data, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  - {id: sum, type: u4}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
      - {id: reserved, type: u4}
