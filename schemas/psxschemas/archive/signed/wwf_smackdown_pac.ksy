meta:
  id: wwf_smackdown_pac
  title: WWF SmackDown inner archive
  file-extension: pac
  endian: le
doc: Files with ids, found inside the DPAC archives. Members go by their position, since an id may repeat.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [WWF SmackDown]
  evidence: spec
  detect:
    require: num_files < 0x10000
  members: {each: files, offset: 8 + num_files * 8 + _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: 'PAC '}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: id, type: u2, doc: 'Rises, with gaps.'}
      - {id: ofs_body, type: b24le, doc: From the end of the table.}
      - {id: len_body, type: b24le}
