meta:
  id: power_spike_idx
  title: Power Spike directory
  file-extension: idx
  endian: le
  encoding: ASCII
doc: |
  The directory of GAME.HUG. Each folder links to its first subfolder and to its next sibling. The root has no
  files.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Power Spike: Pro Beach Volleyball']
  evidence: spec
  companions: {data: '*.HUG'}
  checks:
    - that: checksum("sum32", _io.part(16, num_folders * 0x1c + num_files * 0x18)) == sum
      else: its directory does not match its checksum
  members:
    each: roots.links.map(_.folder)
    folder: _.name
    children: '_.first_folder < 0 ? folders.slice(0, 0) : _.children.links.map(_.folder)'
    members:
      each: files.slice(_.first_file, _.first_file + _.num_files)
      name: _.name
      in: data
      offset: _.sector * 0x800
      size: _.len_body
      checksum: {use: sum32, equals: _.sum}
seq:
  - {id: signature, contents: HUGE}
  - {id: sum, type: u4, doc: Of the bytes after this header.}
  - {id: num_folders, type: u4}
  - {id: num_files, type: u4}
  - {id: folders, type: folder, repeat: expr, repeat-expr: num_folders}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  - {id: roots, type: siblings(0)}
types:
  link:
    params:
      - {id: index, type: s4}
    instances:
      folder: {value: '_root.folders[index]'}
  siblings:
    params:
      - {id: first, type: s4}
    seq:
      - id: links
        type: 'link(_index == 0 ? first : links[_index - 1].folder.next_sibling)'
        repeat: until
        repeat-until: _.folder.next_sibling < 0 or _index >= _root.num_folders
  folder:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: first_file, type: s4, doc: -1 for none.}
      - {id: num_files, type: u4}
      - {id: first_folder, type: s4, doc: -1 for none.}
      - {id: next_sibling, type: s4, doc: -1 for none.}
    instances:
      children: {pos: 0, type: siblings(first_folder), if: first_folder >= 0}
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: sum, type: u4, doc: Of the file's bytes.}
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
