meta:
  id: vcd_entries
  title: Video CD chapter list
  file-extension: [vcd, svd]
  endian: be
  imports: [/shared/cd_time]
doc: Up to 500 places where playing can start.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  detect:
    magic: {any-of: [ENTRYVCD, ENTRYSVD]}
    names: [ENTRIES.VCD, ENTRIES.SVD]
seq:
  - {id: signature, type: str, size: 8, encoding: ASCII}
  - {id: version, type: u1}
  - {id: profile, type: u1}
  - {id: num_entries, type: u2}
  - {id: entries, type: entry, repeat: expr, repeat-expr: num_entries}
types:
  entry:
    seq:
      - {id: track_bcd, type: u1}
      - {id: address, type: cd_time}
    instances:
      track: {value: track_bcd - (track_bcd >> 4) * 6}
