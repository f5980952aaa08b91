meta:
  id: monaco_gp_sun
  title: Monaco Grand Prix 2 SUN archive
  file-extension: sun
  endian: le
doc: |
  Nameless files. One whose size is no multiple of 4 is padded to a multiple of 800h, and zeros may pad the whole to
  3000 KiB.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Monaco Grand Prix Racing Simulation 2]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].ofs_body == 8 + num_files * 8
      and len_used >= files[0].ofs_body + files[0].len_body
  members: {each: files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: len_used, type: u4}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
