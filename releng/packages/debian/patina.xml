<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-patina">
    <comment>Patina model</comment>
    <sub-class-of type="text/plain"/>
    <icon name="patina"/>
    <glob pattern="*.patina"/>
  </mime-type>
</mime-info>
