<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.evensides.Evensides</id>
  <name>Evensides</name>
  <summary>Split a roster into fair teams</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Evensides opens the spreadsheet that you already have and forms teams that are even in every skill, keep friends
      together and obey every rule. Charts show why they are fair, and the teams export as PDF, workbook or CSV.
      Nothing leaves your computer.
    </p>
  </description>
  <launchable type="desktop-id">org.evensides.Evensides.desktop</launchable>
  <provides>
    <binary>evensides</binary>
    <binary>evensides-cli</binary>
    <mediatype>application/x-evensides</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-24"/>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
