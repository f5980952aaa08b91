meta:
  id: croc_strat_dir
  title: Croc STRAT.DIR
  endian: le
  encoding: ASCII
doc: The names by which scripts know the files of the level packs. It does not say where those are.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Croc: Legend of the Gobbos']
  evidence: spec
  detect:
    require: >-
      num_files > 1 and (_io.size == 8 + num_files * 20 or _io.size == 8 + num_files * 24)
      and files.all(printable(_.name) and _.reserved == 0)
    names: STRAT.DIR
  checks:
    - {that: 'checksum("sum32", _io.part(0, _io.size - 4)) == sum', else: it does not match its checksum}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  - {id: sum, type: u4}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: len_body, type: u4, if: _io.size == 8 + _root.num_files * 24, doc: Only in the demo.}
      - {id: reserved, type: u8}
