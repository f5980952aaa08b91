meta:
  id: driver_2_sound
  title: Driver 2 sample bank
  endian: le
doc: A counted table of samples of SPU ADPCM.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Driver 2]
  evidence: spec
  depth: sound
  detect:
    require: >-
      num_samples > 0 and num_samples < 0x1000 and samples[0].ofs_data == 0
      and samples.all(_.len_data % 16 == 0 and _.flag <= 1 and _.sample_rate >= 1000 and _.sample_rate <= 48000)
      and adpcm(_io.part(len_table, samples[0].len_data))
    proof: adpcm_blocks(_io.part(len_table, samples[0].len_data)) >= 8
  members:
    each: samples
    offset: len_table + _.ofs_data
    size: _.len_data
    sound: {rate: _.sample_rate}
seq:
  - {id: num_samples, type: u4}
  - {id: samples, type: sample, repeat: expr, repeat-expr: num_samples}
instances:
  len_table: {value: 4 + num_samples * 16}
types:
  sample:
    seq:
      - {id: ofs_data, type: u4, doc: From the end of the table.}
      - {id: len_data, type: u4}
      - {id: flag, type: u4, doc: '0 or 1, of unknown meaning.'}
      - {id: sample_rate, type: u4, doc: 'Presumably, since its values are 44100, 11025, 8000 and the like.'}
