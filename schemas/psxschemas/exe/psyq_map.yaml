meta:
  id: psyq_map
  title: PsyQ linker map
  file-extension: map
doc: |
  Lists the `sections` of a program (`start`, `stop`, `size`, `object_address`, `group`, `name`), its `entry`
  point, and its `symbols` (`name`, `address`), which the text gives twice: by name and by address.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  evidence: real
  parser: psyq_map
  detect: {words: [Obj Group, Names alphabetically, Names in address order]}
  checks:
    - that: bad_lines.size == 0
      else: 'line {bad_lines[0]} is neither a section nor a symbol; {bad_lines.size} such lines are left out'
  symbols:
    labels: {each: symbols, name: _.name, address: _.address}
    sections: {each: sections, name: _.name, address: _.start, size: _.size}
