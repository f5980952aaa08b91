meta:
  id: vcd_scandata
  title: Video CD 2.0 scan points
  endian: be
  imports: [/shared/cd_time]
doc: The sector of the nearest whole picture for every half second, for fast winding.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: spec
  detect: {require: version == 2}
seq:
  - {id: signature, contents: SCAN_VCD}
  - {id: version, type: u1}
  - {id: reserved, type: u1}
  - {id: num_points, type: u2}
  - {id: points, type: cd_time, repeat: expr, repeat-expr: num_points}
