<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-evensides">
    <comment>Evensides project</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.evensides.Evensides"/>
    <glob pattern="*.evensides"/>
  </mime-type>
</mime-info>
