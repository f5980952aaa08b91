meta:
  id: team_buddies_dat
  title: Team Buddies outer archive
  file-extension: dat
  endian: le
doc: Nameless files on sector boundaries, from 3000h.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Team Buddies]
  evidence: spec
  detect:
    require: num_files > 0 and files[0].sector <= 6 and files[0].sector * 0x800 >= 4 + num_files * 8
    names: BUDDIES.DAT
  members: {each: files, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: magic, contents: BD}
  - {id: num_files, type: u2}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
