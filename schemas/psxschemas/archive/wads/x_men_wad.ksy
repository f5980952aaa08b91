meta:
  id: x_men_wad
  title: X-Men Mutant Academy PWF archive
  file-extension: wad
  endian: le
doc: WAD.WAD after a sector with a signature and a count.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['X-Men: Mutant Academy']
  evidence: spec
  length: len_file
  members: {each: files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: signature, contents: 'PWF '}
  - {id: len_file, type: u4}
  - {id: unknown, type: u4, doc: '1.'}
  - {id: num_files, type: u4}
  - {id: reserved, size: 0x7f0}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
