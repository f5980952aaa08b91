meta:
  id: bust_a_groove_dfs
  title: Bust A Groove DFS archive
  file-extension: dfs
  endian: le
  encoding: ASCII
doc: Nameless files, on boundaries of 4 bytes (DFS_) or 800h bytes (DF2_).
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Bust A Groove, Bust A Groove 2]
  evidence: spec
  detect:
    magic: {any-of: [DFS_, DF2_]}
    require: num_files < 0x10000
  members: {each: files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, type: str, size: 4}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
