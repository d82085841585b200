<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/greensplit/Greensplit/pages">
    <file>alternatives-page.ui</file>
    <file>charts-page.ui</file>
    <file>compare-page.ui</file>
    <file>left-turn-row.ui</file>
    <file>limits-page.ui</file>
    <file>note-list.ui</file>
    <file>phase-popover.ui</file>
    <file>plan-page.ui</file>
    <file>table-view.ui</file>
    <file>volumes-page.ui</file>
    <file>pages.css</file>
  </gresource>
</gresources>
