<?xml version="1.0" encoding="UTF-8"?>
<!-- What every system's installer holds. Each system's build.xml imports this; the pom's installer profile runs that. -->
<project name="common">
  <property name="out" location="${project.build.directory}"/>
  <property name="work" location="${out}/installer"/>
  <property name="app" location="${work}/app"/>
  <property name="runtime" location="${work}/runtime"/>
  <property name="icons" location="assets/icons"/>
  <property name="class.list" location="${work}/classes.list"/>
  <property name="installer" location="${out}/reprise-${project.version}-${native.platform}"/>
  <property file="packaging/runtime.properties"/>

  <filterset id="values">
    <filter token="VERSION" value="${project.version}"/>
    <filter token="JVM_OPTIONS" value="${jvm.options}"/>
  </filterset>

  <!-- Native libraries lie beside the jar, so that none is unpacked into the user's home at the first start. -->
  <target name="app">
    <delete dir="${work}"/>
    <patternset id="natives" includes="**/*.so **/*.so.* **/*.dll **/*.dylib **/*.jnilib"/>
    <unzip src="${out}/reprise.jar" dest="${app}/native">
      <patternset refid="natives"/>
      <flattenmapper/>
    </unzip>
    <!-- Stored, as the installer compresses better and classes load sooner. -->
    <zip destfile="${app}/reprise.jar" compress="false">
      <zipfileset src="${out}/reprise.jar">
        <patternset>
          <invert refid="natives"/>
        </patternset>
      </zipfileset>
    </zip>
    <copy todir="${app}" flatten="true">
      <fileset dir="." includes="LICENSE src/main/resources/app/reprise/THIRD-PARTY.txt"/>
    </copy>
  </target>

  <target name="runtime" depends="app">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules ${runtime.modules} --strip-java-debug-attributes --no-header-files --no-man-pages"/>
      <arg value="--include-locales=${runtime.locales}"/>
      <arg value="--output"/>
      <arg file="${runtime}"/>
    </exec>
  </target>

  <!-- Runs a main class of packaging/tools with the runtime, jar and libraries that will ship. -->
  <macrodef name="run">
    <attribute name="class"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java classname="@{class}" jvm="${runtime}/bin/java" fork="true" failonerror="true">
        <classpath>
          <pathelement location="${app}/reprise.jar"/>
          <pathelement location="${out}/tools-classes"/>
          <pathelement location="${org.testfx:openjfx-monocle:jar}"/>
        </classpath>
        <jvmarg line="${jvm.options}"/>
        <sysproperty key="java.library.path" file="${app}/native"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="licences" depends="runtime">
    <run class="app.reprise.packaging.LicenceCheck">
      <arg file="${app}/THIRD-PARTY.txt"/>
      <arg file="${repository}"/>
      <arg pathref="maven.runtime.classpath"/>
    </run>
  </target>

  <!-- An archive that holds the jar's classes too is tied to the jar's path, so this one has only the runtime's. -->
  <target name="shared-classes" depends="runtime">
    <run class="app.reprise.packaging.TrialRun">
      <jvmarg value="-XX:DumpLoadedClassList=${class.list}"/>
      <arg file="${work}/trial"/>
    </run>
    <exec executable="${runtime}/bin/java" dir="${work}" failonerror="true" output="${work}/shared-classes.log">
      <arg value="-Xshare:dump"/>
      <arg value="-XX:SharedClassListFile=${class.list}"/>
    </exec>
    <!-- The archive is written read-only, which Windows would refuse to clean away. -->
    <attrib readonly="false">
      <fileset dir="${runtime}" includes="**/*.jsa"/>
    </attrib>
  </target>

  <target name="contents" depends="licences, shared-classes"/>

  <macrodef name="jpackage">
    <attribute name="type"/>
    <attribute name="name" default="Reprise"/>
    <attribute name="icon"/>
    <element name="arguments" implicit="true" optional="true"/>
    <sequential>
      <exec executable="${java.home}/bin/jpackage" failonerror="true">
        <arg line="--type @{type} --name @{name} --app-version ${project.version} --vendor Reprise"/>
        <arg line="--description '${project.description}' --copyright 'The Reprise authors'"/>
        <arg line="--main-jar reprise.jar --java-options '${jvm.options}'"/>
        <arg line="--java-options -Djava.library.path=$APPDIR/native"/>
        <arg value="--input"/>
        <arg file="${app}"/>
        <arg value="--runtime-image"/>
        <arg file="${runtime}"/>
        <arg value="--icon"/>
        <arg file="${icons}/@{icon}"/>
        <arg value="--dest"/>
        <arg file="${work}/jpackage"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>
</project>
