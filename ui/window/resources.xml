<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/greensplit/Greensplit">
    <file>style.css</file>
  </gresource>
  <gresource prefix="/org/greensplit/Greensplit/window">
    <file>form.ui</file>
    <file>job-bar.ui</file>
    <file>logo-row.ui</file>
    <file>outcome.ui</file>
    <file>preferences.ui</file>
    <file>print-preview.ui</file>
    <file>scenario-bar.ui</file>
    <file>shortcuts.ui</file>
    <file>start-page.ui</file>
    <file>window.ui</file>
    <file>workspace.ui</file>
  </gresource>
</gresources>
