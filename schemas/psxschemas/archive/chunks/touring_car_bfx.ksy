meta:
  id: touring_car_bfx
  title: Touring Car BFX chunk file
  file-extension: bfx
  imports: [../shared/sized_chunk]
  endian: le
doc: Members that each follow their size, up to the very end of the file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [TOCA Touring Car Championship, Jarrett & Labonte Stock Car Racing]
  evidence: spec
  detect:
    require: >-
      chunks[0].len_body > 0 and chunks[0].len_body + 4 <= _io.size
      and (chunks[0].len_body + 4 == _io.size or len_second > 0 and chunks[0].len_body + len_second + 8 <= _io.size)
      and chunks.count(_.len_body == 0) * 2 < chunks.size
    weak: chunks.count(_.len_body >= 16) < 3
  members: {each: chunks, body: _.body}
seq:
  - {id: chunks, type: sized_chunk, repeat: eos}
instances:
  len_second: {pos: 'chunks[0].len_body + 8 <= _io.size ? chunks[0].len_body + 4 : 0', type: u4}
