meta:
  id: gt_arc
  title: Gran Turismo GT-ARC archive
  file-extension: dat
  endian: le
doc: Nameless files, either all compressed or all stored. An archive that is compressed as a whole is a gt_zip file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Gran Turismo, Gran Turismo 2]
  evidence: spec
  members:
    each: files
    offset: _.ofs_body
    size: _.len_stored
    codec: {use: gt_zip, if: is_compressed, size: _.len_body}
seq:
  - {id: magic, contents: ['@(#)GT-ARC', 0, 0]}
  - {id: content_type, type: u2, doc: '1, with bit 15 set if the files are compressed.'}
  - {id: num_files, type: u2}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  is_compressed: {value: content_type >= 0x8000}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_stored, type: u4}
      - {id: len_body, type: u4}
