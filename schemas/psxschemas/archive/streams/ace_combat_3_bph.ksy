meta:
  id: ace_combat_3_bph
  title: Ace Combat 3 BPH and SPH
  file-extension: [bph, sph]
  endian: le
  bit-endian: le
doc: |
  The directories of the data in ACE.BPB and of the interleaved streams in ACE.SPB. Whether a stream's size counts
  the sectors between its own is not documented: it does if the sizes add up to more than the file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Ace Combat 3: Electrosphere']
  evidence: spec
  companions: {data: '*.BPB', streams: '*.SPB'}
  members:
    each: files
    if: _.is_file
    in: 'is_streams ? sector_data(streams) : data'
    offset: _.sector * 0x800
    size: >-
      not is_streams ? _.size * 4
      : 0x800 * (files.last.total * 0x800 > sector_data(streams).size ? align(_.size, _.interval) / _.interval : _.size)
    interleave: {every: 'max(_.interval, 8)', run: 'max(8 / _.interval, 1)'}
seq:
  - {id: signature, contents: AC3E}
  - {id: kind, type: u4, doc: '3 for data, 1 for streams.'}
  - {id: month_and_day, type: u2, doc: In BCD.}
  - {id: year, type: u2, doc: 'In BCD, or zero.'}
  - {id: unknown, type: u4}
  - {id: num_files, type: u4}
  - {id: files, type: 'file(_index == 0 ? 0 : files[_index - 1].total)', repeat: expr, repeat-expr: num_files}
instances:
  is_streams: {value: kind == 1}
types:
  file:
    params:
      - {id: total_before, type: s8}
    seq:
      - {id: size, type: b19, doc: 'In words, or for a stream, in sectors.'}
      - {id: channel, type: b5}
      - {id: interval_bits, type: b3}
      - {id: has_video, type: b1}
      - {id: has_audio, type: b1}
      - {id: unknown, type: b2}
      - {id: is_file, type: b1, doc: 'The Japanese version has entries without it, whose purpose is unknown.'}
      - {id: sector, type: u4}
    instances:
      interval: {value: 1 << interval_bits, doc: 'It has one sector in this many, in runs within each eight.'}
      total: {value: 'total_before + (is_file ? size : 0)', doc: Of the sizes so far.}
