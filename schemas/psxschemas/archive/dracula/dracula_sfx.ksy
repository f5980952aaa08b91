meta:
  id: dracula_sfx
  title: Dracula Resurrection sound set
  endian: le
doc: Up to 16 VAG files.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Dracula: The Resurrection']
  evidence: spec
  detect: {require: num_files <= 16}
  members: {each: files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: signature, contents: ' XFS0.1V'}
  - {id: reserved, type: u4}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: unknown, type: u4, doc: '55F0h, 255F0h or 20000h.'}
      - {id: id, type: u4}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
