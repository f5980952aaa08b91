meta:
  id: m3s
  title: ePSXe subchannel dump of minute 3
  file-extension: m3s
  endian: be
  imports: [shared/subchannel_q]
doc: |
  Subchannel Q from 03:00:00 to 03:59:74, where LibCrypt keeps its key. Some files lack the checksums,
  and some hold only the first byte of each entry.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: spec
  detect:
    require: _io.size == 72000 and sectors[0].q.adr == 1 and sectors.count(_.q.adr == 1) > 4000
    weak: sectors[0].q.absolute.minute != 3
  checks:
    - {that: sectors.any(_.q.absolute.minute == 3), else: 'holds no positions, and so no key'}
    - {that: sectors.any(_.crc != 0), else: lacks the checksums of its positions, harmless: true}
seq:
  - {id: sectors, type: sector, repeat: expr, repeat-expr: 4500}
types:
  sector:
    seq:
      - {id: q, type: subchannel_q}
      - {id: crc, type: u2}
      - {id: padding, size: 4}
