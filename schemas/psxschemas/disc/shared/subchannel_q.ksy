meta:
  id: subchannel_q
  title: Subchannel Q
  endian: be
  bit-endian: be
  imports: [/shared/cd_time]
doc: Ten bytes that come with every sector, and tell the drive where it is.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
seq:
  - {id: control, type: b4, doc: '1 is pre-emphasis, 2 allows copies, 4 is data, 8 four channels.'}
  - {id: adr, type: b4, doc: '1 for a position, 2 for the barcode, 3 for a recording code.'}
  - {id: track, type: u1, doc: In BCD. 0 in the lead-in.}
  - {id: index, type: u1, doc: 'In BCD. In the lead-in, the track that is listed, or A0h to A2h.'}
  - {id: relative, type: cd_time}
  - {id: reserved, type: u1}
  - {id: absolute, type: cd_time}
