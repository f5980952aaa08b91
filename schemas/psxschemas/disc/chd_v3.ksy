meta:
  id: chd_v3
  title: MAME CHD, versions 3 and 4
  file-extension: chd
  endian: be
  bit-endian: be
  imports: [shared/chd_metadata]
doc: A disc in Deflate hunks, which a plain table lists. Sectors take 2448 bytes, and audio is big-endian.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  detect: {require: version == 3 or version == 4}
  disc:
    unreadable:
      - if: (flags & 1) != 0
        because: holds only what differs from a parent CHD; `chdman copy --inputparent` joins the two
      - {if: compression > 2, because: 'holds a laserdisc, not a CD'}
    data: >-
      chd_hunks(chd_listed_map(hunks.map([8, 0, 4, 7, 5, 6, 1, 8][min(_.kind, 7)]), hunks.map(_.len_data),
      hunks.map(_.ofs_data), hunks.map(_.lacks_crc ? -1 : _.crc32)), ["zlib"], hunk_size, len_content, 32, sha1)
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
  - {id: flags, type: u4, doc: 1 if it has a parent; 2 if it may be written to.}
  - {id: compression, type: u4, doc: '0 for none, 1 or 2 for Deflate, and 3 for video.'}
  - {id: num_hunks, type: u4}
  - {id: len_content, type: u8}
  - {id: ofs_metadata, type: u8}
  - {id: md5, size: 16, if: version == 3}
  - {id: parent_md5, size: 16, if: version == 3}
  - {id: hunk_size, type: u4}
  - {id: overall_sha1, size: 20, if: version == 4, doc: Of the content and the metadata.}
  - {id: parent_sha1_v4, size: 20, if: version == 4}
  - {id: sha1, size: 20, doc: Of the content.}
  - {id: parent_sha1_v3, size: 20, if: version == 3}
  - {id: metadata, type: chd_metadata(ofs_metadata)}
instances:
  hunks: {pos: len_header, type: hunk, repeat: expr, repeat-expr: num_hunks}
  end_of_map: {pos: len_header + num_hunks * 16, type: strz, size: 16, encoding: ASCII}
types:
  hunk:
    seq:
      - {id: ofs_data, type: s8, doc: 'For kind 3 the bytes to repeat, and for kind 4 another hunk''s number.'}
      - {id: crc32, type: u4}
      - {id: len_low, type: u2}
      - {id: len_high, type: u1}
      - {id: unused, type: b3}
      - {id: lacks_crc, type: b1}
      - {id: kind, type: b4, doc: '1 compressed, 2 stored, 3 a pattern, 4 a copy, 5 in the parent.'}
    instances:
      len_data: {value: len_high << 16 | len_low}
