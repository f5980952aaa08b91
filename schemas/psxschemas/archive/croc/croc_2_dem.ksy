meta:
  id: croc_2_dem
  title: Croc 2 demo recording
  file-extension: dem
  endian: le
doc: Lies beside some level files, and probably holds the input for their demonstration.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Croc 2, The Emperor's New Groove, Aladdin in Nasira's Revenge]
  evidence: spec
  detect:
    require: num_frames == 750 and _io.size == 4 + num_frames * 8
seq:
  - {id: num_frames, type: u4}
  - {id: frames, size: 8, repeat: expr, repeat-expr: num_frames}
