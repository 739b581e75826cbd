<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-arcwalk+json">
    <comment>Arcwalk document</comment>
    <sub-class-of type="application/json"/>
    <icon name="arcwalk"/>
    <glob pattern="*.arcwalk.json"/>
  </mime-type>
</mime-info>
