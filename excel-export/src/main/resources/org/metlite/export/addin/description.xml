<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="org.metlite.extension"/>
  <version value="%s"/>
  <display-name>
    <name lang="en">Metlite: air, water and ice</name>
  </display-name>
</description>
