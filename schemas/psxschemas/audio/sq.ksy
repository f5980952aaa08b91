meta:
  id: sq
  title: SQ sequence
  file-extension: sq
  endian: le
doc: A song for Sony's later sound driver, played on an HD and a BD. Its events are not described.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Alundra 2, Ape Escape, Arc the Lad 3, Gunparade March, Omega Boost, PoPoLoCrois II, The Legend of Dragoon, Wild Arms 2]
  evidence: spec
seq:
  - {id: volume, type: u2, doc: Always 64h.}
  - {id: resolution, type: u2, doc: 'Ticks in a quarter note, always 480.'}
  - {id: tempo, type: u2}
  - {id: unused, size: 6}
  - {id: signature, contents: SSsq}
  - {id: channels, type: channel, repeat: expr, repeat-expr: 16}
  - {id: score, size-eos: true}
types:
  channel:
    seq:
      - {id: unknown, type: u1}
      - {id: number, type: u1}
      - {id: program, type: u1}
      - {id: volume, type: u1}
      - {id: pan, type: u1, doc: 40h is the middle.}
      - {id: unknown_2, size: 4}
      - {id: modulation, type: u1}
      - {id: pitch_bend, type: u1, doc: 40h is none.}
      - {id: priority, type: u1}
      - {id: breath, type: u1, doc: How fast the modulation wave repeats.}
      - {id: unknown_3, type: u1}
      - {id: mixed_volume, type: u1, doc: Of the song and the channel together.}
      - {id: unknown_4, type: u1}
