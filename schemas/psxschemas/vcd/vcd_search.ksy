meta:
  id: vcd_search
  title: Super Video CD search table
  endian: be
  imports: [/shared/cd_time]
doc: The sector of the nearest whole picture at even steps through all tracks.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
seq:
  - {id: signature, contents: SEARCHSV}
  - {id: version, type: u1}
  - {id: reserved, type: u1}
  - {id: num_points, type: u2}
  - {id: interval, type: u1, doc: In half seconds.}
  - {id: points, type: cd_time, repeat: expr, repeat-expr: num_points}
