meta:
  id: legend_of_legaia_dat
  title: Legend of Legaia archive
  file-extension: dat
  endian: le
doc: |
  A count and rising sector numbers, with the end of the last member. CDNAME.TXT names some members by their number.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Legend of Legaia]
  evidence: spec
  companions: {names: {name: CDNAME.TXT, optional: true}}
  detect:
    require: >-
      reserved == 0 and num_files > 0 and num_files < 0x10000 and sectors[0] == align(12 + num_files * 4, 0x800) / 0x800
      and sectors.is_sorted and end_sector >= sectors.last
  members:
    each: sectors
    name: 'present(names) ? defined_name(names, _index) : ""'
    offset: _ * 0x800
    end: end_sector * 0x800
seq:
  - {id: reserved, type: u4}
  - {id: num_files, type: u4}
  - {id: sectors, type: u4, repeat: expr, repeat-expr: num_files}
  - {id: end_sector, type: u4}
