meta:
  id: ridge_racer_tms
  title: Ridge Racer texture chain
  file-extension: tms
  imports: [../shared/sized_chunk]
  endian: le
doc: TIM pictures that each follow their size. A size of zero ends them.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ridge Racer, Ridge Racer Revolution, Ridge Racer Type 4]
  evidence: spec
  detect:
    require: first_tag == 0x10 and chunks[0].len_body >= 20 and chunks[0].len_body < _io.size
  members: {each: chunks, if: _.len_body != 0, body: _.body}
seq:
  - {id: signature, contents: [0, 1, 0, 0]}
  - {id: chunks, type: sized_chunk, repeat: until, repeat-until: _.len_body == 0}
instances:
  first_tag: {pos: 8, type: u4}
