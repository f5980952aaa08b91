meta:
  id: sbi
  title: LibCrypt subchannel patch
  file-extension: sbi
  endian: be
  imports: [/shared/cd_time, shared/subchannel_q]
doc: |
  The sectors whose subchannel Q is wrong on the disc, which LibCrypt reads as its key. The checksum that
  matters is not stored: every sector listed is taken to have a wrong one.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: real
seq:
  - {id: signature, contents: [SBI, 0]}
  - {id: patches, type: patch, repeat: eos}
types:
  patch:
    seq:
      - {id: address, type: cd_time}
      - {id: kind, type: u1, valid: {min: 1, max: 3}}
      - {id: q, type: subchannel_q, if: kind == 1}
      - {id: relative, type: cd_time, if: kind == 2}
      - {id: absolute, type: cd_time, if: kind == 3}
