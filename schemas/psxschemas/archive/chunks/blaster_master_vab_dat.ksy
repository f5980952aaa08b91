meta:
  id: blaster_master_vab_dat
  title: Blaster Master VAB.DAT
  endian: le
doc: Chunks of whole sectors, each with a VH and a VB file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Blaster Master: Blasting Again']
  evidence: spec
  detect:
    magic: {is: pBAV, at: 12}
    require: >-
      chunks[0].num_sectors * 0x800 == align(12 + chunks[0].len_header, 0x800) + align(chunks[0].len_samples, 0x800)
  members:
    - {each: chunks, name: 'dec(_index, 4) + ".VH"', body: _.header}
    - {each: chunks, name: 'dec(_index, 4) + ".VB"', body: _.samples}
seq:
  - {id: chunks, type: chunk, repeat: eos}
types:
  chunk:
    seq:
      - {id: num_sectors, type: u4}
      - {id: len_header, type: u4}
      - {id: len_samples, type: u4}
      - {id: header, size: len_header}
      - {id: header_padding, size: -_io.pos % 0x800}
      - {id: samples, size: len_samples}
      - {id: padding, size: -_io.pos % 0x800}
