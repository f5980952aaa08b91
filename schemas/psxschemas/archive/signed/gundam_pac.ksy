meta:
  id: gundam_pac
  title: Gundam Battle Assault 2 PAC archive
  file-extension: pac
  endian: le
doc: Nameless files with blank slots among them. Some are LZS files, and some are archives of this kind again.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Gundam Battle Assault 2]
  evidence: spec
  detect:
    require: version == 4 and entry_size == 0x10
  members: {each: files, if: _.ofs_body != 0, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: [add, 0]}
  - {id: version, type: u4, doc: Always 4. Its meaning is a guess.}
  - {id: ofs_files, type: u4}
  - {id: num_files, type: u4}
  - {id: entry_size, type: u4}
  - {id: reserved, size: 12}
instances:
  files: {pos: ofs_files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: unknown, type: u4, doc: 'Zero, but for some blank slots.'}
      - {id: reserved, type: u4}
