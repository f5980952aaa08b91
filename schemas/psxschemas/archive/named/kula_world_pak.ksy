meta:
  id: kula_world_pak
  title: Kula World PAK archive
  file-extension: pak
  endian: le
  encoding: ASCII
doc: Files compressed with zlib. Their names end in a line feed, and a few stray bytes may follow the last name.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Kula World, Kula Quest, Roll Away]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and names[0].ofs_text == 4 + num_files * 12
      and files[0].ofs_body > names[0].ofs_text and bytes(files[0].ofs_body, 1) == [0x78]
  members: {each: files, name: 'names[_index].text.strip', offset: _.ofs_body, size: _.len_body, codec: zlib}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  names: {pos: 4 + num_files * 8, type: name, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
  name:
    seq:
      - {id: ofs_text, type: u4}
    instances:
      text: {pos: ofs_text, type: strz}
