meta:
  id: chd
  title: MAME CHD, version 5
  file-extension: chd
  endian: be
  bit-endian: be
  imports: [shared/chd_metadata]
doc: |
  A disc in hunks of a few sectors, each packed by the best of up to four codecs. Sectors take 2448 bytes,
  tracks are padded to a multiple of four, and audio is big-endian. One with no tracks is read as plain data.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  detect: {require: version == 5}
  disc:
    unreadable:
      - if: not zero(parent_sha1)
        because: holds only what differs from a parent CHD; `chdman copy --inputparent` joins the two
      - if: ofs_map + 4 > _io.size
        because: is cut off, and has lost the map at its end that says where its hunks are
    data: >-
      chd_hunks(is_compressed
      ? chd_coded_map(map.coded, num_hunks, map.ofs_hunks, hunk_size, hunk_size / unit_size, map.widths, map.crc)
      : chd_listed_map(places.map(_ == 0 ? 7 : 4), places, places.map(_ * hunk_size), places.map(-1)),
      codecs, hunk_size, len_content, 16, sha1)
    tracks:
      - each: metadata.entries.where(_.is_track).map(_.entry.track)
        mode: _.mode
        sector-size: 2448
        subchannel: _.len_subchannel
        padding: 2448 - _.len_data - _.len_subchannel
        big-endian: true
        sectors: _.frames
        spare: align(_.frames, 4) - _.frames
        pregap: '_.is_pregap_stored ? _.pregap : 0'
        gap: '_.is_pregap_stored ? 0 : _.pregap'
        postgap: _.postgap
      - in-each: metadata.entries.where(_.tag == "CHCD")
        each: _.entry.table.tracks
        mode: '_.kind == 7 ? 0 : _.kind < 2 ? 1 : 2'
        sector-size: 2448
        subchannel: _.len_subchannel
        padding: 2448 - _.len_data - _.len_subchannel
        big-endian: true
        sectors: _.frames
        spare: _.padding_frames
seq:
  - {id: signature, contents: MComprHD}
  - {id: len_header, type: u4}
  - {id: version, type: u4}
  - {id: codecs, type: strz, size: 4, encoding: ASCII, repeat: expr, repeat-expr: 4}
  - {id: len_content, type: u8}
  - {id: ofs_map, type: u8}
  - {id: ofs_metadata, type: u8}
  - {id: hunk_size, type: u4}
  - {id: unit_size, type: u4}
  - {id: sha1, size: 20, doc: Of the content.}
  - {id: overall_sha1, size: 20, doc: Of the content and the metadata.}
  - {id: parent_sha1, size: 20}
  - {id: metadata, type: chd_metadata(ofs_metadata)}
instances:
  is_compressed: {value: 'codecs[0] != ""'}
  num_hunks: {value: (len_content + hunk_size - 1) / hunk_size}
  map: {pos: ofs_map, type: map, if: is_compressed}
  places:
    pos: ofs_map
    type: u4
    repeat: expr
    repeat-expr: num_hunks
    if: not is_compressed
    doc: Each hunk's offset, in hunks. 0 stands for one of zeros.
types:
  map:
    seq:
      - {id: len_coded, type: u4}
      - {id: ofs_hunks, type: b48}
      - {id: crc, type: u2, doc: Of the decoded entries.}
      - id: widths
        type: u1
        repeat: expr
        repeat-expr: 3
        doc: The bits of a size, of a copied hunk's number, and of a place in the parent.
      - {id: reserved, size: 1}
      - {id: coded, size: len_coded, doc: 'The kinds of all hunks in a Huffman code, then their sizes and CRCs.'}
