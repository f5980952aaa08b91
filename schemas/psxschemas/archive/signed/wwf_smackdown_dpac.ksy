meta:
  id: wwf_smackdown_dpac
  title: WWF SmackDown DPAC archive
  file-extension: pac
  endian: le
  encoding: ASCII
doc: |
  Runs of sectors with four-letter names. Sector numbers are taken to count from the data area, unless the first is
  just the header's length.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [WWF SmackDown]
  evidence: spec
  detect:
    require: len_table == num_files * 8
  members: {each: files, name: _.name, offset: base + _.sector * 0x800, size: _.num_sectors * 0x800}
seq:
  - {id: magic, contents: DPAC}
  - {id: unknown, type: u4, doc: Always 100h.}
  - {id: num_files, type: u4}
  - {id: len_table, type: u4}
  - {id: len_data, type: u4}
  - {id: unknown_2, type: u4, doc: Always 1.}
  - {id: padding, size: 0x7e8}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  ofs_data: {value: 0x800 + (len_table + 0x7ff) / 0x800 * 0x800}
  base: {value: 'num_files > 0 and files[0].sector * 0x800 == ofs_data ? 0 : ofs_data'}
types:
  file:
    seq:
      - {id: name, type: strz, size: 4}
      - {id: sector, type: u2}
      - {id: num_sectors, type: u2}
