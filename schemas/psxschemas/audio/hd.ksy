meta:
  id: hd
  title: HD sound bank header
  file-extension: hd
  endian: le
doc: The tables of a bank for Sony's later sound driver. Its samples are in a BD, which is read as raw SPU ADPCM.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Alundra 2, Ape Escape, Arc the Lad 3, Gunparade March, Omega Boost, PoPoLoCrois II, The Legend of Dragoon, Wild Arms 2]
  evidence: spec
  length: len_file
  checks:
    - that: _io.size >= len_file
      else: 'is cut off: {_io.size} of its {len_file} bytes are there'
seq:
  - {id: len_file, type: u4}
  - {id: len_body, type: u4, doc: The size of the BD.}
  - {id: unused, type: u4}
  - {id: signature, contents: SShd}
  - {id: ofs_programs, type: s4, doc: 'This and the other offsets are -1 where there is no such table.'}
  - {id: ofs_velocities, type: s4}
  - {id: ofs_modulation_waves, type: s4}
  - {id: ofs_effect_sequences, type: s4}
  - {id: ofs_effect_programs, type: s4}
  - {id: other_offsets, type: s4, repeat: expr, repeat-expr: 23}
  - {id: tables, size-eos: true}
