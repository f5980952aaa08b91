meta:
  id: ace_combat_2_dat
  title: Ace Combat 2 DAT and STH
  file-extension: sth
  endian: le
  bit-endian: le
doc: |
  ACE2.DAT holds its own members. ACE2.STH lists the streams of ACE2.STP, where a sound has every eighth sector.
  Whether its size counts the sectors between is not documented: it does if the sizes add up to more than the file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ace Combat 2]
  evidence: spec
  companions: {streams: '*.STP'}
  detect:
    require: >-
      version == 1 and num_files > 0 and len_list <= _io.size and files.all(_.channel <= 8 and _.sector < 0x60000)
      and (is_index or files[0].sector * 0x800 == align(len_list, 0x800)
      and files.all(_.channel == 0 or _.channel == 2))
    names: ['*.STH', ACE2.DAT]
  members:
    each: files
    in: 'is_index ? sector_data(streams) : _io'
    offset: _.sector * 0x800
    size: >-
      not is_index ? _.size * 4
      : 0x800 * (_.channel < 8 and files.last.total * 0x800 > sector_data(streams).size ? align(_.size, 8) / 8 : _.size)
    interleave: 'is_index and _.channel < 8 ? 8 : 1'
seq:
  - {id: version, type: u4, doc: Always 1.}
  - {id: num_files, type: u4}
  - {id: files, type: 'file(_index == 0 ? 0 : files[_index - 1].total)', repeat: expr, repeat-expr: num_files}
instances:
  len_list: {value: 8 + num_files * 8}
  is_index: {value: _io.size <= (len_list + 0x7ff) / 0x800 * 0x800}
types:
  file:
    params:
      - {id: total_before, type: s8}
    seq:
      - {id: size, type: b28, doc: 'In words, or for a stream, in sectors.'}
      - {id: channel, type: b4, doc: 'Data is 0 and a program 2. Among streams, 0 to 6 are sounds and 8 is a movie.'}
      - {id: sector, type: u4}
    instances:
      total: {value: 'total_before + size', doc: Of the sizes so far.}
