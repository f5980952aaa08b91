meta:
  id: team_buddies_bnd
  title: Team Buddies BND archive
  file-extension: bnd
  endian: le
  encoding: ASCII
doc: Named files. Sizes are rounded up to 4 bytes, and a file that needed no rounding has a gap of 4 bytes after it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Team Buddies]
  evidence: spec
  detect:
    require: num_files < 0x10000
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: BIND}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 0x20, doc: Starts with a backslash.}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
