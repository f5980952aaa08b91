meta:
  id: blaster_master_seq_dat
  title: Blaster Master SEQ.DAT
  endian: le
doc: Chunks of whole sectors, each with one SEQ file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Blaster Master: Blasting Again']
  evidence: spec
  detect:
    magic: {is: [0x5a, 0x5a, 1, 3, 0x28, 0, 0], at: 9}
    require: chunks[0].num_sectors > 0
  members: {each: chunks, body: _.body}
seq:
  - {id: chunks, type: chunk, repeat: eos}
types:
  chunk:
    seq:
      - {id: num_sectors, type: u4}
      - {id: len_body, type: u4}
      - {id: unknown_1, type: u4, doc: 015A5A00h or 015A5A01h.}
      - {id: unknown_2, type: u4, doc: Always 2803h.}
      - {id: body, size: len_body}
      - {id: padding, size: num_sectors * 0x800 - 16 - len_body}
