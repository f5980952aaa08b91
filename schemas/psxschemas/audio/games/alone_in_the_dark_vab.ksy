meta:
  id: alone_in_the_dark_vab
  title: Alone in the Dark sound bank
  endian: le
doc: Modelled on a VAB, with tables of its own whose entries are not understood. The rates are not known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: ['Alone in the Dark: The New Nightmare']
  evidence: spec
  detect:
    require: version == 0
  length: 28 + (num_programs + num_tones) * 16 + num_samples * 2 + len_data
  bank:
    data: data
    # The unit of the sizes is not documented; the total tells bytes from the eights that a VAB counts.
    sizes: 'sample_sizes.sum(_) * 8 <= len_data ? sample_sizes.map(_ * 8) : sample_sizes.map(_)'
seq:
  - {id: signature, contents: VABp}
  - {id: version, type: u4, doc: Always 0.}
  - {id: unknown, type: u4, doc: Always 0.}
  - {id: len_data, type: u4}
  - {id: num_programs, type: u2}
  - {id: num_tones, type: u2}
  - {id: num_samples, type: u2}
  - {id: unused, size: 6, doc: Filled with CCh.}
  - {id: programs, size: 16, repeat: expr, repeat-expr: num_programs, doc: Presumably.}
  - {id: tones, size: 16, repeat: expr, repeat-expr: num_tones, doc: Presumably.}
  - {id: sample_sizes, type: u2, repeat: expr, repeat-expr: num_samples}
  - {id: data, size: 'len_data < _io.size - _io.pos ? len_data : _io.size - _io.pos'}
