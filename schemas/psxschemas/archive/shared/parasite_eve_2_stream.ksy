meta:
  id: parasite_eve_2_stream
  title: An entry of a stream list in Parasite Eve 2
  endian: le
doc: A movie, a sound, or all zeros.
seq:
  - {id: kind, type: u2, enum: kind}
  - {id: unknown, type: u2}
  - id: sector
    type: u4
    doc: In its folder. Those of sounds count from the start of the file if one of them fits its folder only so.
  - {id: movie_sector, type: u4, doc: 'In INTERx.STR, for a movie that lies there.'}
  - {id: stage, type: u2, doc: Of a sound.}
  - {id: id, type: u2}
  - {id: sub_id, type: u2, doc: Tells streams with one id apart.}
  - {id: movie, type: movie, if: kind == kind::movie}
  - {id: sound, type: sound, if: kind != kind::movie}
instances:
  is_outside: {value: kind == kind::movie and movie.number != 0}
  name: {value: '(kind == kind::movie ? "movie_" : "audio_") + id.to_s + "_" + sub_id.to_s'}
  is_sound: {value: 'kind == kind::sound'}
  is_used: {value: 'kind != kind::none'}
types:
  movie:
    seq:
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: unknown_1, type: u2}
      - {id: unknown_2, type: u2, doc: 0 or 24.}
      - {id: unknown_3, type: u2, doc: A little more than its size.}
      - {id: reserved, size: 6}
      - {id: unknown_4, type: u2}
      - {id: number, type: u2, doc: 'Its place in INTERx.STR from 1, or zero if it lies in its folder.'}
      - {id: unknown_5, type: u2}
  sound:
    seq:
      - {id: reserved_1, type: u2}
      - {id: unknown_1, type: u2, doc: A little less than its size.}
      - {id: unknown_2, type: u2}
      - {id: unknown_3, type: u4, doc: Perhaps its channels.}
      - {id: unknown_4, type: u2, repeat: expr, repeat-expr: 2}
      - {id: reserved_2, size: 8}
enums:
  kind: {0: none, 1: movie, 2: sound}
