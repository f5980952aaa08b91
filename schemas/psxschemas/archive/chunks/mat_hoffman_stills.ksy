meta:
  id: mat_hoffman_stills
  title: Mat Hoffman's Pro BMX stills
  endian: le
  encoding: ASCII
doc: BS pictures, each after its name and dimensions.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Mat Hoffman's Pro BMX]
  evidence: spec
  detect:
    require: >-
      chunks[0].len_chunk < _io.size and len_first_name >= 4 and len_first_name <= 0x40 and first_words > 2
      and chunks.all(_.len_chunk == 0 or _.still.len_name == align(_.still.name.length + 1, 4))
    names: STILLS.BIN
  members:
    each: chunks
    if: _.len_chunk != 0
    name: _.still.name + ".bs"
    body: _.still.body
    dimensions: {width: _.still.width, height: _.still.height}
seq:
  - {id: chunks, type: chunk, repeat: until, repeat-until: _.len_chunk == 0}
instances:
  first_words: {pos: 8, type: u2}
  len_first_name: {value: 'chunks[0].len_chunk - 12 - first_words * 4'}
types:
  chunk:
    seq:
      - {id: len_chunk, type: u4, doc: Counts itself. Zero ends the file.}
      - {id: still, type: still, size: len_chunk - 4, if: len_chunk != 0}
  still:
    seq:
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: num_words, type: u2, doc: The size of the picture in 32-bit words.}
      - {id: num_mdec_words, type: u2, doc: A copy of the picture's first field.}
      - {id: name, type: strz, size: len_name}
      - {id: body, size-eos: true}
    instances:
      len_name: {value: _io.size - 8 - num_words * 4}
