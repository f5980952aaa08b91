meta:
  id: ecm
  title: ECM image, without its error codes
  file-extension: ecm
  endian: le
doc: |
  Any disc image, less the EDC and ECC that can be worked out again. Records of plain bytes and of sectors
  follow one another up to one whose count is 2^32, and then the EDC of the whole content.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  depth: bytes
  members:
    body: ecm_records(records)
    name: '_name.upper.ends_with(".ECM") ? _stem : ""'
seq:
  - {id: signature, contents: [ECM, 0]}
  - {id: records, size-eos: true}
instances:
  first_record: {pos: 4, type: record_header}
  edc: {pos: _io.size - 4, type: u4}
types:
  record_header:
    seq:
      - id: groups
        type: u1
        repeat: until
        repeat-until: _ < 0x80
        doc: Seven bits each, lowest first. Above the kind, they hold the count less one.
    instances:
      kind: {value: 'groups[0] & 3', enum: kind}
enums:
  kind:
    0: {id: bytes, doc: Copied as they are.}
    1: {id: mode_1, doc: 'An address and 800h bytes, which give a whole sector.'}
    2: {id: form_1, doc: 'A sub-header and 800h bytes, which give 920h.'}
    3: {id: form_2, doc: 'A sub-header and 914h bytes, which give 920h.'}
