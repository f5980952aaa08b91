meta:
  id: yakata_fdtbl
  title: Nightmare Project Yakata folder table
  endian: le
  encoding: ASCII
doc: FDTBL.DAT divides the files of CDRTBL.DAT into numbered folders.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Nightmare Project: Yakata']
  evidence: spec
  detect:
    magic: {is: SLPS1045, at: 0x7f4}
    require: first_files.is_sorted
    names: FDTBL.DAT
seq:
  - {id: first_files, type: u2, repeat: expr, repeat-expr: 0x56, doc: An empty folder has the same as the next.}
  - {id: reserved, size: 0x748}
  - {id: game_id, type: strz, size: 10}
  - {id: disc_number, type: u2}
