<?xml version="1.0" encoding="UTF-8"?>
<project name="windows" default="installer">
  <import file="../build.xml"/>

  <!--
    Uninstalling deletes the installation's whole folder. So the user cannot choose that folder, and there is no
    per-user installation, which would lie in %LOCALAPPDATA%\Reprise with the database.
  -->
  <target name="installer" depends="contents">
    <jpackage type="app-image" icon="reprise.ico">
      <arg value="--add-launcher"/>
      <arg value="reprise-cli=${basedir}/packaging/windows/console.properties"/>
    </jpackage>
    <!-- jpackage 17 gives a menu entry and a shortcut to every launcher that this file names. -->
    <replaceregexp file="${work}/jpackage/Reprise/app/.jpackage.xml" flags="gs" replace=""
                   match="&lt;add-launcher[^>]*?(/>|>.*?&lt;/add-launcher>)"/>
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--type msi --name Reprise --app-version ${project.version} --vendor Reprise"/>
      <arg line="--description '${project.description}' --copyright 'The Reprise authors'"/>
      <arg line="--win-menu --win-menu-group Reprise --win-shortcut --win-shortcut-prompt"/>
      <!-- Never change this: by it a release replaces the one before. -->
      <arg line="--win-upgrade-uuid 88edda43-7c30-44d0-9154-078d6420f3c7"/>
      <arg value="--app-image"/>
      <arg file="${work}/jpackage/Reprise"/>
      <arg value="--dest"/>
      <arg file="${work}/jpackage"/>
    </exec>
    <move file="${work}/jpackage/Reprise-${project.version}.msi" tofile="${installer}.msi"/>
  </target>
</project>
