<?xml version="1.0" encoding="UTF-8"?>
<!-- The portable zip. make-msi turns that into the installer. -->
<project name="windows" default="installer">
  <import file="../build.xml"/>

  <target name="installer" depends="contents">
    <jpackage type="app-image" icon="reprise.ico">
      <arg value="--add-launcher"/>
      <arg value="reprise-cli=${basedir}/packaging/windows/console.properties"/>
    </jpackage>
    <delete file="${installer}.zip"/>
    <zip destfile="${installer}.zip" basedir="${work}/jpackage"/>
  </target>
</project>
