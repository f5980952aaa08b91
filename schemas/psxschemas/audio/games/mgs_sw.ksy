meta:
  id: mgs_sw
  title: Metal Gear Solid wave bank
  file-extension: sw
  endian: be
doc: A table of samples and their SPU ADPCM, each after a big-endian header. The rates are not known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Metal Gear Solid]
  evidence: spec
  depth: sound
  detect:
    require: >-
      table_address < 0x10000 and len_table > 0 and len_table < 0x10000 and len_table % 16 == 0 and unused == 0
      and data_address < 0x80000 and unused_2 == 0 and len_data > 0 and adpcm(_io.part(32 + len_table, len_data))
  members:
    each: samples
    offset: 32 + len_table + _.offset
    end: 32 + len_table + len_data
    sound: {}
seq:
  - {id: table_address, type: u4, doc: 800h or C00h.}
  - {id: len_table, type: u4}
  - {id: unused, type: u8}
  - {id: samples, type: sample, repeat: expr, repeat-expr: len_table / 16}
  - {id: data_address, type: u4, doc: '40000h or 60000h, presumably in the sound chip''s memory.'}
  - {id: len_data, type: u4}
  - {id: unused_2, type: u8}
  - {id: data, size-eos: true}
types:
  sample:
    seq:
      - {id: address, type: u4le, doc: 'The offset, with bit 18 and sometimes bit 17 set, as in `data_address`.'}
      - {id: settings, size: 12, doc: 'Always the same; perhaps tuning, envelope and volume.'}
    instances:
      offset: {value: address & 0x1ffff}
