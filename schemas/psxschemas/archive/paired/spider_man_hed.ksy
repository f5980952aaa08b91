meta:
  id: spider_man_hed
  title: Neversoft HED directory
  file-extension: hed
  endian: le
  encoding: ASCII
doc: Lists the files in the WAD file beside it, under names of any length. All but MDK end the list with FFh.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Spider-Man, Spider-Man 2, Tony Hawk's Pro Skater, Apocalypse, MDK, Mat Hoffman's Pro BMX]
  evidence: spec
  companions: {wad: '*.WAD'}
  detect:
    require: >-
      (last_byte == 0xff or last_byte < 8) and _io.size < 0x40000 and lead.length >= 3 and printable(lead)
      and files.all(printable(_.name))
  members: {each: files, name: _.name, in: wad, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: files, type: file, repeat: until, repeat-until: _io.size - _io.pos < 12}
instances:
  lead: {pos: 0, type: strz, size: 8, doc: The start of the first name.}
  last_byte: {pos: _io.size - 1, type: u1, doc: 'The end code, or the top of the last size.'}
types:
  file:
    seq:
      - {id: name, type: strz, valid: {expr: _.length > 0}}
      - {id: padding, size: (4 - _io.pos % 4) % 4}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
